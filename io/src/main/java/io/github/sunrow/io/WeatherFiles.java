package io.github.sunrow.io;

import io.github.sunrow.core.Site;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.io.internal.Source;
import io.github.sunrow.io.internal.weather.WeatherParser;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads weather, recognised by its content: EPW, TMY2, TMY3, SAM and NSRDB CSV, PVGIS CSV and JSON,
 * Explorador Solar, PVsyst, PVWatts, Meteonorm, SURFRAD, SOLRAD, Open-Meteo, ERA5, NASA POWER,
 * Solargis, Solcast, or any table with a time column and GHI. A file may be zipped, gzipped or an
 * .xlsx workbook. Its timing is checked against the sun, and all that was corrected, filled or
 * assumed is in {@link Weather#warnings()}.
 *
 * <p>Every method throws {@link InputFileException} for a file that it cannot read for certain.
 */
public final class WeatherFiles {
  private static final List<String> EXTENSIONS = List.of("epw", "tm2", "csv", "json", "xlsx");

  private WeatherFiles() {}

  /** Reads a file that states its site. */
  public static Weather read(Path file) {
    return read(file, WeatherOptions.defaults());
  }

  /** Reads a file as the weather of this site. */
  public static Weather read(Path file, Site site) {
    return read(file, WeatherOptions.defaults().withSite(site));
  }

  /** Reads a file with what the caller knows about it. */
  public static Weather read(Path file, WeatherOptions options) {
    return read(Source.of(file), options);
  }

  /** Reads a stream that states its site, and leaves it open. The name is only for messages. */
  public static Weather read(InputStream stream, String name) {
    return read(stream, name, WeatherOptions.defaults());
  }

  /** Reads a stream as the weather of this site, and leaves it open. */
  public static Weather read(InputStream stream, String name, Site site) {
    return read(stream, name, WeatherOptions.defaults().withSite(site));
  }

  /** Reads a stream with what the caller knows about it, and leaves it open. */
  public static Weather read(InputStream stream, String name, WeatherOptions options) {
    return read(Source.of(stream, name), options);
  }

  private static Weather read(Source source, WeatherOptions options) {
    Args.notNull("options", options);
    return options
        .sheet()
        .map(source::sheet)
        .orElse(source)
        .read(EXTENSIONS, lines -> WeatherParser.parse(lines, options));
  }
}
