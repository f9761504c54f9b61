package io.github.sunrow.core;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.SunTrack;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sunlight, air temperature and wind at one site, in steps of equal length. Each step has a start
 * and an end, whatever time convention the file used. Steps count from 0.
 */
public final class Weather {
  private static final double ASSUMED_TEMPERATURE_C = 20;
  private static final double ASSUMED_WIND_M_PER_S = 1;

  private final Site site;
  private final Timeline timeline;
  private final @Nullable Duration sampledAfter;
  private final Irradiance light;
  private final double @Nullable [] temperature;
  private final double @Nullable [] wind;
  private final double @Nullable [] albedo;
  private final Map<Observation, double[]> observations;
  private final String source;
  private final boolean synthetic;
  private final List<String> warnings;

  private Weather(
      Builder from, Site site, Timeline timeline, Irradiance light, List<String> notes) {
    this.site = site;
    this.timeline = timeline;
    this.light = light;
    sampledAfter = from.sampledAfter;
    temperature = from.temperature;
    wind = from.wind;
    albedo = from.albedo;
    observations = new EnumMap<>(from.observations);
    source = from.source;
    synthetic = from.synthetic;
    warnings = Messages.copyOf(notes);
  }

  /** Starts a series from your own arrays. */
  public static Builder builder() {
    return new Builder();
  }

  /** Where the weather is from. */
  public Site site() {
    return site;
  }

  /** What the data came from, such as a file's name and format. */
  public String source() {
    return source;
  }

  /** Whether the series was generated, so that its extremes say nothing about the site. */
  public boolean isSynthetic() {
    return synthetic;
  }

  /** Everything that was corrected, filled or assumed. */
  public List<String> warnings() {
    return warnings;
  }

  /** The number of steps. */
  public int stepCount() {
    return timeline.count();
  }

  /** The length of each step. */
  public Duration step() {
    return Duration.ofSeconds(timeline.stepSeconds());
  }

  /** How long after a step's start its irradiance was sampled; empty where it is the average. */
  public Optional<Duration> sampledAfter() {
    return Optional.ofNullable(sampledAfter);
  }

  /** When a step begins. In a typical year, each month may lie in another year. */
  public Instant start(int step) {
    return Instant.ofEpochSecond(timeline.start(step));
  }

  /** The middle of a step in local standard time, which decides its month and its tariff hour. */
  public LocalDateTime localMiddle(int step) {
    return timeline.localMiddle(step);
  }

  /** Global horizontal irradiance in a step, W/m². */
  public double ghiWPerM2(int step) {
    return light.ghi[step];
  }

  /** Direct normal irradiance in a step, W/m². */
  public double dniWPerM2(int step) {
    return light.dni[step];
  }

  /** Diffuse horizontal irradiance in a step, W/m². */
  public double dhiWPerM2(int step) {
    return light.dhi[step];
  }

  /** Whether air temperatures were given. */
  public boolean hasAirTemperature() {
    return temperature != null;
  }

  /** Air temperature in a step, °C; 20 where none was given. */
  public double airTemperatureC(int step) {
    return temperature == null ? ASSUMED_TEMPERATURE_C : temperature[step];
  }

  /** Whether wind speeds were given. */
  public boolean hasWindSpeed() {
    return wind != null;
  }

  /** Wind speed in a step, m/s; 1 where none was given. */
  public double windSpeedMPerS(int step) {
    return wind == null ? ASSUMED_WIND_M_PER_S : wind[step];
  }

  /** The ground's albedo in a step, where the data have one. */
  public OptionalDouble albedo(int step) {
    return albedo == null ? OptionalDouble.empty() : OptionalDouble.of(albedo[step]);
  }

  /** The rain that falls in a step, mm; empty where it is not known. */
  public OptionalDouble rainMm(int step) {
    return observed(Observation.RAIN, step);
  }

  /** The depth of snow on the ground in a step, cm; empty where it is not known. */
  public OptionalDouble snowDepthCm(int step) {
    return observed(Observation.SNOW_DEPTH, step);
  }

  /** The air's relative humidity in a step, as a fraction; empty where it is not known. */
  public OptionalDouble relativeHumidity(int step) {
    return observed(Observation.HUMIDITY, step);
  }

  /**
   * The precipitable water in the air above the site in a step, cm; empty where it is not known.
   */
  public OptionalDouble precipitableWaterCm(int step) {
    return observed(Observation.WATER, step);
  }

  /**
   * The irradiance measured in a built plant's plane in a step, W/m²; empty where it is not known.
   */
  public OptionalDouble inPlaneWPerM2(int step) {
    return observed(Observation.IN_PLANE, step);
  }

  /**
   * The temperature measured on a built plant's modules in a step, °C; empty where it is not known.
   */
  public OptionalDouble moduleTemperatureC(int step) {
    return observed(Observation.MODULE_TEMPERATURE, step);
  }

  /** A copy with all its light multiplied by a factor from 0 to 3, such as 0.97 for 3 % less. */
  public Weather withIrradianceScaledBy(double factor) {
    Args.inRange("factor", factor, 0, 3);
    Builder rest = columns(0, stepCount());
    rest.observations.computeIfPresent(
        Observation.IN_PLANE, (column, values) -> Irradiance.times(values, factor));
    return new Weather(rest, site, timeline, light.times(factor), warnings);
  }

  private OptionalDouble observed(Observation column, int step) {
    double[] values = observations.get(column);
    return values == null || Double.isNaN(values[step])
        ? OptionalDouble.empty()
        : OptionalDouble.of(values[step]);
  }

  /**
   * How many times the steps cover the whole calendar, with or without 29 February; 0 if they cover
   * some days more often than others.
   */
  public int wholeYears() {
    return timeline.wholeYears();
  }

  /**
   * Returns this weather if it is whole years.
   *
   * @throws IllegalArgumentException naming the days that are missing or in excess
   */
  public Weather requireWholeYears() {
    if (wholeYears() == 0) {
      throw Args.refused(
          "The weather must be whole years, but %s.%s",
          timeline.shortfall(), new YearCuts(timeline).advice());
    }
    return this;
  }

  /**
   * One calendar year in local standard time. A series that was cut in another zone may begin or
   * end up to 15 hours within the year; those hours then come from the year's other end.
   *
   * @throws IllegalArgumentException naming the years that are whole, if this one is not
   */
  public Weather calendarYear(int year) {
    YearCuts.Span span = new YearCuts(timeline).requireCalendarYear(year);
    return slice(span.from(), span.to());
  }

  /**
   * As many whole years as the steps hold, and nothing more. They begin on 1 January unless that
   * would lose a year, and else with the first step.
   *
   * @throws IllegalArgumentException if the steps hold less than a year
   */
  public Weather trimmedToWholeYears() {
    return wholeYears() > 0
        ? this
        : new YearCuts(timeline)
            .allYears()
            .map(span -> slice(span.from(), span.to()))
            .orElse(this)
            .requireWholeYears();
  }

  /** Each whole year by itself, counted from the first step. A part year is refused. */
  public List<Weather> years() {
    int[] bounds = requireWholeYears().timeline.yearBounds();
    return IntStream.range(0, wholeYears()).mapToObj(y -> slice(bounds[y], bounds[y + 1])).toList();
  }

  /** Global horizontal irradiation over all the steps, kWh/m². */
  public double totalGhiKwhPerM2() {
    return kwh(Arrays.stream(light.ghi).sum());
  }

  /** Global horizontal irradiation of the mean year, kWh/m². A part year is refused. */
  public double annualGhiKwhPerM2() {
    return totalGhiKwhPerM2() / requireWholeYears().wholeYears();
  }

  /** Global horizontal irradiation in a month of the mean year, or of the part year, kWh/m². */
  public double ghiKwhPerM2(Month month) {
    return kwh(stepsIn(month).mapToDouble(this::ghiWPerM2).sum()) / Math.max(1, wholeYears());
  }

  /** The mean air temperature, °C. */
  public double meanAirTemperatureC() {
    return temperature == null
        ? ASSUMED_TEMPERATURE_C
        : Arrays.stream(temperature).average().orElseThrow();
  }

  /** The mean air temperature in a month, °C; empty if no step lies in it. */
  public OptionalDouble meanAirTemperatureC(Month month) {
    return stepsIn(month).mapToDouble(this::airTemperatureC).average();
  }

  /** The lowest air temperature of any step, °C. */
  public double minAirTemperatureC() {
    return temperature == null
        ? ASSUMED_TEMPERATURE_C
        : Arrays.stream(temperature).min().orElseThrow();
  }

  private IntStream stepsIn(Month month) {
    return IntStream.range(0, stepCount()).filter(i -> localMiddle(i).getMonth() == month);
  }

  private double kwh(double sumOfWatts) {
    return sumOfWatts * timeline.stepSeconds() / 3.6e6;
  }

  private Weather slice(int from, int to) {
    return new Weather(
        columns(from, to), site, timeline.slice(from, to), light.slice(from, to), warnings);
  }

  /** A builder with all but the light and the times of these steps. */
  private Builder columns(int from, int to) {
    Builder part = builder().source(source).synthetic(synthetic);
    part.sampledAfter = sampledAfter;
    part.temperature = temperature == null ? null : Arrays.copyOfRange(temperature, from, to);
    part.wind = wind == null ? null : Arrays.copyOfRange(wind, from, to);
    part.albedo = albedo == null ? null : Arrays.copyOfRange(albedo, from, to);
    observations.forEach(
        (column, values) -> part.observations.put(column, Arrays.copyOfRange(values, from, to)));
    return part;
  }

  @Override
  public String toString() {
    boolean whole = wholeYears() > 0;
    TextTable table =
        TextTable.ofFigures("Weather at " + site + (source.isEmpty() ? "" : ", " + source))
            .row(
                "Steps",
                Text.fixed(stepCount(), 0),
                "of " + Text.number(timeline.stepSeconds() / 60.0) + " min")
            .row(
                "GHI",
                Text.fixed(whole ? annualGhiKwhPerM2() : totalGhiKwhPerM2(), 1),
                whole ? "kWh/m² a year" : "kWh/m² in all; not whole years")
            .row("Mean temperature", Text.fixed(meanAirTemperatureC(), 1), "°C");
    StringBuilder text = new StringBuilder(table.toString());
    warnings.forEach(warning -> text.append("\n  Warning: ").append(warning));
    return text.toString();
  }

  /**
   * Collects a series. It needs a site, a step, a start, and GHI or both DNI and DHI; the missing
   * components are worked out, with a warning. Arrays are copied.
   */
  public static final class Builder {
    private @Nullable Site site;
    private int stepSeconds = 3600;
    private @Nullable Instant start;
    private long @Nullable [] starts;
    private @Nullable Duration sampledAfter;
    private double @Nullable [] ghi;
    private double @Nullable [] dni;
    private double @Nullable [] dhi;
    private double @Nullable [] temperature;
    private double @Nullable [] wind;
    private double @Nullable [] albedo;
    private final Map<Observation, double[]> observations = new EnumMap<>(Observation.class);
    private String source = "";
    private boolean synthetic;
    private List<String> warnings = List.of();

    private Builder() {}

    /** Where the weather is from. */
    public Builder site(Site site) {
      this.site = Args.notNull("site", site);
      return this;
    }

    /** The length of each step, whole seconds from 1 to 60 minutes; an hour unless given. */
    public Builder step(Duration step) {
      if (step.toNanosPart() != 0 || step.toSeconds() < 60 || step.toSeconds() > 3600) {
        throw Args.refused("step must be whole seconds from 1 to 60 minutes, but is %s.", step);
      }
      stepSeconds = (int) step.toSeconds();
      return this;
    }

    /** When the first step begins, to the second; the others follow without a gap. */
    public Builder start(Instant start) {
      this.start = Args.notNull("start", start);
      starts = null;
      return this;
    }

    /** When each step begins, in seconds since 1970 UTC, for series that jump between years. */
    public Builder startsEpochSecond(long[] starts) {
      this.starts = starts.clone();
      start = null;
      return this;
    }

    /** Declares irradiance to be sampled this long after each step's start, not averaged. */
    public Builder sampledAfter(Duration delay) {
      sampledAfter = Args.notNull("delay", delay);
      return this;
    }

    /** Global horizontal irradiance, W/m². */
    public Builder ghiWPerM2(double[] values) {
      ghi = checked("ghiWPerM2", values, 0, 2200);
      return this;
    }

    /** Direct normal irradiance, W/m². */
    public Builder dniWPerM2(double[] values) {
      dni = checked("dniWPerM2", values, 0, 1420);
      return this;
    }

    /** Diffuse horizontal irradiance, W/m². */
    public Builder dhiWPerM2(double[] values) {
      dhi = checked("dhiWPerM2", values, 0, 1420);
      return this;
    }

    /** Air temperature, °C. */
    public Builder airTemperatureC(double[] values) {
      temperature = checked("airTemperatureC", values, -90, 65);
      return this;
    }

    /** Wind speed, m/s. */
    public Builder windSpeedMPerS(double[] values) {
      wind = checked("windSpeedMPerS", values, 0, 90);
      return this;
    }

    /** The ground's albedo. A simulation uses it only when asked to. */
    public Builder albedo(double[] values) {
      albedo = checked("albedo", values, 0, 1);
      return this;
    }

    /** The rain that falls in each step, mm; NaN where it is not known. */
    public Builder rainMm(double[] values) {
      return observe(Observation.RAIN, values);
    }

    /** The depth of snow on the ground in each step, cm; NaN where it is not known. */
    public Builder snowDepthCm(double[] values) {
      return observe(Observation.SNOW_DEPTH, values);
    }

    /** The air's relative humidity in each step, as a fraction; NaN where it is not known. */
    public Builder relativeHumidity(double[] values) {
      return observe(Observation.HUMIDITY, values);
    }

    /**
     * The precipitable water in the air above the site in each step, cm; NaN where it is not known.
     */
    public Builder precipitableWaterCm(double[] values) {
      return observe(Observation.WATER, values);
    }

    /**
     * The irradiance measured in a built plant's plane in each step, W/m²; NaN where it is not
     * known.
     */
    public Builder inPlaneWPerM2(double[] values) {
      return observe(Observation.IN_PLANE, values);
    }

    /**
     * The temperature measured on a built plant's modules in each step, °C; NaN where it is not
     * known.
     */
    public Builder moduleTemperatureC(double[] values) {
      return observe(Observation.MODULE_TEMPERATURE, values);
    }

    private Builder observe(Observation column, double[] values) {
      observations.put(column, column.checked(values));
      return this;
    }

    /** What the data came from. */
    public Builder source(String source) {
      this.source = Args.notNull("source", source);
      return this;
    }

    /** Marks a generated series, from which no design minimum temperature may be taken. */
    public Builder synthetic(boolean synthetic) {
      this.synthetic = synthetic;
      return this;
    }

    /** What was corrected, filled or assumed on the way here. */
    public Builder warnings(List<String> warnings) {
      this.warnings = Messages.copyOf(warnings);
      return this;
    }

    /** Checks and completes the series. */
    public Weather build() {
      if (site == null) {
        throw Args.refused("Weather needs a site.");
      }
      Duration step = Duration.ofSeconds(stepSeconds);
      if (sampledAfter != null && (sampledAfter.isNegative() || sampledAfter.compareTo(step) > 0)) {
        throw Args.refused("sampledAfter must be from 0 to %s, but is %s.", step, sampledAfter);
      }
      Timeline timeline = new Timeline(allStarts(), stepSeconds, site.zoneOffset());
      SunTrack track = new SunTrack(site);
      Optional<Duration> delay = Optional.ofNullable(sampledAfter);
      List<Message> notes = new ArrayList<>(Messages.in(warnings));
      Irradiance light =
          Irradiance.complete(
              ghi, dni, dhi, i -> track.inStep(timeline.start(i), step, delay), notes);
      if (temperature == null) {
        notes.add(
            Message.of(
                "core.no-air-temperature",
                "No air temperature was given: 20 °C is assumed at every step."));
      }
      return new Weather(this, site, timeline, light, Messages.english(notes));
    }

    private long[] allStarts() {
      double[] first = ghi != null ? ghi : dni;
      int count = first == null ? 0 : first.length;
      if (count == 0) {
        throw Args.refused("Weather needs ghiWPerM2, or both dniWPerM2 and dhiWPerM2.");
      }
      sameLength("dniWPerM2", dni == null ? count : dni.length, count);
      sameLength("dhiWPerM2", dhi == null ? count : dhi.length, count);
      sameLength("airTemperatureC", temperature == null ? count : temperature.length, count);
      sameLength("windSpeedMPerS", wind == null ? count : wind.length, count);
      sameLength("albedo", albedo == null ? count : albedo.length, count);
      observations.forEach((column, values) -> sameLength(column.argument, values.length, count));
      if (starts != null) {
        sameLength("startsEpochSecond", starts.length, count);
        return starts;
      }
      if (start == null) {
        throw Args.refused("Weather needs a start, or startsEpochSecond.");
      }
      long origin = start.getEpochSecond();
      long[] regular = new long[count];
      Arrays.setAll(regular, i -> origin + (long) i * stepSeconds);
      return regular;
    }

    private static void sameLength(String name, int length, int count) {
      if (length != count) {
        throw Args.refused("%s holds %,d values, but there are %,d steps.", name, length, count);
      }
    }

    private static double[] checked(String name, double[] values, double min, double max) {
      double[] copy = Args.notNull(name, values).clone();
      for (int i = 0; i < copy.length; i++) {
        if (!(copy[i] >= min && copy[i] <= max)) {
          Args.inRange(name + "[" + i + "]", copy[i], min, max);
        }
      }
      return copy;
    }
  }
}
