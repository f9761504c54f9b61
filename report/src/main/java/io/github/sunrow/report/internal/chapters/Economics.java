package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Lcoe;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.report.internal.document.Chart;
import io.github.sunrow.report.internal.document.LineNames;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cash flow, the parts of the LCOE, and the appraisals that are compared. */
final class Economics {
  /** Lines that are shown as one, with the sign that they have in the cash flow. */
  private record Group(String english, String tone, List<Line> received, List<Line> paid) {
    double[] in(Statement statement) {
      return IntStream.rangeClosed(0, statement.years())
          .mapToDouble(year -> sum(statement, received, year) - sum(statement, paid, year))
          .toArray();
    }

    private static double sum(Statement statement, List<Line> lines, int year) {
      return lines.stream().mapToDouble(line -> statement.value(line, year)).sum();
    }
  }

  private static final List<Group> GROUPS =
      List.of(
          new Group("Revenue", "green", List.of(Line.REVENUE), List.of()),
          new Group("Other income", "grey", List.of(Line.OTHER_INCOME), List.of()),
          new Group(
              "Running costs",
              "amber",
              List.of(),
              List.of(Line.FIXED_OPEX, Line.VARIABLE_OPEX, Line.FUEL, Line.GRID)),
          new Group(
              "Capital spending",
              "blue",
              List.of(Line.SALVAGE),
              List.of(
                  Line.INVESTMENT, Line.CONSTRUCTION_FINANCING, Line.OUTLAYS, Line.REPLACEMENTS)),
          new Group(
              "Loan",
              "violet",
              List.of(Line.LOAN_DRAWN),
              List.of(Line.LOAN_FEE, Line.INTEREST, Line.PRINCIPAL)),
          new Group(
              "Reserves", "teal", List.of(Line.RESERVE_INTEREST), List.of(Line.RESERVE_FUNDING)),
          new Group(
              "Tax",
              "red",
              List.of(Line.TAX_CREDITS),
              List.of(Line.INCOME_TAX, Line.WEALTH_TAX, Line.VAT)));

  private Economics() {}

  static List<Part> of(Contents contents, Words words) {
    return contents.appraisal().map(appraisal -> of(appraisal, words)).orElse(List.of());
  }

  private static List<Part> of(Appraisal appraisal, Words words) {
    Statement statement = appraisal.statement();
    List<Group> groups =
        GROUPS.stream()
            .filter(group -> Arrays.stream(group.in(statement)).anyMatch(x -> x != 0))
            .toList();
    List<Part> parts =
        new ArrayList<>(
            List.of(
                chart(statement, groups, words),
                lcoe(appraisal, words),
                table(statement, groups, words),
                statement(statement, words)));
    parts.addAll(Lending.of(appraisal, tableScale(statement), words));
    if (appraisal.project().terms().market().isPresent()) {
      parts.add(sales(statement, words));
    }
    if (appraisal.project().terms().inflation().ratePerYear() != 0) {
      parts.add(statement(appraisal.constantMoneyStatement(), words));
    }
    return parts;
  }

  static boolean hasRevenue(Appraisal appraisal) {
    return appraisal.statement().total(Line.REVENUE) != 0
        || appraisal.statement().total(Line.OTHER_INCOME) != 0;
  }

  /** Whether each MWh delivered, and no other, earns the year's price. */
  static boolean hasOnePrice(Statement statement) {
    return Arrays.equals(statement.values(Line.BILLED_MWH), statement.values(Line.ENERGY_MWH));
  }

  private static Table sales(Statement statement, Words words) {
    List<Line> lines =
        Stream.of(
                Line.ENERGY_MWH,
                Line.WITHHELD_MWH,
                Line.BILLED_MWH,
                Line.PRICE_PER_MWH,
                Line.MARKET_MWH,
                Line.MARKET_PRICE_PER_MWH,
                Line.BATTERY_MWH,
                Line.BATTERY_REVENUE,
                Line.CAPTURED_PRICE_PER_MWH,
                Line.REVENUE)
            .filter(line -> statement.total(line) != 0)
            .toList();
    Table table =
        new Table(words, "sales", words.say("Sales by year"), Table.Trait.LIVE).column("Year");
    for (Line line : lines) {
      table.headed(
          words.withUnit(LineNames.name(words, line), LineNames.unit(line)),
          LineNames.isPrice(line) ? 2 : 0);
    }
    for (int year = 1; year <= statement.years(); year++) {
      List<Object> cells = new ArrayList<>(List.of(year));
      for (Line line : lines) {
        cells.add(statement.value(line, year));
      }
      table.row(cells, false);
    }
    String battery =
        lines.contains(Line.BATTERY_REVENUE)
            ? " "
                + words.say(
                    "The energy withheld, and the energy and price in the market, are those of the plant without its battery.")
            : "";
    return table.note(
        words.say(
                "Current money. Energy is withheld at negative prices. The energy delivered times the captured price is the revenue.")
            + battery);
  }

  private static double[] runningSum(Statement statement, boolean discounted) {
    double[] sums = new double[statement.years() + 1];
    double sum = 0;
    for (int year = 0; year < sums.length; year++) {
      sum +=
          statement.value(Line.CASH_FLOW, year)
              * (discounted ? statement.value(Line.DISCOUNT_FACTOR, year) : 1);
      sums[year] = sum;
    }
    return sums;
  }

  private static Chart chart(Statement statement, List<Group> groups, Words words) {
    Scale scale = Scale.ofMoney(statement.value(Line.INVESTMENT, 0));
    Chart chart =
        new Chart("columns", words.say("Cash flow"), 330)
            .set(
                "categories",
                IntStream.rangeClosed(0, statement.years()).mapToObj(String::valueOf).toList())
            .set("x", words.say("Year"))
            .set("y", words.withUnit(words.say("Current money"), scale.unit()))
            .set("decimals", scale.decimals());
    groups.forEach(
        group ->
            chart.series(
                words.say(group.english()), group.tone(), false, scale.apply(group.in(statement))));
    return chart
        .series(words.say("Cumulative"), "grey", true, scale.apply(runningSum(statement, false)))
        .series(
            words.say("Cumulative, discounted"),
            "navy",
            true,
            scale.apply(runningSum(statement, true)));
  }

  private static Scale tableScale(Statement statement) {
    return statement.value(Line.INVESTMENT, 0) >= 1e6
        ? new Scale(1e-3, "thousand ¤", 0)
        : new Scale(1, "¤", 0);
  }

  private static Table table(Statement statement, List<Group> groups, Words words) {
    Scale scale = tableScale(statement);
    Table table =
        new Table(words, "cash-flow", words.say("Cash flow by year"), Table.Trait.LIVE)
            .column("Year")
            .column("Energy", "MWh", 0)
            .column(hasOnePrice(statement) ? "Price" : "Captured price", "¤/MWh", 2);
    List<double[]> columns = new ArrayList<>();
    for (Group group : groups) {
      table.column(group.english(), scale.unit(), 0);
      columns.add(group.in(statement));
    }
    table.column("Cash flow", scale.unit(), 0).column("Cumulative, discounted", scale.unit(), 0);
    columns.add(statement.values(Line.CASH_FLOW));
    columns.add(runningSum(statement, true));
    table.column("EBITDA", scale.unit(), 0);
    columns.add(statement.values(Line.EBITDA));
    boolean borrows = statement.total(Line.LOAN_DRAWN) > 0;
    if (borrows) {
      table.column("Debt at year end", scale.unit(), 0).column("DSCR", "", 2);
      columns.add(statement.values(Line.DEBT_BALANCE));
    }
    for (int year = 0; year <= statement.years(); year++) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  year,
                  statement.value(Line.ENERGY_MWH, year),
                  statement.value(Line.CAPTURED_PRICE_PER_MWH, year)));
      for (double[] column : columns) {
        cells.add(scale.apply(column[year]));
      }
      if (borrows) {
        cells.add(year == 0 ? OptionalDouble.empty() : statement.dscr(year));
      }
      table.row(cells, false);
    }
    return table.note(
        words.say(
            "Current money. Capital spending is the investment and its construction, replacements and closing, less any salvage value. The last cumulative figure is the NPV. EBITDA is the income less the running costs."));
  }

  private static Table statement(Statement statement, Words words) {
    boolean real = statement.isInConstantMoney();
    Table table =
        new Table(
                words,
                real ? "statement-constant-money" : "statement",
                words.say("Cash flow"),
                Table.Trait.DATA_ONLY,
                Table.Trait.LIVE)
            .column("Year");
    // The lines after the discount factor belong to options, and have a column only when in use.
    List<Line> lines =
        Arrays.stream(Line.values())
            .filter(
                line ->
                    line.compareTo(Line.DISCOUNT_FACTOR) <= 0
                        || Arrays.stream(statement.values(line)).anyMatch(x -> x != 0))
            .filter(line -> line != Line.CAPTURED_PRICE_PER_MWH || !hasOnePrice(statement))
            .toList();
    for (Line line : lines) {
      table.headed(words.withUnit(LineNames.name(words, line), LineNames.unit(line)), 2);
    }
    for (int year = 0; year <= statement.years(); year++) {
      List<Object> cells = new ArrayList<>(List.of(year));
      for (Line line : lines) {
        cells.add(statement.value(line, year));
      }
      table.row(cells, false);
    }
    return table;
  }

  private static Table lcoe(Appraisal appraisal, Words words) {
    Terms terms = appraisal.project().terms();
    Map<String, Lcoe> views = new LinkedHashMap<>(Map.of("Project LCOE", appraisal.projectLcoe()));
    if (terms.loan().isPresent() || terms.tax().isPresent()) {
      views.put("Equity LCOE", appraisal.equityLcoe());
    }
    boolean real = terms.inflation().ratePerYear() != 0;
    Table table =
        new Table(words, "lcoe", words.say("What a MWh costs"), Table.Trait.LIVE).column("Item");
    for (String view : views.keySet()) {
      table.column(view + ", nominal", "¤/MWh", 2);
      if (real) {
        table.column(view + ", real", "¤/MWh", 2);
      }
    }
    for (Lcoe.Part part : Lcoe.Part.values()) {
      if (views.values().stream().anyMatch(lcoe -> lcoe.nominalPerMwh(part) != 0)) {
        table.row(
            cells(
                words.say(part.label()),
                views,
                real,
                l -> l.nominalPerMwh(part),
                l -> l.realPerMwh(part)),
            false);
      }
    }
    return table
        .row(cells(words.say("Total"), views, real, Lcoe::nominalPerMwh, Lcoe::realPerMwh), true)
        .note(
            words.say(
                views.size() == 1
                    ? "The project's LCOE leaves out financing and tax."
                    : "The project's LCOE leaves out financing and tax. Equity's is the flat price at which equity earns the discount rate."));
  }

  private static List<Object> cells(
      String name,
      Map<String, Lcoe> views,
      boolean both,
      ToDoubleFunction<Lcoe> nominal,
      ToDoubleFunction<Lcoe> real) {
    List<Object> cells = new ArrayList<>(List.of(name));
    for (Lcoe lcoe : views.values()) {
      cells.add(nominal.applyAsDouble(lcoe));
      if (both) {
        cells.add(real.applyAsDouble(lcoe));
      }
    }
    return cells;
  }
}
