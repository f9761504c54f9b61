package io.github.sunrow.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunrow.optimizer.Execution;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Study;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellTest {
  @TempDir Path folder;

  @Test
  void eachCaseHasAScriptThatPrintsItsResults() throws IOException {
    Map<String, List<String>> expected =
        Map.of(
            "atacama",
                List.of("The highest NPV is", "Site plan at", "Under benches", "Cost of storage"),
            "uruguay", List.of("The highest relative NPV is", "Sweep of", "kWh/kWp"),
            "geneva", List.of("The highest balance is", "2,880"),
            "lazard", List.of("58.4", "49.87"),
            "maria-elena", List.of("The lowest LCOE is", "Best of each option"),
            "simsee", List.of("PEol", "NPV"));
    try (Script script = new Script(folder)) {
      for (Case published : Launcher.CASES) {
        String name = published.name();
        List<String> lines = ShellCommand.script(name).lines().toList();

        int before = script.printed().length();
        script.paste(name + ".jsh", 1, lines);
        assertThat(script.printed().substring(before)).contains(expected.get(name));
      }
    }
  }

  @Test
  void thePromptHasTheImportsAndPrintsTablesWhole() throws Exception {
    Path mine = Files.writeString(folder.resolve("my script.jsh"), "int years = 21;\n");
    String typed =
        "Lazard.wind(years).appraise().statement()\n"
            + TutorialTest.SILENCE
            + "\nint hidden = years * 1001;\nprint(years * 2002);\n/exit 7\n";
    Launch shell = Launch.inNewJvm(folder, typed, "shell", mine.toString());
    assertThat(shell.out())
        .containsSubsequence(Lazard.wind(21).appraise().statement().toString().lines().toList());
    assertThat(shell.out()).contains("42042").doesNotContain("21021");
    assertThat(shell.exitCode()).isEqualTo(7);
  }

  @Test
  void theHelpNamesTheShell() {
    assertThat(Launch.of("--help").out()).contains("shell [SCRIPT...]");
    assertThat(Launch.of("shell", "--help").out()).contains("SCRIPT", "uruguay");
  }

  @Test
  void aMissingScriptGetsOneLine() {
    Launch launch = Launch.of("shell", "urugay");
    assertThat(launch.exitCode()).isEqualTo(2);
    assertThat(launch.err()).hasLineCount(1).contains("no case or file \"urugay\"");
  }

  @Test
  void eachLongCallDrawsABarAndWipesIt() {
    ByteArrayOutputStream drawn = new ByteArrayOutputStream();
    Study study = watched(drawn, Duration.ZERO);
    for (int call = 0; call < 2; call++) {
      drawn.reset();
      study.optimize(Objective.lcoe());
      String[] frames = drawn.toString(UTF_8).split("\r", -1);
      assertThat(frames[0]).matches("\\[=* +\\] +\\d+ % \\w.*").hasSize(79);
      assertThat(frames[frames.length - 2]).isBlank().hasSize(79);
    }
  }

  @Test
  void aCallShorterThanThePauseIsDrawnOnce() {
    ByteArrayOutputStream drawn = new ByteArrayOutputStream();
    watched(drawn, Duration.ofHours(1)).optimize(Objective.lcoe());
    assertThat(drawn.toString(UTF_8)).containsOnlyOnce("%");
  }

  private static Study watched(ByteArrayOutputStream drawn, Duration pause) {
    ProgressLine line = new ProgressLine(new PrintStream(drawn, true, UTF_8), pause);
    return Geneva.fixedPower().execution(Execution.onThreads(1).withListener(line)).build();
  }
}
