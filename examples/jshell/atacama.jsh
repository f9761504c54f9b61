// Trackers on a made-up parcel with hills: the best plant alone, and then with a battery. Money is in USD.
// For your own land: Atacama.study(GisFiles.readParcel(Path.of("site.kmz")), weather)
Study study = Atacama.study().execution(progressBar()).build();

// study.optimize(Objective.npv()) sizes plant and battery together, which takes longer.
Optimum optimum = study.toBuilder().pin(Variable.BATTERY_POWER_KW, 0).build().optimize(Objective.npv());
print(optimum);

SitePlan plan = optimum.best().plant().sitePlan().orElseThrow();
print(plan);

Evaluation hybrid = study.evaluate(optimum.best().plant().withBattery(Atacama.BATTERY.withSize(20_000, 4)));
print(hybrid.battery().orElseThrow());
