package io.github.sunrow.report;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads a report's page. */
final class Pages {
  private Pages() {}

  static Element of(Report report) {
    return Jsoup.parse(report.toHtml());
  }

  static List<String> rows(Element page, String table) {
    return page.select("[data-table=" + table + "] tr").eachText();
  }

  static String note(Element page, String table) {
    return page.select("[data-table=" + table + "] .note").text();
  }

  /** The cells of a CSV file that has no quoted ones, under its headings. */
  static List<String[]> cells(Report report, String file) {
    return report.toCsv().get(file).lines().skip(1).map(line -> line.split(",", -1)).toList();
  }
}
