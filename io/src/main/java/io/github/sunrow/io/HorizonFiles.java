package io.github.sunrow.io;

import io.github.sunrow.core.Horizon;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.io.internal.Source;
import io.github.sunrow.io.internal.horizon.HorizonParser;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a horizon, recognised by its content: PVGIS's CSV or JSON, PVsyst's .HOR, or a plain table
 * of azimuths and elevations in degrees. A plain table from 0 to 360 is read from north, and one
 * from -180 to 180 from the equator; {@link Horizon#warnings()} then says so.
 *
 * <p>Every method throws {@link InputFileException} for a file that it cannot read for certain.
 */
public final class HorizonFiles {
  private static final List<String> EXTENSIONS = List.of("hor", "csv", "json", "txt", "xlsx");

  private HorizonFiles() {}

  /** Reads a file. */
  public static Horizon read(Path file) {
    return parse(Source.of(file), null);
  }

  /**
   * Reads a file whose azimuths count from this origin, whatever its format or its range suggests.
   */
  public static Horizon read(Path file, AzimuthOrigin origin) {
    return parse(Source.of(file), Args.notNull("origin", origin));
  }

  /** Reads a stream, and leaves it open. The name is only for messages. */
  public static Horizon read(InputStream stream, String name) {
    return parse(Source.of(stream, name), null);
  }

  /** Reads a stream whose azimuths count from this origin, and leaves it open. */
  public static Horizon read(InputStream stream, String name, AzimuthOrigin origin) {
    return parse(Source.of(stream, name), Args.notNull("origin", origin));
  }

  private static Horizon parse(Source source, @Nullable AzimuthOrigin origin) {
    return source.read(EXTENSIONS, lines -> HorizonParser.parse(lines, origin));
  }
}
