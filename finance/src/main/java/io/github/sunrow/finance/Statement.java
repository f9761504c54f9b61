package io.github.sunrow.finance;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project's accounts for each year from 0, the investment, to its last. Every figure of an {@link
 * Appraisal} can be recomputed from them. Costs are positive, and each {@link Line} says how it
 * follows from the others.
 */
@SuppressWarnings("EnumOrdinal") // A search reads rows so often that an EnumMap shows in its time.
public final class Statement {
  /** A row of the statement. */
  public enum Line {
    /** Energy delivered, after degradation, without WITHHELD_MWH and with BATTERY_MWH. */
    ENERGY_MWH("Energy delivered, MWh"),
    /** Energy that was available but not delivered. */
    CURTAILED_MWH("Energy curtailed, MWh"),
    /** Energy that earns PRICE_PER_MWH, each MWh weighted by its hour's factor. */
    BILLED_MWH("Energy billed, MWh"),
    /** The year's price: the contract's, or the one after it. */
    PRICE_PER_MWH("Price per MWh"),
    /** What the surplus earns under net metering. */
    SURPLUS_REVENUE("Surplus revenue"),
    /**
     * BILLED_MWH x PRICE_PER_MWH + SURPLUS_REVENUE + MARKET_MWH x MARKET_PRICE_PER_MWH +
     * BATTERY_REVENUE.
     */
    REVENUE("Revenue"),
    /** O&amp;M that does not depend on the energy. */
    FIXED_OPEX("Fixed O&M"),
    /** O&amp;M paid by the MWh. */
    VARIABLE_OPEX("Variable O&M"),
    /** Fuel. */
    FUEL("Fuel"),
    /** Grid adders. */
    GRID("Grid"),
    /** REVENUE + OTHER_INCOME - FIXED_OPEX - VARIABLE_OPEX - FUEL - GRID. */
    EBITDA("EBITDA"),
    /** The whole investment, in year 0. */
    INVESTMENT("Investment"),
    /** Replacements and closing costs. */
    OUTLAYS("Replacements and closing"),
    /** The debt, in year 0. */
    LOAN_DRAWN("Loan drawn"),
    /** The lender's fee and the loan's closing cost, in year 0. */
    LOAN_FEE("Loan fee"),
    /** The interest rate on the previous year's DEBT_BALANCE. */
    INTEREST("Interest"),
    /** Debt paid back; negative where a sculpted payment is less than the interest. */
    PRINCIPAL("Principal"),
    /** What is owed at the end of the year. */
    DEBT_BALANCE("Debt at year end"),
    /** Tax depreciation of the assets and of REPLACEMENTS, and the year's part of the loan fee. */
    DEPRECIATION("Tax depreciation"),
    /** The tax on assets. */
    WEALTH_TAX("Wealth tax"),
    /**
     * EBITDA + RESERVE_INTEREST + SALVAGE - OUTLAYS - INTEREST - DEPRECIATION, less WEALTH_TAX if
     * deductible; 0 if untaxed.
     */
    TAXABLE_INCOME("Taxable income"),
    /** Earlier losses set against this year's income. */
    LOSSES_USED("Losses used"),
    /** The year's rate on TAXABLE_INCOME - LOSSES_USED; negative only if losses are refunded. */
    INCOME_TAX("Income tax"),
    /** Investment and production credits received. */
    TAX_CREDITS("Tax credits"),
    /** VAT paid on the investment; negative as it is recovered. */
    VAT("VAT"),
    /**
     * EBITDA - INVESTMENT - OUTLAYS + LOAN_DRAWN - LOAN_FEE - INTEREST - PRINCIPAL - WEALTH_TAX -
     * INCOME_TAX + TAX_CREDITS - VAT - CONSTRUCTION_FINANCING - REPLACEMENTS - RESERVE_FUNDING +
     * RESERVE_INTEREST + SALVAGE: what the owners receive.
     */
    CASH_FLOW("Cash flow to equity"),
    /** What 1 of this year is worth in year 0. The NPV is its sum product with CASH_FLOW. */
    DISCOUNT_FACTOR("Discount factor"),
    /** The fee and the interest of {@link Construction}, in year 0. */
    CONSTRUCTION_FINANCING("Construction financing"),
    /** What is saved for the replacements of the {@link Reserves}. */
    REPLACEMENT_DEPOSITS("Deposits for replacements"),
    /** What is bought with those savings. */
    REPLACEMENTS("Replacements from the reserve"),
    /** REPLACEMENT_DEPOSITS less REPLACEMENTS, summed to the end of the year. */
    REPLACEMENT_RESERVE("Replacement reserve"),
    /** What is held at the end of the year against the next one's running costs. */
    WORKING_CAPITAL("Working capital"),
    /** What is held at the end of the year against the next one's INTEREST and PRINCIPAL. */
    DEBT_SERVICE_RESERVE("Debt-service reserve"),
    /** The year's rise in the sum of those three balances; negative as they are released. */
    RESERVE_FUNDING("Added to reserves"),
    /** What the three balances of the year before earn. */
    RESERVE_INTEREST("Interest on reserves"),
    /** What the plant is sold for, in the last year. */
    SALVAGE("Salvage value"),
    /** Energy that the plant gives up by stopping at negative prices. */
    WITHHELD_MWH("Energy withheld, MWh"),
    /** Energy sold in the {@link Market}. */
    MARKET_MWH("Energy sold in the market, MWh"),
    /** The market's prices, weighted by the energy of the hours in which the plant sells there. */
    MARKET_PRICE_PER_MWH("Market price per MWh"),
    /** REVENUE / ENERGY_MWH: what a MWh delivered earns on average; 0 if there is none. */
    CAPTURED_PRICE_PER_MWH("Captured price per MWh"),
    /** Every {@link Income} beside the sale of energy. */
    OTHER_INCOME("Other income"),
    /** The part of ENERGY_MWH that a battery adds: what it saves from waste, less its losses. */
    BATTERY_MWH("Energy added by the battery, MWh"),
    /** The part of REVENUE that a battery adds, net of what charging it costs. */
    BATTERY_REVENUE("Revenue added by the battery");

    private final String label;

    Line(String label) {
      this.label = label;
    }

    /** The row's heading, in English. */
    public String label() {
      return label;
    }

    /** Whether the row is in money, and so differs between current and constant money. */
    public boolean isMoney() {
      return this != ENERGY_MWH
          && this != CURTAILED_MWH
          && this != BILLED_MWH
          && this != WITHHELD_MWH
          && this != MARKET_MWH
          && this != BATTERY_MWH
          && this != DISCOUNT_FACTOR;
    }
  }

  private static final List<Line> LINES = List.of(Line.values());
  private static final List<Line> PRINTED =
      List.of(
          Line.ENERGY_MWH,
          Line.CAPTURED_PRICE_PER_MWH,
          Line.REVENUE,
          Line.BATTERY_REVENUE,
          Line.OTHER_INCOME,
          Line.EBITDA,
          Line.OUTLAYS,
          Line.REPLACEMENTS,
          Line.SALVAGE,
          Line.INTEREST,
          Line.PRINCIPAL,
          Line.RESERVE_FUNDING,
          Line.RESERVE_INTEREST,
          Line.WEALTH_TAX,
          Line.INCOME_TAX,
          Line.TAX_CREDITS,
          Line.VAT,
          Line.CASH_FLOW);

  private final int years;
  private final boolean constantMoney;

  /** By the lines' ordinals, and filled before the statement is handed out. Null is all zeros. */
  private final double[] @Nullable [] rows;

  private final double[] zeros;

  Statement(int years, boolean constantMoney) {
    this(constantMoney, new double[LINES.size()][], new double[years + 1]);
  }

  private Statement(boolean constantMoney, double[] @Nullable [] rows, double[] zeros) {
    this.years = zeros.length - 1;
    this.constantMoney = constantMoney;
    this.rows = rows;
    this.zeros = zeros;
  }

  /** The last year; a row has one value more, for year 0. */
  public int years() {
    return years;
  }

  /** Whether money is that of the inflation's reference year, and not each year's own. */
  public boolean isInConstantMoney() {
    return constantMoney;
  }

  /** A copy of one row; element 0 is year 0. */
  public double[] values(Line line) {
    return read(Args.notNull("line", line)).clone();
  }

  /** One cell. */
  public double value(Line line, int year) {
    return read(Args.notNull("line", line))[Args.count("year", year, 0, years)];
  }

  /** The undiscounted sum of a row. */
  public double total(Line line) {
    return Arrays.stream(read(Args.notNull("line", line))).sum();
  }

  /** The discounted sum of a row. */
  public double presentValue(Line line) {
    return Discounting.weigh(read(Args.notNull("line", line)), read(Line.DISCOUNT_FACTOR));
  }

  /** The cash available for debt service (CFADS) in a year: EBITDA - REPLACEMENT_DEPOSITS. */
  public double cashForDebtService(int year) {
    return value(Line.EBITDA, year) - read(Line.REPLACEMENT_DEPOSITS)[year];
  }

  /** The debt service cover ratio: that cash over INTEREST + PRINCIPAL; empty if nothing is due. */
  public OptionalDouble dscr(int year) {
    double service = debtService(year);
    return service > 0
        ? OptionalDouble.of(cashForDebtService(year) / service)
        : OptionalDouble.empty();
  }

  double debtService(int year) {
    return value(Line.INTEREST, year) + value(Line.PRINCIPAL, year);
  }

  /** All that year 0 pays for, but the VAT. */
  double totalCost() {
    return read(Line.INVESTMENT)[0]
        + read(Line.CONSTRUCTION_FINANCING)[0]
        + read(Line.LOAN_FEE)[0]
        + read(Line.RESERVE_FUNDING)[0];
  }

  /** Whether a row was booked; one that was not is all zeros. */
  boolean has(Line line) {
    return rows[line.ordinal()] != null;
  }

  /** The row itself, not to be written to. */
  double[] read(Line line) {
    double[] row = rows[line.ordinal()];
    if (row != null) {
      return row;
    }
    return line == Line.CAPTURED_PRICE_PER_MWH ? capturedPrices() : zeros;
  }

  /** No other row follows from this one, so it is worked out only when it is asked for. */
  private double[] capturedPrices() {
    double[] energy = read(Line.ENERGY_MWH);
    double[] revenue = read(Line.REVENUE);
    double[] prices = new double[years + 1];
    Arrays.setAll(prices, year -> energy[year] > 0 ? revenue[year] / energy[year] : 0);
    return prices;
  }

  /** The row itself, to be filled. */
  double[] write(Line line) {
    double[] row = rows[line.ordinal()];
    if (row == null) {
      row = new double[years + 1];
      rows[line.ordinal()] = row;
    }
    return row;
  }

  /** Books a cost or an income, as a sum or for each MWh, in as many years as it has factors. */
  void addYearly(Line line, double firstYear, double[] escalation, boolean perMwh) {
    double[] energy = read(Line.ENERGY_MWH);
    double[] row = write(line);
    for (int year = 1; year <= escalation.length; year++) {
      row[year] += firstYear * escalation[year - 1] * (perMwh ? energy[year] : 1);
    }
  }

  /** Adds a row, times a sign, to yearly flows. */
  void addTo(double[] flows, Line line, double sign) {
    double[] row = rows[line.ordinal()];
    if (row != null) {
      for (int year = 0; year < row.length; year++) {
        flows[year] += sign * row[year];
      }
    }
  }

  /** A statement that shares the rows filled so far, which neither may write to again. */
  Statement branch() {
    return new Statement(constantMoney, rows.clone(), zeros);
  }

  /** Puts a row of its own in place of a shared one. */
  void replace(Line line, double[] row) {
    rows[line.ordinal()] = row;
  }

  /** The same accounts in constant money, with the factors of the real discount rate. */
  Statement deflated(double[] deflators) {
    Statement real = new Statement(years, true);
    for (Line line : LINES) {
      double[] row = values(line);
      for (int year = 0; year <= years; year++) {
        if (line.isMoney()) {
          row[year] *= deflators[year];
        } else if (line == Line.DISCOUNT_FACTOR) {
          row[year] *= deflators[0] / deflators[year];
        }
      }
      real.replace(line, row);
    }
    return real;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statement that
        && constantMoney == that.constantMoney
        && LINES.stream().allMatch(line -> Arrays.equals(read(line), that.read(line)));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(read(Line.CASH_FLOW));
  }

  /**
   * The main rows that are in use, a year to a line. The captured price is among them unless each
   * MWh delivered, and no other, earns the year's price.
   */
  @Override
  public String toString() {
    boolean onePrice = Arrays.equals(read(Line.BILLED_MWH), read(Line.ENERGY_MWH));
    List<Line> used =
        PRINTED.stream()
            .filter(line -> !Arrays.equals(read(line), zeros))
            .filter(line -> line != Line.CAPTURED_PRICE_PER_MWH || !onePrice)
            .toList();
    TextTable table =
        new TextTable("Statement in " + (constantMoney ? "constant" : "current") + " money", "r");
    table.row(cells("Year", used.stream().map(Line::label)));
    for (int year = 0; year <= years; year++) {
      int column = year;
      table.row(
          cells(
              "" + year,
              used.stream()
                  .map(
                      line ->
                          Text.fixed(
                              read(line)[column], line == Line.CAPTURED_PRICE_PER_MWH ? 2 : 0))));
    }
    return table.toString();
  }

  private static String[] cells(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
  }
}
