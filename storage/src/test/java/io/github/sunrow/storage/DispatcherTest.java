package io.github.sunrow.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.Battery;
import java.util.Arrays;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DispatcherTest {
  private static final Offset<Double> EXACT = within(1e-6);
  private static final Battery BATTERY =
      Battery.builder()
          .powerKw(1000)
          .storedEnergyKwh(1800)
          .chargeEfficiency(0.9)
          .dischargeEfficiency(0.8)
          .build();
  private static final Dispatcher PERFECT =
      Dispatcher.builder().battery(BATTERY).foresight(Foresight.PERFECT).build();

  private static double[] of(double... values) {
    return values;
  }

  @Test
  void itStoresWhatTheLimitCutsAndSellsItInTheDearestHourFirst() {
    Dispatch dispatch =
        PERFECT.toBuilder()
            .exportLimitKw(1000)
            .build()
            .dispatch(of(2500, 2000, 0, 0), of(10, 10, 50, 90));
    assertThat(dispatch.exportKw()).containsExactly(of(1000, 1000, 440, 1000), EXACT);
    assertThat(dispatch.storedKwh()).containsExactly(of(900, 1800, 1250, 0), EXACT);
    assertThat(dispatch.curtailedKw()).containsExactly(of(500, 0, 0, 0), EXACT);
    assertThat(dispatch.gain()).isCloseTo(22 + 90, EXACT);
    assertThat(dispatch.fullCycles()).isCloseTo(1, EXACT);
    assertThat(dispatch.toString()).contains("1.8  MWh stored", "1.4  MWh delivered");
  }

  @Test
  void aCycleThatEarnsLessThanItsWearIsNotMade() {
    // A MWh discharged takes 1 / 0.72 MWh at 36, which is 50.
    for (double wear : of(9, 11)) {
      Battery worn = BATTERY.toBuilder().wearCostPerMwh(wear).build();
      Dispatch dispatch =
          PERFECT.toBuilder().battery(worn).build().dispatch(of(1000, 0), of(36, 60));
      assertThat(dispatch.dischargedKwh()).isCloseTo(wear < 10 ? 720 : 0, EXACT);
    }
  }

  @Test
  void onlyADcCoupledBatteryTakesWhatIsClippedAndItSharesTheInverters() {
    Dispatcher ac = PERFECT.toBuilder().inverterLimitKw(1000).build();
    Dispatcher dc =
        ac.toBuilder().battery(BATTERY.toBuilder().coupling(Battery.Coupling.DC).build()).build();
    double[] kw = of(1000, 800, 0);
    double[] clipped = of(500, 0, 0);
    double[] prices = of(80, 100, 60);
    assertThat(ac.dispatch(kw, clipped, prices).gain()).isZero();
    Dispatch dispatch = dc.dispatch(kw, clipped, prices);
    assertThat(dispatch.exportKw()).containsExactly(of(1000, 1000, 160), EXACT);
    assertThat(dispatch.recoveredClippingKwh()).isCloseTo(500, EXACT);
  }

  @Test
  void thePlantsOwnUseIsDrawnWhateverTheImportLimitAndLeavesTheBatteryLess() {
    double[] kw = of(-30, -30);
    double[] prices = of(-10, 100);
    assertThat(PERFECT.dispatch(kw, prices).exportKw()).containsExactly(kw, EXACT);
    assertThat(PERFECT.toBuilder().importLimitKw(530).build().dispatch(kw, prices).exportKw())
        .containsExactly(of(-530, 330), EXACT);
  }

  @Test
  void aDayAheadTheNextDaysPricesAreKnownFromNoon() {
    Dispatcher dayAhead = Dispatcher.builder().battery(BATTERY).build();
    double[] prices = new double[72];
    Arrays.fill(prices, 10);
    prices[71] = 100;
    for (int sunnyHour : new int[] {35, 36}) {
      double[] kw = new double[72];
      kw[sunnyHour] = 1000;
      assertThat(PERFECT.dispatch(kw, prices).gain()).isCloseTo(62, EXACT);
      assertThat(dayAhead.dispatch(kw, prices).gain()).isCloseTo(sunnyHour < 36 ? 0 : 62, EXACT);
    }
  }

  @Test
  void aWindyYearBalancesAndMoreFreedomNeverEarnsLess() {
    Random random = new Random(3);
    double[] kw = new double[8760];
    double[] prices = new double[8760];
    for (int h = 1; h < kw.length; h++) {
      kw[h] = Math.max(-5, Math.min(3000, kw[h - 1] + 300 * random.nextGaussian()));
      prices[h] = 60 - kw[h] / 30 + 25 * random.nextGaussian();
    }
    Dispatcher limited = PERFECT.toBuilder().exportLimitKw(2000).build();
    Dispatcher importing = limited.toBuilder().importLimitKw(800).build();
    Dispatch dayAhead =
        importing.toBuilder().foresight(Foresight.DAY_AHEAD).build().dispatch(kw, prices);
    double best = importing.dispatch(kw, prices).gain();
    assertThat(limited.dispatch(kw, prices).gain()).isPositive().isLessThan(best);
    assertThat(dayAhead.gain()).isBetween(0.98 * best, best + 1e-6);
    assertThat(Arrays.stream(kw).sum() + dayAhead.importedKwh() + dayAhead.dischargedKwh())
        .isCloseTo(
            dayAhead.exportedKwh() + dayAhead.chargedKwh() + dayAhead.curtailedKwh(), within(1e-3));
  }

  /**
   * An hour adds up to 9 kWh or takes up to 13, so some best plan keeps to whole kWh, and those can
   * all be tried.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 30})
  void aYearOfNegativePricesEarnsTheBestOfAllWholeLevels(double spread) {
    double[] prices = new Random(1).doubles(8760).map(share -> -20 - spread * share).toArray();
    double[] later = new double[101];
    for (int hour = prices.length - 1; hour >= 0; hour--) {
      double[] now = later.clone();
      for (int level = 0; level <= 100; level++) {
        for (int next = Math.max(0, level - 13); next <= Math.min(100, level + 9); next++) {
          double exportKw = next > level ? (level - next) / 0.9 : (level - next) / 1.3;
          now[level] = Math.max(now[level], later[next] + exportKw * prices[hour] / 1000);
        }
      }
      later = now;
    }
    Battery small = BATTERY.withSize(10, 10).toBuilder().dischargeEfficiency(1 / 1.3).build();
    Dispatcher importing = PERFECT.toBuilder().battery(small).importLimitKw(10).build();
    assertThat(importing.dispatch(new double[8760], prices).gain()).isCloseTo(later[0], EXACT);
  }

  @Test
  void badInputsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BATTERY.toBuilder().chargeEfficiency(94).build())
        .withMessageContaining("For 94 %, write 0.94");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Battery.builder().powerKw(1).build())
        .withMessageContaining("Battery needs storedEnergyKwh");
    Battery dc = BATTERY.toBuilder().coupling(Battery.Coupling.DC).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dispatcher.builder().battery(dc).build())
        .withMessageContaining("inverterLimitKw");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PERFECT.dispatch(of(1, 2), of(1)))
        .withMessageContaining("pricePerMwh must hold 2 values");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PERFECT.dispatch(of(1, 2), of(1, Double.NaN)))
        .withMessageContaining("pricePerMwh[1]");
  }
}
