package io.github.sunrow.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.finance.UnitCosts.Item;
import io.github.sunrow.layout.Limit;
import io.github.sunrow.layout.LimitCheck;
import io.github.sunrow.layout.Outline;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.SitingRules;
import io.github.sunrow.layout.Terrain;
import io.github.sunrow.layout.Wiring;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParcelStudyTest {
  static final Site PLACE = Fixtures.WEATHER.site();

  /** 4 ha less a corner of 0.5 ha. */
  static final Parcel PARCEL =
      Parcel.of(Outline.ofOffsetsM(PLACE, -100, -100, 100, -100, 100, 0, 0, 100, -100, 100));

  static Study.Builder study() {
    return Fixtures.study()
        .free(Variable.SUB_PARKS)
        .costs(
            Fixtures.COSTS.toBuilder()
                .roadPerM(20)
                .trenchPerM(5)
                .fencePerM(10)
                .stationPerSubPark(1000)
                .build())
        .gridConnection(GridConnection.byFeeders(Cable.aluminium(50, 3), 20, 0))
        .parcel(PARCEL);
  }

  @Test
  void aPlacedPlantIsSizedAndPricedByItsTakeOff() {
    Evaluation design = study().build().evaluate(Fixtures.subPark());
    Plant plant = design.plant();
    SitePlan plan = plant.sitePlan().orElseThrow();
    TakeOff takeOff = plan.takeOff();
    int modules = 34 * plan.benches().size();
    assertThat(plant.dcPowerKwp()).isCloseTo(0.325 * modules, within(1e-6));
    assertThat(plant.acPowerKw()).isEqualTo(250.0 * plan.stations().size());
    assertThat(plant.subParkCount()).isEqualTo(plan.stations().size());
    assertThat(plant.landM2()).isCloseTo(35_000, within(1.0));
    assertThat(Wiring.of(plant).dcLossAtStc()).isEqualTo(takeOff.dcLossAtStc());
    Map<Item, Double> expected =
        Map.of(
            Item.MODULES, 0.47 * 325 * modules,
            Item.STRUCTURE, 11 * Fixtures.MODULE.areaM2() * modules,
            Item.CABLES,
                0.75 * takeOff.stringCableM() + 7 * takeOff.trunkCableM() + 3 * takeOff.mvCableM(),
            Item.ROADS, 20 * takeOff.roadM(),
            Item.TRENCHES, 5 * takeOff.trenchM(),
            Item.FENCE, 10 * takeOff.fenceM());
    expected.forEach(
        (item, amount) ->
            assertThat(design.costs().get(item))
                .as("%s", item)
                .isPositive()
                .isCloseTo(amount, within(1e-6)));
    assertThat(design.limitChecks())
        .filteredOn(check -> check.limit() == Limit.MV_CABLE_AMPACITY)
        .extracting(LimitCheck::value)
        .containsExactly(takeOff.maxMvCurrentA());
    assertThat(design.warnings())
        .containsAll(PARCEL.warnings())
        .containsAll(plan.warnings())
        .noneMatch(warning -> warning.contains("km away"));
  }

  @Test
  void onlyTheFencedLandIsPaidForIfTheRulesSaySo() {
    Study study =
        study()
            .siting(SitingRules.standard().withFencedLandOnly(true))
            .bound(Variable.DC_POWER_KWP, 0, 600)
            .build();
    Plant plant = study.evaluate(Fixtures.subPark()).plant();
    assertThat(plant.dcPowerKwp()).isBetween(580.0, 600.0);
    assertThat(plant.landM2())
        .isEqualTo(plant.sitePlan().orElseThrow().takeOff().fencedM2())
        .isLessThan(25_000);
  }

  @Test
  void aPlacedPlantTakesAnExportLimitButNoChangeToWhatIsDrawn() {
    Plant plant = study().build().evaluate(Fixtures.subPark()).plant();
    GridConnection limited = plant.gridConnection().withExportLimitKw(500);
    assertThat(plant.withGridConnection(limited).sitePlan().orElseThrow().gridConnection())
        .isEqualTo(limited);
    assertThatThrownBy(() -> plant.withGridConnection(GridConnection.direct()))
        .hasMessageContaining("feeders are drawn");
    assertThatThrownBy(() -> plant.withSubParks(Fixtures.subPark(), 3))
        .hasMessageContaining("sub-parks are drawn");
  }

  @Test
  void whatMeansNothingOnAParcelIsRefused() {
    assertThatThrownBy(() -> study().pin(Variable.ROWS, 4).build())
        .hasMessageContaining("ROWS cannot be set on a parcel");
    assertThatThrownBy(() -> study().slope(Slope.of(5, Azimuth.fromNorth(0))).build())
        .hasMessageContaining("withTerrain");
    assertThatThrownBy(() -> Fixtures.study().siting(SitingRules.standard()).build())
        .hasMessageContaining("no parcel");
  }

  @Test
  void farWeatherAnUnusedSkylineAndUnusedPricesAreReported() {
    Site far = Site.of(-32, 4);
    double[][] heightsM = new double[81][81];
    Arrays.fill(heightsM[10], 400);
    Parcel underRidge =
        Parcel.of(Outline.ofOffsetsM(far, -80, -80, 80, -80, 80, 80, -80, 80))
            .withTerrain(Terrain.ofGrid(far, 100, heightsM));
    Evaluation design = study().parcel(underRidge).build().evaluate(Fixtures.subPark());
    assertThat(Fixtures.study().build().evaluate(design.plant()).warnings())
        .anyMatch(warning -> warning.contains("111 km away"));
    assertThat(design.warnings())
        .anyMatch(warning -> warning.contains("111 km away"))
        .anyMatch(warning -> warning.contains("skyline of up to 7."));
    assertThat(study().build().evaluate(Fixtures.plant()).warnings())
        .anyMatch(warning -> warning.contains("not placed"));
    assertThat(
            Fixtures.study()
                .costs(study().build().costs())
                .build()
                .evaluate(Fixtures.plant())
                .warnings())
        .anyMatch(warning -> warning.contains("not in this cost"));
  }

  @Test
  void aSweptAcPowerIsACapThatWholeInvertersKeep() {
    Study held = study().build().holding(Fixtures.subPark());
    Sweep sweep = held.sweep(Objective.npv(), Axis.of(Variable.AC_POWER_KW, 200, 450, 740));
    assertThat(sweep.at(0, 0).problems())
        .singleElement()
        .asString()
        .contains("one inverter has 250");
    assertThat(sweep.at(1, 0).plant().orElseThrow().acPowerKw()).isEqualTo(250);
    assertThat(sweep.at(2, 0).plant().orElseThrow().acPowerKw()).isEqualTo(500);
  }

  @Test
  void aCapOnAcPowerHoldsOnLandInSeparatePieces() {
    Parcel apart =
        Parcel.of(
            Outline.ofOffsetsM(PLACE, 0, 0, 105, 0, 105, 105, 0, 105),
            Outline.ofOffsetsM(PLACE, 205, 0, 310, 0, 310, 105, 205, 105));
    Study study =
        study()
            .parcel(apart)
            .siting(SitingRules.standard().withMinPatchKwp(0))
            .bound(Variable.AC_POWER_KW, 0, 500)
            .build();
    double uncutKwp = 500 * Fixtures.subPark().dcAcRatio();
    SitePlan uncut =
        study.siting().orElseThrow().plan(Fixtures.subPark(), GridConnection.direct(), uncutKwp);
    assertThat(uncut.takeOff().inverterCount()).isEqualTo(3);
    assertThat(study.evaluate(Fixtures.subPark()).plant().acPowerKw()).isEqualTo(500);
  }

  @Test
  void otherLandOrRulesDoNotPassUnnoticedByAPlanThatIsAlreadyDrawn() {
    Study held = study().build().holding(Fixtures.subPark());
    Parcel other = Parcel.of(Outline.ofOffsetsM(PLACE, 0, 0, 90, 0, 90, 90, 0, 90));
    SitingRules wide = SitingRules.standard().withSetbackM(30);
    for (Scenario scenario :
        List.of(
            Scenario.of("Small", s -> s.parcel(other)), Scenario.of("Wide", s -> s.siting(wide)))) {
      assertThatThrownBy(() -> held.compare(Objective.npv(), scenario))
          .hasMessageContaining("changes the parcel or its rules");
    }
    Plant plant = held.heldDesign().orElseThrow();
    SitingRules fenced = SitingRules.standard().withFencedLandOnly(true);
    for (Study.Builder changed : List.of(study().parcel(other), study().siting(fenced))) {
      assertThat(changed.build().evaluate(plant).warnings())
          .anyMatch(warning -> warning.contains("as it is drawn"));
    }
    assertThat(held.evaluate(plant).warnings())
        .noneMatch(warning -> warning.contains("as it is drawn"));
  }
}
