package io.github.sunrow.examples;

import io.github.sunrow.io.InputFileException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of sunrow-all.jar. */
@Command(
    name = "java -jar sunrow-all.jar",
    customSynopsis = {
      "java -jar sunrow-all.jar CASE [--weather FILE] [--out DIR] [--full] ...",
      "       java -jar sunrow-all.jar atacama [--parcel FILE] [--prices FILE] ...",
      "       java -jar sunrow-all.jar shell [SCRIPT...] [--verbose]"
    },
    description = {
      "Runs a case, prints its answer, and writes its report.",
      "With shell, opens JShell with Sunrow's imports in place."
    },
    separator = " ",
    sortOptions = false,
    footerHeading = "%nCases:%n")
public final class Launcher implements Callable<Integer> {
  /** Every case, in the order of the help. */
  static final List<Case> CASES =
      List.of(
          // One line for each case.
          new AtacamaCase(), //
          new UruguayCase(), //
          new GenevaCase(), //
          new LazardCase(), //
          new SimseeCase(), //
          new MariaElenaCase());

  @Parameters(paramLabel = "CASE", description = "One of the cases below.")
  private String name = "";

  @Mixin private InputOptions inputs = new InputOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the case's files. Default: out/CASE.")
  private @Nullable Path folder;

  @Option(
      names = "--full",
      description = "Prints every result, and the comparison with the publication.")
  private boolean full;

  @Mixin private Verbosity verbosity = new Verbosity();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private final PrintWriter out;
  private final PrintWriter err;

  private Launcher(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Exits with 0, with 2 for a mistake in the arguments, or with 1 for any other failure. */
  @SuppressWarnings("DefaultCharset") // The console's is the one wanted.
  public static void main(String[] args) {
    System.exit(run(new PrintWriter(System.out, true), new PrintWriter(System.err, true), args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    List<String> arguments = new ArrayList<>(List.of(args));
    int first = arguments.indexOf(Verbosity.OPTION) == 0 ? 1 : 0;
    boolean shell = arguments.indexOf(ShellCommand.NAME) == first;
    if (shell) {
      arguments.remove(first);
    }
    CommandLine command =
        new CommandLine(shell ? new ShellCommand() : new Launcher(out, err))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, ignored) -> mistake(err, e.getMessage() + "."))
            .setExecutionExceptionHandler((e, ignored, parsed) -> failure(err, e));
    String[] cases =
        CASES.stream()
            .map(c -> String.format("  %-13s %s", c.name(), c.summary().replace("%", "%%")))
            .toArray(String[]::new);
    command.getCommandSpec().usageMessage().footer(cases);
    return command.execute(arguments.toArray(String[]::new));
  }

  @Override
  public Integer call() throws IOException {
    verbosity.properties().forEach(System::setProperty);
    Case chosen = CASES.stream().filter(c -> c.name().equals(name)).findFirst().orElse(null);
    if (chosen == null) {
      String names = CASES.stream().map(Case::name).collect(Collectors.joining(", "));
      return mistake(err, "There is no case \"" + name + "\"; there are " + names + ".");
    }
    Optional<String> mistake = inputs.mistakeFor(chosen);
    if (mistake.isPresent()) {
      return mistake(err, mistake.get());
    }
    Path target = Files.createDirectories(folder == null ? Path.of("out", name) : folder);
    // A progress bar would be drawn over the lines of the log.
    boolean bars = Terminal.isAttached() && !verbosity.verbose;
    Screen screen = new Screen(out, full);
    CaseRun run = new CaseRun(inputs, target, screen, bars ? out : null);
    chosen.run(run);
    Path figures = target.resolve("figures.csv");
    write(figures, run.figures());
    screen.wrote(figures);
    return CommandLine.ExitCode.OK;
  }

  /** A failed write leaves the previous file as it was. */
  private static void write(Path file, Map<String, Double> figures) throws IOException {
    StringBuilder csv = new StringBuilder("id,value\n");
    figures.forEach((id, x) -> csv.append(id + "," + BigDecimal.valueOf(x).toPlainString() + "\n"));
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    try {
      Files.writeString(draft, csv);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static int mistake(PrintWriter err, String message) {
    report(err, message + " Try --help.");
    return CommandLine.ExitCode.USAGE;
  }

  private static int failure(PrintWriter err, Exception e) {
    Throwable cause = e instanceof UncheckedIOException wrapped ? wrapped.getCause() : e;
    if (cause instanceof FileAlreadyExistsException clash) {
      report(err, "--out must name a folder, but " + clash.getFile() + " is a file.");
    } else if (cause instanceof IOException) {
      report(err, "The output cannot be written: " + cause);
    } else if (cause instanceof InputFileException || cause instanceof IllegalArgumentException) {
      report(err, InputOptions.withOptionsNamed(String.valueOf(cause.getMessage())));
    } else {
      report(err, String.valueOf(cause));
    }
    return CommandLine.ExitCode.SOFTWARE;
  }

  private static void report(PrintWriter err, String message) {
    err.println("sunrow: " + message.replaceAll("\\s*\\R\\s*", " "));
    err.flush();
  }
}
