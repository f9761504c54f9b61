package io.github.sunrow.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
  @TempDir Path folder;

  @Test
  void helpListsEveryCase() {
    Launch launch = Launch.of("--help");
    assertThat(launch.exitCode()).isZero();
    assertThat(launch.out())
        .contains(
            "--weather FILE", "--out DIR", "--full", "--prices FILE_OR_FOLDER", "--whole-years");
    Launcher.CASES.forEach(c -> assertThat(launch.out()).contains(c.name()));
  }

  @ParameterizedTest
  @CsvSource({
    "'', CASE",
    "lazzard, 'no case \"lazzard\"'",
    "lazard --fast, --fast",
    "lazard --out, --out",
    "uruguay --parcel site.kmz, has no parcel",
    "geneva --terrain dem.tif, has no parcel",
    "lazard --weather salto.epw, uses no weather",
    "uruguay --prices day-ahead.csv, sells to no market",
    "uruguay --whole-years, needs --weather",
    "atacama --price-zone UTC, need --prices",
    "atacama --prices day-ahead.csv --price-zone Mars, Mars"
  })
  void aMistakeGetsOneLine(String arguments, String cause) {
    Launch launch = Launch.of(arguments.isEmpty() ? new String[0] : arguments.split(" "));
    assertThat(launch.exitCode()).isEqualTo(2);
    assertThat(launch.out()).isEmpty();
    assertThat(launch.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void aFileInPlaceOfTheFolderIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "mine");
    Launch launch = Launch.of("lazard", "--out", file.toString());
    assertThat(launch.exitCode()).isEqualTo(1);
    assertThat(launch.err()).hasLineCount(1).contains("is a file");
    assertThat(file).hasContent("mine");
  }

  @Test
  void fullPrintsPublishedAndComputedFiguresSideBySideAndWritesTheSameOnes() throws IOException {
    Path deep = folder.resolve("new/deep");
    assertThat(Launch.of("lazard", "--full", "--out", deep.toString()).out())
        .containsPattern("Simple LCOE, USD/MWh +58.4 +58.4\\d");
    assertThat(Launch.figures("lazard", "58.4", folder.resolve("short")))
        .isEqualTo(Launch.figuresIn(deep));
  }

  @Test
  void aRefusalOfPartOfAYearNamesTheOptionThatMendsIt() throws IOException {
    String weather = SampleFiles.writeAYearAndADay(folder).toString();
    Path out = folder.resolve("out");
    Launch refused = Launch.of("maria-elena", "--weather", weather, "--out", out.toString());
    assertThat(refused.exitCode()).isEqualTo(1);
    assertThat(refused.err()).hasLineCount(1).contains("--whole-years");
  }

  @Test
  void aBarIsWipedWhenItsCallEndsOrFails() {
    StringWriter terminal = new StringWriter();
    Study study = Geneva.fixedPower().build();
    SearchBar.during(
        new PrintWriter(terminal), "Searching", study, s -> s.optimize(Objective.lcoe()));
    assertWiped(terminal.toString());

    StringWriter failing = new StringWriter();
    assertThatThrownBy(
            () ->
                SearchBar.during(
                    new PrintWriter(failing),
                    "Searching",
                    study,
                    s -> s.toBuilder().subParks(-1).build()))
        .isInstanceOf(IllegalArgumentException.class);
    assertWiped(failing.toString());
  }

  private static void assertWiped(String drawn) {
    assertThat(drawn).contains("Searching").doesNotContain("\n").endsWith("\r");
    String[] frames = drawn.split("\r");
    String last = frames[frames.length - 1];
    assertThat(last).isBlank();
    assertThat(frames).allMatch(frame -> frame.length() <= last.length() && frame.length() < 80);
  }

  @Test
  void manyLongWarningsAreCutUnlessAllIsAskedFor() {
    List<String> warnings = Collections.nCopies(20, "word ".repeat(100) + "end");
    StringWriter cut = new StringWriter();
    new Screen(new PrintWriter(cut), false).warn(warnings);
    assertThat(cut.toString()).hasLineCount(12).contains("And 17 more.").doesNotContain("end");
    StringWriter whole = new StringWriter();
    new Screen(new PrintWriter(whole), true).warn(warnings);
    assertThat(whole.toString().lines().filter(line -> line.endsWith("end"))).hasSize(20);
  }
}
