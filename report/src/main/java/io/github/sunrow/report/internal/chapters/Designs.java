package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.optimizer.Outcome;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of designs, each with a name and the figures of some objectives. */
final class Designs {
  private final Words words;
  private final Table table;
  private final boolean hasBatteries;

  /** The headings are ready. The plants are those that will be added. */
  Designs(Words words, Table table, Stream<Plant> plants) {
    List<Plant> all = plants.toList();
    hasBatteries = all.stream().anyMatch(plant -> plant.battery().isPresent());
    boolean placed = all.stream().anyMatch(plant -> plant.sitePlan().isPresent());
    this.words = words;
    this.table =
        table
            .column("String")
            .column(placed ? "Layout" : "Columns × rows")
            .column("Tilt", "°", 1)
            .column("Pitch", "m", 2)
            .column("DC/AC", "", 3)
            .column("Power", "MWp", 2);
    if (hasBatteries) {
      table.column("Battery power", "MW", 2).column("Battery store", "MWh", 1);
    }
  }

  /** The first cells are those of the columns that the table came with. */
  void add(Optional<Plant> design, boolean strong, Object... first) {
    List<Object> cells = new ArrayList<>(List.of(first));
    design.ifPresent(
        plant -> {
          if (plant.hasUnlikeSubParks()) {
            cells.addAll(
                List.of(
                    "",
                    words.say("{#} kinds of sub-park", plant.parts().size()),
                    "",
                    "",
                    dcAcRatio(plant),
                    plant.dcPowerKwp() / 1000));
            return;
          }
          SubPark park = plant.subPark();
          boolean still =
              park.mounting() instanceof Mounting.Fixed
                  || park.mounting() instanceof Mounting.EastWest;
          cells.addAll(
              List.of(
                  park.block().modulesInSeries(),
                  plant
                      .sitePlan()
                      .map(plan -> words.say("{#} benches", plan.takeOff().benchCount()))
                      .orElse(park.columns() + " × " + park.rows()),
                  still ? park.mounting().maxTiltDeg() : words.say("tracks"),
                  park.pitchM(),
                  dcAcRatio(plant),
                  plant.dcPowerKwp() / 1000));
        });
    if (hasBatteries && design.isPresent()) {
      Optional<Battery> battery = design.get().battery();
      cells.add(battery.map(Battery::powerKw).orElse(0.0) / 1000);
      cells.add(battery.map(Battery::storedEnergyKwh).orElse(0.0) / 1000);
    }
    table.row(cells, strong);
  }

  /** A design in a line, for a tooltip. */
  static String describe(Plant plant, Words words) {
    return plant.parts().stream()
        .map(part -> describePart(part, words))
        .collect(Collectors.joining(" + "));
  }

  private static double dcAcRatio(Plant plant) {
    return plant.dcPowerKwp() / plant.acPowerKw();
  }

  private static String describePart(Plant part, Words words) {
    SubPark park = part.subPark();
    return words.say(
        "{}; pitch {} m; DC/AC {}",
        words.retell(park.mounting()),
        words.fixed(park.pitchM(), 2),
        words.fixed(dcAcRatio(part), 2));
  }

  /** Why an outcome does not count, or nothing. */
  static String status(Outcome outcome, Words words) {
    return outcome.isFeasible()
        ? ""
        : words.say(outcome.plant().isPresent() ? "not feasible" : "no design");
  }
}
