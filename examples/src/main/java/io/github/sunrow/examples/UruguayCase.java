package io.github.sunrow.examples;

import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.optimizer.Axis;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Outcome;
import io.github.sunrow.optimizer.Risk;
import io.github.sunrow.optimizer.Scenario;
import io.github.sunrow.optimizer.ScenarioResults;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.TwoStep;
import io.github.sunrow.optimizer.Uncertainty;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.optimizer.YieldCurve;
import io.github.sunrow.optimizer.YieldSample;
import io.github.sunrow.report.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The paper's tables II and III, the best design of its own objective, and its two-step method. */
final class UruguayCase implements Case {
  private static final Objective OBJECTIVE = Objective.relativeNpv();

  /** One row of the paper's tables: its relative NPV as printed, its cables and its prices. */
  private record Row(
      String id,
      String label,
      String published,
      Cabling cabling,
      UnaryOperator<Study.Builder> change) {
    Scenario held() {
      return Scenario.of(id, study -> change.apply(study).holding(Uruguay.paperDesign(cabling)));
    }

    Scenario optimized() {
      return Scenario.of(id + " " + label, study -> change.apply(study).cablings(cabling));
    }
  }

  @Override
  public String name() {
    return "uruguay";
  }

  @Override
  public String summary() {
    return "The best design of a 50 MW plant at Salto";
  }

  @Override
  public boolean takesWeather() {
    return true;
  }

  @Override
  public void run(CaseRun run) {
    run.introduce("A 50 MW plant at Salto, Uruguay, after Bruno, Risso and Alonso-Suárez.");
    Study study = Uruguay.study(run.weather(Climates::salto)).build();
    Optimum optimum = run.watch("Optimising", study, s -> s.optimize(OBJECTIVE));
    run.screen().detail(optimum);
    paperDesign(run, study, optimum);
    List<Row> rows = rows();
    tables(run, study, rows);
    List<Scenario> again = rows.stream().map(Row::optimized).toList();
    ScenarioResults tests = run.watch("Each test", study, s -> s.compare(OBJECTIVE, again));
    run.screen().detail("The design optimised again for each test. " + tests);
    if (run.screen().isFull()) {
      mostNpv(run, study);
    }
    twoSteps(run, study);
    Report report =
        report(run, optimum)
            .withScenarios("The paper's tests, each with its own best design", tests);
    Evaluation best = optimum.best();
    run.screen().print(best.subPark());
    run.warnOf(optimum);
    run.conclude(
        report,
        "The highest relative NPV, which is the NPV over the investment, is %s. The paper's design has %s."
            .formatted(Text.fixed(optimum.value(), 3), Text.fixed(run.figure("C01"), 3)),
        "The plant has %s such sub-parks, and costs %s million USD. It gives %s MWh a year, at %s USD/MWh."
            .formatted(
                best.plant().subParkCount(),
                Text.fixed(best.appraisal().capex() / 1e6, 1),
                Text.fixed(best.energyMwh(), 0),
                Text.fixed(best.appraisal().nominalLcoePerMwh(), 2)));
  }

  private static void mostNpv(CaseRun run, Study study) {
    Optimum byNpv = study.optimize(Objective.npv());
    run.screen()
        .detail(
            "For the most NPV outright, and not for each dollar invested:\n"
                + byNpv.best().subPark()
                + byNpv.bindings().stream()
                    .map(binding -> "\nBinds: " + binding)
                    .collect(Collectors.joining()));
  }

  private static Report report(CaseRun run, Optimum optimum) {
    Study study = optimum.study();
    Plant best = optimum.best().plant();
    Risk risk =
        study.risk(
            best,
            Uncertainty.none()
                .withEnergy("Weather data", 0.04)
                .withEnergy("Model", 0.02)
                .withYearToYear(0.03)
                .withCapex(0.05));
    return Report.of(optimum)
        .withTitle("A 50 MW solar plant at Salto, Uruguay")
        .withSubtitle("The best design at the prices of Bruno, Risso and Alonso-Suárez")
        .withNote(
            "The paper omits the module, the inverter, the losses and the uncertainties, so they are assumed. The structure's price is back-solved from its tables.")
        .withParetoFront(
            run.watch("Pareto front", study, s -> s.paretoFront(OBJECTIVE, Objective.npv(), 6)))
        .withSensitivity(study.holding(best).sensitivity(OBJECTIVE))
        .withRisk(risk)
        .withMonteCarlo(risk.monteCarlo(2000, 1));
  }

  private static void paperDesign(CaseRun run, Study study, Optimum optimum) {
    Evaluation paper = study.evaluate(Uruguay.paperDesign());
    Evaluation sunniest =
        study
            .holding(paper.plant())
            .sweep(Objective.energy(), Axis.between(Variable.TILT_DEG, 0, 60, 601))
            .outcomes()
            .stream()
            .max(Comparator.comparingDouble(outcome -> outcome.value().orElseThrow()))
            .flatMap(Outcome::evaluation)
            .orElseThrow();
    run.compare("The paper's design: 8 columns x 15 rows, 26°, 14.6 m")
        .add("paper.dc_ac", "DC/AC", "1.326", paper.subPark().dcAcRatio())
        .add(
            "paper.capacity_factor",
            "Capacity factor",
            "0.240",
            paper.production().capacityFactor())
        .add(
            "paper.best_tilt_deg",
            "Tilt of most energy, °",
            "26",
            sunniest.value(Variable.TILT_DEG).orElseThrow())
        .addUnpublished(
            "optimum.relative_npv", "Relative NPV of the best design", optimum.value(), 4)
        .print(
            "The paper's design is not the best of its own objective: compare C01 below.",
            "The paper's weather is not public, and it omits the module, the inverter and the losses.",
            "The structure's price is back-solved from its tables, so the level of C01 validates nothing;",
            "the capacity factor, the tilt and the differences between the tests do.");
    if (!paper.violations().isEmpty()) {
      run.screen()
          .say(
              "On this weather the paper's design breaks a limit: "
                  + paper.violations().stream()
                      .map(Object::toString)
                      .collect(Collectors.joining(" ")));
    }
  }

  private static void tables(CaseRun run, Study study, List<Row> rows) {
    ScenarioResults held = study.compare(OBJECTIVE, rows.stream().map(Row::held).toList());
    ToDoubleFunction<Row> value = row -> held.outcome(row.id()).value().orElseThrow();
    Comparison table = run.compare("Relative NPV of the paper's design (tables II and III)");
    rows.forEach(
        row ->
            table.add(
                row.id(), row.id() + " " + row.label(), row.published(), value.applyAsDouble(row)));
    Row best = Collections.max(rows.subList(0, 4), Comparator.comparingDouble(value));
    table
        .add("paper.best_of_C01_to_C04", "The best of C01 to C04", "1", rows.indexOf(best) + 1)
        .print(
            "The paper has dearer land raising the relative NPV (S05 to S07), which no optimum can do.",
            "It calls a relative NPV under 1 unprofitable, but its eq. 1 breaks even at 0.",
            "Its eq. 5 leaves out the cables that its table I prices; they are included here.");
  }

  private static void twoSteps(CaseRun run, Study study) {
    List<YieldSample> grid = run.watch("The paper's grid", study, TwoStep::grid);
    YieldCurve curve;
    try {
      curve = YieldCurve.fit(grid);
    } catch (IllegalArgumentException e) {
      run.screen().detail("The paper's two steps do not work on this weather. " + e.getMessage());
      return;
    }
    TwoStep result = TwoStep.search(study, OBJECTIVE, curve);
    run.screen().detail(result);
    run.record("two_step.r_squared", curve.rSquared());
    run.record("two_step.relative_npv", result.design().appraisal().relativeNpv());
    result.loss().ifPresent(loss -> run.record("two_step.loss", loss));
  }

  private static List<Row> rows() {
    String[] published = {"1.393", "1.390", "1.376", "1.373", "1.152", "1.150", "1.137", "1.134"};
    List<Row> rows = new ArrayList<>();
    for (Ppa ppa : List.of(Uruguay.contract(50, 25), Uruguay.contract(40, 30))) {
      for (Cable trunk : Uruguay.TRUNK_CABLES) {
        for (Cable string : Uruguay.STRING_CABLES) {
          String label =
              String.format(
                  Locale.ROOT,
                  "%.0f USD/MWh, %d years, %.0f and %.0f mm²",
                  ppa.pricePerMwh(),
                  ppa.years(),
                  string.sectionMm2(),
                  trunk.sectionMm2());
          String id = "C0" + (rows.size() + 1);
          rows.add(
              new Row(
                  id,
                  label,
                  published[rows.size()],
                  Cabling.of(string, trunk),
                  study -> study.ppa(ppa)));
        }
      }
    }
    rows.addAll(
        List.of(
            test("S02", "discounting at 3 %", "1.14", study -> study.discountRate(0.03)),
            test("S03", "discounting at 4 %", "0.92", study -> study.discountRate(0.04)),
            test("S04", "discounting at 5 %", "0.73", study -> study.discountRate(0.05)),
            priced("S05", "land at 0.30 USD/m²", "1.39", costs -> costs.landPerM2(0.30)),
            priced("S06", "land at 0.70 USD/m²", "1.40", costs -> costs.landPerM2(0.70)),
            priced("S07", "land at 0.80 USD/m²", "1.40", costs -> costs.landPerM2(0.80)),
            priced("S08", "modules at 0.30 USD/Wp", "2.40", costs -> costs.modulePerWp(0.30)),
            priced("S09", "modules at 0.40 USD/Wp", "1.73", costs -> costs.modulePerWp(0.40)),
            priced("S10", "modules at 0.60 USD/Wp", "0.93", costs -> costs.modulePerWp(0.60)),
            priced("S11", "inverters at 0.03 USD/W", "1.46", costs -> costs.inverterPerWac(0.03)),
            priced("S12", "inverters at 0.04 USD/W", "1.42", costs -> costs.inverterPerWac(0.04)),
            priced("S13", "inverters at 0.06 USD/W", "1.36", costs -> costs.inverterPerWac(0.06))));
    return rows;
  }

  private static Row priced(
      String id, String label, String published, UnaryOperator<UnitCosts.Builder> change) {
    return test(
        id,
        label,
        published,
        study -> study.costs(change.apply(Uruguay.COSTS.toBuilder()).build()));
  }

  private static Row test(
      String id, String label, String published, UnaryOperator<Study.Builder> change) {
    return new Row(id, label, published, Uruguay.paperDesign().subPark().cabling(), change);
  }
}
