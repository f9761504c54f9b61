package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ZERO;

import io.github.sunrow.report.internal.document.Words;
import java.util.Optional;
import java.util.function.IntFunction;

/** A sheet with a name and a unit at the start of each row, and then a column for each year. */
final class YearSheet {
  private static final int FIRST = 2;

  private final Words words;
  private final Sheet sheet;
  private final int life;
  private final Row years;
  private boolean used;

  /** The name and the note are in English. */
  YearSheet(Words words, String name, String note, int life) {
    this.words = words;
    this.life = life;
    sheet = new Sheet(words.say(name), words.say(name), words.say(note), 46, 11, 14);
    years = new Row(words.say("Year"), "", Format.WHOLE, Sheet.Role.HEADING);
    for (int year = 0; year <= life; year++) {
      years.give(year, year);
    }
    sheet.freeze();
  }

  /** One quantity in each year. */
  final class Row {
    private final int row = sheet.addRow();
    private final Format format;
    private final Sheet.Role role;

    private Row(String label, String unit, Format format, Sheet.Role role) {
      this.format = format;
      this.role = role;
      Sheet.Role beside = role == Sheet.Role.INPUT ? Sheet.Role.PLAIN : role;
      sheet.text(row, 0, label, beside);
      sheet.text(row, 1, format.unit(words.say(unit)), beside);
    }

    /** Returns a reference to the cell. */
    Formula set(int year, Formula formula) {
      sheet.formula(row, FIRST + year, formula, format, role);
      return at(year);
    }

    Formula give(int year, double value) {
      sheet.number(row, FIRST + year, value, format, role);
      return at(year);
    }

    /** Sets every year from 0. */
    Row fill(IntFunction<Formula> formula) {
      for (int year = 0; year <= life; year++) {
        set(year, formula.apply(year));
      }
      return this;
    }

    /** Sets the years of operation, and year 0 to nothing. */
    Row operating(IntFunction<Formula> formula) {
      return fill(year -> year == 0 ? ZERO : formula.apply(year));
    }

    Formula at(int year) {
      return sheet.cell(row, FIRST + year);
    }

    /** The range from year 0. */
    Formula all() {
      return upTo(life);
    }

    Formula upTo(int year) {
      return sheet.range(row, FIRST, row, FIRST + year);
    }
  }

  /** Adds a row under a label that is ready, with an English unit. */
  Row row(String label, String unit, Format format, Sheet.Role role) {
    used = true;
    return new Row(label, unit, format, role);
  }

  /** Adds a row under an English label and unit. */
  Row row(String english, String unit, Format format) {
    return row(words.say(english), unit, format, Sheet.Role.PLAIN);
  }

  /** Adds a row of money under an English label. */
  Row money(String english) {
    return row(english, "¤", Format.AMOUNT);
  }

  /** Adds a row with one value, and returns a reference to it. */
  Formula single(String english, String unit, Format format, Formula formula) {
    return sheet.formula(row(english, unit, format).row, FIRST, formula, format, Sheet.Role.PLAIN);
  }

  /** Starts a group of rows under text that is ready. */
  void heading(String text) {
    sheet.addRow();
    sheet.text(sheet.addRow(), 0, text, Sheet.Role.STRONG);
  }

  /** Prints only what is added from here on, under the years. */
  void printFromHere() {
    sheet.printRows(sheet.rowCount(), Integer.MAX_VALUE);
  }

  /** The number of a year, as the heading of its column has it. */
  Formula year(int year) {
    return years.at(year);
  }

  Formula years() {
    return years.all();
  }

  int life() {
    return life;
  }

  /** The sheet, unless nothing was put on it. */
  Optional<Sheet> sheet() {
    return used ? Optional.of(sheet) : Optional.empty();
  }
}
