package io.github.sunrow.finance;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.finance.Statement.Line;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A levelised cost for each MWh delivered, and its parts: the present value of costs over that of
 * energy. A plant that delivers nothing has an infinite one.
 */
public final class Lcoe {
  /** A kind of cost. */
  public enum Part {
    /** The whole investment. */
    INVESTMENT("Investment", List.of(Line.INVESTMENT), List.of()),
    /** O&amp;M that does not depend on the energy. */
    FIXED_OPEX("Fixed O&M", List.of(Line.FIXED_OPEX), List.of()),
    /** O&amp;M paid by the MWh. */
    VARIABLE_OPEX("Variable O&M", List.of(Line.VARIABLE_OPEX), List.of()),
    /** Fuel. */
    FUEL("Fuel", List.of(Line.FUEL), List.of()),
    /** Grid adders. */
    GRID("Grid", List.of(Line.GRID), List.of()),
    /** Replacements, when they are bought, and closing costs, less the salvage value. */
    OUTLAYS(
        "Replacements and closing",
        List.of(Line.OUTLAYS, Line.REPLACEMENTS),
        List.of(Line.SALVAGE)),
    /**
     * Debt service and fees less the loan, construction financing, and the cost of tying money up
     * in reserves and VAT; negative where debt is cheaper than equity.
     */
    FINANCING(
        "Financing",
        List.of(
            Line.INTEREST,
            Line.PRINCIPAL,
            Line.LOAN_FEE,
            Line.VAT,
            Line.CONSTRUCTION_FINANCING,
            Line.RESERVE_FUNDING),
        List.of(Line.LOAN_DRAWN, Line.RESERVE_INTEREST)),
    /** Income and wealth tax, less credits. */
    TAX("Tax", List.of(Line.INCOME_TAX, Line.WEALTH_TAX), List.of(Line.TAX_CREDITS));

    /** What lies between the EBITDA and the cash flow. */
    static final List<Part> BELOW_EBITDA = List.of(INVESTMENT, OUTLAYS, FINANCING, TAX);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Line> paid;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Line> received;

    Part(String label, List<Line> paid, List<Line> received) {
      this.label = label;
      this.paid = paid;
      this.received = received;
    }

    /** The part's heading, in English. */
    public String label() {
      return label;
    }

    void subtractFrom(double[] flow, Statement statement) {
      for (int i = 0; i < paid.size(); i++) {
        statement.addTo(flow, paid.get(i), -1);
      }
      for (int i = 0; i < received.size(); i++) {
        statement.addTo(flow, received.get(i), 1);
      }
    }
  }

  private final String title;
  private final Map<Part, Double> costs = new EnumMap<>(Part.class);
  private final double nominalMwh;
  private final double realMwh;

  /** Financing and tax count only in the view of equity. */
  Lcoe(Statement statement, Terms terms, boolean equity) {
    title = equity ? "Equity LCOE, after debt and tax" : "Project LCOE, before debt and tax";
    double[] factors = statement.read(Line.DISCOUNT_FACTOR);
    for (Part part : Part.values()) {
      double[] flow = new double[factors.length];
      if (equity || (part != Part.FINANCING && part != Part.TAX)) {
        part.subtractFrom(flow, statement);
      }
      costs.put(part, 0 - Discounting.weigh(flow, factors));
    }
    nominalMwh = statement.presentValue(Line.ENERGY_MWH);
    double[] energy = statement.values(Line.ENERGY_MWH);
    double[] deflators = terms.deflators();
    Arrays.setAll(energy, year -> energy[year] / deflators[year]);
    realMwh = Discounting.weigh(energy, factors);
  }

  /** The flat price, in each year's current money, that is worth as much as the costs. */
  public double nominalPerMwh() {
    return over(total(), nominalMwh);
  }

  /** One part of {@link #nominalPerMwh()}; the parts add up to it. */
  public double nominalPerMwh(Part part) {
    return over(cost(part), nominalMwh);
  }

  /** The price in constant money that, rising with inflation, is worth as much as the costs. */
  public double realPerMwh() {
    return over(total(), realMwh);
  }

  /** One part of {@link #realPerMwh()}; the parts add up to it. */
  public double realPerMwh(Part part) {
    return over(cost(part), realMwh);
  }

  private double cost(Part part) {
    return costs.getOrDefault(Args.notNull("part", part), 0.0);
  }

  private double total() {
    return costs.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static double over(double cost, double mwh) {
    return cost == 0 ? 0 : cost / Math.max(0, mwh);
  }

  @Override
  public String toString() {
    TextTable table = new TextTable(title, "l").row("Per MWh", "Nominal", "Real");
    for (Part part : Part.values()) {
      if (cost(part) != 0) {
        table.row(part.label, Text.fixed(nominalPerMwh(part), 2), Text.fixed(realPerMwh(part), 2));
      }
    }
    return table
        .row("Total", Text.fixed(nominalPerMwh(), 2), Text.fixed(realPerMwh(), 2))
        .toString();
  }
}
