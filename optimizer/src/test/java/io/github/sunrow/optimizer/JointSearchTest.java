package io.github.sunrow.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.Outline;
import io.github.sunrow.layout.Parcel;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JointSearchTest {
  private static final Objective NPV = Objective.npv();
  private static final Study STUDY = study().build();
  private static final Optimum OPTIMUM = STUDY.optimize(NPV);

  /** Prices are high and the life short, so that only one year is dispatched. */
  private static Study.Builder study() {
    return Hybrids.merchant()
        .ppa(Ppa.of(0, 1))
        .market(Hybrids.MARKET.scaledBy(3.7))
        .battery(Hybrids.CELLS)
        .pin(Variable.STRING_LENGTH, 34)
        .pin(Variable.COLUMNS, 2);
  }

  private static double best(Variable variable) {
    return OPTIMUM.best().value(variable).orElseThrow();
  }

  @Test
  void noRunnerUpRepeatsTheCountsOfAnother() {
    assertThat(
            Stream.concat(Stream.of(OPTIMUM.best()), OPTIMUM.runnersUp().stream())
                .map(Evaluation::subPark)
                .map(park -> List.of(park.rows(), park.cabling())))
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates();
  }

  @Test
  void noNarrowerSearchWins() {
    assertThat(OPTIMUM.best().plant().battery()).isPresent();
    assertThat(OPTIMUM.gap()).isEmpty();
    assertThat(OPTIMUM.assurance().get(0)).contains("may not be the highest");
    for (Study.Builder narrower :
        List.of(
            study().pin(Variable.BATTERY_POWER_KW, 0),
            study()
                .list(Variable.BATTERY_POWER_KW, 0, 700, 1400)
                .list(Variable.BATTERY_HOURS, 2, 4, 6, 8),
            study().bound(Variable.DC_AC_RATIO, 0.8, 0.95 * best(Variable.DC_AC_RATIO)),
            study().pin(Variable.ROWS, best(Variable.ROWS) - 1),
            study().pin(Variable.TILT_DEG, Math.rint(best(Variable.TILT_DEG)) + 3))) {
      assertThat(narrower.build().optimize(NPV).value()).isLessThan(OPTIMUM.value() * (1 + 2e-4));
    }
  }

  @Test
  void noBatteryOfAGridBeatsItAndItsLeewayLosesWhatItSays() {
    Study held = STUDY.holding(OPTIMUM.best().plant());
    Sweep grid =
        held.sweep(
            NPV,
            Axis.between(Variable.BATTERY_POWER_KW, 0, 2400, 9),
            Axis.between(Variable.BATTERY_HOURS, 1, 9, 5));
    assertThat(grid.at(0, 0).plant()).contains(OPTIMUM.best().plant().withoutBattery());
    assertThat(grid.best().orElseThrow().value().orElseThrow()).isLessThan(OPTIMUM.value());
    Leeway hours =
        OPTIMUM.leeway(0.01).stream()
            .filter(it -> it.variable() == Variable.BATTERY_HOURS)
            .findAny()
            .orElseThrow();
    assertThat(
            held.sweep(NPV, Axis.of(Variable.BATTERY_HOURS, hours.min()))
                .at(0, 0)
                .value()
                .orElseThrow())
        .isCloseTo(0.99 * OPTIMUM.value(), withinPercentage(0.01));
    assertThat(Input.usual(held)).extracting(Input::name).contains("Battery");
  }

  @Test
  void aDearBatteryIsLeftOutUnlessItIsDemanded() {
    Study.Builder dear =
        study()
            .pin(Variable.TILT_DEG, 25)
            .costs(Hybrids.COSTS.withItemScaledBy(UnitCosts.Item.BATTERY, 30));
    assertThat(dear.build().optimize(NPV).best().plant().battery()).isEmpty();
    Optimum demanded = dear.bound(Variable.BATTERY_POWER_KW, 200, 900).build().optimize(NPV);
    assertThat(demanded.best().value(Variable.BATTERY_POWER_KW)).hasValue(200);
    assertThat(demanded.bindings())
        .extracting(Object::toString)
        .anyMatch(text -> text.contains("battery power is 200 kW"));
  }

  @Test
  void aBudgetIsSharedBetweenPlantAndBattery() {
    double budget = 0.85 * OPTIMUM.best().appraisal().capex();
    Study.Builder limited =
        study().pin(Variable.TILT_DEG, 25).constraints(Constraint.budget(budget));
    Optimum found = limited.build().optimize(NPV);
    assertThat(found.best().appraisal().capex()).isBetween(0.98 * budget, budget);
    Study narrower = limited.pin(Variable.ROWS, found.best().subPark().rows() - 1).build();
    assertThat(narrower.optimize(NPV).value()).isLessThan(found.value() * 1.002);
  }

  @Test
  void aParcelGetsABatteryThatNoneOfAGridBeats() {
    Study study =
        ParcelStudyTest.study()
            .ppa(Ppa.of(0, 1))
            .market(Hybrids.MARKET.scaledBy(4.9))
            .costs(
                ParcelStudyTest.study().build().costs().toBuilder()
                    .batteryPerKw(90)
                    .batteryPerKwh(130)
                    .build())
            .pin(Variable.TILT_DEG, 25)
            .pin(Variable.STRING_LENGTH, 34)
            .pin(Variable.PITCH_M, 7)
            .pin(Variable.INVERTERS, 2)
            .parcel(
                Parcel.of(
                    Outline.ofOffsetsM(ParcelStudyTest.PLACE, -80, -70, 80, -70, 70, 70, -70, 80)))
            .battery(Hybrids.CELLS)
            .build();
    Optimum found = study.optimize(NPV);
    Plant plant = found.best().plant();
    assertThat(plant.sitePlan()).isPresent();
    assertThat(plant.battery()).isPresent();
    Sweep grid =
        study
            .holding(plant)
            .sweep(
                NPV,
                Axis.between(Variable.BATTERY_POWER_KW, 0, plant.acPowerKw(), 5),
                Axis.of(Variable.BATTERY_HOURS, 2, 4, 6));
    assertThat(grid.best().orElseThrow().value().orElseThrow())
        .isLessThan(found.value() * (1 + 1e-4));
    assertThat(found.leeway(0.01)).extracting(Leeway::variable).contains(Variable.BATTERY_HOURS);
  }

  @Test
  void sizesNeedABatteryAndASubParkNeedsASize() {
    assertThatThrownBy(() -> Hybrids.merchant().pin(Variable.BATTERY_HOURS, 4).build())
        .hasMessageContaining("has no battery");
    assertThatThrownBy(() -> STUDY.evaluate(Fixtures.subPark())).hasMessageContaining("size free");
    Study pinned =
        study().pin(Variable.BATTERY_POWER_KW, 800).pin(Variable.BATTERY_HOURS, 3).build();
    assertThat(pinned.evaluate(Fixtures.subPark()).plant()).isEqualTo(Hybrids.PLANT);
    Study.Builder placed = ParcelStudyTest.study();
    placed.costs(placed.build().costs().toBuilder().batteryPerKw(90).batteryPerKwh(130).build());
    placed
        .battery(Hybrids.CELLS)
        .pin(Variable.BATTERY_POWER_KW, 800)
        .pin(Variable.BATTERY_HOURS, 3);
    assertThat(placed.build().holding(Fixtures.subPark()).heldDesign().orElseThrow().battery())
        .contains(Hybrids.CELLS);
  }
}
