package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;
import static io.github.sunrow.report.internal.workbook.Formula.both;
import static io.github.sunrow.report.internal.workbook.Formula.constant;
import static io.github.sunrow.report.internal.workbook.Formula.max;
import static io.github.sunrow.report.internal.workbook.Formula.min;
import static io.github.sunrow.report.internal.workbook.Formula.sum;
import static io.github.sunrow.report.internal.workbook.Formula.sumProduct;
import static io.github.sunrow.report.internal.workbook.Formula.when;

import io.github.sunrow.finance.Irr;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.report.internal.document.LineNames;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The figures that follow from the cash flow, on the workbook's first sheet. */
final class Results {
  private static final List<Line> USES =
      List.of(
          Line.INVESTMENT,
          Line.CONSTRUCTION_FINANCING,
          Line.LOAN_FEE,
          Line.DEBT_SERVICE_RESERVE,
          Line.WORKING_CAPITAL,
          Line.VAT);

  private final Words words;
  private final Accounts accounts;
  private final YearSheet cashFlow;
  private final YearSheet workings;
  private final Discount discount;
  private final Sheet sheet;

  Results(Words words, String title, Accounts accounts, YearSheet cashFlow, Discount discount) {
    this.words = words;
    this.accounts = accounts;
    this.cashFlow = cashFlow;
    this.discount = discount;
    workings = accounts.workings();
    sheet =
        new Sheet(
            words.say("Results"),
            title,
            words.say(
                "These figures are formulas. They follow the blue cells of the other sheets."),
            52,
            20,
            16);
    sheet.headings(List.of(words.say("Item"), words.say("Value"), words.say("Unit")));
  }

  Formula add(String english, Formula formula, String unit, Format format) {
    return named(words.say(english), formula, unit, format);
  }

  private Formula named(String label, Formula formula, String unit, Format format) {
    int row = sheet.addRow();
    sheet.text(row, 0, label, Sheet.Role.PLAIN);
    sheet.text(row, 2, format.unit(words.say(unit)), Sheet.Role.PLAIN);
    return sheet.formula(row, 1, formula, format, Sheet.Role.STRONG);
  }

  void addWorth(Formula capex, Irr irr) {
    YearSheet.Row flows = accounts.row(Line.CASH_FLOW);
    YearSheet.Row discounted =
        cashFlow
            .money("Discounted cash flow")
            .fill(year -> flows.at(year).times(accounts.at(Line.DISCOUNT_FACTOR, year)));
    cashFlow
        .money("Cash flow in constant money")
        .fill(year -> flows.at(year).times(discount.deflator().at(year)));
    Formula invested = add("Investment", capex, "¤", Format.AMOUNT);
    add("Nominal discount rate", discount.rate(), "% a year", Format.PERCENT);
    Formula npv = add("NPV", sum(discounted.all()), "¤", Format.AMOUNT);
    add("Relative NPV", npv.over(invested), "", Format.decimals(3));
    add("Undiscounted balance", sum(flows.all()), "¤", Format.AMOUNT);
    addIrr(irr);
    add("Payback", payback(flows, "Cumulative cash flow", invested), "years", Format.decimals(1));
    add(
        "Discounted payback",
        payback(discounted, "Cumulative discounted cash flow", invested),
        "years",
        Format.decimals(1));
  }

  /** A spreadsheet finds the rate nearest to its guess, so each of several starts from its own. */
  private void addIrr(Irr irr) {
    YearSheet.Row flows = accounts.row(Line.CASH_FLOW);
    int steps = discount.isMidYear() ? 2 : 1;
    Formula range = flows.all();
    if (steps == 2) {
      YearSheet.Row halves = workings.money("Cash flow by half-year");
      int last = 2 * workings.life() - 1;
      for (int half = 0; half <= last; half++) {
        halves.set(half, half == 0 || half % 2 == 1 ? flows.at((half + 1) / 2) : ZERO);
      }
      range = halves.upTo(last);
    }
    List<Double> rates = new ArrayList<>(irr.rates().isEmpty() ? List.of(Double.NaN) : irr.rates());
    Collections.reverse(rates);
    for (int i = 0; i < rates.size(); i++) {
      double perStep = Math.pow(1 + rates.get(i), 1.0 / steps) - 1;
      boolean exists = !Double.isNaN(perStep);
      String guess = constant(exists ? Math.rint(1e6 * perStep) / 1e6 : 0.05).text();
      String otherwise = i > 0 ? "-1" : "IFERROR(IRR(" + range.text() + ",0),-1)";
      String call = "IFERROR(IRR(" + range.text() + "," + guess + ")," + otherwise + ")";
      Formula found =
          workings.single(
              "Rate of return for each step, or -100 % if none",
              "%", Format.PERCENT, Formula.of(call, exists ? perStep : -1));
      Formula yearly = steps == 1 ? found : ONE.plus(found).toThe(constant(steps)).minus(ONE);
      add(
          i == 0 ? "IRR" : "Another IRR",
          when(found.above(constant(-1)), yearly, Formula.word(words.say("none"))),
          "% a year",
          Format.PERCENT);
    }
  }

  private Formula payback(YearSheet.Row flows, String label, Formula capex) {
    YearSheet.Row sums = cashFlow.money(label).fill(year -> sum(flows.upTo(year)));
    Formula zero = constant(-1e-12).times(capex);
    YearSheet.Row crossings =
        workings
            .row(
                words.say("{}: time at which it turns positive", words.say(label)),
                "years",
                Format.decimals(2),
                Sheet.Role.PLAIN)
            .operating(
                year ->
                    when(
                        both(zero.above(sums.at(year - 1)), sums.at(year).atLeast(zero)),
                        workings
                            .year(year)
                            .minus(ONE)
                            .minus(sums.at(year - 1).over(flows.at(year))),
                        ZERO));
    return when(
        sums.at(workings.life()).atLeast(zero),
        max(crossings.all()),
        Formula.word(words.say("never")));
  }

  void addLcoe() {
    Formula nominalMwh =
        workings.single(
            "Present value of the energy",
            "MWh",
            Format.AMOUNT,
            accounts.presentValue(Line.ENERGY_MWH));
    Formula realMwh =
        workings.single(
            "Present value of the energy at the real rate",
            "MWh",
            Format.AMOUNT,
            sumProduct(
                accounts.row(Line.ENERGY_MWH).all().over(discount.deflator().all()),
                accounts.row(Line.DISCOUNT_FACTOR).all()));
    List<Line> costs =
        Stream.of(
                Line.INVESTMENT,
                Line.FIXED_OPEX,
                Line.VARIABLE_OPEX,
                Line.FUEL,
                Line.GRID,
                Line.OUTLAYS,
                Line.REPLACEMENTS,
                Line.SALVAGE)
            .filter(accounts::has)
            .toList();
    Formula total =
        workings.single(
            "Present value of the costs",
            "¤",
            Format.AMOUNT,
            costs.stream().map(this::presentCost).reduce(ZERO, Formula::plus));
    add("Project LCOE, nominal", perMwh(total, nominalMwh), "¤/MWh", Format.decimals(2));
    for (Line line : costs) {
      named(
          words.say("Of which: {}", LineNames.name(words, line)),
          perMwh(presentCost(line), nominalMwh),
          "¤/MWh",
          Format.decimals(2));
    }
    add("Project LCOE, real", perMwh(total, realMwh), "¤/MWh", Format.decimals(2));
  }

  private Formula presentCost(Line line) {
    Formula value = accounts.presentValue(line);
    return line == Line.SALVAGE ? ZERO.minus(value) : value;
  }

  private Formula perMwh(Formula cost, Formula mwh) {
    return when(mwh.above(ZERO), cost.over(mwh), Formula.word(words.say("none")));
  }

  void addDebt(Borrowing loan) {
    Formula debt = add("Debt", accounts.at(Line.LOAN_DRAWN, 0), "¤", Format.AMOUNT);
    YearSheet.Row cash = addCover("Least DSCR", cashFlow, accounts::cashForDebtService);
    add(
        "Loan-life cover ratio",
        when(
            debt.above(ZERO),
            loan.loanLifeCash(cash, workings).over(debt),
            Formula.word(words.say("none"))),
        "",
        Format.decimals(2));
  }

  void addCover(LendersCase lenders) {
    addCover("Least DSCR at the lender's energy", lenders.sheet(), lenders::cash);
  }

  /** Adds the cash for debt service and the DSCR to a sheet, and returns the row of the cash. */
  private YearSheet.Row addCover(String english, YearSheet on, IntFunction<Formula> available) {
    YearSheet.Row cash = on.money("Cash for debt service").operating(available);
    YearSheet.Row cover =
        on.row("DSCR", "", Format.decimals(2))
            .fill(
                year -> {
                  Formula service = accounts.total(year, Line.INTEREST, Line.PRINCIPAL);
                  return when(service.above(ZERO), cash.at(year).over(service), Formula.word(""));
                });
    add(
        english,
        when(
            Formula.count(cover.all()).above(ZERO),
            min(cover.all()),
            Formula.word(words.say("none"))),
        "",
        Format.decimals(2));
    return cash;
  }

  void addSourcesAndUses() {
    sheet.addRow();
    sheet.headings(List.of(words.say("Sources and uses"), "", ""));
    Formula debt = add("Debt", accounts.at(Line.LOAN_DRAWN, 0), "¤", Format.AMOUNT);
    Formula equity = add("Equity", ZERO.minus(accounts.at(Line.CASH_FLOW, 0)), "¤", Format.AMOUNT);
    add("Total sources", debt.plus(equity), "¤", Format.AMOUNT);
    Formula uses = ZERO;
    for (Line line : USES) {
      if (accounts.has(line)) {
        uses = uses.plus(add(line.label(), accounts.at(line, 0), "¤", Format.AMOUNT));
      }
    }
    add("Total uses", uses, "¤", Format.AMOUNT);
  }

  Sheet sheet() {
    return sheet;
  }
}
