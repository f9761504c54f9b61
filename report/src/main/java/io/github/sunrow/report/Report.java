package io.github.sunrow.report;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Disk;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.layout.Production;
import io.github.sunrow.layout.internal.math.Lazy;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.MonteCarlo;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.ParetoFront;
import io.github.sunrow.optimizer.Risk;
import io.github.sunrow.optimizer.ScenarioResults;
import io.github.sunrow.optimizer.Sensitivity;
import io.github.sunrow.optimizer.Sweep;
import io.github.sunrow.report.internal.chapters.Chapters;
import io.github.sunrow.report.internal.chapters.Contents;
import io.github.sunrow.report.internal.chapters.TimeSeries;
import io.github.sunrow.report.internal.document.Document;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.files.Csv;
import io.github.sunrow.report.internal.files.Html;
import io.github.sunrow.report.internal.workbook.Sheet;
import io.github.sunrow.report.internal.workbook.TableSheets;
import io.github.sunrow.report.internal.workbook.Xlsx;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A result and its studies, to be written as a web page, a workbook or CSV tables. It is immutable:
 * each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Report report = Report.of(study.optimize(Objective.npv())).withTitle("Salto").withCurrency("USD");
 * report.writeHtml(Path.of("report.html"));
 * report.writeXlsx(Path.of("report.xlsx"));
 * }</pre>
 *
 * <p>A write creates any missing folders, and replaces a file only once the new one is complete. If
 * it fails, it throws {@link java.io.UncheckedIOException} and the previous file is as it was.
 */
public final class Report {
  private static final int LONGEST_CURRENCY = 12;

  private final Contents contents;

  /** They take simulations, so every format shares them. */
  private final Supplier<Document> chapters;

  private Report(Contents.Builder contents) {
    Contents built = contents.build();
    this.contents = built;
    chapters = Lazy.of(() -> Chapters.of(built));
  }

  /** The best design of a search, with its rivals and the limits that hold it back. */
  public static Report of(Optimum optimum) {
    return new Report(
        of(Args.notNull("optimum", optimum).best()).contents.toBuilder().optimum(optimum));
  }

  /** One design, with its layout, energy, costs and worth. */
  public static Report of(Evaluation evaluation) {
    Args.notNull("evaluation", evaluation);
    return new Report(
        Contents.builder()
            .evaluation(evaluation)
            .production(evaluation.production())
            .appraisal(evaluation.appraisal()));
  }

  /** A simulation: the layout and its energy, and no money. */
  public static Report of(Production production) {
    return new Report(Contents.builder().production(Args.notNull("production", production)));
  }

  /** An appraisal of any kind of plant: its money, and no layout. */
  public static Report of(Appraisal appraisal) {
    return new Report(Contents.builder().appraisal(Args.notNull("appraisal", appraisal)));
  }

  /** A copy with this title, in place of the kind of report and the site's name. */
  public Report withTitle(String title) {
    return new Report(contents.toBuilder().title(Args.notNull("title", title)));
  }

  /** A copy with a line under the title, such as the client, the author and the date. */
  public Report withSubtitle(String subtitle) {
    return new Report(contents.toBuilder().subtitle(Args.notNull("subtitle", subtitle)));
  }

  /** A copy with one more paragraph of plain text in the summary. */
  public Report withNote(String note) {
    return plus("", Args.notNull("note", note));
  }

  /** A copy in this language; English by default. */
  public Report withLanguage(Language language) {
    return new Report(contents.toBuilder().language(Args.notNull("language", language)));
  }

  /** A copy whose money has this unit, such as "USD". Nothing is converted. */
  public Report withCurrency(String currency) {
    int length = Args.notNull("currency", currency).strip().length();
    Args.count("The length of currency", length, 1, LONGEST_CURRENCY);
    return new Report(contents.toBuilder().currency(currency.strip()));
  }

  /**
   * A copy with one more sweep: a curve, or a map for two variables. A sweep of tilt against pitch
   * or GCR, of the design itself on its own inputs, takes the place of the one that the report of a
   * design works out by itself.
   */
  public Report withSweep(Sweep sweep) {
    return withSweep("", sweep);
  }

  /** As {@link #withSweep(Sweep)}, under this title. */
  public Report withSweep(String title, Sweep sweep) {
    return plus(title, Args.notNull("sweep", sweep));
  }

  /** A copy with one more tornado. */
  public Report withSensitivity(Sensitivity sensitivity) {
    return withSensitivity("", sensitivity);
  }

  /** As {@link #withSensitivity(Sensitivity)}, under this title. */
  public Report withSensitivity(String title, Sensitivity sensitivity) {
    return plus(title, Args.notNull("sensitivity", sensitivity));
  }

  /** A copy with one more Pareto front. */
  public Report withParetoFront(ParetoFront front) {
    return plus("", Args.notNull("front", front));
  }

  /** A copy with one more table of scenarios, under this title. */
  public Report withScenarios(String title, ScenarioResults results) {
    return plus(title, Args.notNull("results", results));
  }

  /** A copy with the energy at P50, P75, P90 and P99. */
  public Report withRisk(Risk risk) {
    return plus("", Args.notNull("risk", risk));
  }

  /** A copy with the spread of the NPV, the LCOE and the DSCR. */
  public Report withMonteCarlo(MonteCarlo monteCarlo) {
    return plus("", Args.notNull("monteCarlo", monteCarlo));
  }

  /**
   * A copy with one more appraisal in a table and a chart that compare it with the report's own.
   * That is named "This project", unless you add it under a name too.
   */
  public Report withComparison(String name, Appraisal appraisal) {
    return plus(Args.notNull("name", name), Args.notNull("appraisal", appraisal));
  }

  private Report plus(String title, Object result) {
    List<Contents.Titled<?>> all = new ArrayList<>(contents.additions());
    all.add(new Contents.Titled<>(Args.notNull("title", title), result));
    return new Report(contents.toBuilder().additions(List.copyOf(all)));
  }

  /** One web page that needs no other file and no network. Its charts need JavaScript. */
  public String toHtml() {
    return Html.of(chapters.get());
  }

  /** An XLSX workbook: every table, and the accounts as formulas that follow their inputs. */
  public byte[] toXlsx() {
    Document document = chapters.get();
    List<Sheet> sheets = new ArrayList<>();
    contents.model(document.words()).ifPresent(model -> sheets.addAll(model.sheets()));
    sheets.addAll(TableSheets.of(document, !sheets.isEmpty()));
    return Xlsx.of(document.title(), sheets);
  }

  /** The CSV text of every table and series by its file's name, in the report's order. */
  public Map<String, String> toCsv() {
    Document document = chapters.get();
    List<Table> tables = new ArrayList<>(document.tables());
    tables.addAll(TimeSeries.of(contents, document.words()));
    return Csv.of(tables, document.words());
  }

  /** Writes {@link #toHtml()} in UTF-8, and returns the file. */
  public Path writeHtml(Path file) {
    Disk.replace(Map.of(Args.notNull("file", file), toHtml().getBytes(StandardCharsets.UTF_8)));
    return file;
  }

  /** Writes {@link #toXlsx()}, and returns the file. */
  public Path writeXlsx(Path file) {
    Disk.replace(Map.of(Args.notNull("file", file), toXlsx()));
    return file;
  }

  /**
   * Writes {@link #toCsv()} into a folder, and returns the files. They are UTF-8 with a byte order
   * mark, which Excel needs. Other files in the folder are left alone.
   */
  public List<Path> writeCsv(Path folder) {
    Args.notNull("folder", folder);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    toCsv()
        .forEach(
            (name, text) ->
                files.put(
                    folder.resolve(name), ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8)));
    Disk.replace(files);
    return List.copyOf(files.keySet());
  }

  @Override
  public String toString() {
    return "Report \""
        + contents.titleIn(contents.words())
        + "\": call writeHtml, writeXlsx or writeCsv";
  }
}
