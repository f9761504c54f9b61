package io.github.sunrow.io;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.io.internal.Folder;
import io.github.sunrow.io.internal.Source;
import io.github.sunrow.io.internal.Table;
import io.github.sunrow.io.internal.series.CsvSeries;
import io.github.sunrow.io.internal.series.SeriesParts;
import io.github.sunrow.resource.SeriesSet;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads sets of series, recognised by their content: SimSEE's series format, with or without its
 * version line, or a table with a heading for each column. A file may be zipped or gzipped. Missing
 * values become gaps, and all that was corrected or left out is in {@link SeriesSet#warnings()}.
 *
 * <p>Every method throws {@link InputFileException} for a file that it cannot read for certain.
 */
public final class SeriesFiles {
  private static final List<String> EXTENSIONS = List.of("txt", "csv", "xlsx");

  private SeriesFiles() {}

  /**
   * Reads a SimSEE file, or a table with dates and times. The tables of a folder, or of a
   * workbook's sheets, are joined. Daylight saving is taken out where the file shows it.
   */
  public static SeriesSet read(Path file) {
    return read(file, SeriesOptions.defaults());
  }

  /** Reads the same from a stream, and leaves it open. The name is only for messages. */
  public static SeriesSet read(InputStream stream, String name) {
    return read(stream, name, SeriesOptions.defaults());
  }

  /** Reads a table without dates, whose rows are steps of this length from this local time. */
  public static SeriesSet read(Path file, LocalDateTime start, Duration step) {
    return read(file, SeriesOptions.defaults().withSteps(start, step));
  }

  /** Reads the same from a stream, and leaves it open. */
  public static SeriesSet read(
      InputStream stream, String name, LocalDateTime start, Duration step) {
    return read(stream, name, SeriesOptions.defaults().withSteps(start, step));
  }

  /** Reads a file or a folder, with what the caller knows about it. */
  public static SeriesSet read(Path file, SeriesOptions options) {
    List<Message> notes = new ArrayList<>();
    boolean dated = Args.notNull("options", options).times().isEmpty();
    return read(dated ? Folder.sources(file, notes) : List.of(Source.of(file)), options, notes);
  }

  /** Reads the same from a stream, and leaves it open. */
  public static SeriesSet read(InputStream stream, String name, SeriesOptions options) {
    return read(
        List.of(Source.of(stream, name)), Args.notNull("options", options), new ArrayList<>());
  }

  private static SeriesSet read(List<Source> files, SeriesOptions options, List<Message> notes) {
    List<Source> sources =
        files.stream().map(file -> options.sheet().map(file::sheet).orElse(file)).toList();
    SeriesSet times = options.times().orElse(null);
    return times == null
        ? SeriesParts.read(sources, EXTENSIONS, options.zone().orElse(null), notes)
        : sources.get(0).read(EXTENSIONS, lines -> CsvSeries.readUndated(Table.of(lines), times));
  }
}
