package io.github.sunrow.report.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Cells under headings, collected row by row. */
public final class Table implements Part {
  /** As many decimals as a number needs. */
  public static final int AS_GIVEN = -1;

  /** How a table is shown. */
  public enum Trait {
    /** Each row is a name, a value and a unit, and the page shows no headings. */
    FIGURES,
    /** It takes half the page's width. */
    HALF,
    /** It holds a chart's numbers, and is not on the page. */
    DATA_ONLY,
    /** A workbook has the same as formulas, and so leaves these values out. */
    LIVE
  }

  /** A line of cells; a strong one is a total or a heading. */
  public record Row(List<Cell> cells, boolean strong) {}

  private final Words words;
  private String id;
  private String title;
  private final Set<Trait> traits;
  private final List<String> headings = new ArrayList<>();
  private final List<Integer> decimals = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private String note = "";

  /** The id names its CSV file. The title is already in the report's language. */
  public Table(Words words, String id, String title, Trait... traits) {
    this.words = words;
    this.id = id;
    this.title = title;
    this.traits = Set.of(traits);
    if (is(Trait.FIGURES)) {
      column("Item").column("Value").column("Unit");
    }
  }

  /** Adds a column of text or counts under an English heading. */
  public Table column(String english) {
    return column(english, "", AS_GIVEN);
  }

  /** Adds a column of numbers under an English heading and unit. */
  public Table column(String english, String unit, int decimals) {
    return headed(words.withUnit(words.say(english), unit), decimals);
  }

  /** Adds a column under a heading that is ready. */
  public Table headed(String heading, int decimals) {
    headings.add(heading);
    this.decimals.add(decimals);
    return this;
  }

  /** Adds a row of cells, numbers and ready text. Missing cells are empty. */
  public Table row(Object... values) {
    return row(Arrays.asList(values), false);
  }

  public Table strongRow(Object... values) {
    return row(Arrays.asList(values), true);
  }

  public Table row(List<?> values, boolean strong) {
    List<Cell> cells = new ArrayList<>(Collections.nCopies(headings.size(), Cell.EMPTY));
    for (int i = 0; i < values.size(); i++) {
      cells.set(i, cell(values.get(i), decimals.get(i)));
    }
    rows.add(new Row(cells, strong));
    return this;
  }

  private Cell cell(Object value, int places) {
    if (value instanceof Number number) {
      return Cell.of(words, number.doubleValue(), places);
    }
    if (value instanceof OptionalDouble number) {
      return Cell.of(words, number.orElse(Double.NaN), places);
    }
    return value instanceof Cell cell ? cell : Cell.of(value.toString());
  }

  /** Adds a figure under an English name and unit. */
  public Table figure(String english, double value, int decimals, String unit) {
    return row(words.say(english), Cell.of(words, value, decimals), words.say(unit));
  }

  /** Adds a number as it was given, or ready text, under an English name and unit. */
  public Table figure(String english, Object value, String unit) {
    return row(words.say(english), value, words.say(unit));
  }

  /** Adds a fraction as a percentage. */
  public Table percent(String english, double fraction, int decimals) {
    return figure(english, 100 * fraction, decimals, "%");
  }

  /** Sets the ready text that stands under the table. */
  public Table note(String note) {
    this.note = note;
    return this;
  }

  public String note() {
    return note;
  }

  public Table renamed(String id, String title) {
    this.id = id;
    this.title = title;
    return this;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public List<String> headings() {
    return headings;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The columns that hold anything. A page leaves out the others. */
  public List<Integer> filledColumns() {
    return IntStream.range(0, headings.size())
        .filter(
            i ->
                is(Trait.FIGURES)
                    || rows.stream().anyMatch(row -> !row.cells().get(i).text().isEmpty()))
        .boxed()
        .toList();
  }

  /** Whether a column holds any number, and so aligns to the right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.cells().get(column).number().isPresent());
  }
}
