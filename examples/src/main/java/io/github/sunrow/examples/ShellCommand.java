package io.github.sunrow.examples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import jdk.jshell.tool.JavaShellToolBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The launcher's {@code shell}. */
@Command(
    name = "java -jar sunrow-all.jar shell",
    description = "Opens JShell with Sunrow's imports in place.",
    footerHeading = "%nCases:%n")
final class ShellCommand implements Callable<Integer> {
  static final String NAME = "shell";

  @Parameters(
      paramLabel = "SCRIPT",
      description = "A .jsh file, or a case below, to run first. Its variables are kept.")
  private List<String> scripts = new ArrayList<>();

  @Mixin private Verbosity verbosity = new Verbosity();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  @Spec private CommandSpec spec = CommandSpec.create();

  /** The text of a script in the jar: a case's, "imports" or "tables". */
  static String script(String name) throws IOException {
    try (InputStream in = ShellCommand.class.getResourceAsStream("jshell/" + name + ".jsh")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Override
  public Integer call() throws Exception {
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw mistake("The shell needs a full JDK, but this Java has no JShell");
    }
    List<String> options = new ArrayList<>();
    for (String script : scripts) {
      if (Launcher.CASES.stream().anyMatch(c -> c.name().equals(script))) {
        options.add(extract(script));
      } else if (Files.isRegularFile(Path.of(script))) {
        options.add(Path.of(script).toAbsolutePath().toString());
      } else {
        throw mistake("There is no case or file \"" + script + "\"");
      }
    }
    options.addAll(0, List.of("--feedback", "sunrow", extract("tables")));
    options.addAll(0, List.of("--startup", extract("imports")));
    options.addAll(0, List.of("--class-path", System.getProperty("java.class.path")));
    // Statements run in a JVM of their own, to which -R passes an option.
    verbosity.properties().forEach((key, value) -> options.add(0, "-R-D" + key + "=" + value));
    options.add(0, "-R-D" + Terminal.PROPERTY + "=" + Terminal.isAttached());
    return JavaShellToolBuilder.builder().start(options.toArray(String[]::new));
  }

  private ParameterException mistake(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** JShell reads scripts only from files. */
  private static String extract(String name) throws IOException {
    Path file = Files.createTempFile("sunrow-" + name, ".jsh");
    file.toFile().deleteOnExit();
    return Files.writeString(file, script(name)).toString();
  }
}
