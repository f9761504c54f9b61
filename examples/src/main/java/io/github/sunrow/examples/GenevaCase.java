package io.github.sunrow.examples;

import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.finance.NetMetering;
import io.github.sunrow.optimizer.Axis;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.MountingOption;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Scenario;
import io.github.sunrow.optimizer.ScenarioResults;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.Sweep;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.report.Report;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The poster's studies: fixed power and fixed area, timespan, LCOE, payback, loads and roofs. */
final class GenevaCase implements Case {
  private static final Objective BALANCE = Objective.balance();
  private static final Axis TILTS = Axis.between(Variable.TILT_DEG, 0, 45, 10);
  private static final Axis COVERS = Axis.between(Variable.GROUND_COVER_RATIO, 0.2, 0.9, 8);

  @Override
  public String name() {
    return "geneva";
  }

  @Override
  public String summary() {
    return "Tilt and GCR of sheds at Geneva, for a fixed power or area";
  }

  @Override
  public boolean takesWeather() {
    return true;
  }

  @Override
  public void run(CaseRun run) {
    run.introduce("Sheds at Geneva, after a PVsyst poster on their economic optimisation.");
    Weather weather = run.weather(Climates::geneva);
    Study power = Geneva.fixedPower(weather).build();
    Study area = Geneva.fixedArea(weather).build();
    Optimum byPower = power.optimize(BALANCE);
    Optimum byArea = run.watch("Fixed area", area, study -> study.optimize(BALANCE));
    Optimum byLcoe = power.optimize(Objective.lcoe());
    run.screen().detail(byPower);
    Comparison table = run.compare("The optima");
    add(table, "fixed_power", "Fixed power, most balance", byPower.best());
    add(table, "fixed_area", "Fixed area, most balance", byArea.best());
    add(table, "least_lcoe", "Least LCOE", byLcoe.best());
    table
        .addUnpublished("least_lcoe.per_mwh", "Least LCOE, USD/MWh", byLcoe.value(), 1)
        .print(
            "The poster shows graphs and prints no optimum. Its module, inverter and losses are assumed.",
            "Its LCOE is written as a sum, but is a ratio; its 2.88 GWp are MWp.",
            "It takes land as the modules' area over the GCR; here the last row needs no aisle.");
    Study held = power.holding(byPower.best().plant());

    Sweep map = held.sweep(BALANCE, TILTS, COVERS);
    Sweep azimuths = power.sweep(BALANCE, Axis.between(Variable.AZIMUTH_DEG, -60, 60, 7));
    ScenarioResults timespans = run.watch("Timespans", power, s -> s.compare(BALANCE, timespans()));
    run.screen().detail("Fixed power. " + map);
    run.screen().detail(azimuths);
    run.screen().detail("Fixed power, by timespan. " + timespans);
    if (run.screen().isFull()) {
      otherStudies(run, power, area);
    }
    run.screen().print(byPower.best().subPark());
    run.warnOf(byPower, byArea);
    run.conclude(
        Report.of(byPower)
            .withTitle("2.88 MWp of sheds at Geneva")
            .withSubtitle(
                "The tilt and pitch of the most balance, at the prices of PVsyst's poster")
            .withNote(
                "The poster omits the module, the inverter and the losses, so they are assumed.")
            .withSweep(map)
            .withSweep(azimuths)
            .withScenarios("The best design for each timespan", timespans)
            .withSensitivity(held.sensitivity(BALANCE)),
        "The balance is all the income less all the costs, without discounting.",
        answer("For a fixed power", byPower),
        answer("For a fixed area", byArea));
  }

  private static String answer(String condition, Optimum optimum) {
    return "%s it is highest, at %s USD, with a tilt of %s° and a ground cover ratio of %s."
        .formatted(
            condition,
            Text.fixed(optimum.value(), 0),
            Text.fixed(optimum.best().value(Variable.TILT_DEG).orElseThrow(), 1),
            Text.fixed(optimum.best().subPark().groundCoverRatio(), 2));
  }

  /** The poster's studies that are in neither the report nor figures.csv. */
  private static void otherStudies(CaseRun run, Study power, Study area) {
    Screen screen = run.screen();
    screen.print(
        "Fixed area. " + run.watch("Tilt x GCR", area, s -> s.sweep(BALANCE, TILTS, COVERS)));
    screen.print("Fixed area, by timespan. " + area.compare(BALANCE, timespans()));
    screen.print(
        "The poster's tariff is under the LCOE, so a higher one is assumed too. "
            + power.compare(Objective.discountedPayback(), tariff(130), tariff(260)));
    screen.print(
        "Net metering, with assumed loads and 40 USD/MWh for the surplus. "
            + run.watch("Net metering", power, GenevaCase::netMetering));
    screen.print(
        "Fixed area, with east-west roofs at the same price. "
            + area.compare(BALANCE, orientations()));
  }

  private static void add(Comparison table, String id, String label, Evaluation design) {
    table
        .addUnpublished(
            id + ".tilt_deg", label + ": tilt, °", design.value(Variable.TILT_DEG).orElseThrow(), 1)
        .addUnpublished(id + ".gcr", label + ": GCR", design.subPark().groundCoverRatio(), 2);
  }

  private static List<Scenario> timespans() {
    return IntStream.of(16, 18, 20, 25, 30)
        .mapToObj(years -> Scenario.of(years + " years", study -> study.ppa(Ppa.of(130, years))))
        .toList();
  }

  private static Scenario tariff(int pricePerMwh) {
    return Scenario.of(pricePerMwh + " USD/MWh", study -> study.ppa(Ppa.of(pricePerMwh, 16)));
  }

  private static String netMetering(Study study) {
    ScenarioResults results =
        study.compare(
            BALANCE,
            load("Morning load", 6, 12),
            load("Load all day", 6, 20),
            load("Afternoon load", 13, 20));
    StringJoiner text = new StringJoiner("\n").add(results.toString());
    results
        .outcomes()
        .forEach(
            (name, outcome) ->
                outcome
                    .plant()
                    .ifPresent(plant -> text.add("  " + name + ": " + plant.subPark().mounting())));
    return text.toString();
  }

  /** 2 MW between two hours of every day, and 200 kW at other times. */
  private static Scenario load(String name, int fromHour, int toHour) {
    double[] loadKw = new double[8760];
    Arrays.setAll(loadKw, hour -> hour % 24 >= fromHour && hour % 24 < toHour ? 2000 : 200);
    return Scenario.of(
        name,
        study ->
            study
                .netMetering(NetMetering.of(loadKw, NetMetering.Period.HOUR, 40))
                .bound(Variable.AZIMUTH_DEG, -90, 90));
  }

  private static List<Scenario> orientations() {
    return List.of(
        Scenario.unchanged("Facing the equator"),
        Scenario.of("East-west", study -> study.mountings(MountingOption.eastWest())));
  }
}
