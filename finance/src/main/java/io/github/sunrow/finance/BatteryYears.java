package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.core.internal.Text;

/**
 * What a battery changes at a plant's meter in each year, once its charging and discharging have
 * been decided. A study works it out. An appraisal at other prices keeps those decisions, and only
 * prices them again.
 */
@AutoValue
public abstract class BatteryYears {
  BatteryYears() {}

  /**
   * A battery of this power. Each array has a value for each year from the first, which may be
   * negative.
   *
   * @param addedMwh the change in the energy delivered, net of imports
   * @param billedMwh the change in the energy that earns the contract's price, each MWh weighted by
   *     its hour's factor
   * @param marketRevenue the change in what the market pays, before its prices are scaled or
   *     escalated
   */
  public static BatteryYears of(
      double powerKw, double[] addedMwh, double[] billedMwh, double[] marketRevenue) {
    Numbers added = Numbers.finite("addedMwh", addedMwh);
    return new AutoValue_BatteryYears(
        Args.positive("powerKw", powerKw),
        added,
        Numbers.finite("billedMwh", Args.sized("billedMwh", billedMwh, added.size())),
        Numbers.finite("marketRevenue", Args.sized("marketRevenue", marketRevenue, added.size())));
  }

  /** The battery's power, kW. */
  public abstract double powerKw();

  abstract Numbers added();

  abstract Numbers billed();

  abstract Numbers market();

  /** The change in the energy delivered in a year, from 1. */
  public final double addedMwh(int year) {
    return added().get(index(year));
  }

  /** The change in the energy that earns the contract's price in a year, from 1. */
  public final double billedMwh(int year) {
    return billed().get(index(year));
  }

  /** The change in the market's payments in a year, from 1, before scaling and escalation. */
  public final double marketRevenue(int year) {
    return market().get(index(year));
  }

  private int index(int year) {
    return Args.count("year", year, 1, added().size()) - 1;
  }

  final BatteryYears scaledBy(double factor) {
    return new AutoValue_BatteryYears(
        powerKw(),
        added().map(mwh -> mwh * factor),
        billed().map(mwh -> mwh * factor),
        market().map(money -> money * factor));
  }

  /** Adds the battery's energy to the plant's, once the plant's own has been billed. */
  final void bookEnergy(Statement statement) {
    for (int year = 1; year <= statement.years(); year++) {
      statement.write(Statement.Line.BATTERY_MWH)[year] = addedMwh(year);
      statement.write(Statement.Line.ENERGY_MWH)[year] += addedMwh(year);
    }
  }

  /** Books its revenue at the statement's contract prices, and at the market's times a factor. */
  final void bookRevenue(Terms terms, double marketFactor, Statement statement) {
    int life = statement.years();
    double[] prices = statement.read(Statement.Line.PRICE_PER_MWH);
    double[] levels =
        terms.market().map(market -> market.escalation().factors(life)).orElse(new double[life]);
    double scale = marketFactor * terms.market().map(Market::priceFactor).orElse(0.0);
    double[] revenue = statement.write(Statement.Line.BATTERY_REVENUE);
    for (int year = 1; year <= life; year++) {
      revenue[year] =
          billedMwh(year) * prices[year] + marketRevenue(year) * scale * levels[year - 1];
    }
  }

  @Override
  public final String toString() {
    return "a battery of " + Text.number(powerKw()) + " kW";
  }
}
