package io.github.sunrow.layout;

import static io.github.sunrow.layout.Sites.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.MvCircuit;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SitingTest {
  private static final SitingRules RULES = SitingRules.standard();
  private static final SubPark TYPICAL = Sites.typical().build();

  private static SitePlan plan(Parcel parcel) {
    SitePlan plan = Siting.of(parcel, RULES).plan(TYPICAL, GRID);
    PlanInspection.assertBuildable(plan, RULES);
    return plan;
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sunrow.seeds", 9));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomDesignOnRandomLandCanBeBuilt(int seed) {
    Random random = new Random(7919L * seed + 1);
    Parcel.Builder land = Parcel.builder().addPlot(Sites.star(random, 0, 0, 280));
    land.addPlot(Sites.star(random, 250 + 350 * random.nextDouble(), 0, 130));
    land.addExclusion(Sites.star(random, 400 * random.nextDouble() - 200, 50, 50));
    if (random.nextBoolean()) {
      land.addCorridor(Outline.ofOffsetsM(Sites.ORIGIN, -400, -200, 400, 100));
    }
    Parcel parcel = land.build();
    if (random.nextInt(3) == 0) {
      parcel = parcel.withTerrain(Sites.terrain((x, y) -> 9 * Math.sin(x / 50) * Math.cos(y / 70)));
    }
    if (random.nextInt(3) == 0) {
      parcel = parcel.withConnection(-0.004 * random.nextDouble(), 10);
    }
    Azimuth azimuth = Azimuth.fromNorth(360 * random.nextDouble());
    List<Mounting> mountings =
        List.of(
            Mounting.fixed(25, azimuth),
            Mounting.eastWest(10, azimuth),
            Mounting.tracker(55).withAxisAzimuth(azimuth));
    SubPark.Builder design =
        Sites.typical()
            .mounting(mountings.get(seed % 3))
            .pitchM(9 + 3 * random.nextDouble())
            .bench(Bench.portrait(Sites.MODULE, 2, random.nextBoolean() ? 20 : 10));
    if (random.nextBoolean()) {
      design
          .inverter(Sites.INVERTER.toBuilder().acPowerKw(100).build())
          .inverterCount(10)
          .cabling(Cabling.forStringInverters(Sites.STRING, Sites.TRUNK, 800));
    }
    SitingRules rules =
        RULES.withSetbackM(5 * random.nextInt(4)).withAlignedColumns(random.nextBoolean());
    rules = random.nextInt(4) == 0 ? rules.withoutRoads() : rules;
    double capKwp = random.nextInt(3) == 0 ? 500 + 5000 * random.nextDouble() : 1e6;

    Siting siting = Siting.of(parcel, rules);
    SitePlan plan = siting.plan(design.build(), GRID, capKwp);
    PlanInspection.assertBuildable(plan, rules);
    assertThat(plan.takeOff().dcPowerKwp()).isLessThanOrEqualTo(capKwp);
    assertThat(siting.plan(design.build(), GRID, capKwp).equals(plan)).as("repeats").isTrue();
    assertThat(siting.dcPowerKwp(design.build(), capKwp))
        .isCloseTo(plan.takeOff().dcPowerKwp(), within(1e-6));
  }

  /** Four columns and 25 rows about one road, of which the pad takes the place of one bench. */
  @Test
  void oneSubParkIsWiredAsItsRectangleIs() {
    SitingRules rules = RULES.withBenchGapM(0).withRoadSpacingM(80).withPadM(12, 4);
    SitePlan plan =
        Siting.of(Sites.rectangle(107, 216).withConnection(0, 10), rules).plan(TYPICAL, GRID);
    TakeOff takeOff = plan.takeOff();
    assertThat(takeOff.benchCount()).isEqualTo(99);
    assertThat(takeOff.combinerBoxCount()).isEqualTo(25);
    assertThat(Plant.of(plan).toString()).contains("placed on its land in 1 sub-park,");
    assertThat(takeOff.fenceM()).isCloseTo(2 * (107 + 216), within(0.01));
    Wiring ideal = Wiring.of(Sites.typical().columns(4).rows(25).build());
    double lostM = 2 * (20 + 4);
    double pastRoadM = 198 * 2 * 3.5;
    assertThat(takeOff.stringCableM())
        .isCloseTo(ideal.stringCableM() - lostM + pastRoadM, within(0.1));
    double toPadM = 25 * 2 * (3.5 + 6);
    assertThat(takeOff.trunkCableM()).isCloseTo(ideal.trunkCableM() + toPadM, within(0.1));
    assertThat(takeOff.dcLossAtStc()).isBetween(ideal.dcLossAtStc(), 1.25 * ideal.dcLossAtStc());
    double amps = 1000 / (Math.sqrt(3) * 20);
    double ohmsPerM = GRID.mvCable().orElseThrow().resistanceOhmPerM();
    assertThat(takeOff.mvLossAtNominal())
        .isCloseTo(ohmsPerM * takeOff.mvCableM() * amps * amps / 1e6, withinPercentage(1e-6));
    assertThat(plan.benches().stream().filter(bench -> !bench.hasRowInFront())).hasSize(4 + 1);
    assertThat(plan.landUseM2().get("Under benches")).isCloseTo(99 * 80, within(1e-6));
  }

  @Test
  void subParksAreEqualCompactAndNearTheWantedRatio() {
    SitePlan plan = plan(Sites.rectangle(700, 600));
    for (Station station : plan.stations()) {
      assertThat(station.dcPowerKwp() / station.acPowerKw())
          .isCloseTo(TYPICAL.dcAcRatio(), withinPercentage(3));
    }
    assertCompact(plan);
    assertThat(plan.subPark().dcPowerKwp() * plan.stations().size())
        .isCloseTo(plan.takeOff().dcPowerKwp(), withinPercentage(2));
    assertThat(plan.warnings()).isEmpty();
  }

  @Test
  void subParksOnLobedLandAreCompact() {
    assertCompact(plan(Parcel.of(Sites.star(new Random(0), 0, 0, 350))));
  }

  private static void assertCompact(SitePlan plan) {
    double meanM =
        plan.benches().stream()
            .mapToDouble(b -> b.center().distanceM(plan.stations().get(b.subPark() - 1).center()))
            .average()
            .orElseThrow();
    // The mean distance from the middle of a square is 0.383 of its side.
    assertThat(meanM).isLessThan(1.3 * 0.383 * Math.sqrt(100 * 20 * 8));
  }

  /** Each row has 15 m to spare beside its one bench. */
  @Test
  void aPadTakesFreeGroundBeforeThatOfABench() {
    Parcel parcel = Sites.rectangle(55, 104);
    assertThat(plan(parcel).takeOff().benchCount()).isEqualTo(11);
  }

  @Test
  void invertersAndTrunksAreKeptWithinTheirLimits() {
    SubPark limited =
        Sites.typical()
            .inverter(Sites.INVERTER.toBuilder().maxDcAcRatio(1.35).build())
            .cabling(Cabling.of(Sites.STRING, Sites.TRUNK.withAmpacityA(60)))
            .build();
    Siting siting = Siting.of(Sites.rectangle(150, 200), RULES);
    assertThat(siting.plan(TYPICAL, GRID).takeOff().inverterCount()).isEqualTo(1);
    SitePlan plan = siting.plan(limited, GRID);
    assertThat(plan.takeOff().inverterCount()).isEqualTo(2);
    assertThat(plan.takeOff().maxStringsPerTrunk() * 1.25 * Sites.MODULE.iscA()).isLessThan(60);
    assertThat(plan.warnings()).anyMatch(warning -> warning.contains("where 1.30 was wanted"));
  }

  @Test
  void benchesKnowTheirSlopes() {
    Terrain plane = Sites.terrain((east, north) -> 0.03 * east + 0.05 * north);
    SitePlan plan = plan(Sites.rectangle(200, 200).withTerrain(plane));
    assertThat(plan.frontAzimuthDeg()).isEqualTo(180);
    // To one who looks south, the ground falls ahead and to the right.
    for (PlacedBench bench : plan.benches()) {
      assertThat(bench.slopeAlong()).isCloseTo(-0.03, within(1e-4));
      assertThat(bench.slopeAcross()).isCloseTo(-0.05, within(1e-4));
    }
  }

  @Test
  void aCappedPlantTakesTheLandNearTheConnection() {
    Parcel parcel = Sites.rectangle(1200, 300).withConnection(0.001, 10.006);
    SitePlan plan = Siting.of(parcel, RULES).plan(TYPICAL, GRID, 5200);
    PlanInspection.assertBuildable(plan, RULES);
    assertThat(plan.takeOff().dcPowerKwp()).isBetween(5200 - Sites.BENCH_KWP, 5200.0);
    assertThat(plan.stations()).hasSize(4);
    assertThat(plan.benches()).allMatch(bench -> bench.center().eastM() > 150);
    assertThat(plan.takeOff().fencedM2()).isLessThan(parcel.areaM2() / 3);
  }

  @Test
  void aCappedPlantPrefersTheSlopeThatFacesTheSun() {
    Terrain ridge = Sites.terrain((east, north) -> -0.1 * Math.abs(north));
    Parcel parcel = Sites.rectangle(300, 600).withTerrain(ridge).withConnection(0.004, 10);
    SitePlan plan = Siting.of(parcel, RULES).plan(TYPICAL, GRID, 2600);
    assertThat(plan.benches()).allMatch(bench -> bench.center().northM() < 20);
  }

  @Test
  void waysBetweenPiecesGoRoundAPondAndAreReported() {
    Parcel.Builder pieces =
        Parcel.builder()
            .addPlot(Sites.box(-300, -100, -50, 100))
            .addPlot(Sites.box(50, -100, 300, 100));
    assertThat(plan(pieces.build()).offLandRoadM()).isCloseTo(100, within(10.0));
    SitePlan round = plan(pieces.addExclusion(Sites.box(-30, -200, 30, 200)).build());
    assertThat(round.offLandRoadM()).isGreaterThan(250);
    assertThat(round.warnings().get(0)).contains("right of way");
  }

  @Test
  void aDitchThatDividesTheLandIsCrossedUnlessTheRulesForbidIt() {
    Parcel parcel =
        Parcel.builder()
            .addPlot(Sites.box(-200, -100, 200, 100))
            .addExclusion(Sites.box(-5, -600, 5, 600))
            .build()
            .withConnection(0.001, 9.998);
    SitePlan over = plan(parcel);
    assertThat(over.warnings()).anyMatch(warning -> warning.contains("taken for ditches"));
    assertThat(over.mvCircuits())
        .allMatch(c -> c.route().stream().allMatch(at -> Math.abs(at.northM()) < 100));
    SitingRules never = RULES.withMaxCrossingM(0);
    SitePlan round = Siting.of(parcel, never).plan(TYPICAL, GRID);
    PlanInspection.assertBuildable(round, never);
    assertThat(round.offLandRoadM()).isGreaterThan(2 * 500);
  }

  @Test
  void aConnectionAmidTheBenchesIsJoinedToTheNearestLane() {
    SitePlan plan = plan(Sites.rectangle(600, 600).withConnection(0.001, 10.0003));
    for (MvCircuit circuit : plan.mvCircuits()) {
      assertThat(circuit.route())
          .allMatch(at -> Math.max(Math.abs(at.eastM()), Math.abs(at.northM())) < 290);
    }
  }

  @Test
  void aConnectionInsideAnExclusionBetweenTwoLanesIsReached() {
    Parcel parcel =
        Parcel.builder()
            .addPlot(Sites.box(-200, -100, 200, 100))
            .addExclusion(Sites.box(-10, -10, 10, 10))
            .build()
            .withConnection(0.001, 10);
    SitingRules rules = RULES.withRoadSpacingM(200);
    PlanInspection.assertBuildable(Siting.of(parcel, rules).plan(TYPICAL, GRID), rules);
  }

  @Test
  void aPieceWithoutAStationHasARoad() {
    Parcel parcel = Parcel.of(Sites.box(-150, -80, 0, 80), Sites.box(10, -40, 80, 40));
    SitePlan plan = plan(parcel);
    assertThat(plan.stations()).hasSize(1);
    assertThat(plan.fences()).hasSize(2);
    assertThat(plan.offLandRoadM()).as("the gap between the pieces").isBetween(9.9, 20.0);
  }

  @Test
  void landInsideAStripTooNarrowForBenchesIsReached() {
    Outline ditch = Sites.box(-104, -104, 104, 104).withHoles(Sites.box(-100, -100, 100, 100));
    Parcel parcel =
        Parcel.builder().addPlot(Sites.box(-120, -120, 120, 120)).addExclusion(ditch).build();
    assertThat(plan(parcel.withConnection(0.001, 9.998)).warnings())
        .anyMatch(w -> w.contains("ditches"));
  }

  @Test
  void landInsideAMoatIsReachedWithAWarning() {
    Outline moat = Sites.box(-140, -140, 140, 140).withHoles(Sites.box(-100, -100, 100, 100));
    Parcel parcel =
        Parcel.builder().addPlot(Sites.box(-250, -250, 250, 250)).addExclusion(moat).build();
    assertThat(plan(parcel).warnings()).anyMatch(w -> w.contains("crosses an exclusion"));
  }

  @Test
  void aSmallOrDistantPatchIsLeftOutAndReported() {
    Outline main = Sites.box(-200, -100, 0, 100);
    for (Outline stray : List.of(Sites.box(10, 0, 65, 40), Sites.box(3000, 0, 3100, 100))) {
      SitePlan plan = plan(Parcel.of(main, stray).withConnection(0.001, 9.998));
      assertThat(plan.fences()).hasSize(1);
      assertThat(plan.warnings()).anyMatch(warning -> warning.contains("was left empty"));
    }
  }

  @Test
  void withoutCablesOrFeedersThereIsNoTrench() {
    SubPark bare = Sites.typical().cabling(Cabling.lossAtStc(0.015)).build();
    SitePlan plan = Siting.of(Sites.rectangle(300, 300), RULES).plan(bare, GridConnection.direct());
    assertThat(plan.mvCircuits()).isEmpty();
    assertThat(plan.takeOff().trenchM()).isZero();
    assertThat(plan.takeOff().dcLossAtStc()).isEqualTo(0.015);
  }

  @Test
  void aPlanThatCannotBeMadeIsRefusedWithItsCause() {
    Siting small = Siting.of(Sites.rectangle(30, 30), RULES);
    assertThat(small.dcPowerKwp(TYPICAL, 1e6)).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> small.plan(TYPICAL, GRID))
        .withMessageContainingAll("No plant fits", "100 m²", "20.0 by 4.0 m");
    assertThat(Siting.of(Sites.rectangle(8, 8), RULES).dcPowerKwp(TYPICAL, 1e6)).isZero();
    Siting siting = Siting.of(Sites.rectangle(200, 200), RULES);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> siting.plan(TYPICAL, GRID, 5))
        .withMessageContaining("maxDcPowerKwp must be at least 13.0");
    SubPark sloping = Sites.typical().slope(Slope.of(5, Azimuth.fromNorth(0))).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> siting.plan(sloping, GRID))
        .withMessageContaining("the terrain gives the slope");
  }

  @Test
  void groundThatIsTooSteepIsNamedAsTheCause() {
    Parcel steep = Sites.rectangle(100, 100).withTerrain(Sites.terrain((x, y) -> 0.2 * x));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Siting.of(steep, RULES).plan(TYPICAL, GRID))
        .withMessageContaining("are too steep");
  }

  @Test
  void aSliverBetweenPlotsHasNoSetbackButATrackHas() {
    Outline west = Sites.box(-100, 0, 0, 100);
    Parcel touching = Parcel.of(west, Sites.box(0.1, 0, 100, 100));
    assertThat(Siting.of(touching, RULES).buildableM2()).isCloseTo(180 * 80, within(1.0));
    assertThat(plan(touching).takeOff().fenceM()).isCloseTo(600, within(0.1));
    Parcel parted = Parcel.of(west, Sites.box(1, 0, 100, 100));
    assertThat(Siting.of(parted, RULES).buildableM2()).isCloseTo(159 * 80, within(1.0));
  }

  @Test
  void plotsThatMeetAtTheAntimeridianAreOnePiece() {
    Parcel split =
        Parcel.of(
            Outline.ofDegrees(-16.802, 179.998, -16.802, 180, -16.798, 180, -16.798, 179.998),
            Outline.ofDegrees(-16.802, -180, -16.802, -179.998, -16.798, -179.998, -16.798, -180));
    // PROJ gives the whole an area of 188,750 m² and a perimeter of 1,738.1 m.
    assertThat(Siting.of(split, RULES).buildableM2())
        .isCloseTo(188_750 - 10 * 1738.1 + 400, within(2.0));
  }

  @Test
  void theDefaultConnectionLeavesRoomForItsRoadBesideAnExclusion() {
    Parcel parcel =
        Parcel.builder()
            .addPlot(Sites.box(-200, -60, 200, 100))
            .addExclusion(Sites.box(-30, -90, 30, -30))
            .addExclusion(Sites.box(-30, 70, 30, 130))
            .build();
    assertThat(plan(parcel).warnings()).noneMatch(warning -> warning.contains("xclusion"));
  }
}
