package io.github.sunrow.finance;

import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.Statement.Line;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Draws up a project's statement. What does not depend on the price is booked once. */
final class Ledger {
  private final Project project;
  private final Terms terms;
  private final Statement common;

  /** The project at the energy that its loan is sized on, where that differs. */
  private final @Nullable Ledger forecast;

  Ledger(Project project) {
    this(
        project,
        project.sizingEnergyFactor() == 1
            ? null
            : new Ledger(project.atSizingEnergy().build(), null));
  }

  private Ledger(Project project, @Nullable Ledger forecast) {
    this.forecast = forecast;
    this.project = project;
    this.terms = project.terms();
    int years = terms.lifeYears();
    common = new Statement(years, false);
    common.replace(Line.DISCOUNT_FACTOR, terms.discountFactors());
    common.write(Line.INVESTMENT)[0] = project.capex();
    project
        .energy()
        .spread(
            terms.degradation(), common.write(Line.ENERGY_MWH), common.write(Line.CURTAILED_MWH));
    Sales.book(project, common);
    project.energy().battery().ifPresent(battery -> battery.bookEnergy(common));
    terms.otherIncome().forEach(income -> income.book(project, common));
    bookOpex();
    bookOutlays();
    bookConstructionAndSalvage();
    ReserveAccounts.bookBeforeDebt(project, common);
    terms.tax().ifPresent(tax -> new Taxes(tax, project.investment(), common).bookAssets());
  }

  /** The statement had the contract started at this price, which may be negative. */
  Statement atContractPrice(double pricePerMwh) {
    return close(ledger -> ledger.soldByContract(pricePerMwh));
  }

  /** The statement of a project with no contract, had every market price been multiplied. */
  Statement atMarketFactor(double factor) {
    return close(ledger -> ledger.soldInMarket(factor));
  }

  /** The statement had every MWh delivered earned this price, and nothing else any money. */
  Statement atFlatPrice(double pricePerMwh) {
    return close(ledger -> ledger.soldFlat(pricePerMwh));
  }

  private Statement soldByContract(double pricePerMwh) {
    Ppa ppa = terms.ppa();
    Statement statement = common.branch();
    double[] prices = statement.write(Line.PRICE_PER_MWH);
    double[] during = ppa.escalation().factors(ppa.years());
    for (int i = 0; i < during.length; i++) {
      prices[i + 1] = pricePerMwh * during[i];
    }
    double[] after = ppa.escalationAfterContract().factors(ppa.yearsAfterContract());
    for (int i = 0; i < after.length; i++) {
      prices[during.length + i + 1] = ppa.priceAfterContractPerMwh() * after[i];
    }
    return withEbitda(withBattery(statement, 1));
  }

  private Statement soldInMarket(double factor) {
    Statement statement = common.branch();
    double[] prices = statement.read(Line.MARKET_PRICE_PER_MWH);
    statement.replace(
        Line.MARKET_PRICE_PER_MWH, Arrays.stream(prices).map(price -> price * factor).toArray());
    return withEbitda(withBattery(statement, factor));
  }

  private Statement withBattery(Statement statement, double marketFactor) {
    project.energy().battery().ifPresent(it -> it.bookRevenue(terms, marketFactor, statement));
    return statement;
  }

  private Statement soldFlat(double pricePerMwh) {
    Statement statement = common.branch();
    statement.replace(Line.BILLED_MWH, statement.read(Line.ENERGY_MWH));
    for (Line line : List.of(Line.SURPLUS_REVENUE, Line.MARKET_MWH, Line.OTHER_INCOME)) {
      statement.replace(line, new double[statement.years() + 1]);
    }
    Arrays.fill(statement.write(Line.PRICE_PER_MWH), 1, statement.years() + 1, pricePerMwh);
    return withEbitda(statement);
  }

  private void bookOpex() {
    for (Opex.Item item : terms.opex().items()) {
      double cost = item.firstYearCost(project.size(), project.capex());
      Line line = item.basis().line();
      common.addYearly(
          line, cost, item.escalation().factors(common.years()), line != Line.FIXED_OPEX);
    }
  }

  private void bookOutlays() {
    for (Outlay outlay : terms.outlays()) {
      double cost = outlay.cost(project.size(), project.investment());
      for (int year : outlay.isClosing() ? List.of(common.years()) : outlay.years()) {
        common.write(Line.OUTLAYS)[year] += cost * outlay.escalation().factor(year);
      }
    }
  }

  private void bookConstructionAndSalvage() {
    double capex = project.capex();
    terms
        .construction()
        .ifPresent(it -> common.write(Line.CONSTRUCTION_FINANCING)[0] = capex * it.costShare());
    terms.salvage().ifPresent(it -> common.write(Line.SALVAGE)[common.years()] = it.value(capex));
  }

  private static Statement withEbitda(Statement statement) {
    double[] billed = statement.read(Line.BILLED_MWH);
    double[] prices = statement.read(Line.PRICE_PER_MWH);
    double[] surplus = statement.read(Line.SURPLUS_REVENUE);
    double[] sold = statement.read(Line.MARKET_MWH);
    double[] marketPrices = statement.read(Line.MARKET_PRICE_PER_MWH);
    double[] battery = statement.read(Line.BATTERY_REVENUE);
    double[] other = statement.read(Line.OTHER_INCOME);
    double[] fixed = statement.read(Line.FIXED_OPEX);
    double[] variable = statement.read(Line.VARIABLE_OPEX);
    double[] fuel = statement.read(Line.FUEL);
    double[] grid = statement.read(Line.GRID);
    double[] revenue = statement.write(Line.REVENUE);
    double[] ebitda = statement.write(Line.EBITDA);
    for (int year = 1; year < revenue.length; year++) {
      revenue[year] =
          billed[year] * prices[year]
              + surplus[year]
              + sold[year] * marketPrices[year]
              + battery[year];
      ebitda[year] =
          revenue[year] + other[year] - fixed[year] - variable[year] - fuel[year] - grid[year];
    }
    return statement;
  }

  /**
   * Books all that follows the EBITDA, which {@code sold} gives for this ledger or its forecast.
   */
  private Statement close(Function<Ledger, Statement> sold) {
    Statement statement = sold.apply(this);
    Statement sizedOn = forecast == null ? statement : sold.apply(forecast);
    terms.loan().ifPresent(loan -> new Debt(loan, terms).book(statement, sizedOn));
    ReserveAccounts.bookAfterDebt(terms.reserves(), statement);
    int loanYears = terms.loan().isPresent() ? terms.loan().get().years() : 0;
    terms
        .tax()
        .ifPresent(tax -> new Taxes(tax, project.investment(), statement).bookIncome(loanYears));
    double[] flow = statement.values(Line.EBITDA);
    for (Lcoe.Part part : Lcoe.Part.BELOW_EBITDA) {
      part.subtractFrom(flow, statement);
    }
    // Where the loan pays for everything, rounding must not pass for equity, and so for an IRR.
    flow[0] = Math.abs(flow[0]) < 1e-13 * statement.totalCost() ? 0 : flow[0];
    statement.replace(Line.CASH_FLOW, flow);
    return statement;
  }
}
