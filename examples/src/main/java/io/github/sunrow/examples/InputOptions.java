package io.github.sunrow.examples;

import io.github.sunrow.core.PriceSeries;
import io.github.sunrow.core.Weather;
import io.github.sunrow.gis.GisFiles;
import io.github.sunrow.io.PriceFiles;
import io.github.sunrow.io.PriceOptions;
import io.github.sunrow.io.WeatherFiles;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Terrain;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put the user's files in place of a case's own inputs. */
final class InputOptions {
  @Option(
      names = "--weather",
      paramLabel = "FILE",
      description = "A real weather file, in place of the case's synthetic year.")
  private @Nullable Path weather;

  @Option(
      names = "--whole-years",
      description = "Keeps the whole years of that file, and leaves out the rest.")
  private boolean wholeYears;

  @Option(
      names = "--parcel",
      paramLabel = "FILE",
      description = "Your land, as KML, KMZ, GeoJSON, a Shapefile, or DXF with a .prj.")
  private @Nullable Path parcel;

  @Option(
      names = "--terrain",
      paramLabel = "FILE",
      description = "Its heights, as GeoTIFF, an ASCII grid, an SRTM tile or points.")
  private @Nullable Path terrain;

  @Option(
      names = "--prices",
      paramLabel = "FILE_OR_FOLDER",
      description = "A year or more of your market's prices, in USD.")
  private @Nullable Path prices;

  @Option(
      names = "--price-series",
      paramLabel = "NAME",
      description =
          "The node or column to read, where the prices have several. Repeat it to narrow the choice.")
  private List<String> priceSeries = new ArrayList<>();

  @Option(
      names = "--price-zone",
      paramLabel = "ZONE",
      description = "The time zone of prices that name none, such as America/Santiago or -04:00.")
  private @Nullable ZoneId priceZone;

  /** Why these options do not suit a case or each other, if they do not. */
  Optional<String> mistakeFor(Case chosen) {
    String theCase = "The case " + chosen.name();
    if (weather != null && !chosen.takesWeather()) {
      return Optional.of(theCase + " uses no weather, so it takes no --weather.");
    }
    if ((parcel != null || terrain != null) && !chosen.takesLand()) {
      return Optional.of(theCase + " has no parcel, so it takes no --parcel or --terrain.");
    }
    if (prices != null && !chosen.takesPrices()) {
      return Optional.of(theCase + " sells to no market, so it takes no --prices.");
    }
    if (wholeYears && weather == null) {
      return Optional.of("--whole-years cuts a weather file, so it needs --weather.");
    }
    if ((priceZone != null || !priceSeries.isEmpty()) && prices == null) {
      return Optional.of("--price-series and --price-zone need --prices.");
    }
    return Optional.empty();
  }

  /** A library's refusal, with the launcher's option for each Java method that it advises. */
  static String withOptionsNamed(String refusal) {
    return refusal
        + optionFor(refusal, "trimmedToWholeYears", "--whole-years")
        + optionFor(refusal, "withSeries", "--price-series NAME")
        + optionFor(refusal, "PriceOptions.withZone", "--price-zone ZONE");
  }

  private static String optionFor(String refusal, String method, String option) {
    return refusal.contains(method) ? " Here, " + method + " is " + option + "." : "";
  }

  /** Whether {@link #readWeather} keeps only whole years. */
  boolean trimsWeather() {
    return wholeYears;
  }

  Optional<Weather> readWeather() {
    return Optional.ofNullable(weather)
        .map(WeatherFiles::read)
        .map(all -> wholeYears ? all.trimmedToWholeYears() : all);
  }

  Optional<Parcel> readParcel() {
    return Optional.ofNullable(parcel).map(GisFiles::readParcel);
  }

  Optional<Terrain> readTerrain() {
    return Optional.ofNullable(terrain).map(GisFiles::readTerrain);
  }

  Optional<PriceSeries> readPrices() {
    return Optional.ofNullable(prices).map(path -> PriceFiles.read(path, priceOptions()));
  }

  private PriceOptions priceOptions() {
    PriceOptions options = PriceOptions.defaults();
    if (!priceSeries.isEmpty()) {
      options =
          options.withSeries(
              priceSeries.get(0), priceSeries.stream().skip(1).toArray(String[]::new));
    }
    return priceZone == null ? options : options.withZone(priceZone);
  }
}
