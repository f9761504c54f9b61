package io.github.sunrow.examples;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.PriceSeries;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Market;
import io.github.sunrow.gis.GisFiles;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Designs a tracker plant and its battery on a made-up parcel, or on the user's own. */
final class AtacamaCase implements Case {
  private static final String MADE_UP_WEATHER =
      "The weather is a synthetic year from made-up monthly means.";
  private static final String MOVED_WEATHER =
      "No --weather was given, so the year is synthetic, from this case's monthly means"
          + " moved to your parcel's latitude. They are a desert's, and overstate the"
          + " energy of most places.";
  private static final String OWN_PRICES =
      "Your prices are taken as USD. They keep their own instants, so a market far east or west"
          + " of the parcel has its cheap hours at the wrong time of day.";

  @Override
  public String name() {
    return "atacama";
  }

  @Override
  public String summary() {
    return "Trackers and a battery on a made-up parcel, or on your own";
  }

  @Override
  public boolean takesWeather() {
    return true;
  }

  @Override
  public boolean takesLand() {
    return true;
  }

  @Override
  public boolean takesPrices() {
    return true;
  }

  /** The study of a run, and what its reader must know of the inputs. */
  record Setup(Study study, List<String> notes) {}

  /** Reads the user's files, and says what is made up in their absence. */
  static Setup prepare(CaseRun run) {
    Optional<Parcel> ownLand = run.inputs().readParcel();
    Parcel land = ownLand.orElseGet(Atacama::parcel);
    Parcel parcel = run.inputs().readTerrain().map(land::withTerrain).orElse(land);
    Optional<Weather> ownWeather = run.inputs().readWeather();
    Optional<PriceSeries> ownPrices = run.inputs().readPrices();
    Study.Builder builder =
        Atacama.study(parcel, ownWeather.orElseGet(() -> Atacama.weather(parcel.center())));
    ownPrices.map(Market::of).ifPresent(builder::market);
    Study study = builder.build();

    List<String> notes = new ArrayList<>();
    notes.add(
        (ownLand.isPresent() ? "The" : "The parcel, the")
            + (ownPrices.isPresent()
                ? " equipment and the costs"
                : " equipment, the costs and the market's prices")
            + " are made up.");
    if (parcel.terrain().isEmpty()) {
      notes.add("No --terrain was given, so the ground is taken as level.");
    }
    notes.add(
        ownWeather
            .map(weather -> "Weather: " + weather.source() + "." + run.keptYears(weather))
            .orElse(ownLand.isPresent() ? MOVED_WEATHER : MADE_UP_WEATHER));
    ownPrices.ifPresent(prices -> notes.add(OWN_PRICES));
    run.screen()
        .say(Stream.concat(Stream.of(parcel.toString()), notes.stream()).toArray(String[]::new));
    return new Setup(study, notes);
  }

  @Override
  public void run(CaseRun run) {
    Setup setup = prepare(run);
    Optimum optimum = run.watch("Searching", setup.study(), s -> s.optimize(Objective.npv()));
    Evaluation best = optimum.best();
    SitePlan plan = best.plant().sitePlan().orElseThrow();
    run.screen().detail(optimum);
    run.screen().print(figures(run, best, plan));
    run.warnOf(optimum);

    Report report = Report.of(optimum);
    for (String note : setup.notes()) {
      report = report.withNote(note);
    }
    run.conclude(report, plantAnswer(best), batteryAnswer(run, best));
    write(run, plan, "plan.geojson", GisFiles::writeGeoJson);
    write(run, plan, "plan.kmz", GisFiles::writeKmz);
    write(run, plan, "plan.dxf", GisFiles::writeDxf);
  }

  private static TextTable figures(CaseRun run, Evaluation best, SitePlan plan) {
    SubPark park = plan.subPark();
    TakeOff all = plan.takeOff();
    Appraisal money = best.appraisal();
    TextTable table = TextTable.ofFigures("The best plan");
    for (Figure figure :
        List.of(
            new Figure("benches", "Benches", all.benchCount(), 0, ""),
            new Figure(
                "string_length", "Modules in a string", park.block().modulesInSeries(), 0, ""),
            new Figure("sub_parks", "Sub-parks", all.subParkCount(), 0, ""),
            new Figure("dc_ac_ratio", "DC/AC", all.dcPowerKwp() / all.acPowerKw(), 2, ""),
            new Figure(
                "export_limit_kw",
                "Export limit, made up",
                best.plant().gridConnection().exportLimitKw().orElseThrow(),
                0,
                "kW"),
            new Figure("road_m", "Road", all.roadM(), 0, "m"),
            new Figure("trench_m", "Trench", all.trenchM(), 0, "m"),
            new Figure("fence_m", "Fence", all.fenceM(), 0, "m"),
            new Figure(
                "energy_mwh",
                "Energy when new",
                best.energyMwh(),
                0,
                "MWh a year, without a battery"),
            new Figure(
                "specific_yield_kwh_per_kwp",
                "Specific yield",
                best.production().specificYieldKwhPerKwp(),
                0,
                "kWh/kWp"),
            new Figure("capex", "Investment", money.capex(), 0, "USD"),
            new Figure("lcoe_per_mwh", "LCOE", money.nominalLcoePerMwh(), 2, "USD/MWh"))) {
      run.record(figure.id(), figure.value());
      table.row(figure.label(), Text.fixed(figure.value(), figure.decimals()), figure.unit());
    }
    run.record("dc_power_kwp", all.dcPowerKwp());
    run.record("pitch_m", park.pitchM());
    run.record("npv", money.npv());

    return table;
  }

  private record Figure(String id, String label, double value, int decimals, String unit) {}

  private static String plantAnswer(Evaluation best) {
    return "The highest NPV is %s million USD, with %s MWp in rows %s m apart."
        .formatted(
            Text.fixed(best.appraisal().npv() / 1e6, 2),
            Text.fixed(best.plant().dcPowerKwp() / 1000, 1),
            Text.fixed(best.subPark().pitchM(), 2));
  }

  private static String batteryAnswer(CaseRun run, Evaluation best) {
    Optional<Battery> battery = best.plant().battery();
    run.record("battery_power_kw", battery.map(Battery::powerKw).orElse(0.0));
    run.record("battery_stored_kwh", battery.map(Battery::storedEnergyKwh).orElse(0.0));
    if (battery.isEmpty()) {
      return "No battery pays at these prices.";
    }
    double aloneNpv = best.study().evaluate(best.plant().withoutBattery()).appraisal().npv();
    return "A battery of %s MW and %s MWh adds %s million USD to that plant's NPV."
        .formatted(
            Text.fixed(battery.get().powerKw() / 1000, 1),
            Text.fixed(battery.get().storedEnergyKwh() / 1000, 1),
            Text.fixed((best.appraisal().npv() - aloneNpv) / 1e6, 2));
  }

  private static void write(
      CaseRun run, SitePlan plan, String name, BiConsumer<SitePlan, Path> writer) {
    Path file = run.folder().resolve(name);
    writer.accept(plan, file);
    run.screen().wrote(file);
  }
}
