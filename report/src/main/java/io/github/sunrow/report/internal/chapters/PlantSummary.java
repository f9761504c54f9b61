package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.WeatherSource;
import io.github.sunrow.layout.Production;
import io.github.sunrow.optimizer.Risk;
import io.github.sunrow.report.internal.document.Counts;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.Optional;
import java.util.OptionalDouble;

/** The summary's tables of a plant: its design, its site and grid, and its yield. */
final class PlantSummary {
  private PlantSummary() {}

  /** Every count is the whole plant's. Of unlike sub-parks, there are only the sums. */
  static Table design(Plant plant, Words words) {
    Table table =
        half("design", "Design", words)
            .figure("DC power", plant.dcPowerKwp(), 0, "kWp")
            .figure("AC power", plant.acPowerKw(), 0, "kW")
            .figure("DC/AC", plant.dcPowerKwp() / plant.acPowerKw(), 3, "");
    plant
        .battery()
        .ifPresent(
            battery ->
                table
                    .figure("Battery power", battery.powerKw(), 0, "kW")
                    .figure("Battery store", battery.storedEnergyKwh(), 0, "kWh"));
    table.figure("Sub-parks", plant.subParkCount(), "");
    if (!plant.hasUnlikeSubParks()) {
      addSubParks(table, plant, words);
    }
    return table.figure("Land", plant.landM2() / 10_000, 2, "ha");
  }

  private static void addSubParks(Table table, Plant plant, Words words) {
    SubPark park = plant.subPark();
    Counts counts = Counts.ofWhole(plant);
    if (plant.sitePlan().isPresent()) {
      table.figure("Benches", counts.benches(), 0, "");
    } else {
      table.figure(
          plant.subParkCount() == 1 ? "Columns × rows" : "Columns × rows in each",
          park.columns() + " × " + park.rows(),
          "");
    }
    table
        .figure("Modules", counts.modules(), 0, "")
        .figure("Module", park.module().name(), "")
        .figure("Inverter", words.fixed(counts.inverters(), 0) + " × " + park.inverter().name(), "")
        .figure("Bench", words.retell(park.bench()), "")
        .figure("String", words.retell(park.block()), "")
        .figure("Mounting", words.retell(park.mounting()), "");
    if (!park.slope().isLevel()) {
      table.figure("Ground", words.retell(park.slope()), "");
    }
    table
        .figure("Pitch", park.pitchM(), 2, "m")
        .figure("Aisle", park.aisleM(), 2, "m")
        .figure("Ground cover ratio", park.groundCoverRatio(), 3, "");
  }

  static Table site(Production production, Words words) {
    Table table =
        Assumptions.addPlace(
                half("summary-site", "Site and grid", words),
                production.simulator().weather().site())
            .figure(
                "Weather",
                words.retell(WeatherSource.of(production.simulator().weather().source())),
                "");
    OptionalDouble limitKw = production.plant().gridConnection().exportLimitKw();
    return limitKw.isPresent()
        ? table.figure("Export limit", limitKw.getAsDouble(), 0, "kW")
        : table.figure("Export limit", words.say("no limit"), "");
  }

  static Table energy(Production production, Contents contents, Words words) {
    Table table =
        half("summary-yield", EnergyChapter.title(production), words)
            .figure("Energy at the meter", production.energyKwh() / 1000, 0, "MWh")
            .figure("Specific yield", production.specificYieldKwhPerKwp(), 0, "kWh/kWp")
            .percent("Performance ratio", production.performanceRatio(), 1)
            .percent("Capacity factor, AC", production.capacityFactor(), 1);
    Optional<Risk> own =
        contents.all(Risk.class).stream()
            .map(Contents.Titled::value)
            .filter(risk -> SameInputs.isOf(risk, contents))
            .findFirst();
    own.ifPresentOrElse(
        risk ->
            table
                .figure("P50 of year 1", risk.firstYearEnergyMwh(0.5), 0, "MWh")
                .figure("P90 of year 1", risk.firstYearEnergyMwh(0.9), 0, "MWh"),
        () -> table.figure("P90 of year 1", words.say("not assessed"), ""));
    if (production.plant().battery().isPresent()) {
      table.note(
          words.say("The yield is that of the new plant, without its battery.")
              + (own.isPresent() ? " " + words.say("The P50 and P90 count the battery.") : ""));
    }
    return table;
  }

  private static Table half(String id, String english, Words words) {
    return new Table(words, id, words.say(english), Table.Trait.FIGURES, Table.Trait.HALF);
  }
}
