package io.github.sunrow.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.Weather;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnusualInputTest {
  private static final Weather YEAR = Samples.YEAR;
  private static final Simulator LOSSLESS = Samples.lossless(YEAR);
  private static final Mounting FENCE = Mounting.fixed(90, Azimuth.fromNorth(90));

  static List<Mounting> rowsThatCanTouch() {
    return List.of(Mounting.eastWest(10), Mounting.fixed(0), Mounting.tracker(60));
  }

  @ParameterizedTest
  @MethodSource("rowsThatCanTouch")
  void touchingRowsUnderSnowYieldNothingThatMonth(Mounting mounting) {
    SubPark spaced =
        Samples.subPark().bench(Bench.portrait(Samples.BIFACIAL, 1, 17)).mounting(mounting).build();
    Losses snow = Losses.none().withMonthlySoiling(0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0);
    Production year =
        LOSSLESS.toBuilder()
            .losses(snow)
            .build()
            .simulate(spaced.toBuilder().pitchM(spaced.footprintM()).build());
    assertThat(year.energyKwh()).isPositive();
    assertThat(year.energyKwh(Month.JULY) / year.energyKwh()).isCloseTo(0, within(1e-4));
  }

  @Test
  void aSingleFenceThatFacesEastHasTheWestsLightOnItsRearWhateverThePitch() {
    SubPark east = Samples.mounted(FENCE).toBuilder().rows(1).pitchM(0.1).build();
    SubPark west = east.toBuilder().mounting(Mounting.fixed(90, Azimuth.fromNorth(270))).build();
    double rear = LOSSLESS.simulate(east).rearKwhPerM2();
    // The rear misses the horizon band, and sees the row's own shadow.
    assertThat(rear / LOSSLESS.simulate(west).effectiveKwhPerM2()).isBetween(0.88, 1.0);
    assertThat(LOSSLESS.simulate(east.toBuilder().pitchM(9).build()).rearKwhPerM2())
        .isCloseTo(rear, withinPercentage(1e-6));
  }

  @Test
  void cablesFarTooThinNeverMakeTheEnergyNegative() {
    Inverter flat =
        Inverter.builder()
            .name("Flat")
            .acPowerKw(160)
            .efficiency(0.98)
            .mpptMinV(500)
            .mpptMaxV(1400)
            .build();
    SubPark vast =
        Samples.subPark()
            .inverter(flat)
            .rows(3000)
            .columns(500)
            .cabling(Cabling.of(Cable.copper(6, 1), Cable.copper(120, 16)))
            .build();
    assertThat(
            Arrays.stream(LOSSLESS.simulate(vast).series(Series.GRID_POWER_KW)).min().orElseThrow())
        .isNotNegative();
  }

  @Test
  void bifacialFencesAreWarnedOf() {
    assertThat(LOSSLESS.simulate(Samples.mounted(FENCE)).warnings())
        .anyMatch(warning -> warning.contains("rear"));
    assertThat(LOSSLESS.simulate(Samples.mounted(Mounting.fixed(40))).warnings())
        .noneMatch(warning -> warning.contains("rear"));
  }

  @ParameterizedTest
  @ValueSource(ints = {-3, 1})
  void aClockThatIsHoursOffIsWarnedOf(int hours) {
    assertThat(warnings(copy().start(YEAR.start(0).plusSeconds(3600L * hours))))
        .anyMatch(warning -> warning.contains("while the sun is down"));
  }

  @Test
  void swappedComponentsAreWarnedOf() {
    Weather.Builder swapped =
        copy().dniWPerM2(column(YEAR::dhiWPerM2)).dhiWPerM2(column(YEAR::dniWPerM2));
    assertThat(warnings(swapped)).singleElement().asString().contains("which component");
  }

  @Test
  void soundWeatherDrawsNoWarning() {
    assertThat(warnings(copy())).isEmpty();
  }

  private static List<String> warnings(Weather.Builder weather) {
    return Samples.lossless(weather.build()).simulate(Samples.subPark().build()).warnings();
  }

  private static Weather.Builder copy() {
    return Weather.builder()
        .site(YEAR.site())
        .start(YEAR.start(0))
        .ghiWPerM2(column(YEAR::ghiWPerM2))
        .dniWPerM2(column(YEAR::dniWPerM2))
        .dhiWPerM2(column(YEAR::dhiWPerM2))
        .airTemperatureC(column(YEAR::airTemperatureC));
  }

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, YEAR.stepCount()).mapToDouble(value).toArray();
  }
}
