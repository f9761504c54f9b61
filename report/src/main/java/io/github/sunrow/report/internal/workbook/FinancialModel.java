package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;
import static io.github.sunrow.report.internal.workbook.Formula.abs;
import static io.github.sunrow.report.internal.workbook.Formula.constant;
import static io.github.sunrow.report.internal.workbook.Formula.when;

import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Construction;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.report.internal.document.Material;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A project's accounts as sheets of formulas, which follow {@code Statement.Line}'s definitions.
 */
public final class FinancialModel {
  /** Losses that wait, a sculpted loan and VAT put corners in the NPV, which take more steps. */
  private static final int TRIALS_ROUND_CORNERS = 10;

  private static final int TRIALS_ON_A_LINE = 3;

  private final Words words;
  private final String title;
  private final Appraisal appraisal;
  private final Inputs inputs;
  private final YearSheet cashFlow;
  private final YearSheet workings;
  private final Accounts accounts;
  private final Capital capital;
  private final Discount discount;
  private final Selling selling;
  private final Spending spending;
  private final Optional<Formula> construction;
  private final Optional<Borrowing> borrowing;
  private final Optional<LendersCase> lendersCase;
  private final Reserving reserving;
  private final Optional<Taxation> taxation;

  /** The materials, if there are any, add up to the plant's own investment. */
  public FinancialModel(Words words, String title, Appraisal appraisal, List<Material> materials) {
    this.words = words;
    this.title = title;
    this.appraisal = appraisal;
    Project project = appraisal.project();
    Terms terms = project.terms();
    int life = terms.lifeYears();
    inputs = new Inputs(words, life);
    cashFlow =
        new YearSheet(
            words, "Cash flow", "In each year's current money. Costs are positive.", life);
    workings =
        new YearSheet(words, "Workings", "The steps between the inputs and the cash flow.", life);
    accounts = new Accounts(words, cashFlow, workings);
    inputs.heading("Project");
    inputs.state("Years of operation", life);
    capital = new Capital(inputs, project, materials);
    discount = new Discount(inputs, terms, workings);
    selling = new Selling(inputs, project, capital, accounts);
    spending = new Spending(inputs, terms, capital, accounts);
    construction = terms.construction().map(this::costShare);
    borrowing =
        terms.loan().map(loan -> new Borrowing(inputs, loan, terms.gearsTotalCost(), workings));
    lendersCase =
        terms
            .loan()
            .filter(loan -> loan.sizingEnergyFactor() != 1)
            .map(loan -> new LendersCase(inputs, loan, selling, life));
    reserving = new Reserving(inputs, terms.reserves());
    taxation =
        terms
            .tax()
            .map(
                tax ->
                    new Taxation(
                        inputs, tax, capital, construction.orElse(ZERO), spending, accounts));
    close(accounts, selling::bookRevenue);
  }

  private Formula costShare(Construction terms) {
    inputs.heading("Construction");
    Formula months = inputs.amount("Time to build", terms.months(), "months");
    Formula rate = inputs.amount("Interest during construction", terms.interestRate(), "% a year");
    Formula fee = inputs.amount("Construction fee", terms.feeShare(), "% of the investment");
    return fee.plus(rate.times(months).over(constant(24)));
  }

  private void bookEbitda(Accounts into) {
    Line[] running = {Line.FIXED_OPEX, Line.VARIABLE_OPEX, Line.FUEL, Line.GRID};
    spending.book(into, running);
    into.open(Line.EBITDA)
        .operating(
            year -> into.less(into.total(year, Line.REVENUE, Line.OTHER_INCOME), year, running));
  }

  /** Books the revenue and every line after it, and returns the NPV. */
  private Formula close(Accounts into, Consumer<Accounts> revenue) {
    Consumer<Accounts> sell = revenue.andThen(this::bookEbitda);
    sell.accept(into);
    into.once(Line.INVESTMENT, year -> year == 0 ? capital.total() : ZERO);
    construction.ifPresent(
        share ->
            into.once(
                Line.CONSTRUCTION_FINANCING, year -> share.times(into.at(Line.INVESTMENT, year))));
    spending.book(into, Line.OUTLAYS, Line.SALVAGE, Line.REPLACEMENT_DEPOSITS, Line.REPLACEMENTS);
    reserving.bookBeforeDebt(into);
    Accounts forecast = lendersCase.map(lenders -> lenders.of(into, sell)).orElse(into);
    borrowing.ifPresent(loan -> loan.book(into, forecast, reserving.ofDebtService()));
    reserving.bookAfterDebt(into);
    taxation.ifPresent(
        tax ->
            tax.book(
                into, year -> borrowing.map(loan -> loan.feeDeducted(into, year)).orElse(ZERO)));
    into.open(Line.CASH_FLOW)
        .fill(
            year ->
                into.less(
                    into.total(
                        year,
                        Line.EBITDA,
                        Line.LOAN_DRAWN,
                        Line.TAX_CREDITS,
                        Line.RESERVE_INTEREST,
                        Line.SALVAGE),
                    year,
                    Line.INVESTMENT,
                    Line.CONSTRUCTION_FINANCING,
                    Line.REPLACEMENTS,
                    Line.RESERVE_FUNDING,
                    Line.OUTLAYS,
                    Line.LOAN_FEE,
                    Line.INTEREST,
                    Line.PRINCIPAL,
                    Line.WEALTH_TAX,
                    Line.INCOME_TAX,
                    Line.VAT));
    into.once(Line.DISCOUNT_FACTOR, discount::factor);
    return into.presentValue(Line.CASH_FLOW);
  }

  /** Every input, for the page. */
  public Table inputs() {
    return inputs.table();
  }

  /** Adds the results, and returns every sheet. It is called once. */
  public List<Sheet> sheets() {
    Results results = new Results(words, title, accounts, cashFlow, discount);
    results.addWorth(capital.total(), appraisal.irr());
    results.addLcoe();
    List<YearSheet> behind = new ArrayList<>(List.of(workings));
    if (borrowing.isPresent() || taxation.isPresent()) {
      Formula price =
          solve(behind, "Equity LCOE", appraisal.equityLcoe().nominalPerMwh(), selling::bookFlat);
      results.add("Equity LCOE, nominal", price, "¤/MWh", Format.decimals(2));
    }
    Formula price =
        solve(behind, "Break-even price", appraisal.breakEvenPricePerMwh(), selling::bookBreakEven);
    results.add("Break-even price in year 1", price, "¤/MWh", Format.decimals(2));
    borrowing.ifPresent(results::addDebt);
    lendersCase.ifPresent(results::addCover);
    if (borrowing.isPresent() || appraisal.totalCost() > appraisal.capex()) {
      results.addSourcesAndUses();
    }
    List<Sheet> sheets = new ArrayList<>(List.of(results.sheet()));
    sheets.addAll(inputs.sheets());
    sheets.add(capital.sheet());
    cashFlow.sheet().ifPresent(sheets::add);
    lendersCase.flatMap(lenders -> lenders.sheet().sheet()).ifPresent(sheets::add);
    behind.forEach(sheet -> sheet.sheet().ifPresent(sheets::add));
    sheets.addAll(selling.sheets());
    inputs.subtotals().sheet().ifPresent(sheets::add);
    return sheets;
  }

  /**
   * The price at which the NPV is zero, by the secant method with each step's accounts written out:
   * that needs no goal seek, macro or circular reference.
   */
  private Formula solve(
      List<YearSheet> sheets, String name, double guess, BiConsumer<Accounts, Formula> revenue) {
    YearSheet sheet =
        new YearSheet(
            words,
            name,
            "The accounts again at trial prices, each found from the two before it, until the NPV is zero. Only the last trial is printed.",
            workings.life());
    sheets.add(sheet);
    boolean linear =
        !borrowing.map(Borrowing::isSculpted).orElse(false)
            && taxation.map(Taxation::isLinear).orElse(true);
    double start = Double.isFinite(guess) ? Math.rint(guess) : 0;
    Formula rounding = constant(1e-12).times(capital.total());
    Formula price = ZERO;
    Formula npv = ZERO;
    Formula next = constant(start + 1);
    for (int trial = 1; trial <= (linear ? TRIALS_ON_A_LINE : TRIALS_ROUND_CORNERS); trial++) {
      sheet.printFromHere();
      sheet.heading(words.say("Trial {#}", trial));
      Formula priceBefore = price;
      Formula npvBefore = npv;
      price = sheet.single("Trial price", "¤/MWh", Format.PRICE, next);
      Formula tried = price;
      npv =
          sheet.single(
              "NPV",
              "¤",
              Format.AMOUNT,
              close(accounts.trial(sheet), into -> revenue.accept(into, tried)));
      Formula rise = npv.minus(npvBefore);
      next =
          trial == 1
              ? price.minus(ONE)
              : when(
                  abs(rise).above(rounding),
                  price.minus(npv.times(price.minus(priceBefore)).over(rise)),
                  price);
    }
    return when(
        abs(npv).atMost(constant(1e-7).times(capital.total())),
        price,
        Formula.word(words.say("not found")));
  }
}
