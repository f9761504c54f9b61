package io.github.sunrow.finance;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.finance.Statement.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Project} is worth to its owners. NPV, IRR, payback and balance are those of the
 * cash flow to equity, after the loan and the taxes if there are any; see {@link #unlevered()}.
 * Figures other than the NPV are worked out each time they are asked for.
 */
public final class Appraisal {
  private final Project project;
  private final Ledger ledger;
  private final Statement statement;
  private final double npv;

  Appraisal(Project project) {
    this.project = project;
    this.ledger = new Ledger(project);
    this.statement = ledger.atContractPrice(project.terms().ppa().pricePerMwh());
    this.npv = statement.presentValue(Line.CASH_FLOW);
    if (!Double.isFinite(npv)) {
      throw Args.refused("The amounts or rates are too large to appraise:%n%s", project);
    }
  }

  /** What was appraised. */
  public Project project() {
    return project;
  }

  /** The yearly accounts, in each year's current money. */
  public Statement statement() {
    return statement;
  }

  /** The yearly accounts in constant money, discounted at the real rate. */
  public Statement constantMoneyStatement() {
    return statement.deflated(project.terms().deflators());
  }

  /**
   * The same project without its loan, at the same discount rate. Construction financing is still
   * counted.
   */
  public Appraisal unlevered() {
    return project.toBuilder().noLoan().build().appraise();
  }

  /** The whole investment. */
  public double capex() {
    return project.capex();
  }

  /** The net present value, in the money of year 0. */
  public double npv() {
    return npv;
  }

  /**
   * The NPV divided by the whole investment, debt included. At 0 the project just earns the
   * discount rate; at 0.2, each 100 invested gains 20 more.
   */
  public double relativeNpv() {
    return npv / capex();
  }

  /** The undiscounted sum of all flows, the investment included. */
  public double balance() {
    return statement.total(Line.CASH_FLOW);
  }

  /** Every nominal rate of return, with the project's timing of flows. */
  public Irr irr() {
    return Irr.of(project.terms().discounting(), statement.read(Line.CASH_FLOW));
  }

  /**
   * The years of operation after which the running sum of flows is never again negative, with a
   * year's flow spread evenly over it. Empty if the sum ends below zero.
   */
  public OptionalDouble paybackYears() {
    return payback(statement.read(Line.CASH_FLOW));
  }

  /** As {@link #paybackYears()}, on discounted flows. */
  public OptionalDouble discountedPaybackYears() {
    double[] flows = statement.values(Line.CASH_FLOW);
    double[] factors = statement.read(Line.DISCOUNT_FACTOR);
    Arrays.setAll(flows, year -> flows[year] * factors[year]);
    return payback(flows);
  }

  private OptionalDouble payback(double[] flows) {
    double rounding = 1e-12 * capex();
    double sum = 0;
    double years = 0;
    for (int year = 0; year < flows.length; year++) {
      if (sum < -rounding && sum + flows[year] >= -rounding) {
        years = year - 1 + Math.min(1, -sum / flows[year]);
      }
      sum += flows[year];
    }
    return sum >= -rounding ? OptionalDouble.of(years) : OptionalDouble.empty();
  }

  /** The loan drawn in year 0; 0 without one. */
  public double debt() {
    return statement.value(Line.LOAN_DRAWN, 0);
  }

  /** What the owners put in at year 0: all that is paid then, VAT included, less the debt. */
  public double equity() {
    return 0 - statement.value(Line.CASH_FLOW, 0);
  }

  /**
   * The investment, the construction's financing, the loan's fee and closing cost, and the opening
   * reserves. VAT is no part of it.
   */
  public double totalCost() {
    return statement.totalCost();
  }

  /** Where the money of year 0 comes from, and what it pays for. */
  public SourcesAndUses sourcesAndUses() {
    return new SourcesAndUses(this);
  }

  /** What set the size of the debt; empty without a loan. */
  public Optional<Loan.Limit> debtLimit() {
    return project.terms().loan().map(loan -> new Debt(loan, project.terms()).limit(statement));
  }

  /**
   * The loan with its debt and payments fixed as they are here; empty without one. A changed
   * project that takes this loan shows what a bad outcome does once the loan cannot be sized again.
   */
  public Optional<Loan> signedLoan() {
    return project.terms().loan().map(this::signed);
  }

  private Loan signed(Loan loan) {
    double[] payments =
        IntStream.rangeClosed(1, loan.years()).mapToDouble(statement::debtService).toArray();
    return loan.signedAs(
        new Loan.Signed(debt(), Numbers.finite("payments", payments), debtLimit().orElseThrow()));
  }

  /**
   * The project, with this debt, at the energy that its loan was {@linkplain
   * Loan#withSizingEnergyFactor sized on}. If that is the project's own energy, it is this
   * appraisal.
   */
  public Appraisal lendersCase() {
    return project.sizingEnergyFactor() == 1
        ? this
        : project.atSizingEnergy().loan(signedLoan().orElseThrow()).build().appraise();
  }

  /**
   * The loan-life cover ratio: the cash for debt service of the loan's years, discounted at its
   * rate from each year's end, over the debt. Reserves are not counted. Empty without debt.
   */
  public OptionalDouble llcr() {
    if (debt() == 0) {
      return OptionalDouble.empty();
    }
    Loan loan = project.terms().loan().orElseThrow();
    double[] cash =
        IntStream.rangeClosed(0, loan.years()).mapToDouble(statement::cashForDebtService).toArray();
    return OptionalDouble.of(Discounting.YEAR_END.presentValue(loan.interestRate(), cash) / debt());
  }

  /** The lowest debt service cover ratio of the years with a payment; empty if there are none. */
  public OptionalDouble minDscr() {
    return IntStream.rangeClosed(1, statement.years())
        .mapToObj(statement::dscr)
        .flatMapToDouble(OptionalDouble::stream)
        .min();
  }

  /** The {@linkplain #projectLcoe() project's LCOE} in current money. */
  public double nominalLcoePerMwh() {
    return projectLcoe().nominalPerMwh();
  }

  /** The {@linkplain #projectLcoe() project's LCOE} in constant money. */
  public double realLcoePerMwh() {
    return projectLcoe().realPerMwh();
  }

  /**
   * The LCOE before financing and tax: the investment, running costs and outlays, less any salvage
   * value, over the energy, all discounted. The contract's price plays no part in it.
   */
  public Lcoe projectLcoe() {
    return new Lcoe(statement, project.terms(), false);
  }

  /**
   * The LCOE after financing and tax, by Lazard's method: the flat price for each MWh delivered at
   * which equity earns the discount rate. The contract's price plays no part in it.
   */
  public Lcoe equityLcoe() {
    double price = breakEven(ledger::atFlatPrice);
    return new Lcoe(ledger.atFlatPrice(Double.isFinite(price) ? price : 0), project.terms(), true);
  }

  /**
   * The contract's price in year 1 at which the NPV is zero. Its escalation, hourly factors and the
   * price after it stay as they are; a sculpted loan is sized again. It is negative where the
   * project pays without the contract, and infinite where no energy earns that price.
   *
   * <p>With a market and no contract, all the market's prices are scaled until the NPV is zero, and
   * this is the revenue for each MWh in year 1.
   */
  public double breakEvenPricePerMwh() {
    if (project.terms().market().isEmpty() || project.terms().hasContract()) {
      return breakEven(ledger::atContractPrice);
    }
    double captured = statement.value(Line.CAPTURED_PRICE_PER_MWH, 1);
    return captured > 0
        ? breakEven(price -> ledger.atMarketFactor(price / captured))
        : Double.POSITIVE_INFINITY;
  }

  private double breakEven(DoubleFunction<Statement> atPrice) {
    double guess = Math.min(1e6, capex() / statement.presentValue(Line.ENERGY_MWH));
    return Roots.price(
        price -> atPrice.apply(price).presentValue(Line.CASH_FLOW), Math.max(1e-6, guess));
  }

  /**
   * What deserves a second look, such as tax allowances that are never used or a low debt service
   * cover.
   */
  public List<String> warnings() {
    List<Message> warnings = new ArrayList<>();
    Terms terms = project.terms();
    terms.market().ifPresent(market -> warnings.addAll(Messages.in(market.warnings())));
    if (terms.market().isPresent()
        && terms.hasContract()
        && terms.ppa().shareOfEnergy() == 1
        && terms.ppa().years() == terms.lifeYears()) {
      warnings.add(
          Message.of(
              "finance.idle-market",
              "The contract takes all the energy of every year, so nothing is sold in the market."));
    }
    if (terms.hasContract() && Terms.isNoContract(terms.ppa())) {
      warnings.add(
          Message.of(
              "finance.unpaid-contract",
              "The contract takes the energy to year {0} at a price of 0. To sell it in the market, give no contract.",
              terms.ppa().years()));
    }
    if (!terms.hasContract() && terms.netMetering().isEmpty() && terms.market().isEmpty()) {
      warnings.add(
          Message.of(
              "finance.no-energy-price",
              "The energy has no price, so the NPV, IRR and payback count no revenue."));
    }
    project
        .terms()
        .tax()
        .ifPresent(
            tax -> warnings.addAll(new Taxes(tax, project.investment(), statement).unused()));
    project.terms().loan().ifPresent(loan -> warnings.addAll(DebtWarnings.of(this, loan)));
    for (Outlay replacement : project.terms().reserves().replacements()) {
      if (Reserves.everyYears(replacement) > statement.years()) {
        warnings.add(
            Message.of(
                "finance.no-replacement",
                "A replacement every {0} years never falls due: the project ends in year {1}.",
                Reserves.everyYears(replacement),
                statement.years()));
      }
    }
    return Messages.english(warnings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Appraisal that && project.equals(that.project);
  }

  @Override
  public int hashCode() {
    return project.hashCode();
  }

  @Override
  public String toString() {
    Terms terms = project.terms();
    String title =
        (terms.loan().isPresent() ? "Appraisal of equity, " : "Appraisal, ")
            + (terms.tax().isPresent() ? "after tax" : "before tax");
    TextTable table =
        TextTable.ofFigures(title)
            .row("Investment", Text.fixed(capex(), 0), "")
            .row("NPV", Text.fixed(npv, 0), "at " + Words.percent(terms.discountRate()))
            .row("Relative NPV", Text.fixed(relativeNpv(), 3), "")
            .row("IRR", irr().toString(), "");
    addYears(table, "Payback", paybackYears());
    addYears(table, "Discounted payback", discountedPaybackYears());
    table.row("Project LCOE, nominal", Text.fixed(nominalLcoePerMwh(), 2), "per MWh");
    if (terms.inflation().ratePerYear() != 0) {
      table.row("Project LCOE, real", Text.fixed(realLcoePerMwh(), 2), "per MWh");
    }
    if (terms.loan().isPresent() || terms.tax().isPresent()) {
      table.row("Equity LCOE, nominal", Text.fixed(equityLcoe().nominalPerMwh(), 2), "per MWh");
    }
    table.row("Break-even price", Text.fixed(breakEvenPricePerMwh(), 2), "per MWh in year 1");
    debtLimit()
        .map(limit -> limit == Loan.Limit.DSCR ? "set by the DSCR" : "set by the gearing")
        .ifPresent(limit -> table.row("Debt", Text.fixed(debt(), 0), limit));
    minDscr().ifPresent(dscr -> table.row("Least DSCR", Text.fixed(dscr, 2), ""));
    if (project.sizingEnergyFactor() != 1) {
      lendersCase()
          .minDscr()
          .ifPresent(
              dscr -> table.row("Least DSCR", Text.fixed(dscr, 2), "at the lender's energy"));
    }
    return table + warnings().stream().map(w -> "\n  Warning: " + w).collect(Collectors.joining());
  }

  private static void addYears(TextTable table, String label, OptionalDouble years) {
    if (years.isPresent()) {
      table.row(label, Text.fixed(years.getAsDouble(), 1), "years");
    } else {
      table.row(label, "never", "");
    }
  }
}
