package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.PriceSeries;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Text;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Hourly prices at which a plant sells what no contract takes. They are matched to the plant's
 * energy by month, day and hour of its standard time. Several years of prices are used in turn,
 * from the first year of operation.
 *
 * <pre>{@code
 * builder.market(Market.of(prices)).ppa(Ppa.of(45, 12).withShareOfEnergy(0.7)).lifeYears(30)
 * }</pre>
 */
@AutoValue
public abstract class Market {
  /** What the plant does in an hour whose price is below 0. */
  public enum NegativePrices {
    /** It withholds what the market would take. A contract's share runs on, and is paid. */
    STOP_UNCONTRACTED,
    /** All of it stops, and a contract pays nothing for the hour. */
    STOP,
    /** It runs on, and pays to export. */
    RUN
  }

  Market() {}

  /** A market at these prices, which must cover a year or more, with no escalation. */
  public static Market of(PriceSeries prices) {
    return new AutoValue_Market.Builder()
        .prices(Args.notNull("prices", prices))
        .priceFactor(1)
        .escalation(Escalation.none())
        .negativePrices(NegativePrices.STOP_UNCONTRACTED)
        .build();
  }

  /** The prices as given. */
  public abstract PriceSeries prices();

  /** What every price is multiplied by; 1 unless {@linkplain #scaledBy scaled}. */
  public abstract double priceFactor();

  /** How the prices move from year 2 on. */
  public abstract Escalation escalation();

  /** What the plant does at a negative price. */
  public abstract NegativePrices negativePrices();

  /** The prices on the plant's calendar, once its zone is known. Copies share them. */
  abstract Optional<PriceYears> matched();

  abstract Builder copy();

  /** The plant's standard time, once it has been given. */
  public final Optional<ZoneOffset> zoneOffset() {
    return matched().map(PriceYears::zone);
  }

  /**
   * A copy for a plant whose hours are in this standard time. A {@link Project} needs it; a study
   * sets its site's. Prices with a long gap, or for less than a year, are refused here.
   */
  public final Market withZoneOffset(ZoneOffset zoneOffset) {
    return zoneOffset().equals(Optional.of(Args.notNull("zoneOffset", zoneOffset)))
        ? this
        : copy().matched(PriceYears.of(prices(), zoneOffset)).build();
  }

  /**
   * A copy whose prices follow this path, on top of any differences between the years of the
   * series.
   */
  public final Market withEscalation(Escalation escalation) {
    return copy().escalation(Args.notNull("escalation", escalation)).build();
  }

  /** A copy with another rule for negative prices. */
  public final Market withNegativePrices(NegativePrices negativePrices) {
    return copy().negativePrices(Args.notNull("negativePrices", negativePrices)).build();
  }

  /** A copy with every price multiplied. The plant stops in the same hours. */
  public final Market scaledBy(double factor) {
    return copy().priceFactor(priceFactor() * Args.nonNegative("factor", factor)).build();
  }

  /** How many years of prices are used in turn. It needs the zone. */
  public final int priceYears() {
    return years().prices().size();
  }

  /**
   * The price of each hour in a year of operation, from 1, in that year's money. It needs the zone.
   *
   * @param hours 8,760 or 8,784: 29 February is left out, or repeats the 28th, as needed
   */
  public final double[] hourlyPricesPerMwh(int year, int hours) {
    int turn = (Args.count("year", year, 1, Ppa.MAX_YEARS) - 1) % priceYears();
    double level = priceFactor() * escalation().factor(year);
    return Arrays.stream(years().prices().get(turn).toArray(hours)).map(p -> p * level).toArray();
  }

  /** What was corrected in the prices and, once the zone is known, filled or left out. */
  public final List<String> warnings() {
    List<Message> warnings = new ArrayList<>(Messages.in(prices().warnings()));
    matched().ifPresent(years -> warnings.addAll(years.messages()));
    return Messages.english(warnings);
  }

  final PriceYears years() {
    return matched()
        .orElseThrow(
            () ->
                Args.refused(
                    "The market's prices cannot meet the plant's hours without its standard time:"
                        + " give the market withZoneOffset."));
  }

  @Override
  public final String toString() {
    return (prices().source().isEmpty() ? "prices from " + prices().start(0) : prices().source())
        + (priceFactor() == 1 ? "" : " x " + Text.number(priceFactor()))
        + Words.suffix(escalation())
        + "; at a negative price, "
        + negativePrices().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder prices(PriceSeries value);

    abstract Builder priceFactor(double value);

    abstract Builder escalation(Escalation value);

    abstract Builder negativePrices(NegativePrices value);

    abstract Builder matched(PriceYears value);

    abstract Market build();
  }
}
