package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.HourlyYear;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a battery changes at a plant's meter in each year, once its charging and discharging have
 * been decided. A study works it out. An appraisal at another level of prices keeps those
 * decisions, and only prices them again. Once it is part of a {@link Project}, it refuses other
 * hourly prices and another kind of contract.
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
        Numbers.finite("marketRevenue", Args.sized("marketRevenue", marketRevenue, added.size())),
        Optional.empty());
  }

  /** The battery's power, kW. */
  public abstract double powerKw();

  abstract Numbers added();

  abstract Numbers billed();

  abstract Numbers market();

  /** The terms of the first project that it was part of, which its schedule is taken to suit. */
  abstract Optional<Terms> scheduledUnder();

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
        market().map(money -> money * factor),
        scheduledUnder());
  }

  /** These years as part of a project. Terms that they cannot be priced under are refused. */
  final BatteryYears under(Terms terms) {
    if (added().size() != terms.lifeYears()) {
      throw Args.refused(
          "The battery is given for %d years, but the project lasts %d.",
          added().size(), terms.lifeYears());
    }
    if (terms.netMetering().isPresent()) {
      throw Args.refused("A battery cannot be appraised under netMetering.");
    }
    Terms first = scheduledUnder().orElse(null);
    if (first == null) {
      return new AutoValue_BatteryYears(powerKw(), added(), billed(), market(), Optional.of(terms));
    }
    if (!rulesOfSale(first).equals(rulesOfSale(terms))) {
      throw Args.refused(
          "The battery was dispatched under other hourly prices or another contract, and only the level and escalation of prices can change afterwards. Give the new terms to the Study and evaluate the plant again, or give the energy new BatteryYears.");
    }
    return this;
  }

  /** All that decides who buys each hour's energy, and how the price differs between hours. */
  private static List<Object> rulesOfSale(Terms terms) {
    List<Object> rules = new ArrayList<>();
    terms
        .market()
        .ifPresent(it -> rules.add(List.of(it.prices(), it.zoneOffset(), it.negativePrices())));
    if (terms.hasContract()) {
      Ppa ppa = terms.ppa();
      rules.add(List.of(ppa.years(), ppa.shareOfEnergy(), ppa.payment()));
      if (ppa.hasHourlyFactors()) {
        rules.add(Numbers.finite("factors", HourlyYear.priceFactors(ppa, 8760)));
      }
    }
    return rules;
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
