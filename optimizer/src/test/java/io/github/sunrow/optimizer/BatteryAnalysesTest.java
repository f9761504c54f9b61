package io.github.sunrow.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.optimizer.internal.energy.BatteryEstimate;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.search.OptimisticDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** What searches again with a battery, against a grid of every design, each dispatched in full. */
class BatteryAnalysesTest {
  private static final Objective NPV = Objective.npv();
  private static final Study STUDY = study().build();
  private static final List<Evaluation> GRID = grid();

  /** One year at high prices, with the rows and the battery left free. */
  private static Study.Builder study() {
    return Hybrids.merchant()
        .ppa(Ppa.of(0, 1))
        .market(Hybrids.MARKET.scaledBy(3.7))
        .battery(Hybrids.CELLS)
        .pin(Variable.STRING_LENGTH, 34)
        .pin(Variable.COLUMNS, 2)
        .pin(Variable.TILT_DEG, 25)
        .pin(Variable.PITCH_M, 9)
        .bound(Variable.ROWS, 10, 14);
  }

  private static List<Evaluation> grid() {
    List<Evaluation> designs = new ArrayList<>();
    for (int rows = 10; rows <= 14; rows++) {
      SubPark subPark = Fixtures.subPark().toBuilder().columns(2).rows(rows).build();
      Plant plant = Plant.of(subPark, 10).withGridConnection(Hybrids.GRID);
      designs.add(STUDY.evaluate(plant));
      for (double kw = 500; kw <= 2000; kw += 500) {
        for (double hours = 3; hours <= 6; hours++) {
          designs.add(STUDY.evaluate(plant.withBattery(Hybrids.CELLS.withSize(kw, hours))));
        }
      }
    }
    return designs;
  }

  /** The best NPV among some of the grid's designs, less the share by which a climb may miss it. */
  private static double toBeat(Predicate<Evaluation> allowed) {
    double best =
        GRID.stream().filter(allowed).mapToDouble(it -> it.appraisal().npv()).max().orElseThrow();
    return best - 1e-4 * Math.abs(best);
  }

  private static double powerKw(Evaluation design) {
    return design.value(Variable.BATTERY_POWER_KW).orElseThrow();
  }

  @Test
  void aSweepOfThePowerSizesTheRestInEachCell() {
    Sweep sweep = STUDY.sweep(NPV, Axis.of(Variable.BATTERY_POWER_KW, 0, 500, 1000));
    for (int i = 0; i < 3; i++) {
      double kw = 500 * i;
      Evaluation found = STUDY.evaluate(sweep.at(i, 0).plant().orElseThrow());
      assertThat(powerKw(found)).isEqualTo(kw);
      assertThat(sweep.at(i, 0).value()).hasValue(found.appraisal().npv());
      assertThat(found.appraisal().npv()).isGreaterThan(toBeat(it -> powerKw(it) == kw));
    }
  }

  @Test
  void aSensitivitySizesTheBatteryAgainAndDropsADearOne() {
    Input price = Input.price(UnitCosts.Item.BATTERY).withFactors(1.4, 10);
    Sensitivity found = STUDY.sensitivity(NPV, price);
    Sensitivity held = STUDY.holding(found.base().plant().orElseThrow()).sensitivity(NPV, price);
    assertThat(found.base().value().orElseThrow()).isGreaterThan(toBeat(it -> true));
    Sensitivity.Response response = found.responses().get(0);
    assertThat(response.outcomes().get(1.4).value().orElseThrow())
        .isStrictlyBetween(
            held.responses().get(0).outcomes().get(1.4).value().orElseThrow(),
            found.base().value().orElseThrow());
    Outcome dear = response.outcomes().get(10.0);
    assertThat(dear.plant().orElseThrow().battery()).isEmpty();
    assertThat(dear.value().orElseThrow()).isGreaterThan(toBeat(it -> powerKw(it) == 0));
  }

  @Test
  void noDesignOfTheGridIsCheaperAndWorthMoreThanAPointOfTheFront() {
    List<ParetoFront.Point> front = STUDY.paretoFront(NPV, Objective.capex(), 4).points();
    assertThat(front).hasSize(4);
    assertThat(front.get(3).evaluation().plant().battery()).isEmpty();
    for (ParetoFront.Point point : front) {
      assertThat(point.first())
          .isGreaterThan(toBeat(it -> it.appraisal().capex() <= point.second() + 1));
    }
  }

  @Test
  void theRiskOfASizedBatteryStartsFromItsWorth() {
    Evaluation sized = GRID.get(GRID.size() - 1);
    Risk risk = STUDY.risk(sized.plant(), Uncertainty.none().withYearToYear(0));
    assertThat(risk.monteCarlo(10, 1).npv().quantile(0.5))
        .isCloseTo(sized.appraisal().npv(), withinPercentage(1e-6));
  }

  @Test
  void withAListedPowerTheHoursSpendWhatTheBudgetLeaves() {
    double budget = 3.05e6;
    Optimum found =
        study()
            .list(Variable.BATTERY_POWER_KW, 0, 500, 1000, 1500)
            .constraints(Constraint.budget(budget))
            .build()
            .optimize(NPV);
    assertThat(found.best().isFeasible()).isTrue();
    // The budget buys these hours exactly beside each plant, at 90 per kW and 130 per kWh.
    for (Evaluation alone : GRID.stream().filter(it -> powerKw(it) == 0).toList()) {
      double hours = (budget - alone.appraisal().capex() - 90 * 1500) / (130 * 1500);
      Plant spent = alone.plant().withBattery(Hybrids.CELLS.withSize(1500, hours));
      assertThat(STUDY.evaluate(spent).appraisal().npv()).isLessThan(found.value() * (1 + 2e-4));
    }
  }

  @Test
  void theBoundOnARangeOfSizesCoversThoseWithin() {
    Study unlimited = study().gridConnection(GridConnection.direct()).build();
    SubPark subPark = GRID.get(0).subPark();
    Simulations simulations = new Simulations();
    Plant middle = Plant.of(subPark, 5);
    StudyScorer scorer =
        new StudyScorer(
            new StudyScorer(unlimited, Objective.relativeNpv(), simulations, () -> {}, true),
            new BatteryEstimate(
                unlimited.terms(),
                unlimited.conditions(),
                middle.withBattery(Hybrids.CELLS),
                simulations));
    Plant least = Plant.of(subPark, 1);
    var range = new OptimisticDesign(least, 1, 1, least.landM2(), Wiring.of(least).cost(), 40);
    assertThat(scorer.rate(range).score()).isGreaterThanOrEqualTo(scorer.rate(middle).score());
  }
}
