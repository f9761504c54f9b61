package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Args;

/** The share of its undegraded yearly energy that a plant still yields as it ages. */
@AutoValue
public abstract class Degradation {
  private static final Degradation NONE = linear(0);

  /** The shape of the decline; t is the year, from 1, and s the first year's loss. */
  public enum Kind {
    /** 1 - s - rate (t - 1). */
    LINEAR,
    /** (1 - s) (1 - rate)^(t - 1). */
    COMPOUND
  }

  Degradation() {}

  /** The plant does not age. */
  public static Degradation none() {
    return NONE;
  }

  /** From year 2, each year loses this share of the undegraded energy. */
  public static Degradation linear(double ratePerYear) {
    return of(Kind.LINEAR, ratePerYear, 0);
  }

  /** From year 2, each year yields this share less than the year before. */
  public static Degradation compound(double ratePerYear) {
    return of(Kind.COMPOUND, ratePerYear, 0);
  }

  /** A straight line that leaves this share in this year, as a warranty states it. */
  public static Degradation linearTo(double finalShare, int year) {
    return reaching(Kind.LINEAR, 0, finalShare, year);
  }

  /** The constant rate that leaves this share in this year. */
  public static Degradation compoundTo(double finalShare, int year) {
    return reaching(Kind.COMPOUND, 0, finalShare, year);
  }

  private static Degradation of(Kind kind, double ratePerYear, double firstYearLoss) {
    return new AutoValue_Degradation(
        kind,
        Args.fraction("ratePerYear", ratePerYear, 0, 0.2),
        Args.fraction("firstYearLoss", firstYearLoss, 0, 0.5),
        0);
  }

  private static Degradation reaching(Kind kind, double firstYearLoss, double share, int year) {
    double start = 1 - Args.fraction("firstYearLoss", firstYearLoss, 0, 0.5);
    Args.fraction("finalShare", share, 0.01, start);
    int steps = Args.count("year", year, 2, Ppa.MAX_YEARS) - 1;
    double rate =
        kind == Kind.LINEAR ? (start - share) / steps : 1 - Math.pow(share / start, 1.0 / steps);
    return new AutoValue_Degradation(kind, rate, firstYearLoss, year);
  }

  /** The shape of the decline. */
  public abstract Kind kind();

  /** The loss of each year from the second. */
  public abstract double ratePerYear();

  /** The share that year 1 has already lost. */
  public abstract double firstYearLoss();

  /** The year whose level was stated, or 0 where the rate was. */
  abstract int statedYear();

  /**
   * A copy that has lost this share in year 1. If it was made by {@link #linearTo} or {@link
   * #compoundTo}, it still reaches that share in that year. Otherwise it keeps its yearly rate.
   */
  public final Degradation withFirstYearLoss(double firstYearLoss) {
    return statedYear() == 0
        ? of(kind(), ratePerYear(), firstYearLoss)
        : reaching(kind(), firstYearLoss, remainingShare(statedYear()), statedYear());
  }

  /** A copy at another yearly rate. */
  public final Degradation withRatePerYear(double ratePerYear) {
    return of(kind(), ratePerYear, firstYearLoss());
  }

  /** A copy with the yearly rate and the first year's loss multiplied. */
  public final Degradation scaledBy(double factor) {
    Args.nonNegative("factor", factor);
    return of(kind(), ratePerYear() * factor, firstYearLoss() * factor);
  }

  /** The share of the undegraded energy that this year yields; years count from 1. */
  public final double remainingShare(int year) {
    return remainingShares(Args.count("year", year, 1, Ppa.MAX_YEARS))[year - 1];
  }

  /**
   * The remaining shares of the first years; element 0 is year 1.
   *
   * @throws IllegalArgumentException if the energy falls below zero within those years
   */
  public final double[] remainingShares(int years) {
    double[] shares = new double[Args.count("years", years, 1, Ppa.MAX_YEARS)];
    double rate = ratePerYear();
    boolean linear = kind() == Kind.LINEAR;
    shares[0] = 1 - firstYearLoss();
    for (int i = 1; i < years; i++) {
      shares[i] = linear ? shares[0] - rate * i : shares[i - 1] * (1 - rate);
      if (shares[i] < 0) {
        throw Args.refused("The degradation (%s) leaves no energy in year %d.", this, i + 1);
      }
    }
    return shares;
  }

  @Override
  public final String toString() {
    if (ratePerYear() == 0 && firstYearLoss() == 0) {
      return "none";
    }
    return (firstYearLoss() == 0 ? "" : Words.percent(firstYearLoss()) + " in year 1, then ")
        + Words.percent(ratePerYear())
        + (kind() == Kind.LINEAR ? " a year linear" : " a year compound");
  }
}
