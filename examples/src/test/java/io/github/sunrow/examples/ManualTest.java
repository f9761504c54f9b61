package io.github.sunrow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs every Java block of the README and docs/. The blocks of a page of docs/ are
 * JShell statements, which run in order in a scratch folder that holds the {@link SampleFiles}. For
 * one page, pass {@code -Dtest=ManualTest -Dsunrow.page=finance}.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  /** Its blocks need Spark, so the spark module's tests run them. */
  private static final Path SPARK_PAGE = Path.of("docs", "spark.md");

  /** {@link TutorialTest} runs it. */
  private static final Path TUTORIAL = Path.of("docs", "tutorial.md");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return docs.map(ROOT::relativize)
          .filter(
              page ->
                  page.toString().endsWith(".md")
                      && !page.equals(SPARK_PAGE)
                      && !page.equals(TUTORIAL))
          .filter(page -> page.toString().contains(System.getProperty("sunrow.page", "")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void everyBlockRuns(Path page) throws IOException {
    List<String> lines = Files.readAllLines(ROOT.resolve(page));
    if (CodeBlock.in(lines).stream().anyMatch(CodeBlock::isJava)) {
      SampleFiles.writeTo(folder);
      try (Script script = new Script(folder)) {
        run(script, page.toString(), lines);
      }
    }
  }

  @Test
  void theReadmesProgramRunsAsPastedInAnEmptyFolder() throws IOException {
    try (Script script = new Script(folder)) {
      CodeBlock.in(Files.readAllLines(ROOT.resolve("README.md"))).stream()
          .filter(CodeBlock::isJava)
          .forEach(block -> script.paste("README.md", block.start() + 1, block.lines()));
      assertThat(script.printed()).contains("Sub-park of");
    }
    assertThat(folder.resolve("salto.html")).isNotEmptyFile();
  }

  @Test
  void aFailureNamesThePageAndTheLine() throws IOException {
    SampleFiles.writeTo(folder);
    try (Script script = new Script(folder)) {
      String page =
          """
          ```java
          Weather weather = WeatherFiles
              .read(Path.of("salto.epw")); // A comment.
          ```
          Prose.
          ```java
          print(weather.stepCount()); print(EquipmentFiles.readModule(Path.of("module.PAN")).name());
          print(EquipmentFiles.readInverter(Path.of("inverter.OND")).name());
          %s
          ```
          """;
      assertThatThrownBy(
              () -> run(script, "a.md", page.formatted("weather.rain();").lines().toList()))
          .hasMessageContainingAll("a.md:9: It does not compile", "rain");
      assertThat(script.printed()).contains("8760", "Sample Poly 325", "Sample Central 1 MW");
      assertThatThrownBy(() -> script.run("b.md", 4, List.of("", "Site.of(91,", "0);")))
          .hasMessageStartingWith("b.md:5: java.lang.IllegalArgumentException: latitude");
      assertThatThrownBy(() -> script.run("c.md", 1, List.of("Sight site = null;")))
          .hasMessageStartingWith("c.md:1: It does not compile");
      assertThatThrownBy(() -> script.run("d.md", 1, List.of("Site.of(1,")))
          .hasMessageStartingWith("d.md:1: The statement does not end");
      assertThatThrownBy(() -> script.paste("e.md", 1, List.of("Site.of(1, 2)", ".name();")))
          .hasMessageStartingWith("e.md:2: ");
    }
  }

  private static void run(Script script, String page, List<String> lines) {
    CodeBlock.in(lines).stream()
        .filter(CodeBlock::isJava)
        .forEach(block -> script.run(page, block.start() + 1, block.lines()));
  }
}
