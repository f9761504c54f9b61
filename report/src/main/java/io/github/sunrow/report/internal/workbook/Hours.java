package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;
import static io.github.sunrow.report.internal.workbook.Formula.sum;
import static io.github.sunrow.report.internal.workbook.Formula.sumProduct;
import static io.github.sunrow.report.internal.workbook.Formula.when;

import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.NetMetering;
import io.github.sunrow.report.internal.document.Words;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The hours of a year, for prices that depend on them and for net metering. */
final class Hours {
  private static final int DAY = 24;
  private static final int MONTHS = 12;
  private static final int COMMON_YEAR = 8760;
  private static final int END_OF_28_FEBRUARY = 59 * DAY;
  private static final int WEIGHT = 2;
  private static final int FACTOR = 3;
  private static final int LOAD = 4;

  /** Ranges with a cell for each period of netting: its weight, its load in kWh and its factor. */
  record Periods(Formula weights, Formula loadKwh, Formula factors) {}

  private final Words words;
  private final Ppa ppa;
  private final Optional<Sheet> factors;
  private final List<Sheet> sheets = new ArrayList<>();
  private int firstRow;

  Hours(Words words, Ppa ppa) {
    this.words = words;
    this.ppa = ppa;
    factors = ppa.hasHourlyFactors() ? Optional.of(factorSheet()) : Optional.empty();
  }

  private Sheet factorSheet() {
    Sheet sheet =
        sheet(
            "Hourly factors",
            "The price is multiplied by these. Hours are in local standard time.");
    int top =
        sheet.headings(
            Stream.concat(
                    Stream.of(words.say("Hour")), Arrays.stream(Month.values()).map(words::month))
                .toList());
    firstRow = top + 1;
    for (int hour = 0; hour < DAY; hour++) {
      int row = sheet.addRow();
      sheet.number(row, 0, hour, Format.WHOLE, Sheet.Role.PLAIN);
      for (Month month : Month.values()) {
        sheet.number(
            row, month.getValue(), ppa.hourlyFactor(month, hour), Format.PRICE, Sheet.Role.INPUT);
      }
    }
    return sheet;
  }

  private Sheet sheet(String name, String note) {
    Sheet sheet = new Sheet(words.say(name), words.say(name), words.say(note), 12);
    sheets.add(sheet);
    return sheet;
  }

  /** One shape of energy on a sheet of its own. */
  final class Shape {
    private final Sheet sheet;
    private final int hours;
    private final int top;

    /** The load is empty where nothing is netted. */
    Shape(String name, double[] weights, double[] loadKw) {
      hours = weights.length;
      sheet =
          sheet(
              name,
              "Each year's energy is spread over the hours in proportion to these weights. Only the first day is printed.");
      List<String> headings = List.of("Month", "Hour", "Weight", "Price factor", "Load (kW)");
      top =
          sheet.headings(
                  headings.stream()
                      .limit(loadKw.length > 0 ? LOAD + 1 : LOAD)
                      .map(h -> words.say(h))
                      .toList())
              + 1;
      sheet.freeze();
      sheet.printRows(top, top + DAY - 1);
      for (int hour = 0; hour < hours; hour++) {
        int row = sheet.addRow();
        int month = monthOf(hour, hours).getValue();
        int ofDay = hour % DAY;
        sheet.number(row, 0, month, Format.GENERAL, Sheet.Role.PLAIN);
        sheet.number(row, 1, ofDay, Format.GENERAL, Sheet.Role.PLAIN);
        sheet.number(row, WEIGHT, weights[hour], Format.PRICE, Sheet.Role.INPUT);
        Formula factor = factors.map(f -> f.cell(firstRow + ofDay, month)).orElse(ONE);
        sheet.formula(row, FACTOR, factor, Format.PRICE, Sheet.Role.PLAIN);
        if (loadKw.length > 0) {
          // 29 February is left out of the load, or repeats the 28th, as in the appraisal.
          double kw = loadKw[hour < END_OF_28_FEBRUARY ? hour : hour + loadKw.length - hours];
          sheet.number(row, LOAD, kw, Format.PRICE, Sheet.Role.INPUT);
        }
      }
    }

    Formula totalWeight() {
      return sum(column(WEIGHT, 0, hours));
    }

    /** The price's factor, weighted by energy. */
    Formula meanFactor() {
      return meanFactor(0, hours);
    }

    private Formula meanFactor(int from, int to) {
      Formula weights = column(WEIGHT, from, to);
      return when(
          sum(weights).above(ZERO),
          sumProduct(weights, column(FACTOR, from, to)).over(sum(weights)),
          ONE);
    }

    Periods periods(NetMetering.Period period) {
      if (period == NetMetering.Period.HOUR) {
        return new Periods(
            column(WEIGHT, 0, hours), column(LOAD, 0, hours), column(FACTOR, 0, hours));
      }
      Sheet sums =
          sheet("Netting periods", "Production offsets the load within each of these periods.");
      int first =
          sums.headings(
                  Stream.of("Period", "Weight", "Load (kWh)", "Price factor")
                      .map(h -> words.say(h))
                      .toList())
              + 1;
      int count = period == NetMetering.Period.MONTH ? MONTHS : 1;
      int from = 0;
      for (int i = 1; i <= count; i++) {
        int to = count == 1 ? hours : from + DAY * Month.of(i).length(hours > COMMON_YEAR);
        int row = sums.addRow();
        sums.number(row, 0, i, Format.WHOLE, Sheet.Role.PLAIN);
        sums.formula(row, 1, sum(column(WEIGHT, from, to)), Format.decimals(2), Sheet.Role.PLAIN);
        sums.formula(row, 2, sum(column(LOAD, from, to)), Format.AMOUNT, Sheet.Role.PLAIN);
        sums.formula(row, 3, meanFactor(from, to), Format.FACTOR, Sheet.Role.PLAIN);
        from = to;
      }
      IntFunction<Formula> range = column -> sums.range(first, column, first + count - 1, column);
      return new Periods(range.apply(1), range.apply(2), range.apply(3));
    }

    private Formula column(int column, int from, int to) {
      return sheet.range(top + from, column, top + to - 1, column);
    }
  }

  private static Month monthOf(int hour, int hours) {
    return LocalDate.ofYearDay(hours > COMMON_YEAR ? 2004 : 2001, hour / DAY + 1).getMonth();
  }

  List<Sheet> sheets() {
    return sheets;
  }
}
