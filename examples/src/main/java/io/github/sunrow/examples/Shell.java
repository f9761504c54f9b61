package io.github.sunrow.examples;

import io.github.sunrow.optimizer.Execution;
import java.time.Duration;

/** What JShell has at hand besides the libraries: its startup script imports these methods. */
public final class Shell {
  private static final Duration PAUSE = Duration.ofMillis(200);

  private Shell() {}

  /** Prints a result. The prompt does so by itself, but a script does not. */
  public static void print(Object result) {
    System.out.println(result);
  }

  /**
   * For {@code Study.Builder.execution}: all cores, and a bar on the error stream while a long call
   * runs. Under the launcher, the bar is drawn only on a terminal.
   */
  public static Execution progressBar() {
    return "false".equals(System.getProperty(Terminal.PROPERTY))
        ? Execution.onAllCores()
        : Execution.onAllCores().withListener(new ProgressLine(System.err, PAUSE));
  }
}
