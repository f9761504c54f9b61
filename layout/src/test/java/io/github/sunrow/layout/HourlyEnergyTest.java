package io.github.sunrow.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.Weather;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HourlyEnergyTest {
  private static final Site SITE = Site.of(30, 0);
  private static final Plant CLIPPED =
      Plant.of(Samples.subPark().rows(22).build(), 2)
          .withGridConnection(GridConnection.direct().withExportLimitKw(1700));

  @Test
  void aStepThatStraddlesTwoHoursIsSharedBetweenThem() {
    Weather weather = Samples.steadySky(SITE, "2020-12-31T23:45:00Z", 60, 8760, 800, 100);
    Production year = Simulator.builder().weather(weather).build().simulate(CLIPPED);
    double[] steps = year.series(Series.GRID_POWER_KW);
    double[] hours = year.hourlyEnergyKwh();
    for (int hour = 0; hour < hours.length; hour++) {
      assertThat(hours[hour])
          .isCloseTo(0.75 * steps[hour] + 0.25 * steps[(hour + 1) % 8760], within(1e-6));
    }
  }

  @Test
  void theClippedHoursAddUpToTheLossTablesClipping() {
    Production year = Samples.lossless(Samples.YEAR).simulate(CLIPPED.subPark());
    double share = year.lossTable().line(Loss.CLIPPING).share();
    assertThat(share).isGreaterThan(0.02);
    double[] clipped = year.hourlyClippedKwh();
    assertThat(Arrays.stream(clipped).sum())
        .isCloseTo(year.energyKwh() * share / (1 - share), withinPercentage(0.1));
    assertThat(Arrays.stream(clipped).min().orElseThrow()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "2021-01-01T00:00:00Z, 60, 8760, 8784",
    "2019-12-31T23:30:00Z, 60, 8784, 8760",
    "2020-01-01T00:00:00Z, 30, 35088, 8760"
  })
  void theWeightedSumsAreThoseOfEachAgedYearsOwnHours(
      String start, int minutes, int steps, int weightHours) {
    Weather weather = Samples.steadySky(SITE, start, minutes, steps, 800, 100);
    HourlyWeights prices = HourlyWeights.of(new Random(1).doubles(weightHours, -20, 90).toArray());
    Production year =
        Simulator.builder().weather(weather).build().simulate(CLIPPED, List.of(prices));
    double[] shares = {1, 0.97, 0.91, 0.87};
    Lifetime life = year.lifetime(shares);
    for (int i = 0; i < shares.length; i++) {
      Production aged = year.aged(shares[i]);
      assertThat(life.weightedKwhByYear(prices)[i])
          .isCloseTo(weigh(aged.hourlyEnergyKwh(), prices), withinPercentage(0.01));
      assertThat(life.weightedCurtailedKwhByYear(prices)[i])
          .isCloseTo(weigh(aged.hourlyCurtailedKwh(), prices), withinPercentage(0.1));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> life.weightedKwhByYear(HourlyWeights.of(new double[8760])))
        .withMessageContaining("not simulated with these weights");
  }

  @Test
  void whatCannotBeSimulatedWithWeightsIsRefusedAtOnce() {
    List<HourlyWeights> prices = List.of(HourlyWeights.of(new double[8760]));
    Simulator day =
        Samples.lossless(Samples.steadySky(SITE, "2021-01-01T00:00:00Z", 60, 24, 800, 100));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> day.simulate(CLIPPED, prices))
        .withMessageContaining("whole years");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> day.simulate(CLIPPED.withWashesPerYear(3), List.of()))
        .withMessageContaining("no dirt builds up");
  }

  private static double weigh(double[] kwh, HourlyWeights weights) {
    double[] byHour = weights.toArray(kwh.length);
    return IntStream.range(0, kwh.length).mapToDouble(hour -> kwh[hour] * byHour[hour]).sum();
  }
}
