package io.github.sunrow.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.Income;
import io.github.sunrow.finance.Market;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.Production;
import io.github.sunrow.storage.Dispatch;
import io.github.sunrow.storage.Dispatcher;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatteryStudyTest {
  private static final Study MERCHANT = Hybrids.merchant().build();
  private static final Percentage CLOSE = withinPercentage(0.02);

  private static double line(Evaluation design, Line line, int year) {
    return design.appraisal().statement().value(line, year);
  }

  /** A year dispatched apart from the study. */
  private static Dispatch dispatched(
      Evaluation design, int year, double storeKwh, IntToDoubleFunction price) {
    Production aged = design.production().aged(1 - 0.01 * (year - 1));
    double[] kw = aged.hourlyEnergyKwh();
    double[] curtailed = aged.hourlyCurtailedKwh();
    Arrays.setAll(kw, hour -> kw[hour] + curtailed[hour]);
    return Dispatcher.builder()
        .battery(Hybrids.CELLS.toBuilder().storedEnergyKwh(storeKwh).build())
        .exportLimitKw(1500 * design.study().simulator().losses().availability())
        .importLimitKw(design.plant().gridConnection().importLimitKw())
        .build()
        .dispatch(kw, IntStream.range(0, 8760).mapToDouble(price).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 500})
  void theStatementHasWhatTheMeterRecords(double importKw) {
    Evaluation design =
        MERCHANT.evaluate(
            Hybrids.PLANT.withGridConnection(Hybrids.GRID.withImportLimitKw(importKw)));
    for (int year : new int[] {1, 5}) {
      Dispatch meter = dispatched(design, year, 2400, Hybrids::price);
      assertThat(line(design, Line.REVENUE, year)).isCloseTo(meter.revenue(), CLOSE);
      assertThat(line(design, Line.BATTERY_REVENUE, year)).isCloseTo(meter.gain(), CLOSE);
      assertThat(line(design, Line.ENERGY_MWH, year))
          .isCloseTo((meter.exportedKwh() - meter.importedKwh()) / 1000, CLOSE);
    }
    assertThat(
            design.appraisal().capex()
                - MERCHANT.evaluate(design.plant().withoutBattery()).appraisal().capex())
        .isCloseTo(800 * 90 + 2400 * 130, CLOSE);
  }

  @ParameterizedTest
  @EnumSource(names = {"STOP_UNCONTRACTED", "STOP"})
  void aContractTakesItsShareOfEachHourAndThenEnds(Market.NegativePrices rule) {
    double[][] factors = new double[12][24];
    Arrays.stream(factors).forEach(month -> Arrays.setAll(month, hour -> hour < 6 ? 3 : 1));
    Ppa ppa =
        Ppa.of(150, 3)
            .withShareOfEnergy(0.6)
            .withHourlyFactors(factors)
            .withCompoundEscalation(0.1);
    Market market =
        Hybrids.MARKET
            .withNegativePrices(rule)
            .scaledBy(1.2)
            .withEscalation(Escalation.compound(0.05));
    Evaluation design =
        Hybrids.merchant().ppa(ppa).lifeYears(6).market(market).build().evaluate(Hybrids.PLANT);
    IntToDoubleFunction blend =
        hour ->
            rule == Market.NegativePrices.STOP && Hybrids.price(hour) < 0
                ? -1
                : 0.6 * 165 * factors[0][hour % 24] + 0.4 * 1.26 * Math.max(0, Hybrids.price(hour));
    assertThat(line(design, Line.REVENUE, 2))
        .isCloseTo(dispatched(design, 2, 2400, blend).revenue(), CLOSE);
    assertThat(line(design, Line.REVENUE, 4))
        .isCloseTo(
            1.2 * Math.pow(1.05, 3) * dispatched(design, 4, 2400, Hybrids::price).revenue(), CLOSE);
  }

  @Test
  void atOnePriceItSavesOnlyCurtailedEnergyAndBreaksEvenWhereItSays() {
    Study.Builder study =
        Hybrids.merchant().noMarket().ppa(Ppa.of(80, 4).withPriceAfterContract(40, 2));
    Evaluation design = study.build().evaluate(Hybrids.PLANT);
    BatteryLife life = design.battery().orElseThrow();
    assertThat(line(design, Line.BATTERY_REVENUE, 5))
        .isPositive()
        .isCloseTo(40 * life.dischargedMwh(5), CLOSE);
    assertThat(life.chargingCostPerMwh()).isCloseTo(0, within(1e-6));
    Ppa even = Ppa.of(design.appraisal().breakEvenPricePerMwh(), 4).withPriceAfterContract(40, 2);
    assertThat(study.ppa(even).build().evaluate(Hybrids.PLANT).appraisal().npv())
        .isCloseTo(0, within(1.0));
  }

  @Test
  void inAMarketItBreaksEvenAtAPriceCapturedByPlantAndBatteryTogether() {
    Evaluation design = Hybrids.merchant().build().evaluate(Hybrids.PLANT);
    double captured = line(design, Line.REVENUE, 1) / line(design, Line.ENERGY_MWH, 1);
    Market even = Hybrids.MARKET.scaledBy(design.appraisal().breakEvenPricePerMwh() / captured);
    assertThat(Hybrids.merchant().market(even).build().evaluate(Hybrids.PLANT).appraisal().npv())
        .isCloseTo(0, within(1.0));
  }

  @Test
  void theStoreFadesAndOnlyWhatIsBoughtIsPaidFor() {
    Battery cells =
        Hybrids.CELLS.toBuilder()
            .fadePerYear(0.02)
            .fadePerCycle(1e-4)
            .augmentedEveryYears(2)
            .replacedEveryYears(3)
            .build();
    UnitCosts costs =
        Hybrids.COSTS.toBuilder()
            .batteryEscalation(Escalation.compound(-0.1))
            .batteryOpex(Opex.perKwAc(5).plus(Opex.shareOfCapex(0.01)))
            .build();
    Evaluation design =
        Hybrids.merchant()
            .costs(costs)
            .opex(Opex.none())
            .otherIncome(Income.perBatteryKw(30))
            .build()
            .evaluate(Hybrids.PLANT.withBattery(cells));
    double second = 2400 * (0.98 - 1e-4 * dispatched(design, 1, 2400, Hybrids::price).fullCycles());
    Dispatch faded = dispatched(design, 2, second, Hybrids::price);
    double lost = 2400 - second + 48 + 1e-4 * second * faded.fullCycles();
    assertThat(design.battery().orElseThrow().storedEnergyKwh(2)).isCloseTo(second, CLOSE);
    assertThat(design.battery().orElseThrow().storedEnergyKwh(3)).isEqualTo(2400);
    assertThat(line(design, Line.BATTERY_REVENUE, 2)).isCloseTo(faded.gain(), CLOSE);
    assertThat(line(design, Line.OUTLAYS, 2)).isCloseTo(lost * 130 * 0.9, CLOSE);
    assertThat(line(design, Line.OUTLAYS, 3)).isCloseTo(2400 * 130 * 0.81, CLOSE);
    assertThat(line(design, Line.OUTLAYS, 6)).isZero();
    assertThat(line(design, Line.FIXED_OPEX, 1)).isCloseTo(4000 + 3840, CLOSE);
    assertThat(line(design, Line.OTHER_INCOME, 1)).isEqualTo(24_000);
  }

  @Test
  void aBatteryThatHasFadedAwayEarnsNothing() {
    Evaluation design =
        MERCHANT.evaluate(
            Hybrids.PLANT.withBattery(Hybrids.CELLS.toBuilder().fadePerYear(0.5).build()));
    assertThat(line(design, Line.BATTERY_REVENUE, 3)).isCloseTo(0, within(1e-3));
  }

  @Test
  void theBatteryAddsWhatItsDischargeEarnsOverItsLevelisedCost() {
    Evaluation design = MERCHANT.evaluate(Hybrids.PLANT);
    BatteryLife life = design.battery().orElseThrow();
    double margin = 0;
    for (int year = 1; year <= Hybrids.LIFE; year++) {
      double[] kw = life.dispatch(year).dischargeKw();
      double lcos = life.lcosPerMwh();
      margin +=
          IntStream.range(0, 8760).mapToDouble(h -> kw[h] / 1000 * (Hybrids.price(h) - lcos)).sum()
              / Math.pow(1.04, year);
    }
    assertThat(
            design.appraisal().npv()
                - MERCHANT.evaluate(Hybrids.PLANT.withoutBattery()).appraisal().npv())
        .isCloseTo(margin, CLOSE);
  }

  @Test
  void onlyADcCoupledBatteryTakesWhatIsClipped() {
    Plant clipping = Plant.of(Fixtures.subPark().toBuilder().rows(6).build(), 10);
    Study flat = Hybrids.merchant().noMarket().ppa(Ppa.of(80, 2)).build();
    Battery large = Hybrids.CELLS.withSize(3000, 8);
    Evaluation dc =
        flat.evaluate(
            clipping.withBattery(large.toBuilder().coupling(Battery.Coupling.DC).build()));
    double returnedMwh =
        Arrays.stream(dc.production().hourlyClippedKwh()).sum() / 1000 * 0.95 * 0.9;
    assertThat(line(dc, Line.BATTERY_MWH, 1)).isBetween(0.96 * returnedMwh, 0.999 * returnedMwh);
    assertThat(line(flat.evaluate(clipping.withBattery(large)), Line.BATTERY_MWH, 1)).isZero();
  }

  @Test
  void riskMovesTheBatterysRevenueWithPricesAndEnergy() {
    double revenue =
        MERCHANT.evaluate(Hybrids.PLANT).appraisal().statement().presentValue(Line.REVENUE);
    Uncertainty none = Uncertainty.none().withYearToYear(0);
    assertThat(
            MERCHANT
                .risk(Hybrids.PLANT, none.withEnergyPrice(0.1))
                .monteCarlo(1000, 1)
                .npv()
                .standardDeviation())
        .isCloseTo(0.1 * revenue, withinPercentage(7));
    Evaluation p90 =
        Hybrids.merchant()
            .exceedance(0.9, none.withYearToYear(0.1))
            .build()
            .evaluate(Hybrids.PLANT);
    assertThat(p90.appraisal().statement().presentValue(Line.REVENUE))
        .isCloseTo(revenue * (1 - 1.28155 * 0.1 / Math.sqrt(6)), CLOSE);
  }

  @Test
  void whatCannotBeMadeRightIsRefused() {
    Map.of(
            "batteryPerKw", Hybrids.merchant().costs(Fixtures.COSTS),
            "NegativePrices.RUN",
                Hybrids.merchant()
                    .market(Hybrids.MARKET.withNegativePrices(Market.NegativePrices.RUN)),
            "needs prices", Hybrids.merchant().noMarket(),
            "ENERGY_AVAILABLE",
                Hybrids.merchant().ppa(Ppa.of(50, 6).withPayment(Ppa.Payment.ENERGY_AVAILABLE)))
        .forEach(
            (cause, study) ->
                assertThatThrownBy(() -> study.build().evaluate(Hybrids.PLANT))
                    .hasMessageContaining(cause));
    assertThat(MERCHANT.evaluate(Hybrids.PLANT).warnings())
        .anyMatch(text -> text.contains("neither fades"));
  }
}
