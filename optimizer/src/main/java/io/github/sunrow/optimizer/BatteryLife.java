package io.github.sunrow.optimizer;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.optimizer.internal.energy.AgedHours;
import io.github.sunrow.optimizer.internal.energy.BatteryRun;
import io.github.sunrow.storage.Dispatch;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A design's battery over the project's life. Years count from 1. The hours and sums are those of
 * the expected weather; an appraisal at an exceedance level scales them as it does the plant's.
 */
public final class BatteryLife {
  private final Evaluation design;
  private final BatteryRun run;

  BatteryLife(Evaluation design, BatteryRun run) {
    this.design = design;
    this.run = run;
  }

  /** The battery when it is new. */
  public Battery battery() {
    return design.plant().battery().orElseThrow();
  }

  /** A year's schedule, hour by hour. It is worked out at each call. */
  public Dispatch dispatch(int year) {
    return run.dispatch(checked(year), hours());
  }

  /** What a MWh of a schedule's export earns in each hour, from contract and market together. */
  public double[] hourlyPricesPerMwh(int year) {
    return run.pricesPerMwh(checked(year), hours());
  }

  /**
   * The part of a schedule's export that never reaches the meter. It is the market's share of the
   * hours of a negative price in which a contract keeps the plant running.
   */
  public double[] hourlyWithheldKw(int year) {
    return run.withheldKw(checked(year), hours());
  }

  /** The plant's power in each hour of a year, before the battery and the export limit. */
  public double[] hourlyGenerationKw(int year) {
    return hours().in(checked(year)).generationKw().toArray();
  }

  /** The usable energy in the full store in a year, after the fade of the years before it. */
  public double storedEnergyKwh(int year) {
    return run.storeKwh(checked(year));
  }

  /** What is bought at the end of a year to augment or replace the store. */
  public double addedStoreKwh(int year) {
    return run.addedStoreKwh(checked(year));
  }

  /** All that the battery gives in a year. */
  public double dischargedMwh(int year) {
    return run.dischargedMwh(checked(year));
  }

  /**
   * The nominal levelised cost of storage, before financing and tax: all that the battery adds to
   * the investment, the fixed running costs and the replacements, and what charging it costs, over
   * the energy that it gives, all discounted. It is infinite for a battery that is never used.
   */
  public double lcosPerMwh() {
    return perMwh(addedCost() + presentValue(run::chargingCost));
  }

  /**
   * The part of {@link #lcosPerMwh()} that is for charging: imports, and what the stored energy
   * would have earned at once. Energy that would have been curtailed or clipped is free.
   */
  public double chargingCostPerMwh() {
    return perMwh(presentValue(run::chargingCost));
  }

  private double addedCost() {
    return cost(design) - cost(design.withoutBattery());
  }

  private static double cost(Evaluation of) {
    Statement statement = of.appraisal().statement();
    return Stream.of(Line.INVESTMENT, Line.FIXED_OPEX, Line.OUTLAYS, Line.REPLACEMENTS)
            .mapToDouble(statement::presentValue)
            .sum()
        - statement.presentValue(Line.SALVAGE);
  }

  private double perMwh(double cost) {
    return cost == 0 ? 0 : cost / presentValue(run::dischargedMwh);
  }

  private double presentValue(IntToDoubleFunction ofYear) {
    Statement statement = design.appraisal().statement();
    return IntStream.rangeClosed(1, statement.years())
        .mapToDouble(
            year -> ofYear.applyAsDouble(year) * statement.value(Line.DISCOUNT_FACTOR, year))
        .sum();
  }

  private AgedHours hours() {
    return new AgedHours(design.study().conditions(), design.production(), 1);
  }

  private int checked(int year) {
    return Args.count("year", year, 1, design.study().terms().lifeYears());
  }

  @Override
  public String toString() {
    int life = design.study().terms().lifeYears();
    Statement statement = design.appraisal().statement();
    return TextTable.ofFigures("Battery")
        .row("Discharged", Text.fixed(dischargedMwh(1), 0), "MWh in year 1")
        .row("Revenue added", Text.fixed(statement.value(Line.BATTERY_REVENUE, 1), 0), "in year 1")
        .row("Store", Text.fixed(storedEnergyKwh(life), 0), "kWh in year " + life)
        .row("Cost of storage", Text.fixed(lcosPerMwh(), 2), "per MWh discharged")
        .toString();
  }
}
