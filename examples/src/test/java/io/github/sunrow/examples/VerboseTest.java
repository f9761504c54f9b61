package io.github.sunrow.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loggers take their level once, so each test starts a JVM. */
class VerboseTest {
  private static final String SCRIPT =
      """
      WeatherFiles.read(Path.of("salto.epw"));
      EquipmentFiles.readModule(Path.of("module.PAN"));
      SeriesFiles.read(Path.of("dated.csv"));
      SeriesFiles.read(Path.of("bare.csv"), LocalDateTime.of(2021, 1, 1, 0, 0), Duration.ofHours(1));
      BudgetFiles.read(Path.of("obra.csv"));
      try { WeatherFiles.read(Path.of("power.csv")); } catch (InputFileException e) { print(e); }
      print(Geneva.fixedPower().execution(progressBar()).build().optimize(Objective.lcoe()));
      /exit
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    SampleFiles.writeTo(folder);
    Files.writeString(
        folder.resolve("dated.csv"), "time,wind\n2021-01-01 00:00,4\n2021-01-01 01:00,5\n");
    Files.writeString(folder.resolve("bare.csv"), "wind,sun\n4,1\n5,2\n");
    Files.writeString(folder.resolve("obra.csv"), "Salto,\npartida,precio\nCerco,100\n");
    // It states no site, so it is refused after its format is known.
    Files.writeString(
        folder.resolve("power.csv"), "NASA/POWER hourly data\nYEAR,MO,DY,HR,GHI\n2021,1,1,0,0\n");
    Files.writeString(folder.resolve("mine.jsh"), SCRIPT);
  }

  @Test
  void aCaseLogsFormatsAndSearchesToTheErrorStream() throws Exception {
    Launch launch = Launch.inNewJvm(folder, "", "geneva", "--weather", "salto.epw", "--verbose");
    assertThat(launch.answerOnOneScreen(folder.resolve("out/geneva")))
        .contains("For a fixed power", "For a fixed area");
    assertThat(launch.err())
        .contains("DEBUG salto.epw: recognised as EPW, because")
        .containsPattern("DEBUG Bounded \\d+ regions")
        .doesNotContain("SLF4J");
    assertThat(launch.out()).doesNotContain("DEBUG");
  }

  @Test
  void theShellLogsWhatItsStatementsDo() throws Exception {
    Launch launch = Launch.inNewJvm(folder, "", "--verbose", "shell", "mine.jsh");
    assertThat(launch.err())
        .contains(
            "salto.epw: recognised as EPW",
            "module.PAN: recognised as PVsyst's PAN, because a line says PVObject_=pvModule.",
            "dated.csv: recognised as a table of dated series, because line 1",
            "bare.csv: recognised as a table of undated series, because",
            "obra.csv: recognised as a budget, because line 2 has \"partida\" for the name",
            "power.csv: recognised as a weather table, because line 2 names a time and sunlight.",
            "power.csv: recognised as NASA POWER, because the lines above the header name it.")
        .containsPattern("DEBUG Bounded \\d+ regions");
  }

  @Test
  void offATerminalNothingIsLoggedOrDrawnUnasked() throws Exception {
    Launch launch = Launch.inNewJvm(folder, "", "shell", "mine.jsh");
    assertThat(launch.out()).contains("The lowest LCOE is");
    assertThat(launch.out() + launch.err()).doesNotContain("DEBUG", "SLF4J");
    assertThat(launch.err()).doesNotContain("%");
  }
}
