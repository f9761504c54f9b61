package io.github.sunrow.optimizer;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.finance.UnitCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds what deserves a second look in a design's battery. */
final class BatteryChecks {
  private final Evaluation design;
  private final BatteryLife life;
  private final Battery battery;
  private final Terms terms;
  private final List<Message> warnings = new ArrayList<>();

  private BatteryChecks(Evaluation design, BatteryLife life) {
    this.design = design;
    this.life = life;
    battery = life.battery();
    terms = design.study().terms();
  }

  static List<Message> warnings(Evaluation design, BatteryLife life) {
    BatteryChecks checks = new BatteryChecks(design, life);
    checks.checkUnits();
    checks.checkAgeing();
    checks.checkDispatch();
    checks.checkExportLimit();
    return checks.warnings;
  }

  /** A wrong prefix is a factor of 1,000, which takes any usual battery outside these ranges. */
  private void checkUnits() {
    Plant plant = design.plant();
    double share = battery.powerKw() / plant.acPowerKw();
    if (share < 0.005 || share > 20 || battery.hours() < 0.05 || battery.hours() > 200) {
      warnings.add(
          Message.of(
              "optimizer.battery-size-units",
              "The battery has {0} kW and {1} kWh, beside a plant of {2} kW. Check that its size is in kW and kWh.",
              Message.fixed(battery.powerKw(), 0),
              Message.fixed(battery.storedEnergyKwh(), 0),
              Message.fixed(plant.acPowerKw(), 0)));
    }
    // Money has no currency, so the modules give the scale: a kWh costs about what a kWp does.
    double perKwh = design.study().costs().batteryPerKwh();
    double perKwp = design.costs().getOrDefault(UnitCosts.Item.MODULES, 0.0) / plant.dcPowerKwp();
    if (perKwh > 0 && perKwp > 0 && (perKwh < perKwp / 100 || perKwh > perKwp * 100)) {
      warnings.add(
          Message.of(
              "optimizer.battery-price-units",
              "The battery costs {0} a kWh, and the modules {1} a kWp. Check that its prices are per kW and per kWh, in the same currency.",
              Message.fixed(perKwh, 2),
              Message.fixed(perKwp, 2)));
    }
  }

  private void checkAgeing() {
    if (battery.fadePerYear() == 0
        && battery.fadePerCycle() == 0
        && battery.replacedEveryYears().isEmpty()) {
      warnings.add(
          Message.of(
              "optimizer.ageless-battery",
              "The battery neither fades nor is replaced in {0} years, which flatters it.",
              terms.lifeYears()));
    }
    if (battery.wearCostPerMwh() > 0 && battery.fadePerCycle() == 0) {
      warnings.add(
          Message.of(
              "optimizer.unpaid-wear",
              "The battery's cost of wear only steers its dispatch, and is not in the accounts. Give fadePerCycle for its cycles to cost anything."));
    }
    IntStream.rangeClosed(1, terms.lifeYears())
        .filter(year -> life.storedEnergyKwh(year) < battery.storedEnergyKwh() / 2)
        .findFirst()
        .ifPresent(
            year ->
                warnings.add(
                    Message.of(
                        "optimizer.battery-faded",
                        "By year {0} the battery has under half of its store, but it is still run and paid for its full power. Check its fade, or have it augmented or replaced.",
                        year)));
  }

  private void checkDispatch() {
    if (design.plant().gridConnection().importLimitKw() > 0 && terms.hasContract()) {
      warnings.add(
          Message.of(
              "optimizer.no-imports",
              "The battery charges from the grid only in years in which the market takes all the energy."));
    }
    if (design.study().weather().wholeYears() > 1) {
      warnings.add(
          Message.of(
              "optimizer.battery-on-mean-year",
              "The battery is dispatched on the mean of {0} years of weather, which has fewer dull days and lower peaks than a real year.",
              design.study().weather().wholeYears()));
    }
  }

  private void checkExportLimit() {
    OptionalDouble limitKw = design.plant().gridConnection().exportLimitKw();
    if (limitKw.isPresent()) {
      double hiddenKwh = curtailedWithinHoursKwh(limitKw.getAsDouble());
      if (hiddenKwh > 0.001 * design.production().energyKwh()) {
        warnings.add(
            Message.of(
                "optimizer.battery-on-hourly-means",
                "The battery is dispatched on hourly means, which hide {0} MWh a year of what the export limit cuts. Its schedule shows that energy as exported, but the accounts leave it out.",
                Message.fixed(hiddenKwh / 1000, 0)));
      }
    } else {
      double peakKw = Arrays.stream(life.dispatch(1).exportKw()).max().orElse(0);
      if (battery.coupling() == Battery.Coupling.AC && peakKw > design.plant().acPowerKw()) {
        warnings.add(
            Message.of(
                "optimizer.battery-without-limit",
                "There is no export limit, so plant and battery export up to {0} kW, more than the inverters' {1} kW. If the grid takes less, give GridConnection.withExportLimitKw.",
                Message.fixed(peakKw, 0),
                Message.fixed(design.plant().acPowerKw(), 0)));
      }
    }
  }

  /** What the limit cuts from the weather's own steps, and would not cut from hourly means. */
  private double curtailedWithinHoursKwh(double limitKw) {
    double availableKw = limitKw * design.study().simulator().losses().availability();
    double[] sent = design.production().hourlyEnergyKwh();
    double[] curtailed = design.production().hourlyCurtailedKwh();
    return IntStream.range(0, sent.length)
        .mapToDouble(hour -> Math.min(curtailed[hour], availableKw - sent[hour]))
        .sum();
  }
}
