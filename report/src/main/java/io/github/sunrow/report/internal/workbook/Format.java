package io.github.sunrow.report.internal.workbook;

/** How a cell shows its number. The spreadsheet picks the separators, by its user's locale. */
record Format(String code) {
  static final Format GENERAL = new Format("General");
  static final Format WHOLE = new Format("0");
  static final Format AMOUNT = new Format("#,##0;-#,##0;\"–\"");
  static final Format PRICE = new Format("#,##0.00###");
  static final Format PERCENT = new Format("0.00#%");
  static final Format FACTOR = decimals(4);

  /** A unit as it stands beside a cell of this format, which may show the percent sign itself. */
  String unit(String unit) {
    return equals(PERCENT) ? unit.replaceFirst("^%\\s*", "") : unit;
  }

  static Format decimals(int count) {
    return count < 0 ? GENERAL : new Format(count == 0 ? "#,##0" : "#,##0." + "0".repeat(count));
  }
}
