package io.github.sunrow.report.internal.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Sheets as the bytes of an XLSX file. Text is written as text, and never as a formula. */
public final class Xlsx {
  private static final int LONGEST_TEXT = 32_767;

  /** Excel does not open a file with a longer one. */
  static final int LONGEST_FORMULA = 8192;

  /** The characters across a page that can still be read when they are shrunk to fit it. */
  private static final double UPRIGHT_PAGE_WIDTH = 130;

  private static final double LANDSCAPE_PAGE_WIDTH = 230;

  /** The format writes a character as _x0041_, so such text has its underscore written that way. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private Xlsx() {}

  public static byte[] of(String title, List<Sheet> sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (Workbook workbook = new Workbook(bytes, "Sunrow", null)) {
        workbook.setCompressionLevel(1);
        workbook.properties().setTitle(title);
        sheets.forEach(sheet -> write(sheet, workbook.newWorksheet(sheet.name())));
      }
      return StoredValues.addTo(bytes.toByteArray(), sheets);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Sheet sheet, Worksheet out) {
    for (Sheet.Entry entry : sheet.entries()) {
      if (entry.content() instanceof Formula formula) {
        out.formula(entry.row(), entry.column(), StoredValues.escaped(sheet.local(formula)));
      } else if (entry.content() instanceof Double number) {
        out.value(entry.row(), entry.column(), number);
      } else if (!entry.content().equals("")) {
        out.value(entry.row(), entry.column(), literal((String) entry.content()));
      }
      style(entry, out.style(entry.row(), entry.column()));
    }
    for (int column = 0; column < sheet.columnCount(); column++) {
      out.width(column, sheet.width(column));
    }
    for (Sheet.Count count : sheet.counts()) {
      String cell = Sheet.address(count.row(), count.column());
      out.range(count.row(), count.column(), count.row(), count.column())
          .validateWithFormula(
              "MEDIAN(" + count.least() + ",INT(" + cell + ")," + count.most() + ")=" + cell)
          .showErrorMessage(true)
          .errorStyle(DataValidationErrorStyle.STOP)
          .errorTitle(count.title())
          .error(count.message());
    }
    if (sheet.frozenRows() > 0) {
      out.freezePane(1, sheet.frozenRows());
    }
    out.hideGridLines();
    setUpPages(sheet, out);
  }

  private static void setUpPages(Sheet sheet, Worksheet out) {
    double width = IntStream.range(0, sheet.columnCount()).mapToDouble(sheet::width).sum();
    out.pageOrientation(width > UPRIGHT_PAGE_WIDTH ? "landscape" : "portrait");
    out.setFitToPage(true);
    out.fitToWidth((short) Math.ceil(width / LANDSCAPE_PAGE_WIDTH));
    out.fitToHeight((short) 0);
    if (sheet.frozenRows() > 0) {
      out.repeatCols(0);
      out.repeatRows(0, sheet.frozenRows() - 1);
    }
    if (!sheet.printsWhole()) {
      out.range(sheet.firstPrinted(), 0, sheet.lastPrinted(), sheet.columnCount() - 1)
          .setName("_xlnm.Print_Area");
    }
  }

  private static String literal(String text) {
    String fitted = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text;
    return ESCAPE.matcher(fitted).replaceAll("_x005F_");
  }

  private static void style(Sheet.Entry entry, StyleSetter style) {
    style.fontName("Arial").fontSize(10);
    if (!entry.format().equals(Format.GENERAL)) {
      style.format(entry.format().code());
    }
    if (entry.column() > 0 && entry.content() instanceof String) {
      style.indent(1).horizontalAlignment(entry.role() == Sheet.Role.HEADING ? "center" : "left");
    }
    if (entry.content() instanceof Formula) {
      style.horizontalAlignment("right");
    }
    StyleSetter styled =
        switch (entry.role()) {
          case PLAIN -> style;
          case WRAPPED -> style.wrapText(true);
          case STRONG -> style.bold();
          case TITLE -> style.bold().fontSize(15).fontColor("FF17364F");
          case NOTE -> style.italic().fontColor("FF5C6B78");
          case HEADING -> style.bold().fontColor("FFFFFFFF").fillColor("FF17364F").wrapText(true);
          case INPUT -> style.fontColor("FF0000FF").fillColor("FFEEF4FB");
        };
    styled.set();
  }
}
