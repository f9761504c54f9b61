package io.github.sunrow.examples;

import java.io.PrintWriter;
import java.util.List;

/**
 * What a case prints. In short, that is at most 50 lines of 80 columns, so long paragraphs and
 * lists of warnings are cut. With {@code --full} nothing is cut, and the details are printed too.
 */
final class Screen {
  private static final int LINES_A_PARAGRAPH = 4;
  private static final int SHOWN_WARNINGS = 3;
  private static final int LINES_A_WARNING = 3;

  private final PrintWriter out;
  private final boolean full;

  Screen(PrintWriter out, boolean full) {
    this.out = out;
    this.full = full;
  }

  /** Whether details are printed. If not, a case need not work them out. */
  boolean isFull() {
    return full;
  }

  /** Prints paragraphs, each from a new line, and then an empty line. */
  void say(String... paragraphs) {
    for (String paragraph : paragraphs) {
      lines(wrapped(paragraph, "", LINES_A_PARAGRAPH));
    }
    out.println();
  }

  /** Prints a table or a result as it is, and an empty line. */
  void print(Object text) {
    lines(text.toString());
    out.println();
  }

  /** The same, but only with {@code --full}. */
  void detail(Object text) {
    if (full) {
      print(text);
    }
  }

  /** Prints warnings, if there are any. */
  void warn(List<String> warnings) {
    if (warnings.isEmpty()) {
      return;
    }
    int shown = full ? warnings.size() : Math.min(SHOWN_WARNINGS, warnings.size());
    out.println(full ? "Warnings" : "Warnings (the report and --full have every one whole)");
    warnings.subList(0, shown).forEach(warning -> lines(wrapped(warning, "- ", LINES_A_WARNING)));
    if (shown < warnings.size()) {
      out.println("- And " + (warnings.size() - shown) + " more.");
    }
    out.println();
  }

  /** Tells of a file or a folder. Its path is never broken, so that it can be copied. */
  void wrote(Object what) {
    out.println("Wrote " + what);
  }

  private String wrapped(String text, String bullet, int mostLines) {
    return Wrapping.of(text, bullet, full ? Integer.MAX_VALUE : mostLines);
  }

  private void lines(String text) {
    text.lines().forEach(out::println);
  }
}
