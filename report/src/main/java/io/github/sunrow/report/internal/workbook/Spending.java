package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;
import static io.github.sunrow.report.internal.workbook.Formula.constant;

import io.github.sunrow.core.Escalation;
import io.github.sunrow.finance.Asset;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.Outlay;
import io.github.sunrow.finance.Salvage;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Running costs, replacements, closing and salvage: a row of workings for each item. */
final class Spending {
  private final Inputs inputs;
  private final Words words;
  private final Capital capital;
  private final YearSheet workings;
  private final Map<Line, List<YearSheet.Row>> items = new EnumMap<>(Line.class);
  private final List<Integer> cycles = new ArrayList<>();

  Spending(Inputs inputs, Terms terms, Capital capital, Accounts accounts) {
    this.inputs = inputs;
    this.capital = capital;
    words = inputs.words();
    workings = accounts.workings();
    if (!terms.opex().items().isEmpty()) {
      inputs.heading("Running costs");
    }
    terms.opex().items().forEach(item -> add(item, accounts));
    List<Outlay> savedFor = terms.reserves().replacements();
    if (!terms.outlays().isEmpty() || !savedFor.isEmpty() || terms.salvage().isPresent()) {
      inputs.heading("Replacements and closing");
    }
    terms.outlays().forEach(this::add);
    savedFor.forEach(this::addSavedFor);
    terms.salvage().ifPresent(this::add);
  }

  private record Rate(String unit, IntFunction<Formula> units) {}

  private void add(Opex.Item item, Accounts accounts) {
    Rate rate =
        switch (item.basis()) {
          case PER_YEAR -> new Rate("¤ a year", year -> ONE);
          case PER_KWP -> new Rate("¤/kWp a year", year -> capital.size("kWp"));
          case PER_KW_AC -> new Rate("¤/kW a year", year -> capital.size("kW"));
          case PER_M2 -> new Rate("¤/m² a year", year -> capital.size("m²"));
          case SHARE_OF_CAPEX -> new Rate("% a year", year -> capital.total());
          case PER_MWH, FUEL_PER_MWH, GRID_PER_MWH ->
              new Rate("¤/MWh", year -> accounts.at(Line.ENERGY_MWH, year));
        };
    add(
        item.basis().line(),
        words.name(item.name()),
        item.amount(),
        rate,
        item.escalation(),
        workings.life());
  }

  private void add(Outlay outlay) {
    List<Integer> years = outlay.isClosing() ? List.of(workings.life()) : outlay.years();
    String name =
        outlay.isClosing()
            ? words.say("Closing cost")
            : words.say(
                "Replacement in year {}",
                years.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    add(Line.OUTLAYS, name, outlay, years);
  }

  private void addSavedFor(Outlay replacement) {
    int cycle = replacement.years().get(0);
    List<Integer> years =
        IntStream.iterate(cycle, year -> year <= workings.life(), year -> year + cycle)
            .boxed()
            .toList();
    if (years.isEmpty()) {
      return;
    }
    cycles.add(cycle);
    String name = words.say("Replacement every {#} years", cycle);
    YearSheet.Row bought = add(Line.REPLACEMENTS, name, replacement, years);
    addRow(
        Line.REPLACEMENT_DEPOSITS,
        words.say("{}: deposits", name),
        year -> {
          int due = (year + cycle - 1) / cycle * cycle;
          return due > workings.life() ? ZERO : bought.at(due).over(constant(cycle));
        });
  }

  private void add(Salvage salvage) {
    Formula value =
        salvage.isShareOfCapex()
            ? inputs
                .amount("Salvage value", salvage.amount(), "% of the investment")
                .times(capital.total())
            : inputs.amount("Salvage value", salvage.amount(), "¤");
    addRow(
        Line.SALVAGE, words.say("Salvage value"), year -> year == workings.life() ? value : ZERO);
  }

  private YearSheet.Row add(Line line, String name, Outlay outlay, List<Integer> years) {
    Rate rate =
        switch (outlay.basis()) {
          case LUMP_SUM -> new Rate("¤", year -> ONE);
          case PER_KWP -> new Rate("¤/kWp", year -> capital.size("kWp"));
          case SHARE_OF_CAPEX -> new Rate("% of the investment", year -> capital.total());
          case SHARE_OF_INVERTERS ->
              new Rate("% of the inverters", year -> capital.amount(Asset.INVERTERS));
        };
    Rate inItsYears =
        new Rate(rate.unit(), year -> years.contains(year) ? rate.units().apply(year) : ZERO);
    return add(
        line, name, outlay.amount(), inItsYears, outlay.escalation(), Collections.max(years));
  }

  private YearSheet.Row add(
      Line line, String name, double amount, Rate rate, Escalation escalation, int last) {
    Formula cost = inputs.named(name, amount, rate.unit());
    IntFunction<Formula> path = inputs.escalation(name, escalation, workings, 0, last);
    return addRow(
        line,
        name,
        year -> year > last ? ZERO : cost.times(rate.units().apply(year)).times(path.apply(year)));
  }

  private YearSheet.Row addRow(Line line, String name, IntFunction<Formula> amount) {
    YearSheet.Row row = workings.row(name, "¤", Format.AMOUNT, Sheet.Role.PLAIN).operating(amount);
    items.computeIfAbsent(line, unused -> new ArrayList<>()).add(row);
    return row;
  }

  /** Each year's sum of a line's items, if it has any. */
  Optional<IntFunction<Formula>> total(Line line) {
    return Optional.ofNullable(items.get(line))
        .map(rows -> year -> inputs.subtotals().sum(rows.stream().map(row -> row.at(year))));
  }

  /** The years between the purchases of each replacement that is saved for. */
  List<Integer> cycles() {
    return cycles;
  }

  /** Books those of the lines that have any item. */
  void book(Accounts into, Line... lines) {
    for (Line line : lines) {
      total(line).ifPresent(amount -> into.once(line, amount));
    }
  }
}
