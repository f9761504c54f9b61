package io.github.sunrow.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.finance.Lcoe;
import io.github.sunrow.finance.Project;
import io.github.sunrow.layout.Loss;
import io.github.sunrow.optimizer.Constraint;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Scenario;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.Uncertainty;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.report.internal.document.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class SpanishTest {
  private static final Path RESOURCES =
      Path.of("src/main/resources/io/github/sunrow/report/internal/document");
  private static final Pattern ENGLISH =
      Pattern.compile(
          "(?iU)\\b(the|of|and|or|is|at|in|to|per|by|for|with|from|year|years|price|energy|cost|costs|copper|fixed|rate|tax)\\b");
  private static final Words SPANISH = new Words(Language.SPANISH, "");

  private static Map<String, String> entries(String file) throws IOException {
    return Files.readAllLines(RESOURCES.resolve(file)).stream()
        .filter(line -> line.contains("\t"))
        .map(line -> line.split("\t"))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  @Test
  void aTranslationHasItsPhrasesGapsInOrder() throws IOException {
    Function<String, List<String>> gaps =
        text ->
            Pattern.compile("\\{.?}|¤").matcher(text).results().map(gap -> gap.group()).toList();
    entries("phrases-es.tsv")
        .forEach(
            (english, spanish) ->
                assertThat(gaps.apply(spanish)).as(english).isEqualTo(gaps.apply(english)));
  }

  @Test
  void everyPhraseInTheSourcesAndEveryLabelOfTheLibraryIsTranslated() throws IOException {
    Set<String> phrases = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file :
          files
              .filter(f -> f.toString().matches(".*(chapters|drawings|workbook|jte).*\\.j(ava|te)"))
              .toList()) {
        String code =
            Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\"\\s+\\+ \"", "");
        Pattern.compile("\"([A-Z][a-z][^\"\\n]{2,})\"")
            .matcher(code)
            .results()
            .forEach(literal -> phrases.add(literal.group(1)));
      }
    }
    Arrays.stream(Loss.values()).map(Loss::label).forEach(phrases::add);
    Arrays.stream(Variable.values()).map(Variable::label).forEach(phrases::add);
    Arrays.stream(Lcoe.Part.values()).map(Lcoe.Part::label).forEach(phrases::add);
    phrases.removeAll(entries("phrases-es.tsv").keySet());
    assertThat(phrases)
        .as("names that no reader sees")
        .containsOnly("Sunrow", "Content-Security-Policy", "General", "Arial", "Normal\\");
  }

  @Test
  void noEnglishIsLeftInAnyReport() throws IOException {
    List<Report> reports = new ArrayList<>(Plants.layouts().values());
    reports.add(Plants.everything("Ñ"));
    reports.add(Report.of(Parcels.onRidge("Ñ", Mounting.tracker(55))));
    Study study =
        Plants.study("Ñ")
            .constraints(Constraint.budget(1000), Constraint.atLeast(Objective.energy(), 1e6))
            .exceedance(0.9, Uncertainty.none().withYearToYear(0.05))
            .build();
    reports.add(Report.of(study.evaluate(Plants.park(Mounting.eastWest(10)).build())));
    Set<String> texts = new HashSet<>();
    for (Report report : reports) {
      Element page = Jsoup.parse(report.withLanguage(Language.SPANISH).toHtml());
      texts.addAll(page.select("h1, h2, h3, p, td, th, dt, dd, li, text, footer").eachText());
    }
    Map<String, Project> projects = new Projects(1).all();
    projects.keySet().removeAll(List.of("net-hour", "net-year", "lender-net"));
    for (Project project : projects.values()) {
      Report report = Report.of(project.appraise()).withLanguage(Language.SPANISH);
      texts.addAll(new Book(report.toXlsx()).texts());
      report.toCsv().values().forEach(csv -> texts.add(csv.lines().findFirst().orElseThrow()));
    }
    assertThat(texts).filteredOn(text -> ENGLISH.matcher(text).find()).isEmpty();
  }

  @Test
  void theLibrarysNumbersAreLocalisedButNamesAndTheUsersWordsAreKept() {
    assertThat(SPANISH.retell(Message.of("finance.unrecovered-vat", "Reworded: {0}.", 1234567.0)))
        .isEqualTo("1.234.567 de IVA nunca se recuperan.");
    assertThat(SPANISH.retell(Message.concat("X 1.5: ", 321.5))).isEqualTo("X 1.5: 321,5");
    assertThat(SPANISH.retell("Rain or shine, 1.5 is new."))
        .isEqualTo("Rain or shine, 1.5 is new.");
  }

  @Test
  void aModulesWarningKeepsItsTranslationThroughCopiesAndASearch() {
    List<String> warnings =
        Messages.english(
            List.of(Message.of("io.one-side", "Reworded."), Message.concat("Mine, 1.5.")));
    PvModule module = Plants.module("Ñ").toBuilder().warnings(warnings).build().toBuilder().build();
    Optimum optimum = Plants.study("Ñ").module(module).build().optimize(Objective.npv());
    assertThat(optimum.best().warnings()).contains("Reworded.", "Mine, 1.5.");
    assertThat(spanishCells(Report.of(optimum)))
        .contains("La lista da un solo lado: el otro se deduce del área.", "Mine, 1.5.");
  }

  @Test
  void theReasonWhyAScenarioHasNoDesignIsTranslated() {
    Study study = Plants.study("Ñ").build();
    Scenario tooLong = Scenario.of("Ñ", builder -> builder.pin(Variable.STRING_LENGTH, 60));
    Report report =
        Report.of(study.evaluate(Plants.park(Mounting.fixed(20)).build()))
            .withScenarios("Ñ", study.compare(Objective.npv(), tooLong));
    assertThat(spanishCells(report))
        .anyMatch(cell -> cell.startsWith("Ñ: No hay diseño factible: ninguna longitud de cadena"))
        .noneMatch(cell -> ENGLISH.matcher(cell).find());
  }

  private static List<String> spanishCells(Report report) {
    return Jsoup.parse(report.withLanguage(Language.SPANISH).toHtml())
        .select("td, th, li")
        .eachText();
  }
}
