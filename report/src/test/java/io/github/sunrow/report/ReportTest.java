package io.github.sunrow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Project;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static final Report AWKWARD = Plants.everything(Plants.AWKWARD);
  private static final Appraisal PLAIN =
      Project.builder()
          .capex(1_234_500)
          .firstYearEnergyMwh(2000)
          .ppa(Ppa.of(100, 10))
          .discountRate(0)
          .build()
          .appraise();

  private static String row(Element page, String table, String label) {
    return page.select("[data-table=" + table + "] tr").eachText().stream()
        .filter(text -> text.startsWith(label))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theDesignAndItsEconomicsComeFirstAndNothingIsFetched() {
    Element page = Jsoup.parse(AWKWARD.toHtml());
    assertThat(page.select("section").eachAttr("id"))
        .containsExactly(
            "summary",
            "layout",
            "energy",
            "economics",
            "alternatives",
            "risk",
            "materials",
            "inputs",
            "warnings");
    assertThat(page.select("#summary .table").eachAttr("data-table"))
        .containsExactly("design", "economics", "summary-yield", "summary-site");
    assertThat(page.select("[src], link, [href]:not([href^=#])")).isEmpty();
    assertThat(row(page, "study", "Linear")).isEqualTo("Linear degradation 0.5 % a year");
    assertThat(page.select("#warnings").text())
        .contains("Only GHI was given", "never depreciated", "Years are taken to be alike");
  }

  @Test
  void theSummarySaysHowFarFromTheBestTheOptimumCanBe() {
    Optimum optimum = Plants.study("M").build().optimize(Objective.lcoe());
    Report report = Report.of(optimum);
    assertThat(Jsoup.parse(report.toHtml()).select("#summary").text())
        .contains(optimum.assurance());
    assertThat(
            Jsoup.parse(report.withLanguage(Language.SPANISH).toHtml()).select("#summary").text())
        .containsPattern("Ningún diseño admitido es mejor en más de 0,\\d+ por MWh");
  }

  @Test
  void theMapMarksTheOptimumOnItsBestCell() {
    Optimum optimum = Plants.study("M").build().optimize(Objective.lcoe());
    Report report = Report.of(optimum);
    String[] best =
        report
            .toCsv()
            .get("sweep.csv")
            .lines()
            .skip(1)
            .filter(line -> line.endsWith(","))
            .map(line -> line.split(","))
            .min(Comparator.comparingDouble(cells -> Double.parseDouble(cells[2])))
            .orElseThrow();
    assertThat(Double.parseDouble(best[1])).isEqualTo(optimum.best().subPark().pitchM());
    assertThat(Double.parseDouble(best[2])).isCloseTo(optimum.value(), within(1e-9));
    assertThat(Jsoup.parse(report.toHtml()).select("#alternatives .chart").attr("data-chart"))
        .contains("\"mark\":[7.0,6.0]");
  }

  @Test
  void aBareSimulationHasNoMoneyAndABareAppraisalNoLayout() throws IOException {
    Report energy =
        Report.of(Plants.simulate(Plants.SOUTH, Plants.park(Mounting.fixed(20)).build()));
    Element page = Jsoup.parse(energy.toHtml());
    assertThat(page.select("main").text())
        .contains("Yield of the period", "not whole years")
        .doesNotContain("m.u.", "NPV");
    assertThat(row(page, "bill-of-materials", "Modules")).isEqualTo("Modules M 576 pcs");
    assertThat(new Book(energy.toXlsx()).sheets()).contains("Energy").doesNotContain("Cash flow");
    assertThat(Jsoup.parse(Report.of(PLAIN).toHtml()).select("#layout, #energy")).isEmpty();
  }

  @Test
  void numbersFollowTheLanguageAndNotTheDefaultLocale() {
    Report report = Report.of(PLAIN).withCurrency("USD");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(row(Jsoup.parse(report.toHtml()), "economics", "NPV"))
          .isEqualTo("NPV 765,500 USD");
      Report spanish = report.withLanguage(Language.SPANISH);
      assertThat(row(Jsoup.parse(spanish.toHtml()), "economics", "VAN"))
          .isEqualTo("VAN 765.500 USD");
      assertThat(row(Jsoup.parse(spanish.toHtml()), "economics", "Plazo"))
          .isEqualTo("Plazo de recuperación 6,2 años");
      assertThat(report.toCsv().get("lcoe.csv")).endsWith("Total,61.725\r\n");
      assertThat(spanish.toCsv().get("lcoe.csv")).endsWith("Total;61,725\r\n");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void usersTextStaysText() throws IOException {
    Element page = Jsoup.parse(AWKWARD.withCurrency("<u>$1{}").toHtml());
    assertThat(page.select("u")).isEmpty();
    assertThat(page.select("script"))
        .hasSize(1)
        .noneMatch(script -> script.data().contains("x0041"));
    assertThat(page.select("h1").text()).isEqualTo(Plants.AWKWARD);
    assertThat(row(page, "economics", "NPV")).endsWith(" <u>$1{}");

    Book book = new Book(AWKWARD.toXlsx());
    assertThat(book.texts()).contains(Plants.AWKWARD);
    assertThat(book.allFormulas()).contains("SUMPRODUCT").doesNotContain("x0041");

    assertThat(AWKWARD.toCsv().get("design.csv")).contains("Module,\"'=1+1,\"\"</script>");
    assertThat(AWKWARD.toCsv().values())
        .noneMatch(csv -> Pattern.compile("(?m)(^|,)\"?=").matcher(csv).find());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=A1", "+A1", "-A1", "@A1", " =A1", "\t=A1", "\n=A1"})
  void csvDisarmsWhatASpreadsheetWouldRun(String name) {
    assertThat(Report.of(PLAIN).withComparison(name, PLAIN).toCsv().get("comparison.csv"))
        .contains("'" + name);
  }

  @Test
  void everyTableOnThePageAndEveryStepHasItsCsv(@TempDir Path folder) throws IOException {
    List<String> files =
        AWKWARD.writeCsv(folder).stream().map(file -> file.getFileName().toString()).toList();
    assertThat(files)
        .containsAll(
            Jsoup.parse(AWKWARD.toHtml()).select(".table").stream()
                .map(table -> table.attr("data-table") + ".csv")
                .toList())
        .contains(
            "losses.csv",
            "statement.csv",
            "sweep.csv",
            "sweep-2.csv",
            "sensitivity.csv",
            "monte-carlo-npv.csv");
    List<String> steps = Files.readAllLines(folder.resolve("series.csv"));
    assertThat(steps).hasSize(8761);
    double meterMwh =
        steps.stream()
            .skip(1)
            .map(line -> line.split(","))
            .mapToDouble(cells -> Double.parseDouble(cells[cells.length - 2]) / 1000)
            .sum();
    String total = Files.readAllLines(folder.resolve("monthly.csv")).get(13);
    assertThat(meterMwh).isCloseTo(Double.parseDouble(total.split(",")[3]), within(1e-3));
  }

  @Test
  void theStatementsCsvHasACapturedPriceOnlyWhereItIsNotTheYearsPrice() {
    Map<String, Project> projects = new Projects(1).all();
    assertThat(Report.of(projects.get("plain").appraise()).toCsv().get("statement.csv"))
        .doesNotContain("Captured price");
    assertThat(Report.of(projects.get("market").appraise()).toCsv().get("statement.csv"))
        .contains("Captured price");
  }

  @Test
  void aFailedWriteLeavesThePreviousFilesAndNoOthers(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("project.csv"), "previous");
    Files.createDirectory(folder.resolve("lcoe.csv"));
    assertThatThrownBy(() -> Report.of(PLAIN).writeCsv(folder))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("lcoe.csv cannot be written");
    assertThat(first).hasContent("previous");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("project.csv", "lcoe.csv");
  }

  @Test
  void aWriteThatIsInterruptedLeavesThePreviousFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("report.xlsx"), "previous");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Report.of(PLAIN).writeXlsx(file))
          .isInstanceOf(UncheckedIOException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasContent("previous");
    assertThat(folder.toFile().list()).containsExactly("report.xlsx");
  }

  @Test
  void aWriteMakesItsFolderAndKeepsALinkAndThePermissions(@TempDir Path folder) throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Report.of(PLAIN).writeHtml(folder.resolve("new/report.html"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.html"), file);
    Report.of(PLAIN).withTitle("Second").writeHtml(link);
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).contains("<h1>Second</h1>");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void badArgumentsAreRefusedByName() {
    assertThatThrownBy(() -> Report.of((Appraisal) null)).hasMessage("appraisal must not be null.");
    assertThatThrownBy(() -> Report.of(PLAIN).withCurrency(" ")).hasMessageContaining("currency");
  }
}
