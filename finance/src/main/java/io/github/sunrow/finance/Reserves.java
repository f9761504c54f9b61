package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The cash that a project must keep in the bank. What goes in is kept from the owners, and is not
 * deductible; what is released is theirs, and is not taxed. The accounts are never drawn on to
 * cover a bad year: equity covers it.
 *
 * <pre>{@code
 * Reserves.none().withDebtServiceMonths(6).withWorkingCapitalMonths(3).withInterestRate(0.02)
 * }</pre>
 */
@AutoValue
@SuppressWarnings("AutoValueImmutableFields") // The list is unmodifiable.
public abstract class Reserves {
  private static final double MOST_MONTHS = 36;
  private static final Reserves NONE = new AutoValue_Reserves(0, 0, List.of(), 0);

  Reserves() {}

  /** No reserve of any kind. */
  public static Reserves none() {
    return NONE;
  }

  /** The months of next year's interest and principal that are held. */
  public abstract double debtServiceMonths();

  /** The months of next year's running costs that are held. */
  public abstract double workingCapitalMonths();

  /**
   * The replacements that are saved for. One that names year 12 also falls in years 24, 36 and so
   * on.
   */
  public abstract List<Outlay> replacements();

  /** What the reserves earn in a year on their opening balances. */
  public abstract double interestRate();

  /** A copy that holds this many months of next year's debt service, from year 0. */
  public final Reserves withDebtServiceMonths(double months) {
    return new AutoValue_Reserves(
        checked(months), workingCapitalMonths(), replacements(), interestRate());
  }

  /** A copy that holds this many months of next year's running costs, from year 0. */
  public final Reserves withWorkingCapitalMonths(double months) {
    return new AutoValue_Reserves(
        debtServiceMonths(), checked(months), replacements(), interestRate());
  }

  private static double checked(double months) {
    return Args.inRange("months", months, 0, MOST_MONTHS);
  }

  /** A copy whose balances earn this rate. The interest is taxed, and left out of the DSCR. */
  public final Reserves withInterestRate(double interestRate) {
    return new AutoValue_Reserves(
        debtServiceMonths(),
        workingCapitalMonths(),
        replacements(),
        Args.rate("interestRate", interestRate));
  }

  /**
   * A copy with one more replacement, which is saved for in equal deposits over each of its cycles.
   * The deposits cut the cash for debt service. The purchase is depreciated as equipment is, from
   * its own year, and is made even in the project's last year.
   *
   * @param cost its price in year 1, which then follows the escalation
   */
  public final Reserves withReplacement(double cost, int everyYears, Escalation escalation) {
    return plus(Outlay.replacement(cost, cycle(everyYears)).withEscalation(escalation));
  }

  /**
   * As {@link #withReplacement}, at a share of the investment in {@link Asset#INVERTERS}, so that
   * the cost follows the design.
   */
  public final Reserves withInverterReplacement(
      double share, int everyYears, Escalation escalation) {
    return plus(
        Outlay.inverterReplacement(cycle(everyYears))
            .scaledBy(Args.fraction("share", share, 0, 5))
            .withEscalation(escalation));
  }

  private static int cycle(int everyYears) {
    return Args.count("everyYears", everyYears, 1, Ppa.MAX_YEARS);
  }

  /** A copy with the cost of every replacement multiplied. */
  public final Reserves withReplacementsScaledBy(double factor) {
    Args.nonNegative("factor", factor);
    return saving(replacements().stream().map(replacement -> replacement.scaledBy(factor)));
  }

  private Reserves plus(Outlay replacement) {
    return saving(Stream.concat(replacements().stream(), Stream.of(replacement)));
  }

  private Reserves saving(Stream<Outlay> replacements) {
    return new AutoValue_Reserves(
        debtServiceMonths(), workingCapitalMonths(), replacements.toList(), interestRate());
  }

  /** The years between one of {@link #replacements()} and the next. */
  static int everyYears(Outlay replacement) {
    return replacement.years().get(0);
  }

  /** Whether anything is put by in year 0. */
  final boolean openWithCash() {
    return debtServiceMonths() > 0 || workingCapitalMonths() > 0;
  }

  @Override
  public final String toString() {
    List<String> parts = new ArrayList<>();
    if (debtServiceMonths() > 0) {
      parts.add(Text.number(debtServiceMonths()) + " months of debt service");
    }
    if (workingCapitalMonths() > 0) {
      parts.add(Text.number(workingCapitalMonths()) + " months of running costs");
    }
    for (Outlay outlay : replacements()) {
      parts.add(
          outlay.price()
              + " every "
              + everyYears(outlay)
              + " years"
              + Words.suffix(outlay.escalation()));
    }
    if (interestRate() != 0) {
      parts.add("earning " + Words.percent(interestRate()));
    }
    return parts.isEmpty() ? "none" : String.join("; ", parts);
  }
}
