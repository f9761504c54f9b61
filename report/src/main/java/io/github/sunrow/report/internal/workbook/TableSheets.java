package io.github.sunrow.report.internal.workbook;

import io.github.sunrow.report.internal.document.Cell;
import io.github.sunrow.report.internal.document.Document;
import io.github.sunrow.report.internal.document.Table;
import java.util.ArrayList;
import java.util.List;

/** A document's tables as plain values, a sheet to a chapter. */
public final class TableSheets {
  private static final int TEXT_WIDTH = 110;
  private static final int MOST_PRINTED_ROWS = 60;

  private TableSheets() {}

  /** Beside a financial model, the tables that it has as formulas are left out. */
  public static List<Sheet> of(Document document, boolean besideModel) {
    String note =
        besideModel
            ? document.words().say("These are values as reported. They do not follow the inputs.")
            : document.subtitle();
    List<Sheet> sheets = new ArrayList<>();
    for (Document.Chapter chapter : document.chapters()) {
      List<Table> tables = chapter.tables().stream().filter(t -> !t.is(Table.Trait.LIVE)).toList();
      if (!tables.isEmpty()) {
        boolean isText = tables.stream().allMatch(table -> table.headings().size() == 1);
        Sheet sheet =
            new Sheet(
                chapter.title(),
                document.title() + " – " + chapter.title(),
                note,
                isText ? TEXT_WIDTH : 48,
                22);
        tables.stream().filter(table -> !isLongData(table)).forEach(table -> add(sheet, table));
        if (tables.stream().anyMatch(TableSheets::isLongData)) {
          sheet.addRow();
          int last = sheet.addRow();
          sheet.text(
              last,
              0,
              document.words().say("The long tables below are not printed."),
              Sheet.Role.NOTE);
          sheet.printRows(0, last);
          tables.stream().filter(TableSheets::isLongData).forEach(table -> add(sheet, table));
        }
        sheets.add(sheet);
      }
    }
    return sheets;
  }

  /** The numbers behind a large chart. */
  private static boolean isLongData(Table table) {
    return table.is(Table.Trait.DATA_ONLY) && table.rows().size() > MOST_PRINTED_ROWS;
  }

  private static void add(Sheet sheet, Table table) {
    sheet.addRow();
    sheet.text(sheet.addRow(), 0, table.title(), Sheet.Role.STRONG);
    sheet.headings(table.headings());
    for (Table.Row cells : table.rows()) {
      int row = sheet.addRow();
      Sheet.Role role = cells.strong() ? Sheet.Role.STRONG : Sheet.Role.PLAIN;
      for (int column = 0; column < cells.cells().size(); column++) {
        Cell cell = cells.cells().get(column);
        if (cell.number().isPresent()) {
          sheet.number(
              row, column, cell.number().getAsDouble(), Format.decimals(cell.decimals()), role);
        } else {
          sheet.text(row, column, cell.text(), cells.strong() ? role : Sheet.Role.WRAPPED);
        }
      }
    }
    if (!table.note().isEmpty()) {
      sheet.text(sheet.addRow(), 0, table.note(), Sheet.Role.NOTE);
    }
  }
}
