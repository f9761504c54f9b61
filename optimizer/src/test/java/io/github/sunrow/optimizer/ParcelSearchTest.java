package io.github.sunrow.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.Outline;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.SitingRules;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ParcelSearchTest {
  private static final Objective NPV = Objective.npv();
  private static final Study STUDY = study().build();
  private static final Optimum FILLED = STUDY.optimize(NPV);

  /** 5.6 ha, at a price that pays for filling them. */
  private static Study.Builder study() {
    return ParcelStudyTest.study()
        .ppa(Ppa.of(70, 25))
        .pin(Variable.INVERTERS, 2)
        .parcel(
            Parcel.of(
                Outline.ofOffsetsM(
                    ParcelStudyTest.PLACE, -130, -120, 140, -100, 120, 130, 0, 85, -110, 140)));
  }

  /** With little left to search, so that the tests of sizes are quick. */
  private static Study.Builder narrow() {
    return study().pin(Variable.TILT_DEG, 25).pin(Variable.STRING_LENGTH, 34);
  }

  private static void assertNoBetter(double rival, double best) {
    assertThat(rival).isLessThan(best + 0.003 * Math.abs(best));
  }

  @Test
  void theOptimumIsAFullPlanWithNoClaimOfABound() {
    assertThat(FILLED.best().isFeasible()).isTrue();
    assertThat(FILLED.best().plant().sitePlan().orElseThrow().roads()).isNotEmpty();
    assertThat(STUDY.evaluate(FILLED.best().plant()).appraisal().npv()).isEqualTo(FILLED.value());
    assertThat(FILLED.gap()).isEmpty();
    assertThat(FILLED.assurance()).singleElement().asString().contains("Nothing proves");
    assertThat(FILLED.runnersUp())
        .isNotEmpty()
        .allMatch(next -> next.appraisal().npv() <= FILLED.value());
  }

  @Test
  void noDesignOfAGridIsBetter() {
    for (double pitchM = 6.4; pitchM < 8; pitchM += 0.13) {
      for (int tiltDeg = 16; tiltDeg <= 24; tiltDeg += 4) {
        SubPark park =
            Fixtures.subPark().toBuilder()
                .pitchM(pitchM)
                .mounting(Mounting.fixed(tiltDeg))
                .columns(1)
                .rows(62)
                .inverterCount(2)
                .build();
        Evaluation rival = STUDY.evaluate(park);
        assertThat(rival.isFeasible() ? rival.appraisal().npv() : 0)
            .isLessThan(1.003 * FILLED.value());
      }
    }
  }

  @Test
  void noNarrowerSearchIsBetter() {
    double pitchM = FILLED.best().subPark().pitchM();
    Sweep sweep = STUDY.sweep(NPV, Axis.of(Variable.PITCH_M, pitchM + 0.05, pitchM + 0.3));
    assertThat(sweep.at(1, 0).plant().orElseThrow().subPark().pitchM()).isEqualTo(pitchM + 0.3);
    assertNoBetter(sweep.best().orElseThrow().value().orElseThrow(), FILLED.value());
  }

  @Test
  void aFreeAzimuthFindsTheDirectionOfANarrowParcel() {
    // 400 by 100 m, with its long edges turned by 36.87°.
    Parcel strip =
        Parcel.of(Outline.ofOffsetsM(ParcelStudyTest.PLACE, 0, 0, 320, 240, 260, 320, -60, 80));
    Study.Builder study = narrow().parcel(strip).pin(Variable.PITCH_M, 7);

    double aligned = study.pin(Variable.AZIMUTH_DEG, 36.87).build().optimize(NPV).value();
    assertNoBetter(
        aligned, study.bound(Variable.AZIMUTH_DEG, -10, 45).build().optimize(NPV).value());
  }

  @Test
  void eachOptionIsAsGoodAmongOthersAsAlone() {
    Inverter larger = Fixtures.INVERTER.toBuilder().name("Larger").acPowerKw(400).build();
    Study.Builder study =
        narrow().costs(STUDY.costs().toBuilder().inverterPerWac(larger, 0.3).build());

    Optimum both = study.inverters(Fixtures.INVERTER, larger).build().optimize(NPV);
    double alone = study.inverters(larger).build().optimize(NPV).value();
    assertThat(both.bestByOption().values())
        .extracting(best -> best.appraisal().npv())
        .containsExactly(both.value(), alone);
  }

  @Test
  void aSmallPlantIsNotSpreadOutForNothing() {
    Study.Builder study = narrow().ppa(Ppa.of(15, 25));

    double free = study.build().optimize(NPV).value();
    assertNoBetter(study.pin(Variable.PITCH_M, 7).build().optimize(NPV).value(), free);
  }

  @Test
  void aFrontRunsFromTheBestPlanToTheSmallest() {
    Study study = narrow().pin(Variable.PITCH_M, 8).build();
    List<ParetoFront.Point> front = study.paretoFront(NPV, Objective.capex(), 3).points();

    assertThat(front).hasSize(3).allMatch(point -> point.evaluation().isFeasible());
    assertNoBetter(study.optimize(NPV).value(), front.get(0).first());
    assertThat(front.get(2).evaluation().plant().acPowerKw()).isEqualTo(250);
  }

  @Test
  void aHeldPlanThatFillsItsLandKeepsTheStudysCapAtACloserPitch() {
    SubPark spread = Fixtures.subPark().toBuilder().pitchM(20).build();
    for (Study study :
        List.of(
            study().bound(Variable.DC_POWER_KWP, 0, 2000).build(),
            study().bound(Variable.AC_POWER_KW, 0, 1600).build())) {
      Plant closer =
          study
              .holding(spread)
              .sweep(NPV, Axis.of(Variable.PITCH_M, 8))
              .at(0, 0)
              .plant()
              .orElseThrow();

      assertThat(closer.dcPowerKwp()).isBetween(1500.0, 2000.0);
      assertThat(closer.acPowerKw()).isLessThanOrEqualTo(1750);
    }
  }

  @Test
  void aHeldPlanKeepsItsLanesWhereItsStationsAreNotFull() {
    Study study = study().pin(Variable.INVERTERS, 12).build();
    Plant held =
        study.evaluate(Fixtures.subPark().toBuilder().rows(48).inverterCount(12).build()).plant();
    Sweep same = study.holding(held).sweep(NPV, Axis.of(Variable.PITCH_M, 9 + 1e-9));

    assertThat(held.subPark().inverterCount()).isLessThan(12);
    assertThat(same.at(0, 0).plant().orElseThrow().dcPowerKwp()).isEqualTo(held.dcPowerKwp());
  }

  @Test
  void aBudgetIsSpentAndBinds() {
    Constraint budget = Constraint.budget(1e6);
    Optimum capped = narrow().constraints(budget).build().optimize(NPV);
    assertThat(Objective.capex().valueOf(capped.best()).orElseThrow()).isBetween(0.99e6, 1e6);
    assertThat(capped.bindings())
        .anyMatch(binding -> binding.constraint().equals(Optional.of(budget)));
    Study narrower = narrow().constraints(budget).pin(Variable.PITCH_M, 12).build();
    assertNoBetter(narrower.optimize(NPV).value(), capped.value());
  }

  @Test
  void aGivenPowerIsMetWithTheRowsSpreadOverTheLand() {
    Optimum dc = narrow().bound(Variable.DC_POWER_KWP, 0, 1500).build().optimize(NPV);
    assertThat(dc.best().plant().dcPowerKwp()).isBetween(1480.0, 1500.0);
    assertThat(dc.best().subPark().pitchM()).isGreaterThan(FILLED.best().subPark().pitchM());
    assertThat(dc.bindings())
        .anyMatch(binding -> binding.variable().equals(Optional.of(Variable.DC_POWER_KWP)));
    Plant ac =
        narrow()
            .pin(Variable.AC_POWER_KW, 1000)
            .pin(Variable.DC_AC_RATIO, 1.2)
            .build()
            .optimize(Objective.lcoe())
            .best()
            .plant();
    assertThat(ac.acPowerKw()).isEqualTo(1000);
    assertThat(ac.dcPowerKwp()).isCloseTo(1200, withinPercentage(1));
  }

  @Test
  void theLeastInvestmentForAnEnergyJustMakesIt() {
    Study study =
        narrow()
            .constraints(Constraint.atLeast(Objective.energy(), 3000))
            .pin(Variable.PITCH_M, 9)
            .build();
    assertThat(Objective.energy().valueOf(study.optimize(Objective.capex()).best()).orElseThrow())
        .isBetween(3000.0, 3030.0);
  }

  @Test
  void whatCannotBePlacedIsExplained() {
    Study.Builder pinned = narrow().pin(Variable.PITCH_M, 8);
    assertThatThrownBy(
            () ->
                pinned.build().toBuilder().pin(Variable.DC_POWER_KWP, 50_000).build().optimize(NPV))
        .isInstanceOf(NoFeasibleDesignException.class)
        .hasMessageContaining("must be at least 49,500 kWp");
    assertThatThrownBy(
            () -> pinned.siting(SitingRules.standard().withSetbackM(300)).build().optimize(NPV))
        .isInstanceOf(NoFeasibleDesignException.class)
        .hasMessageContaining("inside the setback");
    assertThatThrownBy(() -> narrow().bound(Variable.AC_POWER_KW, 0, 100).build().optimize(NPV))
        .isInstanceOf(NoFeasibleDesignException.class)
        .hasMessageContaining("cap on power");
    assertThatThrownBy(() -> study().pin(Variable.STRING_LENGTH, 50).build().optimize(NPV))
        .hasMessageContaining("voltage limits");
    assertThatThrownBy(() -> STUDY.sweep(NPV, Axis.of(Variable.COLUMNS, 3, 4)))
        .hasMessageContaining("follow from the land");
  }

  @Test
  void theLeewayHoldsTheBestAndWidensWithTheLoss() {
    List<Leeway> near = FILLED.leeway(0.001);
    List<Leeway> far = FILLED.leeway(0.03);
    assertThat(far)
        .extracting(Leeway::variable)
        .containsExactly(Variable.STRING_LENGTH, Variable.TILT_DEG, Variable.PITCH_M);
    for (int i = 1; i < far.size(); i++) {
      assertThat(near.get(i).best()).isBetween(near.get(i).min(), near.get(i).max());
      assertThat(far.get(i).max()).isGreaterThan(near.get(i).max());
    }
  }

  @Test
  void aHeldPlanIsPlacedAgainInASweep() {
    Plant best = FILLED.best().plant();
    double pitchM = best.subPark().pitchM();
    Sweep pitches = STUDY.holding(best).sweep(NPV, Axis.of(Variable.PITCH_M, pitchM, 2 * pitchM));
    assertThat(pitches.at(0, 0).value()).hasValue(FILLED.value());
    assertThat(pitches.at(1, 0).plant().orElseThrow().dcPowerKwp())
        .isCloseTo(best.dcPowerKwp() / 2, withinPercentage(8));
    Plant small =
        STUDY
            .holding(best)
            .sweep(NPV, Axis.of(Variable.DC_POWER_KWP, 2000))
            .at(0, 0)
            .plant()
            .orElseThrow();
    assertThat(STUDY.holding(small).sweep(NPV, Axis.of(Variable.STRING_LENGTH, 32, 34)).outcomes())
        .allSatisfy(
            cell -> assertThat(cell.plant().orElseThrow().dcPowerKwp()).isBetween(1970.0, 2000.0));
    assertThatThrownBy(
            () -> Fixtures.study().holding(best).build().sweep(NPV, Axis.of(Variable.PITCH_M, 9)))
        .hasMessageContaining("its parcel");
  }

  @Test
  void sensitivityAndRiskTakeAPlacedPlant() {
    Plant best = FILLED.best().plant();
    assertThat(STUDY.holding(best).sensitivity(NPV).toString()).contains("Roads", "Fence");
    Study free =
        STUDY.toBuilder().costs(STUDY.costs().withItemScaledBy(UnitCosts.Item.ROADS, 0)).build();
    assertThat(free.evaluate(best).appraisal().npv())
        .isGreaterThan(FILLED.value() + 20 * best.sitePlan().orElseThrow().takeOff().roadM());
    assertThat(
            STUDY
                .risk(best, Uncertainty.none().withYearToYear(0.04).withEnergyPrice(0.1))
                .toString())
        .contains("P90");
  }
}
