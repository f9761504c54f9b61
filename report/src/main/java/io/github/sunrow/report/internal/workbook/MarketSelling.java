package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;

import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.Market;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.report.internal.document.Words;
import java.util.function.IntFunction;

/**
 * What a market takes of each year's energy, and at what price. The price that each year's own
 * hours capture, and the share of their energy that meets a negative price, are yearly inputs.
 */
final class MarketSelling {
  private final Terms terms;
  private final boolean stopsAll;
  private final Formula share;
  private final IntFunction<Formula> stopped;
  private final YearSheet.Row price;
  private final IntFunction<Formula> level;

  MarketSelling(Inputs inputs, Project project, Market market, YearSheet workings) {
    terms = project.terms();
    stopsAll = market.negativePrices() == Market.NegativePrices.STOP;
    Words words = inputs.words();
    inputs.heading("Market");
    if (!market.prices().source().isEmpty()) {
      inputs.state("Source of the prices", market.prices().source());
    }
    inputs.state("Years of prices, used in turn", market.priceYears());
    inputs.state("At a negative price", words.say(rule(market)));
    share = terms.hasContract() ? share(inputs, project) : ZERO;
    int life = workings.life();
    Statement alone =
        project.toBuilder()
            .energy(project.energy().withoutBattery())
            .ppa(Ppa.of(0, life))
            .market(market.withEscalation(Escalation.none()))
            .build()
            .appraise()
            .statement();
    Formula scale = inputs.lever(words.say("Factor on all market prices"), 1, Format.PRICE);
    IntFunction<Formula> path =
        inputs.escalation(words.say("Market price"), market.escalation(), workings, 0, life);
    level = year -> path.apply(year).times(scale);
    YearSheet.Row captured =
        inputs.series(
            words.say("Market price before escalation"),
            "¤/MWh",
            Format.PRICE,
            life,
            year -> alone.value(Line.MARKET_PRICE_PER_MWH, year));
    price =
        workings
            .row("Market price", "¤/MWh", Format.PRICE)
            .operating(year -> captured.at(year).times(level.apply(year)));
    stopped =
        market.negativePrices() == Market.NegativePrices.RUN
            ? year -> ZERO
            : inputs.series(
                    words.say("Share of the energy at a negative price"),
                    "%",
                    Format.PERCENT,
                    life,
                    year -> {
                      double offered = Selling.offeredMwh(alone, year);
                      return offered > 0 ? alone.value(Line.WITHHELD_MWH, year) / offered : 0;
                    })
                ::at;
  }

  /** A battery's schedule holds for one share only, so with a battery the share is no input. */
  private static Formula share(Inputs inputs, Project project) {
    String label = "Share of the energy under contract";
    double share = project.terms().ppa().shareOfEnergy();
    return project.energy().battery().isPresent()
        ? inputs.derivedRate(label, Formula.constant(share))
        : inputs.amount(label, share, "%");
  }

  private static String rule(Market market) {
    return switch (market.negativePrices()) {
      case STOP_UNCONTRACTED -> "What no contract takes is withheld";
      case STOP -> "The plant stops, and no contract pays";
      case RUN -> "The plant pays to export";
    };
  }

  /** The share of the energy that the contract takes. */
  Formula contractShare(int year) {
    return year > terms.ppa().years() ? ZERO : share;
  }

  /** The share of the energy that is withheld. */
  Formula withheldShare(int year) {
    return stopped.apply(year).times(stopsAll ? ONE : ONE.minus(contractShare(year)));
  }

  /** The share of the energy that the market takes. */
  Formula soldShare(int year) {
    return ONE.minus(contractShare(year)).times(ONE.minus(stopped.apply(year)));
  }

  /** A year's prices over those before escalation. */
  Formula level(int year) {
    return level.apply(year);
  }

  Formula price(int year) {
    return price.at(year);
  }
}
