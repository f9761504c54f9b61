package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.core.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Income tax with its depreciation, losses and credits, and the taxes on assets. Each is paid in
 * the year in which it arises. Unless told otherwise, losses and credits wait without limit until
 * there is income or tax to set them against.
 */
@AutoValue
public abstract class Tax {
  Tax() {}

  /** One rate on the income of every year. */
  public static Tax of(double rate, Depreciation depreciation) {
    return new AutoValue_Tax.Builder()
        .rate(Args.fraction("rate", rate, 0, 0.99))
        .firstRates(Numbers.NONE)
        .depreciation(Args.notNull("depreciation", depreciation))
        .civilWorksDepreciation(depreciation)
        .refundsLosses(false)
        .lossCarryYears(Ppa.MAX_YEARS)
        .cashCredits(false)
        .investmentCredit(0)
        .creditBasisReduction(0)
        .productionCreditPerMwh(0)
        .productionCreditYears(0)
        .productionCreditEscalation(Escalation.none())
        .build();
  }

  /** The standard rate: that of the years which have no rate of their own. */
  public abstract double rate();

  abstract Numbers firstRates();

  /** The schedule of equipment and inverters. */
  public abstract Depreciation depreciation();

  /** The schedule of civil works; that of equipment unless given. */
  public abstract Depreciation civilWorksDepreciation();

  /** Whether a loss earns its tax back in the same year. */
  public abstract boolean refundsLosses();

  /** For how many years after its own a loss that is not refunded can be used. */
  public abstract int lossCarryYears();

  abstract boolean cashCredits();

  /** The investment credit, as a share of the investment without land. */
  public abstract double investmentCredit();

  /** The share of the investment credit by which the depreciable base falls. */
  public abstract double creditBasisReduction();

  /** The production credit for a MWh delivered in year 1. */
  public abstract double productionCreditPerMwh();

  /** The first years in which production earns a credit. */
  public abstract int productionCreditYears();

  /** How the production credit moves from year 2 on. */
  public abstract Escalation productionCreditEscalation();

  /** The tax on assets, if any. */
  public abstract Optional<WealthTax> wealthTax();

  /** The VAT on the investment, if any. */
  public abstract Optional<Vat> vat();

  abstract Builder copy();

  /** The rate on the income of this year, counted from 1. */
  public final double rateInYear(int year) {
    Args.count("year", year, 1, Ppa.MAX_YEARS);
    return year <= firstRates().size() ? firstRates().get(year - 1) : rate();
  }

  /**
   * Whether credits are paid when earned, even beyond the tax due. They always are if losses are
   * refunded.
   */
  public final boolean refundsCredits() {
    return cashCredits() || refundsLosses();
  }

  /** A copy with another standard rate. */
  public final Tax withRate(double rate) {
    return copy().rate(Args.fraction("rate", rate, 0, 0.99)).build();
  }

  /** A copy with another rate for the first years, as in a promotion or a tax holiday. */
  public final Tax withReducedRate(double rate, int years) {
    double[] rates = new double[Args.count("years", years, 1, Ppa.MAX_YEARS)];
    Arrays.fill(rates, Args.fraction("rate", rate, 0, 0.99));
    return withRatesByYear(rates);
  }

  /** A copy with a rate for each of the first years; the standard rate follows them. */
  public final Tax withRatesByYear(double... rates) {
    return copy().firstRates(Numbers.fractions("rates", rates)).build();
  }

  /** A copy with the income tax rate of every year multiplied. */
  public final Tax scaledBy(double factor) {
    Tax scaled = withRate(rate() * Args.nonNegative("factor", factor));
    return firstRates().isEmpty()
        ? scaled
        : scaled.withRatesByYear(firstRates().map(rate -> rate * factor).toArray());
  }

  /** A copy in which civil works follow a schedule of their own. */
  public final Tax withCivilWorksDepreciation(Depreciation depreciation) {
    return copy().civilWorksDepreciation(Args.notNull("depreciation", depreciation)).build();
  }

  /** A copy whose owner turns losses and credits into cash at once, as SAM and Lazard assume. */
  public final Tax withLossesRefunded() {
    return copy().refundsLosses(true).lossCarryYears(Ppa.MAX_YEARS).build();
  }

  /** A copy in which a loss offsets the income of so many later years, the oldest loss first. */
  public final Tax withLossesCarriedForward(int years) {
    return copy()
        .refundsLosses(false)
        .lossCarryYears(Args.count("years", years, 0, Ppa.MAX_YEARS))
        .build();
  }

  /** A copy in which credits are paid when earned, even if losses are not. */
  public final Tax withCreditsRefunded() {
    return copy().cashCredits(true).build();
  }

  /** A copy with a credit in year 1 that cuts the depreciable base by half its amount. */
  public final Tax withInvestmentCredit(double share) {
    return withInvestmentCredit(share, 0.5);
  }

  /**
   * A copy with a credit in year 1.
   *
   * @param share of the investment without land
   * @param basisReduction the share of the credit by which the depreciable base falls
   */
  public final Tax withInvestmentCredit(double share, double basisReduction) {
    return copy()
        .investmentCredit(Args.fraction("share", share))
        .creditBasisReduction(Args.fraction("basisReduction", basisReduction))
        .build();
  }

  /** A copy with a flat credit for each MWh delivered in the first years. */
  public final Tax withProductionCredit(double creditPerMwh, int years) {
    return withProductionCredit(creditPerMwh, years, Escalation.none());
  }

  /** A copy with an escalating credit for each MWh delivered in the first years. */
  public final Tax withProductionCredit(double creditPerMwh, int years, Escalation escalation) {
    Args.notNull("escalation", escalation).factors(Args.count("years", years, 1, Ppa.MAX_YEARS));
    return copy()
        .productionCreditPerMwh(Args.nonNegative("creditPerMwh", creditPerMwh))
        .productionCreditYears(years)
        .productionCreditEscalation(escalation)
        .build();
  }

  /** A copy that taxes the assets too. */
  public final Tax withWealthTax(WealthTax wealthTax) {
    return copy().wealthTax(Args.notNull("wealthTax", wealthTax)).build();
  }

  /** A copy in which equity finances the VAT on the investment. */
  public final Tax withVat(Vat vat) {
    return copy().vat(Args.notNull("vat", vat)).build();
  }

  @Override
  public final String toString() {
    List<String> parts = new ArrayList<>(List.of(describeRates(), depreciation().toString()));
    if (!civilWorksDepreciation().equals(depreciation())) {
      parts.add("civil works " + civilWorksDepreciation());
    }
    String expiry = lossCarryYears() == Ppa.MAX_YEARS ? "" : " " + lossCarryYears() + " years";
    parts.add(refundsLosses() ? "losses refunded" : "losses carried forward" + expiry);
    if (investmentCredit() > 0) {
      parts.add(
          String.format(
              "investment credit %s, %s of it off the base",
              Words.percent(investmentCredit()), Words.percent(creditBasisReduction())));
    }
    if (productionCreditYears() > 0) {
      parts.add(
          String.format(
              "production credit %s per MWh for %s years%s",
              Text.number(productionCreditPerMwh()),
              productionCreditYears(),
              Words.suffix(productionCreditEscalation())));
    }
    if (cashCredits()) {
      parts.add("credits refunded");
    }
    wealthTax().ifPresent(tax -> parts.add("wealth tax " + tax));
    vat().ifPresent(vat -> parts.add("VAT " + vat));
    return String.join("; ", parts);
  }

  private String describeRates() {
    StringBuilder text = new StringBuilder();
    int years = firstRates().size();
    for (int i = 0; i < years; i++) {
      if (i == years - 1 || firstRates().get(i) != firstRates().get(i + 1)) {
        text.append(Words.percent(firstRates().get(i)) + " to year " + (i + 1) + ", then ");
      }
    }
    return text + Words.percent(rate());
  }

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder rate(double value);

    abstract Builder firstRates(Numbers value);

    abstract Builder depreciation(Depreciation value);

    abstract Builder civilWorksDepreciation(Depreciation value);

    abstract Builder refundsLosses(boolean value);

    abstract Builder lossCarryYears(int value);

    abstract Builder cashCredits(boolean value);

    abstract Builder investmentCredit(double value);

    abstract Builder creditBasisReduction(double value);

    abstract Builder productionCreditPerMwh(double value);

    abstract Builder productionCreditYears(int value);

    abstract Builder productionCreditEscalation(Escalation value);

    abstract Builder wealthTax(WealthTax value);

    abstract Builder vat(Vat value);

    abstract Tax build();
  }
}
