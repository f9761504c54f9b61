package io.github.sunrow.io;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.resource.SeriesSet;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;

/**
 * What a caller knows about a file of series.
 *
 * <pre>{@code
 * SeriesOptions.defaults().withSheet("Wind").withZone(ZoneId.of("Europe/Madrid"));
 * }</pre>
 */
@AutoValue
public abstract class SeriesOptions {
  SeriesOptions() {}

  /** Takes everything from the file. */
  public static SeriesOptions defaults() {
    return new AutoValue_SeriesOptions(Optional.empty(), Optional.empty(), Optional.empty());
  }

  abstract Optional<String> sheet();

  abstract Optional<ZoneId> zone();

  /** A set with no series, which has the times of a table without dates. */
  abstract Optional<SeriesSet> times();

  /** A copy that reads only this sheet of a workbook, which may be hidden. */
  public final SeriesOptions withSheet(String name) {
    return new AutoValue_SeriesOptions(Optional.of(Args.notNull("name", name)), zone(), times());
  }

  /**
   * A copy that reads dated tables into the standard time of a zone. Their times are taken to
   * follow that zone's clock, unless they state an offset or a zone of their own. A SimSEE file is
   * not moved.
   */
  public final SeriesOptions withZone(ZoneId zone) {
    return of(Optional.of(Args.notNull("zone", zone)), times());
  }

  /** A copy for a table without dates, whose rows are steps of this length from this local time. */
  public final SeriesOptions withSteps(LocalDateTime start, Duration step) {
    return of(zone(), Optional.of(SeriesSet.startingAt(start, step)));
  }

  private SeriesOptions of(Optional<ZoneId> zone, Optional<SeriesSet> times) {
    if (zone.isPresent() && times.isPresent()) {
      throw Args.refused(
          "A table without dates has no clock to correct: give withZone or withSteps, but not both.");
    }
    return new AutoValue_SeriesOptions(sheet(), zone, times);
  }
}
