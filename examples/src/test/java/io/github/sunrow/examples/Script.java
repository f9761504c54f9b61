package io.github.sunrow.examples;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;

/**
 * A JShell with the startup script's imports, that stops at a mistake. It runs its statements in
 * this JVM, where the library is already loaded and compiled. That JVM has one working folder, so
 * each {@code Path.of("...")} is given the script's own folder as its first part.
 */
final class Script implements AutoCloseable {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream standardOut = System.out;
  private final PrintStream standardErr = System.err;
  private final String pathInFolder;
  private final JShell shell;

  Script(Path folder) throws IOException {
    pathInFolder = "Path.of(\"" + folder.toString().replace("\\", "\\\\") + "\", \"";
    shell = JShell.builder().executionEngine("local").compilerOptions("-proc:none").build();
    shell.addToClasspath(System.getProperty("java.class.path"));
    run("imports.jsh", 1, ShellCommand.script("imports").lines().toList());
    PrintStream stream = new PrintStream(printed, true, StandardCharsets.UTF_8);
    System.setOut(stream);
    System.setErr(stream);
  }

  /** Runs lines as if pasted at the prompt, where a statement ends as soon as it can. */
  void paste(String file, int firstLine, List<String> lines) {
    run(file, firstLine, lines, false);
  }

  /**
   * Runs lines as a file would give them. A statement goes on while the next line starts with a
   * dot, as in a chain of calls. A failure names the file and the statement's first line.
   */
  void run(String file, int firstLine, List<String> lines) {
    run(file, firstLine, lines, true);
  }

  private void run(String file, int firstLine, List<String> lines, boolean joinsChains) {
    String pending = "";
    int start = firstLine;
    for (int i = 0; i < lines.size(); i++) {
      start = pending.isEmpty() ? firstLine + i : start;
      pending += lines.get(i).replace("Path.of(\"", pathInFolder) + "\n";
      if (!joinsChains || i + 1 == lines.size() || !lines.get(i + 1).strip().startsWith(".")) {
        pending = evaluateComplete(file + ":" + start, pending);
      }
    }
    if (!pending.isEmpty()) {
      throw new AssertionError(file + ":" + start + ": The statement does not end:\n" + pending);
    }
  }

  /** What the statements have printed. */
  String printed() {
    return printed.toString(StandardCharsets.UTF_8);
  }

  /** Evaluates each complete snippet, and returns what is left. */
  private String evaluateComplete(String place, String text) {
    CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(text);
    if (next.completeness() == Completeness.EMPTY) {
      return "";
    }
    if (!next.completeness().isComplete()) {
      return text;
    }
    shell.eval(next.source()).forEach(event -> check(place, event));
    return evaluateComplete(place, next.remaining());
  }

  private void check(String place, SnippetEvent event) {
    String problem = null;
    if (event.exception() instanceof EvalException thrown) {
      problem = thrown.getExceptionClassName() + ": " + thrown.getMessage();
    } else if (event.exception() != null) {
      problem = event.exception().toString();
    } else if (event.causeSnippet() == null && event.status() != Snippet.Status.VALID) {
      problem =
          shell
              .diagnostics(event.snippet())
              .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
              .collect(Collectors.joining("\n", "It does not compile. ", ""));
    }
    if (problem != null) {
      throw new AssertionError(place + ": " + problem + "\n" + event.snippet().source().strip());
    }
  }

  @Override
  public void close() {
    System.setOut(standardOut);
    System.setErr(standardErr);
    shell.close();
  }
}
