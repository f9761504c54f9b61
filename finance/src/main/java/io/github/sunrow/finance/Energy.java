package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.HourlyYear;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.core.internal.Text;
import java.util.Arrays;
import java.util.Optional;

/**
 * The energy that a plant delivers, and the energy that is curtailed, year by year. Either one
 * undegraded year is given and the project's {@link Degradation} ages it, or every year is given
 * and is taken as already degraded.
 */
@AutoValue
public abstract class Energy {
  Energy() {}

  /**
   * The first year's delivery before any degradation, even before {@link
   * Degradation#withFirstYearLoss}.
   */
  public static Energy ofFirstYearMwh(double energyMwh) {
    return of(false, single("energyMwh", energyMwh));
  }

  /** The delivery of each year from the first, already degraded. */
  public static Energy byYearMwh(double... energyMwhByYear) {
    return of(true, Numbers.nonNegative("energyMwhByYear", energyMwhByYear));
  }

  /** A first year of 8,760 hours at a capacity factor. */
  public static Energy ofCapacityFactor(double capacityMw, double capacityFactor) {
    return ofCapacityFactor(capacityMw, capacityFactor, HourlyYear.HOURS);
  }

  /** A first year of so many hours, such as the calendar's mean of 8,765.82. */
  public static Energy ofCapacityFactor(
      double capacityMw, double capacityFactor, double hoursPerYear) {
    return ofFirstYearMwh(
        Args.positive("capacityMw", capacityMw)
            * Args.fraction("capacityFactor", capacityFactor)
            * Args.inRange("hoursPerYear", hoursPerYear, HourlyYear.HOURS, HourlyYear.LEAP_HOURS));
  }

  /** A first year given hour by hour, as for {@link #withHourlyShape}: its sum and its shape. */
  public static Energy ofHourlyMwh(double[] energyMwhByHour) {
    Numbers hours = HourlyYear.checked("energyMwhByHour", energyMwhByHour);
    double sum = Args.nonNegative("The sum of energyMwhByHour", hours.sum());
    return ofFirstYearMwh(sum).copy().shape(hours).build();
  }

  private static Energy of(boolean byYear, Numbers delivered) {
    return new AutoValue_Energy.Builder()
        .isGivenByYear(byYear)
        .delivered(delivered)
        .curtailed(Numbers.NONE)
        .shape(Numbers.NONE)
        .curtailedShape(Numbers.NONE)
        .build();
  }

  private static Numbers single(String name, double value) {
    return Numbers.finite(name, new double[] {Args.nonNegative(name, value)});
  }

  /** Whether every year was given, so that no degradation is applied. */
  public abstract boolean isGivenByYear();

  abstract Numbers delivered();

  abstract Numbers curtailed();

  abstract Numbers shape();

  abstract Numbers curtailedShape();

  /** What stands for each of those shapes that is empty. */
  abstract Optional<HourlyProfile> profile();

  /** What a battery adds to this energy and to its revenue, if there is one. */
  public abstract Optional<BatteryYears> battery();

  abstract Builder copy();

  /** A copy with a battery behind the same meter. Its years are taken as given, and not aged. */
  public final Energy withBattery(BatteryYears battery) {
    return copy().battery(Args.notNull("battery", battery)).build();
  }

  /** A copy with no battery. */
  public final Energy withoutBattery() {
    return copy().battery(Optional.empty()).build();
  }

  /** The first year's delivery, as given. */
  public final double firstYearMwh() {
    return delivered().get(0);
  }

  /** The first year's curtailed energy, as given. */
  public final double firstYearCurtailedMwh() {
    return curtailed().isEmpty() ? 0 : curtailed().get(0);
  }

  /** Whether the hours of a year were given. */
  public final boolean hasHourlyShape() {
    return !shape().isEmpty() || profile().isPresent();
  }

  /** A copy of the delivery's hours, in the unit that they were given in; empty if none were. */
  public final double[] hourlyShape() {
    return shape().isEmpty() && profile().isPresent() ? profile().get().shape() : shape().toArray();
  }

  /** A copy of the curtailed energy's hours; empty unless it was given hours of its own. */
  public final double[] curtailedHourlyShape() {
    return curtailedShape().isEmpty() && profile().isPresent()
        ? profile().get().curtailedShape()
        : curtailedShape().toArray();
  }

  /**
   * A copy that could have delivered this much more, had it not been curtailed.
   *
   * @param curtailedMwh given as the delivery is: one undegraded year, or one value for each year
   */
  public final Energy withCurtailedMwh(double... curtailedMwh) {
    double[] values = Args.ofLength("curtailedMwh", curtailedMwh, delivered().size());
    return copy().curtailed(Numbers.nonNegative("curtailedMwh", values)).build();
  }

  /**
   * A copy whose every year is spread over the hours like this one. Hourly prices and net metering
   * need it.
   *
   * @param shapeByHour 8,760 or 8,784 values in any unit, from midnight of 1 January in local
   *     standard time; negative where the plant draws from the grid
   */
  public final Energy withHourlyShape(double[] shapeByHour) {
    return copy().shape(shapeOf(delivered(), shapeByHour)).build();
  }

  /**
   * A copy whose curtailed energy falls in these hours, and not in those of the delivery. It
   * matters where curtailment is paid at hourly prices.
   */
  public final Energy withCurtailedHourlyShape(double[] shapeByHour) {
    return copy().curtailedShape(shapeOf(curtailed(), shapeByHour)).build();
  }

  /** A copy whose hours change from year to year, as a simulation's do. It replaces any shapes. */
  public final Energy withHourlyProfile(HourlyProfile profile) {
    return copy()
        .shape(Numbers.NONE)
        .curtailedShape(Numbers.NONE)
        .profile(Args.notNull("profile", profile))
        .build();
  }

  /** The mean of the weights over each year's delivery; element 0 is year 1. */
  final double[] meanByYear(HourlyWeights weights, int years) {
    return shape().isEmpty() && profile().isPresent()
        ? Args.ofLength("meanByYear", profile().get().meanByYear(weights, years), years)
        : everyYear(shape(), weights, years);
  }

  /** Like {@link #meanByYear}, for the curtailed energy. */
  final double[] curtailedMeanByYear(HourlyWeights weights, int years) {
    if (curtailedShape().isEmpty() && profile().isPresent()) {
      return Args.ofLength(
          "curtailedMeanByYear", profile().get().curtailedMeanByYear(weights, years), years);
    }
    return everyYear(curtailedShape().isEmpty() ? shape() : curtailedShape(), weights, years);
  }

  private static double[] everyYear(Numbers shape, HourlyWeights weights, int years) {
    double sum = shape.sum();
    double[] means = new double[years];
    Arrays.fill(
        means,
        sum > 0 ? Discounting.weigh(shape.toArray(), weights.toArray(shape.size())) / sum : 1);
    return means;
  }

  private static Numbers shapeOf(Numbers energy, double[] shapeByHour) {
    Numbers shape = HourlyYear.checked("shapeByHour", shapeByHour);
    if (energy.sum() > 0) {
      Args.positive("The sum of shapeByHour", shape.sum());
    }
    return shape;
  }

  /** A copy with the delivered and the curtailed energy multiplied, and all that a battery adds. */
  public final Energy scaledBy(double factor) {
    Args.nonNegative("factor", factor);
    Builder scaled = copy();
    battery().ifPresent(battery -> scaled.battery(battery.scaledBy(factor)));
    return scaled
        .delivered(delivered().map(mwh -> mwh * factor))
        .curtailed(curtailed().map(mwh -> mwh * factor))
        .build();
  }

  /** Writes years 1 and on into the two rows. */
  final void spread(Degradation degradation, double[] deliveredMwh, double[] curtailedMwh) {
    int years = deliveredMwh.length - 1;
    if (isGivenByYear()) {
      for (int year = 1; year <= years; year++) {
        deliveredMwh[year] = delivered().get(year - 1);
        curtailedMwh[year] = curtailed().isEmpty() ? 0 : curtailed().get(year - 1);
      }
      return;
    }
    double[] shares = degradation.remainingShares(years);
    for (int year = 1; year <= years; year++) {
      deliveredMwh[year] = firstYearMwh() * shares[year - 1];
      curtailedMwh[year] = firstYearCurtailedMwh() * shares[year - 1];
    }
  }

  @Override
  public final String toString() {
    return Text.number(firstYearMwh())
        + " MWh"
        + (curtailed().isEmpty()
            ? ""
            : " and " + Text.number(firstYearCurtailedMwh()) + " curtailed")
        + (isGivenByYear()
            ? " in the first of " + delivered().size() + " given years, degradation included"
            : " a year before degradation")
        + (hasHourlyShape() ? ", by the hour" : "")
        + battery().map(battery -> ", with " + battery).orElse("");
  }

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder isGivenByYear(boolean value);

    abstract Builder delivered(Numbers value);

    abstract Builder curtailed(Numbers value);

    abstract Builder shape(Numbers value);

    abstract Builder curtailedShape(Numbers value);

    abstract Builder profile(HourlyProfile value);

    abstract Builder battery(BatteryYears value);

    abstract Builder battery(Optional<BatteryYears> value);

    abstract Energy build();
  }
}
