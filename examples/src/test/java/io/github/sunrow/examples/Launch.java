package io.github.sunrow.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the launcher, with what it printed. */
record Launch(int exitCode, String out, String err) {
  static Launch of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Launcher.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Launch(exitCode, out.toString(), err.toString());
  }

  /** Runs the launcher as a process, in the folder, with this text typed at it. */
  static Launch inNewJvm(Path folder, String typed, String... args)
      throws IOException, InterruptedException {
    // JShell refuses a class path with an entry that does not exist.
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> new File(entry).exists())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.util.prefs.userRoot=" + folder,
                "--class-path",
                classPath,
                Launcher.class.getName()));
    command.addAll(List.of(args));
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder(command);
    // These also reach the JVM that JShell starts. The quick compiler alone suits a short run.
    builder
        .environment()
        .put(
            "JAVA_TOOL_OPTIONS",
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Duser.language=en -Duser.country=US");
    Process process =
        builder
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("stdin"), typed).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    return new Launch(
        process.exitValue(),
        new String(Files.readAllBytes(out), UTF_8),
        new String(Files.readAllBytes(err), UTF_8));
  }

  /**
   * Checks that a case succeeded and fits a screen, ending with its answer and its files.
   *
   * @param folder that of {@code --out}, which counts as "out"
   * @return the answer, as one line
   */
  String answerOnOneScreen(Path folder) {
    assertThat(exitCode).as(err).isZero();
    assertThat(err).doesNotContain("%");
    String text = out.replace(folder.toString(), "out").replace(System.lineSeparator(), "\n");
    assertThat(text.split("\n")).hasSizeLessThanOrEqualTo(50).allMatch(line -> line.length() <= 80);
    assertThat(text).doesNotContain("\r", "Published");
    String[] parts = text.split("\n\n");
    assertThat(parts[parts.length - 1].lines())
        .allMatch(line -> line.startsWith("Wrote "))
        .hasSameSizeAs(folder.toFile().list());
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThat(folder.resolve("report.xlsx")).isNotEmptyFile();
    return parts[parts.length - 2].replace('\n', ' ');
  }

  /** Runs a case that must print this in its answer, and reads its figures.csv. */
  static Map<String, Double> figures(String name, String answer, Path folder) throws IOException {
    assertThat(of(name, "--out", folder.toString()).answerOnOneScreen(folder)).contains(answer);
    return figuresIn(folder);
  }

  /** Runs a case with {@code --full}, which must print these, and reads its figures.csv. */
  static Map<String, Double> figuresInFull(String name, Path folder, String... printed)
      throws IOException {
    Launch launch = of(name, "--full", "--out", folder.toString());
    assertThat(launch.exitCode()).as(launch.err()).isZero();
    assertThat(launch.out()).contains("Published").contains(printed);
    return figuresIn(folder);
  }

  static Map<String, Double> figuresIn(Path folder) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("figures.csv"));
    assertThat(lines.get(0)).isEqualTo("id,value");
    return lines.stream()
        .skip(1)
        .map(line -> line.split(","))
        .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[1])));
  }
}
