package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.TextTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a project's money that does not depend on the plant's design: the contract, the
 * running costs, the financing and the taxes. One set of terms can appraise many designs.
 *
 * <pre>{@code Project.builder().terms(terms).capex(40e6).firstYearEnergyMwh(105_000).build()}</pre>
 */
@AutoValue
@SuppressWarnings("AutoValueImmutableFields") // The list is unmodifiable.
public abstract class Terms {
  /** Made when first needed. Threads that race to make it get equal values. */
  private @Nullable Tariff tariff;

  /** Kept likewise, since a search appraises many plants on the same terms. */
  private volatile double @Nullable [] discountFactors;

  Terms() {}

  /** Starts terms. A discount rate and a contract, or a life, are required. */
  public static Builder builder() {
    return new Builder();
  }

  /** The contract. Where only a life was given, a price of 0 for that long. */
  public abstract Ppa ppa();

  /** The market that takes what the contract does not, if any. */
  public abstract Optional<Market> market();

  /** The life that was given. Only beside a market may it outlast the contract. */
  abstract OptionalInt givenLifeYears();

  /** Income beside the sale of energy. */
  public abstract List<Income> otherIncome();

  /** The load that production is netted against, if any. */
  public abstract Optional<NetMetering> netMetering();

  /** The running costs. */
  public abstract Opex opex();

  /** Replacements and closing costs. */
  public abstract List<Outlay> outlays();

  /** The itemised investment, on top of any capex given outright. */
  public abstract Optional<Budget> budget();

  /** How the plant ages. It is not applied to energy that is given by year. */
  public abstract Degradation degradation();

  /** The nominal yearly rate that flows are discounted at; with a loan, the cost of equity. */
  public abstract double discountRate();

  /** The WACC that the discount rate comes from, if it was given as one. */
  public abstract Optional<Wacc> wacc();

  /** The real rate that the discount rate comes from, if it was given as one. */
  abstract OptionalDouble givenRealRate();

  /** When in the year the flows happen. */
  public abstract Discounting discounting();

  /** What links real figures to nominal ones. It escalates no price or cost. */
  public abstract Inflation inflation();

  abstract OptionalInt givenInvestmentYear();

  /** The loan, if any. */
  public abstract Optional<Loan> loan();

  /** The taxes, if any. */
  public abstract Optional<Tax> tax();

  /** The financing of the construction, if it is counted. */
  public abstract Optional<Construction> construction();

  /** The cash that is kept in the bank. */
  public abstract Reserves reserves();

  /** What the plant is sold for at the end, if anything. */
  public abstract Optional<Salvage> salvage();

  /**
   * Whether the loan's gearing is a share of the {@linkplain Appraisal#totalCost() total cost}, and
   * not of the investment. That is true for {@link Loan#shareOfTotalCost}, and for {@link
   * Loan#sculpted} where there is construction, a closing cost, or a reserve to fund in year 0.
   */
  public final boolean gearsTotalCost() {
    Loan loan = loan().orElse(null);
    return loan != null
        && switch (loan.base()) {
          case CAPEX -> false;
          case TOTAL_COST -> true;
          case BY_THE_TERMS ->
              construction().isPresent() || loan.closingCost() > 0 || reserves().openWithCash();
        };
  }

  /** The years of operation, and so the years of energy that a project needs. */
  public final int lifeYears() {
    return givenLifeYears().orElse(ppa().totalYears());
  }

  /** Whether there is a contract, and not only the price of 0 that stands in for one. */
  public final boolean hasContract() {
    return !isNoContract(ppa()) || ppa().years() < lifeYears();
  }

  /** The calendar year of year 0: as given, or else the inflation's reference year. */
  public final int investmentYear() {
    return givenInvestmentYear().orElse(inflation().referenceYear());
  }

  /** The discount rate net of inflation. */
  public final double realDiscountRate() {
    return inflation().realRate(discountRate());
  }

  /** Whether a project needs {@link Energy#withHourlyShape}: for hourly prices or net metering. */
  public final boolean needsHourlyShape() {
    return ppa().hasHourlyFactors() || netMetering().isPresent() || market().isPresent();
  }

  /**
   * The hourly weights, such as prices, that an appraisal will pass to an {@link HourlyProfile}.
   */
  public final List<HourlyWeights> hourlyWeights() {
    return tariff().all();
  }

  /** The discount factors of years 0 and on; not to be written to. */
  final double[] discountFactors() {
    double[] factors = discountFactors;
    if (factors == null) {
      factors = discounting().factors(discountRate(), lifeYears());
      discountFactors = factors;
    }
    return factors;
  }

  final Tariff tariff() {
    Tariff made = tariff;
    if (made == null) {
      made = Tariff.of(this);
      tariff = made;
    }
    return made;
  }

  /** These terms, with the hourly weights of earlier ones that sell their energy alike. */
  final Terms sharingTariffOf(@Nullable Terms earlier) {
    if (earlier != null
        && ppa().equals(earlier.ppa())
        && market().equals(earlier.market())
        && netMetering().equals(earlier.netMetering())) {
      tariff = earlier.tariff;
    }
    return this;
  }

  /** A builder that starts from these terms. */
  public final Builder toBuilder() {
    return builder().terms(this);
  }

  /** Whether this is what stands in for a contract where only a life was given. */
  static boolean isNoContract(Ppa ppa) {
    return ppa.equals(Ppa.of(0, ppa.years()));
  }

  /** What 1 of each year's current money is in constant money, from year 0. */
  final double[] deflators() {
    double[] deflators = discounting().factors(inflation().ratePerYear(), lifeYears());
    double first = inflation().toConstant(1, investmentYear());
    return Arrays.stream(deflators).map(deflator -> first * deflator).toArray();
  }

  /** Refuses terms that contradict one another. */
  final Terms checked() {
    int life = lifeYears();
    checkSales(life);
    degradation().remainingShares(life);
    opex().items().forEach(item -> item.escalation().factors(life));
    for (Outlay outlay : outlays()) {
      int last = outlay.isClosing() ? life : outlay.years().get(outlay.years().size() - 1);
      withinLife("A replacement falls in year", last);
      outlay.escalation().factors(last);
    }
    loan().ifPresent(loan -> withinLife("The loan lasts to year", loan.years()));
    if (loan().isPresent() && new Debt(loan().get(), this).isEndless()) {
      throw Args.refused(
          "No debt reaches that share of the total cost: the loan's fee and its reserve would take"
              + " all that it lends. Lower the share or the reserve's months, or lengthen the loan.");
    }
    for (Outlay replacement : reserves().replacements()) {
      replacement.escalation().factors(life - life % Reserves.everyYears(replacement));
    }
    tax()
        .flatMap(Tax::vat)
        .ifPresent(vat -> withinLife("The VAT is refunded to year", vat.refundYears().orElse(0)));
    if (wacc().isPresent() && loan().isPresent()) {
      throw Args.refused(
          "A WACC and a loan would count the debt twice. With a loan, give the cost of equity as"
              + " discountRate.");
    }
    if (netMetering().isPresent() && ppa().payment() == Ppa.Payment.ENERGY_AVAILABLE) {
      throw Args.refused(
          "netMetering cannot pay for ENERGY_AVAILABLE: a meter sees only delivery.");
    }
    if (Math.abs(investmentYear() - inflation().referenceYear()) > Ppa.MAX_YEARS) {
      throw Args.refused(
          "investmentYear is %d, but constant money is that of year %d. Give a calendar year with"
              + " inflation(Inflation.of(rate, referenceYear)).",
          investmentYear(), inflation().referenceYear());
    }
    return this;
  }

  private void checkSales(int life) {
    market().ifPresent(market -> market.escalation().factors(life));
    if (market().isEmpty() && ppa().shareOfEnergy() < 1) {
      throw Args.refused(
          "The ppa takes %s of the energy: give a market for the rest.",
          Words.percent(ppa().shareOfEnergy()));
    }
    if (market().isPresent() && ppa().yearsAfterContract() > 0) {
      throw Args.refused(
          "A market and withPriceAfterContract would both price the years after the contract. With a market, give lifeYears.");
    }
    if (market().isPresent() && netMetering().isPresent()) {
      throw Args.refused(
          "netMetering has a price for its surplus, and leaves nothing for a market.");
    }
    withinLife("The ppa lasts to year", ppa().years());
    for (Income income : otherIncome()) {
      withinLife(income.name() + " is paid to year", income.years().orElse(life));
      income.escalation().factors(income.years().orElse(life));
    }
  }

  private void withinLife(String what, int year) {
    if (year > lifeYears()) {
      throw Args.refused("%s %d, but the project ends in year %d.", what, year, lifeYears());
    }
  }

  /** Each term that is in use and its description, in the order in which a report lists them. */
  public final Map<String, String> describe() {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "Contract", hasContract() ? ppa().toString() : "none; a life of " + lifeYears() + " years");
    market().ifPresent(market -> rows.put("Market", market + "; to year " + lifeYears()));
    if (!otherIncome().isEmpty()) {
      rows.put(
          "Other income", String.join("; ", otherIncome().stream().map(Income::toString).toList()));
    }
    netMetering().ifPresent(metering -> rows.put("Net metering", metering.toString()));
    budget().ifPresent(budget -> rows.put("Budget", budget.lines().size() + " lines"));
    rows.put("Running costs", opex().toString());
    if (!outlays().isEmpty()) {
      rows.put("Outlays", String.join("; ", outlays().stream().map(Outlay::toString).toList()));
    }
    rows.put("Degradation", degradation().toString());
    String rate = wacc().map(Wacc::toString).orElse(Words.percent(discountRate()));
    rows.put("Discount rate", rate + " nominal, " + discounting().label());
    if (!inflation().equals(Inflation.none())) {
      rows.put("Inflation", inflation().toString());
    }
    givenInvestmentYear().ifPresent(year -> rows.put("Investment year", String.valueOf(year)));
    construction().ifPresent(construction -> rows.put("Construction", construction.toString()));
    rows.put("Loan", loan().map(loan -> loan.describe(gearsTotalCost())).orElse("none"));
    if (!reserves().equals(Reserves.none())) {
      rows.put("Reserves", reserves().toString());
    }
    salvage().ifPresent(salvage -> rows.put("Salvage value", salvage.toString()));
    rows.put("Tax", tax().map(Tax::toString).orElse("none"));
    return Collections.unmodifiableMap(rows);
  }

  @Override
  public final String toString() {
    TextTable table = new TextTable("Terms", "ll");
    describe().forEach(table::row);
    return table.toString();
  }

  /** Builds {@link Terms}. */
  public static final class Builder extends TermsBuilder<Builder> {
    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** The terms; those that are missing or contradict one another are refused by name. */
    public Terms build() {
      return buildTerms();
    }
  }
}
