package io.github.sunrow.examples;

import java.io.Console;

/** Tells a terminal, on which a bar can be drawn and wiped, from a file or a pipe. */
final class Terminal {
  /** JShell's statements run in a JVM with no console, so the launcher tells them by this. */
  static final String PROPERTY = "sunrow.terminal";

  private Terminal() {}

  /** Whether the standard input and output are a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isAttached() {
    Console console = System.console();
    try {
      // From Java 22, a pipe may have a console too.
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
