package io.github.sunrow.examples;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.finance.Budget;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Input;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Sensitivity;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.report.Report;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The part of the María Elena case that simulates: the ranking, and chapter 4's tornadoes. */
final class MariaElenaSimulation {
  private MariaElenaSimulation() {}

  static void run(CaseRun run) {
    Study study = MariaElenaDesigns.study(run.weather(Climates::mariaElena)).build();
    Optimum optimum = run.watch("Ranking", study, s -> s.optimize(Objective.lcoe()));
    Study held = study.holding(optimum.best().plant());
    Sensitivity tornado =
        held.sensitivity(
            Objective.lcoe(),
            Input.energy(),
            Input.capex(),
            Input.opex(),
            Input.discountRate().withName("WACC"),
            Input.interestRate().withName("WACC: cost of debt"),
            Input.costOfEquity().withName("WACC: cost of equity"),
            Input.debtShare().withName("WACC: debt share"),
            Input.taxRate().withName("WACC: tax rate"));
    run.screen().detail("The best design (figures 4.1 and 4.4). " + tornado);
    Budget budget = MariaElena.budgetOf2015(MariaElena.Structure.FIXED);
    Study itemised = held.toBuilder().costs(study.costs().scaledBy(0)).budget(budget).build();
    List<Input> lines = budget.lines().stream().map(line -> Input.budgetLine(line.name())).toList();
    Sensitivity budgetLines = itemised.sensitivity(Objective.capex(), lines);
    run.screen().detail("The budget of 2015 (figure 4.5). " + budgetLines);
    ranking(run, optimum);
    run.warnOf(optimum);
    SubPark best = optimum.best().subPark();
    run.conclude(
        Report.of(optimum)
            .withTitle("A 71 MWp solar plant at María Elena, Chile")
            .withSubtitle(
                "The module and structure of the least LCOE, at the costs of a Chilean thesis")
            .withNote(
                "The thesis prices all but the modules by the Wp, which stands here under the structure. The layout is the built plant's, and the inverter is assumed.")
            .withSensitivity(tornado)
            .withSensitivity("Sensitivity: the budget of 2015", budgetLines),
        "The lowest LCOE is %s USD/MWh, with %s modules, %s."
            .formatted(Text.fixed(optimum.value(), 2), best.module().name(), best.mounting()));
  }

  private static void ranking(CaseRun run, Optimum optimum) {
    TextTable table =
        new TextTable("Simulated hour by hour, least LCOE first", "ll")
            .row("Module", "Mounting", "kWh/kWp", "Rear's gain", "USD/MWh");
    for (Evaluation design : optimum.bestByOption().values()) {
      SubPark park = design.subPark();
      double lcoe = design.appraisal().nominalLcoePerMwh();
      double specific = design.production().specificYieldKwhPerKwp();
      table.row(
          park.module().name(),
          park.mounting() instanceof Mounting.Tracker
              ? "tracker"
              : "fixed at " + Text.fixed(park.mounting().maxTiltDeg(), 1) + "°",
          Text.fixed(specific, 0),
          Text.percent(design.production().bifacialGain(), 1),
          Text.fixed(lcoe, 2));
      String id =
          idOf(park.module())
              + (park.mounting() instanceof Mounting.Tracker ? ".tracker" : ".fixed");
      run.record("simulated.lcoe." + id, lcoe);
      run.record("simulated.kwh_per_kwp." + id, specific);
    }
    run.screen()
        .print(
            table
                + "\n  The thesis assumes gains of 33 % for tracking and 11 % for bifacial modules."
                + "\n  Its costs are kept. The layout is the built plant's; the inverter is assumed.");
  }

  private static String idOf(PvModule module) {
    Map<PvModule, String> ids =
        Map.of(
            MariaElenaDesigns.POLY, "mainstream",
            MariaElenaDesigns.ALL_BLACK, "all_black",
            MariaElenaDesigns.MONO, "high_efficiency",
            MariaElenaDesigns.BIFACIAL, "bifacial");
    return Objects.requireNonNull(ids.get(module));
  }
}
