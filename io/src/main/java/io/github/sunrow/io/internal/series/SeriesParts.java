package io.github.sunrow.io.internal.series;

import io.github.sunrow.core.internal.Message;
import io.github.sunrow.io.InputFileException;
import io.github.sunrow.io.internal.Folder;
import io.github.sunrow.io.internal.Source;
import io.github.sunrow.io.internal.Table;
import io.github.sunrow.io.internal.time.StepGrid;
import io.github.sunrow.io.internal.time.Times;
import io.github.sunrow.resource.SeriesSet;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the files and sheets of one set of series, and joins them by their times. */
public final class SeriesParts implements StepGrid.Contents {
  /** Measurements often miss rows, so only a long run shows that their step has changed. */
  private static final int LEAST_RUN = 24;

  private final Times times;
  private final Map<String, double[]> values;
  private final long mostSteps;

  /** A SimSEE file, which is whole by itself, or else a dated table. */
  private record Part(String name, @Nullable SeriesSet whole, CsvSeries.@Nullable Dated dated) {}

  private SeriesParts(List<CsvSeries.Dated> tables) {
    CsvSeries.Dated first = tables.get(0);
    SeriesColumns columns = first.table().columns;
    times = Times.join(tables.stream().map(CsvSeries.Dated::times).toList());
    for (CsvSeries.Dated later : tables.subList(1, tables.size())) {
      List<String> names = later.table().columns.names();
      if (!Set.copyOf(names).equals(Set.copyOf(columns.names()))) {
        throw new InputFileException(
            later.name(),
            0,
            "Its series are %s, but those of %s are %s. Read each alone; SeriesOptions.withSheet reads one sheet."
                .formatted(names, first.name(), columns.names()));
      }
      columns.append(later.table().columns);
    }
    values = columns.values();
    mostSteps = columns.mostSteps();
  }

  /**
   * The set in some files.
   *
   * @param zone whose clock the times follow, and in whose standard time the set is; or null
   */
  public static SeriesSet read(
      List<Source> sources, List<String> extensions, @Nullable ZoneId zone, List<Message> notes) {
    List<Part> parts = new ArrayList<>();
    sources.forEach(
        source ->
            parts.addAll(source.readSheets(extensions, lines -> part(Table.of(lines), zone))));
    List<CsvSeries.Dated> tables = new ArrayList<>();
    for (Part part : parts) {
      if (part.dated() != null) {
        tables.add(part.dated());
      } else if (parts.size() > 1) {
        throw new InputFileException(
            part.name(), 0, "A SimSEE file is joined to no other. Read it alone.");
      } else {
        return Objects.requireNonNull(part.whole());
      }
    }
    Comparator<CsvSeries.Dated> byTime =
        Comparator.comparingLong(table -> table.times().seconds(0));
    tables.sort(tables.get(0).times().isDescending() ? byTime.reversed() : byTime);
    notes.addAll(Folder.notes(tables, CsvSeries.Dated::name, table -> table.table().notes));
    try {
      return new SeriesParts(tables).onSteps(zone, notes);
    } catch (IllegalArgumentException e) {
      throw new InputFileException(parts.get(0).name(), 0, String.valueOf(e.getMessage()));
    }
  }

  private static Part part(Table table, @Nullable ZoneId zone) {
    return SimseeSeries.recognises(table)
        ? new Part(table.name(), SimseeSeries.read(table), null)
        : new Part(table.name(), null, CsvSeries.read(table, zone));
  }

  private SeriesSet onSteps(@Nullable ZoneId zone, List<Message> notes) {
    ZoneOffset offset = times.zone().orElse(null);
    if (offset == null) {
      times.takeOutJumps(notes);
    } else if (zone == null && (times.isMoved() || offset.equals(ZoneOffset.UTC))) {
      notes.add(
          Message.of(
              "io.zone-taken-as-local",
              "UTC{0} is taken as local standard time.",
              offset.equals(ZoneOffset.UTC) ? "" : offset));
    }
    refuseDisorder();
    StepGrid grid = new StepGrid(times, this, notes);
    LocalDateTime start = grid.start();
    if (zone != null && offset != null) {
      Instant instant = start.toInstant(offset);
      start = LocalDateTime.ofInstant(instant, zone.getRules().getStandardOffset(instant));
    }
    Map<String, double[]> series = new LinkedHashMap<>();
    values.forEach((name, byRow) -> series.put(name, grid.spread(byRow)));
    return SeriesColumns.into(SeriesSet.startingAt(start, grid.step()), series, notes);
  }

  /** Within a table, a time that repeats or turns back may be a change of the clocks. */
  private void refuseDisorder() {
    int direction = times.isDescending() ? -1 : 1;
    int before = -1;
    for (int row = 0; row < times.size(); row++) {
      if (times.isSkipped(row)) {
        continue;
      }
      if (before >= 0
          && direction * (times.seconds(row) - times.seconds(before)) <= 0
          && times.inOneTable(row, before)) {
        throw times.error(
            row,
            "%s follows %s. The times must %s; if the clocks changed, give their zone with SeriesOptions.withZone."
                .formatted(
                    times.shown(row),
                    times.shown(before),
                    direction > 0 ? "rise" : "fall, as most do"));
      }
      before = row;
    }
  }

  @Override
  public boolean hasValue(int row) {
    return true;
  }

  @Override
  public int keep(int earlier, int later) {
    if (values.values().stream()
        .anyMatch(byRow -> Double.compare(byRow[earlier], byRow[later]) != 0)) {
      throw times.error(
          later,
          "%s has other values than in %s.".formatted(times.shown(later), times.place(earlier)));
    }
    return earlier;
  }

  @Override
  public int leastRun() {
    return LEAST_RUN;
  }

  @Override
  public long mostSteps() {
    return mostSteps;
  }
}
