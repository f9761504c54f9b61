package io.github.sunrow.finance;

import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Args;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The setters of every financial term. Each builder that takes terms extends this one, so that all
 * accept the same options under the same names. A builder is not thread-safe.
 *
 * @param <B> the builder that the setters return
 */
public abstract class TermsBuilder<B extends TermsBuilder<B>> {
  private @Nullable Ppa ppa;
  private OptionalInt lifeYears = OptionalInt.empty();
  private Optional<Market> market = Optional.empty();
  private List<Income> otherIncome = List.of();
  private Optional<NetMetering> netMetering = Optional.empty();
  private Opex opex = Opex.none();
  private List<Outlay> outlays = List.of();
  private Optional<Budget> budget = Optional.empty();
  private Degradation degradation = Degradation.none();
  private OptionalDouble nominalRate = OptionalDouble.empty();
  private OptionalDouble realRate = OptionalDouble.empty();
  private Optional<Wacc> wacc = Optional.empty();
  private Discounting discounting = Discounting.YEAR_END;
  private Inflation inflation = Inflation.none();
  private OptionalInt investmentYear = OptionalInt.empty();
  private Optional<Loan> loan = Optional.empty();
  private Optional<Tax> tax = Optional.empty();
  private Optional<Construction> construction = Optional.empty();
  private Reserves reserves = Reserves.none();
  private Optional<Salvage> salvage = Optional.empty();

  /** The terms that were last taken whole, if any. */
  private @Nullable Terms origin;

  /** Whether a term has been set since then. Unchanged terms need no second check. */
  private boolean isChanged;

  /** Starts with no costs, degradation, inflation, loan or tax, and year-end discounting. */
  protected TermsBuilder() {}

  /** This builder. */
  protected abstract B self();

  /** Replaces every term with those given. */
  public final B terms(Terms terms) {
    origin = Args.notNull("terms", terms);
    isChanged = false;
    ppa = terms.ppa();
    lifeYears = terms.market().isPresent() ? terms.givenLifeYears() : OptionalInt.empty();
    market = terms.market();
    otherIncome = terms.otherIncome();
    netMetering = terms.netMetering();
    opex = terms.opex();
    outlays = terms.outlays();
    budget = terms.budget();
    degradation = terms.degradation();
    nominalRate = OptionalDouble.of(terms.discountRate());
    realRate = terms.givenRealRate();
    wacc = terms.wacc();
    discounting = terms.discounting();
    inflation = terms.inflation();
    investmentYear = terms.givenInvestmentYear();
    loan = terms.loan();
    tax = terms.tax();
    construction = terms.construction();
    reserves = terms.reserves();
    salvage = terms.salvage();
    return self();
  }

  /** The contract, which also sets the project's life unless a market goes on after it. */
  public final B ppa(Ppa ppa) {
    this.ppa = Args.notNull("ppa", ppa);
    return changed();
  }

  /**
   * The life of a project that sells in a market, or of one with no contract whose LCOE or
   * break-even price is all that is asked.
   */
  public final B lifeYears(int lifeYears) {
    this.lifeYears = OptionalInt.of(Args.count("lifeYears", lifeYears, 1, Ppa.MAX_YEARS));
    return changed();
  }

  /** Sells at hourly prices the share of the energy, and the years, that no contract takes. */
  public final B market(Market market) {
    this.market = Optional.of(Args.notNull("market", market));
    return changed();
  }

  /** Takes the market away. A contract must then take all the energy, for the whole life. */
  public final B noMarket() {
    market = Optional.empty();
    return changed();
  }

  /** All the income beside the sale of energy. */
  public final B otherIncome(Income... otherIncome) {
    return otherIncome(Arrays.asList(Args.notNull("otherIncome", otherIncome)));
  }

  /** All the income beside the sale of energy. */
  public final B otherIncome(List<Income> otherIncome) {
    Args.notNull("otherIncome", otherIncome).forEach(income -> Args.notNull("an income", income));
    this.otherIncome = List.copyOf(otherIncome);
    return changed();
  }

  /** Nets production against a load. */
  public final B netMetering(NetMetering netMetering) {
    this.netMetering = Optional.of(Args.notNull("netMetering", netMetering));
    return changed();
  }

  /** All the running costs; join several with {@link Opex#plus}. */
  public final B opex(Opex opex) {
    this.opex = Args.notNull("opex", opex);
    return changed();
  }

  /** All the replacements and closing costs. */
  public final B outlays(Outlay... outlays) {
    return outlays(Arrays.asList(Args.notNull("outlays", outlays)));
  }

  /** All the replacements and closing costs. */
  public final B outlays(List<Outlay> outlays) {
    Args.notNull("outlays", outlays).forEach(outlay -> Args.notNull("an outlay", outlay));
    this.outlays = List.copyOf(outlays);
    return changed();
  }

  /**
   * An itemised investment, priced at the plant's size. It is added to the project's own {@code
   * capex}, which its percentage lines can name as the group {@link Budget#PLANT}.
   */
  public final B budget(Budget budget) {
    this.budget = Optional.of(Args.notNull("budget", budget));
    return changed();
  }

  /** How the plant ages. */
  public final B degradation(Degradation degradation) {
    this.degradation = Args.notNull("degradation", degradation);
    return changed();
  }

  /** The nominal yearly discount rate. With a loan the flows are equity's, so give its cost. */
  public final B discountRate(double discountRate) {
    nominalRate = OptionalDouble.of(Args.rate("discountRate", discountRate));
    realRate = OptionalDouble.empty();
    wacc = Optional.empty();
    return changed();
  }

  /** Discounts at a WACC, which stands for the financing: a loan is then refused. */
  public final B discountRate(Wacc wacc) {
    discountRate(Args.notNull("wacc", wacc).rate());
    this.wacc = Optional.of(wacc);
    return self();
  }

  /** The discount rate net of {@link #inflation}, in place of a nominal one. */
  public final B realDiscountRate(double realDiscountRate) {
    realRate = OptionalDouble.of(Args.rate("realDiscountRate", realDiscountRate));
    wacc = Optional.empty();
    return changed();
  }

  /** When in the year the flows happen. */
  public final B discounting(Discounting discounting) {
    this.discounting = Args.notNull("discounting", discounting);
    return changed();
  }

  /** What links real figures to nominal ones. Prices and costs keep their own escalations. */
  public final B inflation(Inflation inflation) {
    this.inflation = Args.notNull("inflation", inflation);
    return changed();
  }

  /** The calendar year of year 0, where it is not the inflation's reference year. */
  public final B investmentYear(int investmentYear) {
    this.investmentYear =
        OptionalInt.of(Args.count("investmentYear", investmentYear, 0, Inflation.LAST_YEAR));
    return changed();
  }

  /** Finances part of the investment with debt. */
  public final B loan(Loan loan) {
    this.loan = Optional.of(Args.notNull("loan", loan));
    return changed();
  }

  /** Takes the loan away. */
  public final B noLoan() {
    loan = Optional.empty();
    return changed();
  }

  /** Taxes the project. */
  public final B tax(Tax tax) {
    this.tax = Optional.of(Args.notNull("tax", tax));
    return changed();
  }

  /** Takes the taxes away. */
  public final B noTax() {
    tax = Optional.empty();
    return changed();
  }

  /** Counts the fee and the interest that are paid while the plant is built. */
  public final B construction(Construction construction) {
    this.construction = Optional.of(Args.notNull("construction", construction));
    return changed();
  }

  /** Takes the construction's financing away. */
  public final B noConstruction() {
    construction = Optional.empty();
    return changed();
  }

  /** All the reserves; none by default. */
  public final B reserves(Reserves reserves) {
    this.reserves = Args.notNull("reserves", reserves);
    return changed();
  }

  /** What the plant is sold for in its last year; nothing by default. */
  public final B salvage(Salvage salvage) {
    this.salvage = Optional.of(Args.notNull("salvage", salvage));
    return changed();
  }

  private B changed() {
    isChanged = true;
    return self();
  }

  /** The terms set so far; those that are missing or contradict one another are refused by name. */
  @SuppressWarnings("AutoValueSubclassLeaked") // This class is the builder of Terms.
  protected final Terms buildTerms() {
    if (origin != null && !isChanged) {
      return origin;
    }
    Ppa contract = contract();
    return new AutoValue_Terms(
            contract,
            market,
            givenLife(contract),
            otherIncome,
            netMetering,
            opex,
            outlays,
            budget,
            degradation,
            rate(),
            wacc,
            realRate,
            discounting,
            inflation,
            investmentYear,
            loan,
            tax,
            construction,
            reserves,
            salvage)
        .checked()
        .sharingTariffOf(origin);
  }

  /** Without a market, a new contract replaces the life that the earlier terms were given. */
  private OptionalInt givenLife(Ppa contract) {
    if (lifeYears.isPresent() || origin == null) {
      return lifeYears;
    }
    return market.isPresent() || contract.totalYears() == origin.lifeYears()
        ? origin.givenLifeYears()
        : OptionalInt.empty();
  }

  /** Beside a market, a price of 0 is a contract's, unless it came with the earlier terms. */
  private boolean standsForNoContract(Ppa ppa) {
    return Terms.isNoContract(ppa)
        && (market.isEmpty()
            || (origin != null && !origin.hasContract() && ppa.equals(origin.ppa())));
  }

  private double rate() {
    if (realRate.isPresent()) {
      return Args.rate("discountRate", inflation.nominalRate(realRate.getAsDouble()));
    }
    return nominalRate.orElseThrow(() -> Args.refused("discountRate must be given."));
  }

  private Ppa contract() {
    if (ppa == null || (lifeYears.isPresent() && standsForNoContract(ppa))) {
      return Ppa.of(
          0, lifeYears.orElseThrow(() -> Args.refused("ppa must be given, or else lifeYears.")));
    }
    if (market.isEmpty() && lifeYears.isPresent() && lifeYears.getAsInt() != ppa.totalYears()) {
      throw Args.refused(
          "lifeYears is %d, but the ppa sells for %d years. Change its years, or price the rest"
              + " with withPriceAfterContract or a market.",
          lifeYears.getAsInt(), ppa.totalYears());
    }
    return ppa;
  }
}
