package io.github.sunrow.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.PriceSeries;
import io.github.sunrow.core.Weather;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Market;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.storage.Dispatch;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatteryChecksTest {
  private static final Study STUDY = Hybrids.merchant().ppa(Ppa.of(0, 3)).build();
  private static final Battery CELLS = Hybrids.CELLS.toBuilder().fadePerYear(0.02).build();
  private static final Plant PLANT = Hybrids.PLANT.withBattery(CELLS);

  private static String warnings(Study study, Plant plant) {
    return String.join(" ", study.evaluate(plant).warnings());
  }

  @Test
  void aUsualBatteryDrawsNoWarning() {
    assertThat(warnings(STUDY, PLANT)).doesNotContain("battery", "connection");
  }

  @ParameterizedTest
  @CsvSource({"0.8, 3", "800, 0.003", "800, 3000", "800000, 3"})
  void aSizeInOtherUnitsIsQuestioned(double powerKw, double hours) {
    assertThat(warnings(STUDY, PLANT.withBattery(CELLS.withSize(powerKw, hours))))
        .contains("Check that its size is in kW and kWh");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.13, 130_000})
  void aPriceInOtherUnitsIsQuestioned(double price) {
    UnitCosts costs = Hybrids.COSTS.toBuilder().batteryPerKwh(price).build();
    assertThat(warnings(STUDY.toBuilder().costs(costs).build(), PLANT))
        .contains("Check that its prices are per kW and per kWh");
  }

  @Test
  void aStoreThatFadesToUnderHalfIsNamedWithItsYear() {
    assertThat(warnings(STUDY, PLANT.withBattery(CELLS.toBuilder().fadePerYear(0.3).build())))
        .contains("By year 3 the battery has under half");
  }

  @Test
  void aPlantThatLacksTheStudysExportLimitSaysSo() {
    Plant unlimited =
        PLANT
            .withGridConnection(GridConnection.direct())
            .withBattery(CELLS.withSize(2 * PLANT.acPowerKw(), 2));
    assertThat(warnings(STUDY, unlimited))
        .contains("There is no export limit", "lacks the study's export or import limit");
  }

  @Test
  void stepsThatStraddleTheHoursHideSomeCurtailmentFromTheDispatch() {
    Weather hourly = Fixtures.WEATHER;
    Weather straddling =
        Weather.builder()
            .site(hourly.site())
            .step(Duration.ofHours(1))
            .start(hourly.start(0).minus(Duration.ofMinutes(30)))
            .ghiWPerM2(IntStream.range(0, 8760).mapToDouble(hourly::ghiWPerM2).toArray())
            .dniWPerM2(IntStream.range(0, 8760).mapToDouble(hourly::dniWPerM2).toArray())
            .dhiWPerM2(IntStream.range(0, 8760).mapToDouble(hourly::dhiWPerM2).toArray())
            .airTemperatureC(
                IntStream.range(0, 8760).mapToDouble(hourly::airTemperatureC).toArray())
            .build();
    Evaluation design =
        STUDY.toBuilder().weather(straddling).noMarket().ppa(Ppa.of(50, 1)).build().evaluate(PLANT);
    Dispatch hours = design.battery().orElseThrow().dispatch(1);
    double unbookedMwh =
        (hours.exportedKwh() - hours.importedKwh()) / 1000
            - design.appraisal().statement().value(Statement.Line.ENERGY_MWH, 1);
    assertThat(String.join(" ", design.warnings()))
        .contains("which hide " + Math.round(unbookedMwh) + " MWh a year");
  }

  @Test
  void aProjectsBatteryIsPricedAgainOnlyAtAnotherLevelOfPrices() {
    Appraisal first = STUDY.evaluate(PLANT).appraisal();
    Project project = first.project();
    Market market = project.terms().market().orElseThrow();
    Statement dearer =
        project.toBuilder().market(market.scaledBy(2)).build().appraise().statement();
    assertThat(dearer.total(Statement.Line.BATTERY_REVENUE))
        .isCloseTo(
            2 * first.statement().total(Statement.Line.BATTERY_REVENUE), withinPercentage(1e-9));
    PriceSeries flat =
        PriceSeries.of(
            market.prices().start(0),
            Duration.ofHours(1),
            DoubleStream.generate(() -> 50).limit(8760).toArray());
    for (Project.Builder other :
        List.of(
            project.toBuilder().ppa(Ppa.of(50, 3)),
            project.toBuilder().ppa(Ppa.of(50, 3)).energy(project.energy().scaledBy(0.9)),
            project.toBuilder().market(market.withNegativePrices(Market.NegativePrices.RUN)),
            project.toBuilder()
                .market(Market.of(flat).withZoneOffset(market.zoneOffset().orElseThrow())))) {
      assertThatThrownBy(other::build).hasMessageContaining("evaluate the plant again");
    }
    Project alone =
        project.toBuilder().ppa(Ppa.of(50, 3)).energy(project.energy().withoutBattery()).build();
    assertThat(alone.appraise().statement().value(Statement.Line.CAPTURED_PRICE_PER_MWH, 1))
        .isCloseTo(50, within(1e-9));
  }
}
