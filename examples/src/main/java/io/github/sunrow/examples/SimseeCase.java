package io.github.sunrow.examples;

import io.github.sunrow.core.Ppa.Payment;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Project;
import io.github.sunrow.report.Report;
import io.github.sunrow.resource.Cegh;
import io.github.sunrow.resource.Complementarity;
import io.github.sunrow.resource.Cycle;
import io.github.sunrow.resource.Fleet;
import io.github.sunrow.resource.Generation;
import io.github.sunrow.resource.Outages;
import io.github.sunrow.resource.SeriesSet;
import io.github.sunrow.resource.SolarGenerator;
import io.github.sunrow.resource.WindFarm;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The course's models for system planning: a CEGH source, its generators, and their value. */
final class SimseeCase implements Case {
  private static final long SEED = 1;
  private static final int YEARS = 30;

  /** The share of a plant's rating that the grid is assumed to take. */
  private static final double EXPORT_SHARE = 0.75;

  @Override
  public String name() {
    return "simsee";
  }

  @Override
  public String summary() {
    return "Synthetic wind and sun, and the plants that they drive";
  }

  @Override
  public void run(CaseRun run) {
    run.introduce("A wind farm and a solar plant on synthetic series, after a course on SimSEE.");
    source(run);
    Generation wind = wind(run);
    Generation solar = solar(run, Climates.salto());
    Map<String, Appraisal> plants =
        value(run, "wind", "Juan Pablo Terra", wind, Simsee::windProject);
    plants.putAll(value(run, "solar", "El Naranjal", solar, Simsee::solarProject));
    fleets(run, solar);
    Report report =
        Report.of(plants.values().iterator().next())
            .withTitle("The Juan Pablo Terra wind farm")
            .withSubtitle(
                "Paid for the energy delivered, and compared with El Naranjal's solar plant")
            .withNote(
                "The energy comes from synthetic series. The grid's limit, the costs and the financing are assumed.");
    for (Map.Entry<String, Appraisal> plant : plants.entrySet()) {
      report = report.withComparison(plant.getKey(), plant.getValue());
    }
    run.screen()
        .warn(
            plants.values().stream()
                .flatMap(plant -> plant.warnings().stream())
                .distinct()
                .toList());
    run.conclude(
        report, answer(run, "wind", "The wind farm"), answer(run, "solar", "The solar plant"));
  }

  private static String answer(CaseRun run, String id, String plant) {
    return "%s breaks even at %s USD/MWh if it is paid for the energy delivered, and at %s if it is paid for all that is available."
        .formatted(
            plant,
            Text.fixed(run.figure(id + ".lcoe.delivered"), 2),
            Text.fixed(run.figure(id + ".lcoe.available"), 2));
  }

  private static void source(CaseRun run) {
    Cegh model = Simsee.model();
    double[][] a = Cegh.fit(model.generate(YEARS, SEED).withCycle(Cycle.none())).a();
    run.screen().detail(model);
    run.compare("Equation 3, and A fitted back from " + YEARS + " of its own years")
        .add("cegh.variance.wind", "Variance, wind", "1.00", model.stationaryVariance("PEol"))
        .add("cegh.variance.sun", "Variance, sun", "1.00", model.stationaryVariance("PSol"))
        .add(
            "cegh.variance.temperature",
            "Variance, temperature",
            "1.00",
            model.stationaryVariance("Temp"))
        .add("cegh.refit.a_wind", "A, wind", "0.8691", a[0][0])
        .add("cegh.refit.a_sun", "A, sun", "0.7231", a[1][1])
        .add("cegh.refit.a_temperature", "A, temperature", "0.9824", a[2][2])
        .print("The variances are those that A and B imply; the method wants them to be 1.");
  }

  private static Generation wind(CaseRun run) {
    WindFarm farm = Simsee.juanPabloTerra();
    Generation wind = farm.run(Simsee.windSpeedModel().generate(YEARS, SEED), "PEol", SEED);
    run.compare("Juan Pablo Terra over " + YEARS + " synthetic years")
        .add(
            "wind.turbine_mw_at_7_5",
            "A turbine at 7.5 m/s, MW",
            "1.2895",
            farm.powerCurve().powerMw(7.5))
        .add("wind.availability", "Availability", "0.95", wind.availability())
        .add("wind.mean_repair_hours", "Mean repair, h", "48", wind.meanRepairHours().orElseThrow())
        .add("wind.capacity_factor", "Capacity factor", "0.40", wind.capacityFactor())
        .print(
            "Assumed: 28 turbines, and Rayleigh speeds with a mean of 7.38 m/s.",
            "The published capacity factor is Uruguay's mean, not this farm's.");
    return wind;
  }

  private static Generation solar(CaseRun run, Weather year) {
    SolarGenerator plant = Simsee.elNaranjal();
    Generation solar = plant.run(year, SEED);
    double flatMwh = plant.toBuilder().tiltDeg(0).build().run(year, SEED).annualAvailableMwh();
    run.compare("El Naranjal on the synthetic Salto year")
        .add("solar.capacity_factor", "Capacity factor", "0.21", solar.capacityFactor())
        .addUnpublished(
            "solar.tilted_over_horizontal",
            "Energy over a flat plant's",
            solar.annualAvailableMwh() / flatMwh,
            3)
        .print(
            "Assumed: 100 units, and cells at 45 °C in 800 W/m² and air of 20 °C.",
            "The published capacity factor is Uruguay's mean, not this plant's.");
    return solar;
  }

  private static Map<String, Appraisal> value(
      CaseRun run,
      String id,
      String name,
      Generation free,
      BiFunction<Generation, Payment, Project> project) {
    Generation limited = free.withExportLimitMw(EXPORT_SHARE * free.capacityMw());
    TextTable table =
        new TextTable(
                name
                    + ", with the grid taking up to "
                    + Text.percent(EXPORT_SHARE, 0)
                    + " of its rating",
                "l")
            .row("Paid for", "MWh a year", "Break-even, USD/MWh", "NPV, MUSD");
    Map<String, Appraisal> appraisals = new LinkedHashMap<>();
    for (Payment payment : Payment.values()) {
      boolean available = payment == Payment.ENERGY_AVAILABLE;
      String kind = available ? "available" : "delivered";
      Appraisal appraisal = project.apply(limited, payment).appraise();
      appraisals.put(name + ", energy " + kind, appraisal);
      run.record(id + ".lcoe." + kind, appraisal.breakEvenPricePerMwh());
      table.row(
          "Energy " + kind,
          Text.fixed(available ? limited.annualAvailableMwh() : limited.annualDeliveredMwh(), 0),
          Text.fixed(appraisal.breakEvenPricePerMwh(), 2),
          Text.fixed(appraisal.npv() / 1e6, 1));
    }
    run.screen()
        .print(
            table
                + "\n  Assumed: that limit, Lazard's costs, 10 % over 20 years, and no debt or tax.");
    return appraisals;
  }

  /** Method II, with the two plants above standing in for a region's normalised power. */
  private static void fleets(CaseRun run, Generation solar) {
    WindFarm turbine =
        Simsee.juanPabloTerra().toBuilder().wakeFactor(1).outages(Outages.none()).build();
    Generation wind = turbine.run(Simsee.windSpeedModel().generate(1, SEED), "PEol", SEED);
    SeriesSet shapes =
        SeriesSet.startingAt(solar.series().start(0), Duration.ofHours(1))
            .with("PEol", wind.series().values("normalised"))
            .with("PSol", solar.series().values("normalised"));
    SeriesSet power = Simsee.model().withDeformersOf(shapes).generate(10, SEED);
    Fleet winds =
        Fleet.of(500, 3)
            .withOutages(Simsee.juanPabloTerra().outages())
            .adjustedTo(0.40, power, "PEol");
    Fleet suns = Fleet.of(500, 0.5).adjustedTo(0.21, power, "PSol");
    Generation windPower = winds.run(power, "PEol", SEED);
    Generation solarPower = suns.run(power, "PSol", SEED);
    Complementarity mix = Complementarity.of(windPower, solarPower);
    run.compare("Method II: fleets adjusted to Uruguay's capacity factors")
        .add("fleet.wind.capacity_factor", "Wind", "0.40", windPower.capacityFactor())
        .add("fleet.solar.capacity_factor", "Solar", "0.21", solarPower.capacityFactor())
        .addUnpublished(
            "fleet.best_solar_share", "Solar share of the steadiest mix", mix.bestSolarShare(), 2)
        .print(
            "Assumed: equation 3 with deformers from a year of the two plants above. That wind has",
            "no daily shape, so the mix misses what real winds add by blowing harder at night.");
    run.screen().detail(mix);
    run.screen().detail(mix.averagedOver(Duration.ofDays(1)));
  }
}
