package io.github.sunrow.examples;

import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.report.Report;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a case: its options, where it prints, and the figures that it has recorded. */
final class CaseRun {
  private final InputOptions inputs;
  private final Path folder;
  private final Screen screen;
  private final @Nullable PrintWriter terminal;
  private final Map<String, Double> figures = new LinkedHashMap<>();

  /** Bars are drawn only if there is a terminal. */
  CaseRun(InputOptions inputs, Path folder, Screen screen, @Nullable PrintWriter terminal) {
    this.inputs = inputs;
    this.folder = folder;
    this.screen = screen;
    this.terminal = terminal;
  }

  InputOptions inputs() {
    return inputs;
  }

  /** The folder for the case's files, which exists. */
  Path folder() {
    return folder;
  }

  Screen screen() {
    return screen;
  }

  /** Opens a published case by saying what it is. */
  void introduce(String subject) {
    screen.say(
        screen.isFull()
            ? new String[] {subject}
            : new String[] {subject, "With --full, it is compared with its publication."});
  }

  /** The file given with {@code --weather}, or else the case's own year. It says which. */
  Weather weather(Supplier<Weather> synthetic) {
    Weather weather = inputs.readWeather().orElseGet(synthetic);
    screen.say("Weather: " + weather.source() + "." + keptYears(weather));
    screen.detail(weather);
    return weather;
  }

  /** A sentence, after a space, on what {@code --whole-years} kept; empty without that option. */
  String keptYears(Weather weather) {
    return inputs.trimsWeather()
        ? " Only its whole years are used, from %s to %s."
            .formatted(
                weather.localMiddle(0).toLocalDate(),
                weather.localMiddle(weather.stepCount() - 1).toLocalDate())
        : "";
  }

  /** Makes a long call on a study, under a bar if there is a terminal. */
  <T> T watch(String task, Study study, Function<Study, T> call) {
    return terminal == null ? call.apply(study) : SearchBar.during(terminal, task, study, call);
  }

  /** Prints the warnings of searches and of their best designs. */
  void warnOf(Optimum... optima) {
    screen.warn(
        Stream.of(optima)
            .flatMap(
                each -> Stream.concat(each.best().warnings().stream(), each.warnings().stream()))
            .distinct()
            .toList());
  }

  /** Starts a table of published and computed figures. */
  Comparison compare(String title) {
    return new Comparison(this, title);
  }

  /** Records a figure for figures.csv without printing it. */
  void record(String id, double value) {
    if (figures.putIfAbsent(id, Args.finite(id, value)) != null) {
      throw new IllegalStateException("The figure " + id + " was recorded twice.");
    }
  }

  /** A figure that was recorded. */
  double figure(String id) {
    return Args.notNull(id, figures.get(id));
  }

  /** Prints the case's answer, and writes its report: a page, a workbook, and the tables as CSV. */
  void conclude(Report report, String... answer) {
    screen.say(answer);
    Report inDollars = report.withCurrency("USD");
    screen.wrote(inDollars.writeHtml(folder.resolve("report.html")));
    screen.wrote(inDollars.writeXlsx(folder.resolve("report.xlsx")));
    Path tables = folder.resolve("tables");
    screen.wrote(inDollars.writeCsv(tables).size() + " CSV files in " + tables);
  }

  /** The figures so far, by id. */
  Map<String, Double> figures() {
    return Collections.unmodifiableMap(figures);
  }
}
