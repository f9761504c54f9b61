package io.github.sunrow.examples;

import io.github.sunrow.optimizer.Study;
import java.io.PrintWriter;
import java.util.function.Function;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * The launcher's progress bar. Its clock runs on while a long step makes no progress, and it is
 * wiped when the call ends or fails, so it is never left among the results.
 */
final class SearchBar implements ProgressBarConsumer {
  private static final int WIDTH = 70;
  private static final int PERCENT = 100;
  private static final int PAUSE_MILLIS = 200;

  private final PrintWriter terminal;
  private boolean closed;

  private SearchBar(PrintWriter terminal) {
    this.terminal = terminal;
  }

  /** Makes a long call on a study under a bar. */
  static <T> T during(PrintWriter terminal, String task, Study study, Function<Study, T> call) {
    // The library does not always close the consumer of a call that ends at once.
    try (SearchBar line = new SearchBar(terminal);
        ProgressBar bar =
            new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(PERCENT)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(PAUSE_MILLIS)
                .continuousUpdate()
                .hideEta()
                .setConsumer(line)
                .build()) {
      return call.apply(
          study.toBuilder()
              .execution(
                  study.execution().withListener(p -> bar.stepTo((long) (PERCENT * p.fraction()))))
              .build());
    }
  }

  @Override
  public int getMaxRenderedLength() {
    return WIDTH;
  }

  /** The bar's own thread may still call this after the bar is closed. */
  @Override
  public synchronized void accept(String bar) {
    if (!closed) {
      terminal.print(bar + "\r");
      terminal.flush();
    }
  }

  @Override
  public synchronized void close() {
    accept(" ".repeat(WIDTH));
    closed = true;
  }
}
