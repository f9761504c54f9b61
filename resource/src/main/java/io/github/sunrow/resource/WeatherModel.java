package io.github.sunrow.resource;

import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.core.internal.WeatherSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A CEGH model of a site's clearness, temperature and wind, which yields more years like those it
 * was fitted to, good and bad, as a P90 needs.
 *
 * <p>An hourly model has no spells longer than a few days, so its years would be far more alike
 * than real ones. Each year's irradiation is therefore drawn first, from a normal distribution with
 * the record's mean and deviation, and the year's skies are made cloudier or clearer until they
 * give it.
 */
public final class WeatherModel {
  /** Six numbers for each hour. */
  private static final long BYTES_A_YEAR = 8760 * 6 * 8;

  private static final int ADVISED_YEARS = 10;

  private final WeatherProcess process;
  private final int recordYears;
  private final double meanGhi;
  private final double deviation;
  private final List<String> warnings;

  private WeatherModel(
      WeatherProcess process, int years, double meanGhi, double deviation, List<String> warnings) {
    this.process = process;
    recordYears = years;
    this.meanGhi = meanGhi;
    this.deviation = deviation;
    this.warnings = warnings;
  }

  /** Fits a weather of two or more whole years. */
  public static WeatherModel fit(Weather years) {
    return fit(List.of(Args.notNull("years", years)));
  }

  /** Fits two or more whole years of one site, such as one file for each. */
  public static WeatherModel fit(List<Weather> years) {
    List<Weather> each =
        Args.notNull("years", years).stream().flatMap(part -> part.years().stream()).toList();
    if (each.size() < 2) {
      throw Args.refused(
          "Too little data: the spread between years needs 2 or more of them, but there are %d.",
          each.size());
    }
    WeatherRecord record = new WeatherRecord(each);
    double mean = Args.positive("The years' mean GHI", StatUtils.mean(record.annualGhi));
    double deviation = Math.sqrt(StatUtils.variance(record.annualGhi)) / mean;
    List<Message> warnings = new ArrayList<>();
    if (each.stream().anyMatch(Weather::isSynthetic)) {
      warnings.add(
          Message.of(
              "resource.synthetic-record",
              "The record has synthetic years, whose spread may not be the site's."));
    } else if (each.size() < ADVISED_YEARS) {
      warnings.add(
          Message.of(
              "resource.short-record",
              "The spread between years rests on only {0} of them, so it is uncertain by about {1}"
                  + " of itself.",
              each.size(),
              Message.percent(1 / Math.sqrt(2 * (each.size() - 1.0)), 0)));
    }
    return new WeatherModel(
        new WeatherProcess(record, each.get(0)),
        each.size(),
        mean,
        deviation,
        Messages.english(warnings));
  }

  /** A copy whose years' irradiation has this standard deviation, as a share of the mean. */
  public WeatherModel withAnnualGhiDeviation(double share) {
    return new WeatherModel(
        process, recordYears, meanGhi, Args.fraction("share", share, 0, 0.15), List.of());
  }

  /** The mean global horizontal irradiation of a year of 365 days, kWh/m². */
  public double annualGhiKwhPerM2() {
    return meanGhi;
  }

  /** The standard deviation of a year's irradiation, as a share of the mean. */
  public double annualGhiDeviation() {
    return deviation;
  }

  /** Reasons to doubt the spread between years. Each generated year carries them too. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Independent years of 365 days in the record's steps, marked synthetic. Asking for more years
   * with the same seed leaves the first ones as they were. An hourly year takes about 0.4 MB.
   */
  public List<Weather> generate(int years, long seed) {
    Args.fitsInHeap("years", Args.count("years", years, 1, 10_000), BYTES_A_YEAR);
    Noise noise = new Noise(seed, "weather");
    return IntStream.rangeClosed(1, years)
        .mapToObj(
            year ->
                process
                    .draw(meanGhi * (1 + deviation * noise.normal()), noise, warnings)
                    .source(WeatherSource.modelYear(year, seed).toString())
                    .build())
        .toList();
  }

  @Override
  public String toString() {
    TextTable table =
        TextTable.ofFigures("Weather model of " + recordYears + " years at " + process.site())
            .row("GHI", Text.fixed(meanGhi, 1), "kWh/m² a year")
            .row("Deviation between years", Text.fixed(100 * deviation, 2), "%");
    return table + warnings.stream().map(line -> "\n  Warning: " + line).reduce("", String::concat);
  }
}
