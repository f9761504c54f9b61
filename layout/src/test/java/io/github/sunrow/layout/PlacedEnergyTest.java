package io.github.sunrow.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.SunPosition;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Parts;
import io.github.sunrow.layout.internal.chain.PlanGroups;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlacedEnergyTest {
  private static final Site PLACE = Samples.YEAR.site();
  private static final Simulator SIMULATOR = Simulator.builder().weather(Samples.YEAR).build();

  /** Hills of up to 14 % of slope, on ground that rises to the north-east. */
  private static final DoubleBinaryOperator HILLS =
      (east, north) ->
          5 * Math.sin(east / 45 + 1) * Math.cos(north / 50) + 0.02 * east + 0.03 * north;

  static List<Mounting> mountings() {
    return List.of(
        Mounting.fixed(25, Azimuth.fromEquator(20)), Mounting.eastWest(12), Mounting.tracker(55));
  }

  private static Plant placed(
      Mounting mounting, double halfSideM, @Nullable DoubleBinaryOperator groundM) {
    double m = halfSideM;
    Parcel parcel = Parcel.of(Outline.ofOffsetsM(PLACE, -m, -m, m, -m, m, m, -m, m));
    if (groundM != null) {
      double[][] heightsM = new double[241][241];
      for (int row = 0; row <= 240; row++) {
        for (int column = 0; column <= 240; column++) {
          heightsM[row][column] = groundM.applyAsDouble(5 * (column - 120), 5 * (120 - row));
        }
      }
      parcel = parcel.withTerrain(Terrain.ofGrid(PLACE, 5, heightsM));
    }
    SubPark typical =
        Samples.mounted(mounting).toBuilder()
            .pitchM(mounting instanceof Mounting.EastWest ? 8 : 7)
            .cabling(Cabling.lossAtStc(0.01))
            .build();
    return Plant.of(
        Siting.of(parcel, SitingRules.standard()).plan(typical, GridConnection.direct()));
  }

  /** The yield of ideal rectangles of the same DC/AC, as many rows deep as the square parcel. */
  private static double idealYield(Plant placed, Slope slope) {
    SubPark typical = placed.subPark();
    int rows = (int) (980 / typical.pitchM());
    SubPark.Builder park = typical.toBuilder().slope(slope).rows(rows).columns(200);
    double inverters =
        park.build().dcPowerKwp()
            * placed.acPowerKw()
            / placed.dcPowerKwp()
            / typical.inverter().acPowerKw();
    return SIMULATOR
        .simulate(park.inverterCount((int) Math.round(inverters)).build())
        .specificYieldKwhPerKwp();
  }

  @ParameterizedTest
  @MethodSource("mountings")
  void aLargeLevelSquareYieldsWhatTheIdealPlantDoes(Mounting mounting) {
    Plant plant = placed(mounting, 500, null);
    assertThat(SIMULATOR.simulate(plant).specificYieldKwhPerKwp())
        .isCloseTo(idealYield(plant, Slope.level()), withinPercentage(0.3));
  }

  @ParameterizedTest
  @MethodSource("mountings")
  void aTiltedPlaneYieldsWhatThatSlopeDoes(Mounting mounting) {
    Plant plant = placed(mounting, 500, (east, north) -> 0.06 * east + 0.08 * north);
    Slope slope = Slope.of(Math.toDegrees(Math.atan(0.1)), Azimuth.fromNorth(216.87));
    assertThat(SIMULATOR.simulate(plant).specificYieldKwhPerKwp())
        .isCloseTo(idealYield(plant, slope), withinPercentage(0.3))
        .isLessThan(0.99 * idealYield(plant, Slope.level()));
  }

  @ParameterizedTest
  @MethodSource("mountings")
  void theBeamOnRollingGroundIsThatOfARayCount(Mounting mounting) {
    Plant plant = placed(mounting, 110, HILLS);
    SitePlan plan = plant.sitePlan().orElseThrow();
    BenchRays rays = new BenchRays(plan, HILLS);
    for (String day : List.of("2021-03-20", "2021-06-21", "2021-12-21")) {
      Weather beam = Samples.steadySky(PLACE, day + "T03:10:00Z", 30, 48, 800, 0);
      double countedKwhPerM2 = 0;
      for (int step = 0; step < beam.stepCount(); step++) {
        SunPosition sun = SunPosition.at(PLACE, beam.start(step));
        countedKwhPerM2 += beam.dniWPerM2(step) > 0 ? 0.5 * 0.8 * rays.beam(sun) : 0;
      }
      Simulator simulator = Samples.lossless(beam).toBuilder().albedo(0).build();
      assertThat(energyKwh(simulator, plant, 1, Loss.SHADING) / plant.dcPowerKwp())
          .as(day)
          .isCloseTo(countedKwhPerM2, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @MethodSource("mountings")
  void narrowerClassesOfSlopeChangeLittle(Mounting mounting) {
    Plant plant = placed(mounting, 300, HILLS);
    assertThat(energyKwh(SIMULATOR, plant, 0.5, Loss.EXPORT_LIMIT))
        .isCloseTo(SIMULATOR.simulate(plant).energyKwh(), withinPercentage(0.1));
  }

  @Test
  void theSeriesAndTheBifacialGainAreThoseOfThePlacedPlant() {
    Production year = SIMULATOR.simulate(placed(Mounting.tracker(55), 110, HILLS));
    assertThat(Arrays.stream(year.series(Series.GRID_POWER_KW)).sum())
        .isCloseTo(year.energyKwh(), withinPercentage(0.01));
    assertThat(year.bifacialGain()).isBetween(0.01, 0.1);
  }

  @Test
  void benchesOnBothSidesOfAValleyHaveTheHeightOfLevelGround() {
    Plant plant = placed(Mounting.fixed(25), 110, (east, north) -> 0.1 * Math.abs(east));
    double levelM = plant.subPark().centerHeightM();

    assertThat(SIMULATOR.simulate(plant).energyKwh())
        .isCloseTo(
            SIMULATOR.simulate(withHeight(plant, levelM)).energyKwh(), withinPercentage(0.02));
  }

  @Test
  void aHeightThatTheTerrainBuriesIsReported() {
    Plant plant = placed(Mounting.tracker(55), 110, HILLS);
    double touchingM = plant.subPark().centerHeightM() - 0.79;

    assertThat(SIMULATOR.simulate(plant).warnings()).noneMatch(w -> w.contains("under the"));
    assertThat(SIMULATOR.simulate(withHeight(plant, touchingM)).warnings())
        .anyMatch(warning -> warning.contains("under the sloping ground"));
  }

  private static Plant withHeight(Plant plant, double heightM) {
    return Parts.changed(plant, park -> park.toBuilder().centerHeightM(heightM).build());
  }

  private static double energyKwh(Simulator simulator, Plant plant, double width, Loss last) {
    var groups = PlanGroups.of(plant.sitePlan().orElseThrow(), Wiring.of(plant), width);
    return simulator.chain().run(plant, groups, 1, last, null, null).deliveredKwh();
  }
}
