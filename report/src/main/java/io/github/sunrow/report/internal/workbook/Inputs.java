package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.constant;

import io.github.sunrow.core.Escalation;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells that a reader may change. Each is also listed in a table for the web page. */
final class Inputs {
  private final Words words;
  private final Sheet sheet;
  private final YearSheet yearly;
  private final Table table;
  private final Subtotals subtotals;

  Inputs(Words words, int life) {
    this.words = words;
    subtotals = new Subtotals(words);
    String note =
        "Change the blue cells, and the results follow. The other cells describe the model.";
    sheet = new Sheet(words.say("Inputs"), words.say("Inputs"), words.say(note), 62, 24, 20);
    yearly = new YearSheet(words, "Yearly inputs", note, life);
    table =
        new Table(
            words,
            "financial-inputs",
            words.say("Financial terms"),
            Table.Trait.FIGURES,
            Table.Trait.LIVE);
  }

  Words words() {
    return words;
  }

  Subtotals subtotals() {
    return subtotals;
  }

  void heading(String english) {
    sheet.addRow();
    sheet.headings(List.of(words.say(english), "", ""));
    table.strongRow(words.say(english));
  }

  /** States a choice that the formulas are built on: a count, or text that is ready. */
  void state(String english, Object value) {
    int row = label(words.say(english), "");
    if (value instanceof Integer count) {
      sheet.number(row, 1, count, Format.WHOLE, Sheet.Role.PLAIN);
    } else {
      sheet.text(row, 1, value.toString(), Sheet.Role.PLAIN);
    }
    table.figure(english, value, "");
  }

  /** An input under an English label and unit. */
  Formula amount(String english, double value, String unit) {
    return named(words.say(english), value, unit);
  }

  /** An input under a label that is ready. A unit that starts with % makes it a share. */
  Formula named(String label, double value, String unit) {
    boolean share = unit.startsWith("%");
    table.row(label, share ? 100 * value : value, words.say(unit));
    Format format =
        share ? Format.PERCENT : Math.abs(value) >= 10_000 ? Format.AMOUNT : Format.PRICE;
    return sheet.number(
        label(label, format.unit(words.say(unit))), 1, value, format, Sheet.Role.INPUT);
  }

  /** A whole number of years, which the sheet keeps within a range. */
  Formula years(String english, int value, int least, int most) {
    table.figure(english, value, "years");
    int row = label(words.say(english), words.say("years"));
    sheet.restrict(
        new Sheet.Count(
            row,
            1,
            least,
            most,
            words.say("Years"),
            words.say("Give a whole number from {#} to {#}.", least, most)));
    return sheet.number(row, 1, value, Format.WHOLE, Sheet.Role.INPUT);
  }

  /** A rate that follows from other inputs. */
  Formula derivedRate(String english, Formula rate) {
    table.percent(english, rate.value(), Table.AS_GIVEN);
    return sheet.formula(label(words.say(english), ""), 1, rate, Format.PERCENT, Sheet.Role.PLAIN);
  }

  /** An input that changes nothing as it stands, and so is left out of the page. */
  Formula lever(String label, double value, Format format) {
    return sheet.number(label(label, ""), 1, value, format, Sheet.Role.INPUT);
  }

  /** An input for each year from 1 to the last, which the page does not repeat. */
  YearSheet.Row series(
      String label, String unit, Format format, int last, IntToDoubleFunction value) {
    YearSheet.Row row = yearly.row(label, unit, format, Sheet.Role.INPUT);
    IntStream.rangeClosed(1, last).forEach(year -> row.give(year, value.applyAsDouble(year)));
    return row;
  }

  /** A share for each year from 1 to the last. */
  YearSheet.Row shares(String label, int last, IntToDoubleFunction share) {
    StringJoiner runs = new StringJoiner("; ");
    int start = 1;
    for (int year = 1; year <= last; year++) {
      if (year == last || share.applyAsDouble(year + 1) != share.applyAsDouble(year)) {
        String span = start == year ? "" + year : start + "–" + year;
        runs.add(words.number(100 * share.applyAsDouble(year)) + " (" + span + ")");
        start = year + 1;
      }
    }
    table.row(label, runs.toString(), words.say("% (years)"));
    return series(label, "%", Format.PERCENT, last, share);
  }

  /** The factor of a path in each year from the one after {@code before} to the last. */
  IntFunction<Formula> escalation(
      String owner, Escalation path, YearSheet on, int before, int last) {
    if (path.kind() == Escalation.Kind.BY_YEAR) {
      return shares(
              words.say("{}: level by year", owner),
              last,
              year -> year > before ? path.factor(year - before) : 0)
          ::at;
    }
    boolean linear = path.kind() == Escalation.Kind.LINEAR;
    String label = words.say(linear ? "{}: linear escalation" : "{}: compound escalation", owner);
    Formula rate =
        path.kind() == Escalation.Kind.NONE
            ? lever(label, 0, Format.PERCENT)
            : named(label, path.ratePerYear(), "% a year");
    Formula share =
        path.indexedShare() == 1
            ? ONE
            : named(words.say("{}: indexed share", owner), path.indexedShare(), "%");
    return year -> {
      Formula steps = on.year(year).minus(constant(before + 1));
      Formula factor = linear ? ONE.plus(rate.times(steps)) : ONE.plus(rate).toThe(steps);
      return path.indexedShare() == 1 ? factor : ONE.minus(share).plus(share.times(factor));
    };
  }

  /** The label and the unit are ready. */
  private int label(String label, String unit) {
    int row = sheet.addRow();
    sheet.text(row, 0, label, Sheet.Role.PLAIN);
    sheet.text(row, 2, unit, Sheet.Role.PLAIN);
    return row;
  }

  Table table() {
    return table;
  }

  List<Sheet> sheets() {
    return Stream.concat(Stream.of(sheet), yearly.sheet().stream()).toList();
  }
}
