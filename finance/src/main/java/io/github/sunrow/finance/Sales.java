package io.github.sunrow.finance;

import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.HourlyYear;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.finance.Statement.Line;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Books how much of each year's energy earns the contract's price, and what the rest earns. */
final class Sales {
  private Sales() {}

  static void book(Project project, Statement statement) {
    Terms terms = project.terms();
    double[] delivered = statement.read(Line.ENERGY_MWH);
    statement.replace(Line.BILLED_MWH, delivered.clone());
    Optional<NetMetering> metering = terms.netMetering();
    if (metering.isPresent()) {
      Numbers shape = HourlyYear.checked("shape", project.energy().hourlyShape());
      net(metering.get(), terms.ppa(), shape, statement);
    } else {
      bill(terms, project.energy(), statement);
      terms.market().ifPresent(market -> sell(market, terms, project.energy(), statement));
    }
  }

  private static void bill(Terms terms, Energy energy, Statement statement) {
    Ppa ppa = terms.ppa();
    List<HourlyWeights> factors = terms.tariff().contractFactors();
    if (factors.isEmpty() && ppa.payment() == Ppa.Payment.ENERGY_DELIVERED) {
      return;
    }
    int life = statement.years();
    double[] deliveredFactor = means(factors, energy::meanByYear, life, 1);
    double[] billed = statement.write(Line.BILLED_MWH);
    for (int year = 1; year <= ppa.years(); year++) {
      billed[year] *= deliveredFactor[year - 1];
    }
    if (ppa.payment() == Ppa.Payment.ENERGY_AVAILABLE) {
      double[] curtailedFactor = means(factors, energy::curtailedMeanByYear, life, 1);
      double[] curtailed = statement.read(Line.CURTAILED_MWH);
      for (int year = 1; year <= ppa.years(); year++) {
        billed[year] += curtailed[year] * curtailedFactor[year - 1];
      }
    }
  }

  /** Cuts the contract to its share, and sells the rest in the hours in which the plant runs. */
  private static void sell(Market market, Terms terms, Energy energy, Statement statement) {
    int life = statement.years();
    double[] earned = means(terms.tariff().marketPrices(), energy::meanByYear, life, 0);
    double[] stopped = means(terms.tariff().stoppedHours(), energy::meanByYear, life, 0);
    double[] levels = market.escalation().factors(life);
    int contractYears = terms.hasContract() ? terms.ppa().years() : 0;
    boolean stopsAll = market.negativePrices() == Market.NegativePrices.STOP;
    double[] delivered = statement.write(Line.ENERGY_MWH);
    double[] billed = statement.write(Line.BILLED_MWH);
    double[] withheld = statement.write(Line.WITHHELD_MWH);
    double[] sold = statement.write(Line.MARKET_MWH);
    double[] price = statement.write(Line.MARKET_PRICE_PER_MWH);
    for (int year = 1; year <= life; year++) {
      double share = year <= contractYears ? terms.ppa().shareOfEnergy() : 0;
      // Night use can take the share of the negative hours just outside these bounds.
      double running = 1 - Math.max(0, Math.min(1, stopped[year - 1]));
      billed[year] *= share;
      sold[year] = delivered[year] * (1 - share) * running;
      price[year] =
          running > 0 ? market.priceFactor() * levels[year - 1] * earned[year - 1] / running : 0;
      withheld[year] = delivered[year] * (stopsAll ? 1 : 1 - share) * (1 - running);
      delivered[year] -= withheld[year];
    }
  }

  /** Each year's mean of the weights whose turn it is, from year 1 at index 0. */
  private static double[] means(
      List<HourlyWeights> inTurn,
      BiFunction<HourlyWeights, Integer, double[]> meanByYear,
      int years,
      double withoutWeights) {
    if (inTurn.size() == 1) {
      return meanByYear.apply(inTurn.get(0), years);
    }
    double[] means = new double[years];
    Arrays.fill(means, withoutWeights);
    for (int turn = 0; turn < Math.min(years, inTurn.size()); turn++) {
      double[] ofTurn = meanByYear.apply(inTurn.get(turn), years);
      for (int i = turn; i < years; i += inTurn.size()) {
        means[i] = ofTurn[i];
      }
    }
    return means;
  }

  /** Where a period has a surplus, each of its hours gives up the same share to it. */
  private static void net(NetMetering metering, Ppa ppa, Numbers shape, Statement statement) {
    double sum = shape.sum();
    if (sum <= 0) {
      return;
    }
    double[] factors = HourlyYear.priceFactors(ppa, shape.size());
    double[] loadKw = HourlyYear.aligned(metering.load(), shape.size());
    int[] starts = metering.periodStarts(shape.size());
    double[] delivered = statement.read(Line.ENERGY_MWH);
    double[] billed = new double[ppa.years() + 1];
    double[] surplus = statement.write(Line.SURPLUS_REVENUE);
    double most = Arrays.stream(delivered).max().orElse(0);
    double alwaysNetted = 0;
    for (int period = 0; period < starts.length - 1; period++) {
      double share = 0;
      double weightedShare = 0;
      double loadMwh = 0;
      for (int hour = starts[period]; hour < starts[period + 1]; hour++) {
        share += shape.get(hour) / sum;
        weightedShare += shape.get(hour) / sum * factors[hour];
        loadMwh += loadKw[hour] / 1000;
      }
      if (most * share <= loadMwh) {
        alwaysNetted += weightedShare;
        continue;
      }
      double factor = weightedShare / share;
      for (int year = 1; year < billed.length; year++) {
        double producedMwh = delivered[year] * share;
        double surplusMwh = producedMwh > loadMwh ? producedMwh - loadMwh : 0;
        billed[year] += factor * (producedMwh - surplusMwh);
        surplus[year] += surplusMwh;
      }
    }
    double[] escalation = ppa.escalation().factors(ppa.years());
    for (int year = 1; year < billed.length; year++) {
      statement.write(Line.BILLED_MWH)[year] = billed[year] + alwaysNetted * delivered[year];
      surplus[year] *= metering.surplusPricePerMwh() * escalation[year - 1];
    }
  }
}
