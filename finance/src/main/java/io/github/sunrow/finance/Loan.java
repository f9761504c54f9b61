package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.core.internal.Text;
import java.util.Optional;
import java.util.OptionalDouble;

/** A loan drawn in year 0 and served at the end of each year from the first. */
@AutoValue
public abstract class Loan {
  /** How the loan is paid back. */
  public enum Repayment {
    /** Interest and principal add up to the same sum each year. */
    LEVEL_PAYMENTS,
    /** The same principal each year, with the interest on top. */
    EQUAL_PRINCIPAL,
    /** Each year's payment is the same share of that year's cash for debt service. */
    SCULPTED
  }

  /** What set the size of the debt. */
  public enum Limit {
    /** The share of the cost that was asked for, or the cap on a sculpted loan. */
    GEARING,
    /** What the cash can serve at the target DSCR. */
    DSCR
  }

  /** What the gearing is a share of. */
  enum Base {
    CAPEX,
    TOTAL_COST,
    /** See {@link Terms#gearsTotalCost}. */
    BY_THE_TERMS
  }

  /** A debt and its yearly payments, from year 1, that no longer follow the project. */
  record Signed(double debt, Numbers payments, Limit limit) {}

  Loan() {}

  /** This share of the investment, paid back in level payments. */
  public static Loan shareOfCapex(double share, double interestRate, int years) {
    return of(Args.fraction("share", share), Base.CAPEX, interestRate, years);
  }

  /**
   * This share of the {@linkplain Appraisal#totalCost() total cost}, the loan's own fees and
   * reserve included, paid back in level payments.
   */
  public static Loan shareOfTotalCost(double share, double interestRate, int years) {
    return of(Args.fraction("share", share), Base.TOTAL_COST, interestRate, years);
  }

  /**
   * A loan whose payment in each year is the cash for debt service divided by this cover ratio
   * (DSCR). The debt is what those payments repay, and at most the whole cost; see {@link
   * #withGearing} and {@link Terms#gearsTotalCost}.
   */
  public static Loan sculpted(double dscr, double interestRate, int years) {
    return of(1, Base.BY_THE_TERMS, interestRate, years).withTargetDscr(dscr);
  }

  private static OptionalDouble target(double dscr) {
    return OptionalDouble.of(Args.inRange("dscr", dscr, 1, 20));
  }

  private static Loan of(double gearing, Base base, double interestRate, int years) {
    return new AutoValue_Loan.Builder()
        .repayment(Repayment.LEVEL_PAYMENTS)
        .gearing(gearing)
        .base(base)
        .interestRate(Args.rate("interestRate", interestRate))
        .years(Args.count("years", years, 1, Ppa.MAX_YEARS))
        .graceYears(0)
        .feeShare(0)
        .closingCost(0)
        .sizingEnergyFactor(1)
        .build();
  }

  /** How the loan is paid back. */
  public abstract Repayment repayment();

  /**
   * The debt's share of the investment or of the total cost; for a sculpted loan, the cap on that
   * share.
   */
  public abstract double gearing();

  /** The cover ratio that a sculpted loan is sized to. */
  public abstract OptionalDouble targetDscr();

  /** The yearly interest on the balance at the start of the year. */
  public abstract double interestRate();

  /** The years over which it is paid back, grace years included. */
  public abstract int years();

  /** The lender's fee, as a share of the debt. */
  public abstract double feeShare();

  /** The first years, in which only interest is paid. */
  public abstract int graceYears();

  /** The fixed costs of financial close. */
  public abstract double closingCost();

  /** The energy that a sculpted loan is sized on, over the energy that is appraised. */
  public abstract double sizingEnergyFactor();

  abstract Base base();

  abstract OptionalDouble givenMinDscr();

  abstract Optional<Signed> signed();

  abstract Builder toBuilder();

  private Builder copy() {
    if (isSigned()) {
      throw Args.refused("A signed loan cannot be changed. Change the loan that it was made from.");
    }
    return toBuilder();
  }

  /** The least cover that the lender accepts: as given, or else the target DSCR, or else 1. */
  public final double minDscr() {
    return givenMinDscr().orElse(targetDscr().orElse(1));
  }

  /** Whether its debt and payments are fixed, as by {@link Appraisal#signedLoan()}. */
  public final boolean isSigned() {
    return signed().isPresent();
  }

  /** A signed loan's interest and principal in each year from the first; otherwise empty. */
  public final double[] signedPayments() {
    return signed().map(Signed::payments).orElse(Numbers.NONE).toArray();
  }

  final Loan signedAs(Signed signed) {
    return toBuilder().signed(signed).sizingEnergyFactor(1).build();
  }

  /** A copy that pays back the same principal each year. A sculpted loan is refused. */
  public final Loan withEqualPrincipal() {
    if (repayment() == Repayment.SCULPTED) {
      throw Args.refused("A sculpted loan cannot have equal principal; use Loan.shareOfCapex.");
    }
    return copy().repayment(Repayment.EQUAL_PRINCIPAL).build();
  }

  /** A copy that lends this share of the cost; a sculpted loan lends at most that. */
  public final Loan withGearing(double gearing) {
    return copy().gearing(Args.fraction("gearing", gearing)).build();
  }

  /** A sculpted copy sized to this cover ratio, with this loan's gearing as its cap. */
  public final Loan withTargetDscr(double dscr) {
    return copy().repayment(Repayment.SCULPTED).targetDscr(target(dscr)).build();
  }

  /** A copy at another interest rate. */
  public final Loan withInterestRate(double interestRate) {
    return copy().interestRate(Args.rate("interestRate", interestRate)).build();
  }

  /** A copy paid back over this many years. */
  public final Loan withYears(int years) {
    return lasting(Args.count("years", years, 1, Ppa.MAX_YEARS), graceYears());
  }

  /** A copy that pays only interest in this many of its first years. It ends no later. */
  public final Loan withGraceYears(int graceYears) {
    return lasting(years(), Args.count("graceYears", graceYears, 0, Ppa.MAX_YEARS));
  }

  private Loan lasting(int years, int graceYears) {
    if (graceYears >= years) {
      throw Args.refused(
          "graceYears must be fewer than the loan's %d years, of which they are part, but is %d.",
          years, graceYears);
    }
    return copy().years(years).graceYears(graceYears).build();
  }

  /**
   * A copy whose lender accepts no less cover than this. It does not change the debt: a lower cover
   * only draws a warning.
   */
  public final Loan withMinDscr(double dscr) {
    return copy().givenMinDscr(target(dscr)).build();
  }

  /**
   * A copy that is sculpted on this multiple of the project's energy, such as P90 over P50. Equity
   * is still appraised at the project's own energy. A loan that is not sculpted is refused.
   */
  public final Loan withSizingEnergyFactor(double factor) {
    if (repayment() != Repayment.SCULPTED) {
      throw Args.refused("Only a sculpted loan is sized on an energy; use Loan.sculpted.");
    }
    return copy().sizingEnergyFactor(Args.fraction("factor", factor, 0, 2)).build();
  }

  /**
   * A copy with a fee of this share of the debt. It is paid in year 0, and deducted from taxable
   * income evenly over the loan's years.
   */
  public final Loan withFeeShare(double feeShare) {
    return copy().feeShare(Args.fraction("feeShare", feeShare, 0, 0.25)).build();
  }

  /** A copy with fixed costs of financial close, paid and deducted as the fee is. */
  public final Loan withClosingCost(double closingCost) {
    return copy().closingCost(Args.nonNegative("closingCost", closingCost)).build();
  }

  @Override
  public final String toString() {
    return describe(base() == Base.TOTAL_COST);
  }

  final String describe(boolean onTotalCost) {
    String share =
        Words.percent(gearing()) + (onTotalCost ? " of the total cost" : " of the investment");
    String size =
        switch (repayment()) {
          case LEVEL_PAYMENTS -> share + " in level payments";
          case EQUAL_PRINCIPAL -> share + " in equal principal";
          case SCULPTED ->
              "sculpted to a DSCR of "
                  + Text.number(targetDscr().orElseThrow())
                  + (sizingEnergyFactor() == 1
                      ? ""
                      : " on " + Words.percent(sizingEnergyFactor()) + " of the energy")
                  + ", up to "
                  + share;
        };
    return signed().map(fixed -> Text.fixed(fixed.debt(), 0) + " in signed payments").orElse(size)
        + ", at "
        + Words.percent(interestRate())
        + " over "
        + years()
        + " years"
        + (graceYears() == 0 ? "" : ", " + graceYears() + " of them of grace")
        + (feeShare() == 0 ? "" : ", fee " + Words.percent(feeShare()))
        + (closingCost() == 0 ? "" : ", closing cost " + Text.number(closingCost()))
        + (givenMinDscr().isEmpty() ? "" : ", least DSCR " + Text.number(minDscr()));
  }

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder repayment(Repayment value);

    abstract Builder gearing(double value);

    abstract Builder targetDscr(OptionalDouble value);

    abstract Builder interestRate(double value);

    abstract Builder years(int value);

    abstract Builder feeShare(double value);

    abstract Builder graceYears(int value);

    abstract Builder closingCost(double value);

    abstract Builder sizingEnergyFactor(double value);

    abstract Builder base(Base value);

    abstract Builder givenMinDscr(OptionalDouble value);

    abstract Builder signed(Signed value);

    abstract Loan build();
  }
}
