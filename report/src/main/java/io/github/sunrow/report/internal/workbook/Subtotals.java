package io.github.sunrow.report.internal.workbook;

import io.github.sunrow.report.internal.document.Words;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds up any number of terms. A sum too long for one formula goes through cells of subtotals. */
final class Subtotals {
  /** It leaves room for the formula that the sum becomes a part of. */
  private static final int LONGEST_SUM = Xlsx.LONGEST_FORMULA / 4;

  private final Words words;
  private final Sheet sheet;
  private int count;

  Subtotals(Words words) {
    this.words = words;
    String name = words.say("Subtotals");
    sheet =
        new Sheet(
            name, name, words.say("Parts of sums that are too long for one formula."), 24, 20);
  }

  Formula sum(Stream<Formula> terms) {
    return terms.reduce(
        Formula.ZERO,
        (sum, term) -> (sum.text().length() > LONGEST_SUM ? inCell(sum) : sum).plus(term));
  }

  private Formula inCell(Formula sum) {
    int row = sheet.addRow();
    count++;
    sheet.text(row, 0, words.say("Subtotal {#}", count), Sheet.Role.PLAIN);
    return sheet.formula(row, 1, sum, Format.AMOUNT, Sheet.Role.PLAIN);
  }

  /** The sheet, unless no sum needed it. */
  Optional<Sheet> sheet() {
    return count > 0 ? Optional.of(sheet) : Optional.empty();
  }
}
