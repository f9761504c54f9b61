package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The cells of one worksheet. Rows and columns count from 0. */
public final class Sheet {
  /** What a cell is for, which sets its look. */
  enum Role {
    PLAIN,
    WRAPPED,
    STRONG,
    TITLE,
    NOTE,
    HEADING,
    INPUT
  }

  /** The content is a String, a Double or a Formula. */
  record Entry(int row, int column, Object content, Format format, Role role) {}

  /** A cell that takes only whole numbers up to a limit. */
  record Count(int row, int column, int least, int most, String title, String message) {}

  private final String name;
  private final List<Double> widths;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<Count> counts = new ArrayList<>();
  private int nextRow;
  private int frozenRows;
  private int firstPrinted;
  private int lastPrinted = Integer.MAX_VALUE;

  /** The widths are in characters, and the last holds for all further columns. */
  Sheet(String name, String title, String note, double... widths) {
    this.name = name;
    this.widths = Arrays.stream(widths).boxed().toList();
    text(addRow(), 0, title, Role.TITLE);
    text(addRow(), 0, note, Role.NOTE);
  }

  /** Takes the next free row. */
  int addRow() {
    return nextRow++;
  }

  /** Adds a row of headings. */
  int headings(List<String> headings) {
    int row = addRow();
    for (int column = 0; column < headings.size(); column++) {
      text(row, column, headings.get(column), Role.HEADING);
    }
    return row;
  }

  /** Keeps the rows so far, and the first column, in view. */
  void freeze() {
    frozenRows = nextRow;
  }

  /** Limits a print to these rows, which the frozen ones stand above. */
  void printRows(int first, int last) {
    firstPrinted = first;
    lastPrinted = last;
  }

  void text(int row, int column, String text, Role role) {
    add(new Entry(row, column, text, Format.GENERAL, role));
  }

  /** Returns a reference to the cell. */
  Formula number(int row, int column, double value, Format format, Role role) {
    add(new Entry(row, column, value, format, role));
    return Formula.of(prefix() + fixedAddress(row, column), value);
  }

  /** Returns a reference to the cell. A formula that is a bare number is written as one. */
  Formula formula(int row, int column, Formula formula, Format format, Role role) {
    if (formula.text().equals(ZERO.text()) || formula.text().equals(ONE.text())) {
      return number(row, column, formula.value(), format, role);
    }
    add(new Entry(row, column, formula, format, role));
    return Formula.of(prefix() + fixedAddress(row, column), formula.value());
  }

  void restrict(Count count) {
    counts.add(count);
  }

  /** A reference to one cell that moves when its formula is copied. */
  Formula cell(int row, int column) {
    return Formula.of(prefix() + address(row, column), valueAt(row, column));
  }

  /** A reference to a block of cells, which must all be filled. */
  Formula range(int top, int left, int bottom, int right) {
    int width = right - left + 1;
    double[] values = new double[(bottom - top + 1) * width];
    Arrays.setAll(values, i -> valueAt(top + i / width, left + i % width));
    return Formula.of(
        prefix() + fixedAddress(top, left) + ":" + fixedAddress(bottom, right), values);
  }

  private double valueAt(int row, int column) {
    Object content = entry(address(row, column)).content();
    return content instanceof Formula formula ? formula.value() : (Double) content;
  }

  private void add(Entry entry) {
    entries.put(address(entry.row(), entry.column()), entry);
  }

  Entry entry(String address) {
    return Objects.requireNonNull(entries.get(address), address);
  }

  /** A formula as this sheet writes it: its own cells need no sheet's name. */
  String local(Formula formula) {
    return formula.text().replace(prefix(), "");
  }

  private String prefix() {
    return "'" + name + "'!";
  }

  static String address(int row, int column) {
    return letters(column) + (row + 1);
  }

  static String fixedAddress(int row, int column) {
    return "$" + letters(column) + "$" + (row + 1);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  String name() {
    return name;
  }

  double width(int column) {
    return widths.get(Math.min(column, widths.size() - 1));
  }

  int rowCount() {
    return nextRow;
  }

  int columnCount() {
    return 1 + entries.values().stream().mapToInt(Entry::column).max().orElse(0);
  }

  boolean printsWhole() {
    return firstPrinted == 0 && lastPrinted() == nextRow - 1;
  }

  int firstPrinted() {
    return firstPrinted;
  }

  int lastPrinted() {
    return Math.min(lastPrinted, nextRow - 1);
  }

  int frozenRows() {
    return frozenRows;
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  List<Count> counts() {
    return counts;
  }
}
