package io.github.sunrow.examples;

import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;

/** Published and computed figures side by side. Each computed one is recorded under its id. */
final class Comparison {
  private final CaseRun run;
  private final TextTable table;

  Comparison(CaseRun run, String title) {
    this.run = run;
    this.table = new TextTable(title, "l").row("", "Published", "Sunrow");
  }

  /**
   * A figure that the source prints.
   *
   * @param published as printed, with a decimal point; ours is shown with one decimal more
   */
  Comparison add(String id, String label, String published, double computed) {
    int point = published.indexOf('.');
    return row(id, label, published, computed, point < 0 ? 1 : published.length() - point);
  }

  /** A figure that the source does not print. */
  Comparison addUnpublished(String id, String label, double computed, int decimals) {
    return row(id, label, "-", computed, decimals);
  }

  private Comparison row(String id, String label, String published, double value, int decimals) {
    run.record(id, value);
    table.row(label, published, Text.fixed(value, decimals));
    return this;
  }

  /**
   * With {@code --full}, prints the table, and under it any notes on assumptions and differences.
   */
  void print(String... notes) {
    String text = String.join(" ", notes);
    run.screen()
        .detail(table + (text.isEmpty() ? "" : "\n" + Wrapping.of(text, "  ", Integer.MAX_VALUE)));
  }
}
