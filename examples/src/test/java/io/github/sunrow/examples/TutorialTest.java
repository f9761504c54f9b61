package io.github.sunrow.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the tutorial in the launcher's own shell, in an empty folder. What a Java block prints must
 * stand in a text block right after it. When a change of the model moves the figures, {@code
 * -Dsunrow.rewrite=true} writes the new ones into the page; then read the prose about them.
 */
class TutorialTest {
  private static final Path PAGE = Path.of("..", "docs", "tutorial.md");
  static final String SILENCE = "/set feedback silent";

  private static final String END_OF_BLOCK = "END OF BLOCK";

  @TempDir Path folder;

  @Test
  void eachStepPrintsWhatThePageShows() throws Exception {
    List<String> page = Files.readAllLines(PAGE);
    List<CodeBlock> blocks = CodeBlock.in(page);
    List<CodeBlock> steps = blocks.stream().filter(CodeBlock::isJava).toList();
    List<String> outputs = run(steps);

    List<String> actual = new ArrayList<>();
    int copied = 0;
    for (int i = 0; i < steps.size(); i++) {
      int end = steps.get(i).end();
      actual.addAll(page.subList(copied, end));
      if (!outputs.get(i).isBlank()) {
        actual.addAll(List.of("", "```text"));
        outputs.get(i).strip().lines().map(String::stripTrailing).forEach(actual::add);
        actual.add("```");
      }
      copied =
          blocks.stream()
              .filter(shown -> shown.language().equals("text") && shown.start() == end + 2)
              .mapToInt(CodeBlock::end)
              .findFirst()
              .orElse(end);
    }
    actual.addAll(page.subList(copied, page.size()));

    if (Boolean.getBoolean("sunrow.rewrite")) {
      Files.writeString(PAGE, String.join("\n", actual) + "\n");
    }
    assertThat(Files.readAllLines(PAGE))
        .as("The tutorial, whose outputs -Dsunrow.rewrite=true writes again")
        .containsExactlyElementsOf(actual);
    assertThat(folder.resolve("salto.html")).content().contains("A 10 MW plant at Salto");
    assertThat(folder.resolve("salto.xlsx")).isNotEmptyFile();
    assertThat(folder.resolve("salto.kmz")).isNotEmptyFile();
  }

  /** What each step prints. JShell splits a script into statements as it does pasted lines. */
  private List<String> run(List<CodeBlock> steps) throws Exception {
    List<String> script = new ArrayList<>();
    for (CodeBlock step : steps) {
      // At the prompt, a tab would ask for a completion.
      assertThat(step.lines()).noneMatch(line -> line.contains("\t"));
      // A script is silent already, and knows no feedback mode.
      step.lines().stream().filter(line -> !line.equals(SILENCE)).forEach(script::add);
      script.add("print(\"" + END_OF_BLOCK + "\");");
    }
    script.add("/exit");
    Files.write(folder.resolve("tutorial.jsh"), script);
    Launch shell = Launch.inNewJvm(folder, "", "shell", "tutorial.jsh");
    String printed = shell.out();
    assertThat(printed + shell.err())
        .doesNotContain("Error:", "Exception", "cannot be used yet", "was not run");
    List<String> outputs = List.of(printed.split(END_OF_BLOCK, -1));
    assertThat(outputs).hasSize(steps.size() + 1);
    return outputs;
  }
}
