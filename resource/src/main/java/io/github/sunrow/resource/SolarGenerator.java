package io.github.sunrow.resource;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Required;
import io.github.sunrow.core.internal.SunSeries;
import io.github.sunrow.core.internal.SunTrack;
import io.github.sunrow.core.internal.SunTrack.Sun;
import io.github.sunrow.core.internal.Text;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A simple solar plant for system planning: identical units of fixed panels and an inverter, driven
 * by the clearness index. It knows nothing of rows or cables; to design a plant, use {@code
 * Simulator}.
 */
@AutoValue
public abstract class SolarGenerator {
  /** Cells at 45 °C in 800 W/m² and air of 20 °C, the usual nominal operating conditions. */
  private static final double WARMING_K_PER_W_PER_M2 = (45 - 20) / 800.0;

  /** Over 1, because measured light can exceed the light above the air at a very low sun. */
  private static final double HIGHEST_CLEARNESS = 1.5;

  SolarGenerator() {}

  /** Starts a generator. It needs a site, both powers and a tilt. */
  public static Builder builder() {
    return new AutoValue_SolarGenerator.Builder()
        .units(1)
        .azimuth(Azimuth.fromEquator(0))
        .albedo(0.2)
        .loss(0)
        .temperatureLossPerK(0)
        .outages(Outages.none());
  }

  /** A builder that starts from this generator. */
  public abstract Builder toBuilder();

  /** Where it stands. Series are taken to be in this site's standard time. */
  public abstract Site site();

  /** The number of units. */
  public abstract int units();

  /** One unit's panels at 1,000 W/m² and 25 °C, MW. */
  public abstract double peakMw();

  /** The most that one unit's inverter gives, MW. */
  public abstract double inverterMw();

  /** The panels' tilt from the horizontal, degrees. */
  public abstract double tiltDeg();

  /** Where the panels face. */
  public abstract Azimuth azimuth();

  /** The share of light that the ground reflects. */
  public abstract double albedo();

  /** The share of the panels' power that is lost before the inverter's limit. */
  public abstract double loss();

  /** The share of power lost for each K that the cells are above 25 °C. */
  public abstract double temperatureLossPerK();

  /** How the units fail. */
  public abstract Outages outages();

  /**
   * Runs on a series of the clearness index alone, in steps of an hour or less. It is refused for a
   * generator with a temperature loss. The seed draws the outages.
   */
  public final Generation run(SeriesSet series, String clearness, long seed) {
    requireNoTemperatureLoss("name a series of it too");
    return run(series, clearness, step -> 0, seed);
  }

  /** Runs on series of the clearness index and of the air's temperature, °C. */
  public final Generation run(
      SeriesSet series, String clearness, String airTemperatureC, long seed) {
    double[] air = Args.notNull("series", series).complete(airTemperatureC, -90, 65);
    return run(series, clearness, step -> air[step], seed);
  }

  /** Runs on a weather's clearness index and temperature. Its beam and diffuse are not used. */
  public final Generation run(Weather weather, long seed) {
    if (!Args.notNull("weather", weather).hasAirTemperature()) {
      requireNoTemperatureLoss("give a weather that has it");
    }
    SunSeries there = new SunSeries(weather);
    SunSeries here = new SunSeries(weather, site());
    HayDaviesPlane plane = plane();
    double[] unitMw = new double[weather.stepCount()];
    for (int i = 0; i < unitMw.length; i++) {
      double clearness = WeatherSeries.clearness(weather.ghiWPerM2(i), there.inStep(i));
      double light = plane.irradianceWPerM2(clearness, here.inStep(i));
      unitMw[i] = unitMw(light, weather.airTemperatureC(i));
    }
    LocalDateTime start = WeatherSeries.start(weather);
    return generation(SeriesSet.startingAt(start, weather.step()), unitMw, seed);
  }

  private Generation run(SeriesSet series, String name, IntToDoubleFunction airC, long seed) {
    double[] clearness = Args.notNull("series", series).complete(name, 0, HIGHEST_CLEARNESS);
    double stepSeconds = (double) series.step().toSeconds();
    if (stepSeconds > 3600) {
      throw Args.refused("The steps must last an hour or less, but last %s.", series.step());
    }
    SunTrack track = new SunTrack(site());
    HayDaviesPlane plane = plane();
    double start = (double) series.start(0).toEpochSecond(site().zoneOffset());
    double[] unitMw = new double[clearness.length];
    Arrays.setAll(
        unitMw,
        i -> {
          if (clearness[i] == 0) {
            return 0;
          }
          Sun sun = track.over(start + i * stepSeconds, stepSeconds);
          return unitMw(plane.irradianceWPerM2(clearness[i], sun), airC.applyAsDouble(i));
        });
    return generation(series, unitMw, seed);
  }

  private HayDaviesPlane plane() {
    return new HayDaviesPlane(tiltDeg(), azimuth().fromNorthDeg(site()), albedo());
  }

  private double unitMw(double planeWPerM2, double airC) {
    double cellC = airC + WARMING_K_PER_W_PER_M2 * planeWPerM2;
    double thermal = Math.max(0, 1 - temperatureLossPerK() * (cellC - 25));
    return Math.min(inverterMw(), peakMw() * planeWPerM2 / 1000 * thermal * (1 - loss()));
  }

  private Generation generation(SeriesSet times, double[] unitMw, long seed) {
    return Generation.of(times, unitMw, inverterMw(), units(), outages(), new Noise(seed, "solar"));
  }

  private void requireNoTemperatureLoss(String remedy) {
    if (temperatureLossPerK() > 0) {
      throw Args.refused(
          "temperatureLossPerK needs the air's temperature: %s, or count the heat in loss.",
          remedy);
    }
  }

  @Override
  public final String toString() {
    return String.join(
        "; ",
        units() + " x " + Text.number(peakMw()) + " MWp on " + Text.number(inverterMw()) + " MW",
        "at " + site(),
        "tilted " + Text.number(tiltDeg()) + "° towards " + azimuth(),
        outages().toString());
  }

  /** Collects a generator. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Where it stands. Give it the standard time that its series are in. */
    public abstract Builder site(Site site);

    /** The number of units; 1 unless given. */
    public abstract Builder units(int units);

    /** One unit's panels at 1,000 W/m² and 25 °C, MW. */
    public abstract Builder peakMw(double peakMw);

    /** The most that one unit's inverter gives, MW. */
    public abstract Builder inverterMw(double inverterMw);

    /** The panels' tilt from the horizontal, degrees. */
    public abstract Builder tiltDeg(double tiltDeg);

    /** Where the panels face; the equator unless given. */
    public abstract Builder azimuth(Azimuth azimuth);

    /** The share of light that the ground reflects; 0.2 unless given. */
    public abstract Builder albedo(double albedo);

    /** The share of the panels' power that is lost before the inverter's limit; 0 unless given. */
    public abstract Builder loss(double loss);

    /** The share of power lost for each K above 25 °C, such as 0.004; 0 unless given. */
    public abstract Builder temperatureLossPerK(double temperatureLossPerK);

    /** How the units fail; never, unless given. */
    public abstract Builder outages(Outages outages);

    abstract SolarGenerator autoBuild();

    /** Checks the generator. */
    public final SolarGenerator build() {
      SolarGenerator made = Required.built("SolarGenerator", this::autoBuild);
      Args.count("units", made.units(), 1, WindFarm.MOST_UNITS);
      Args.positive("peakMw", made.peakMw());
      Args.positive("inverterMw", made.inverterMw());
      Args.inRange("tiltDeg", made.tiltDeg(), 0, 90);
      Args.fraction("albedo", made.albedo());
      Args.fraction("loss", made.loss());
      Args.fraction("temperatureLossPerK", made.temperatureLossPerK(), 0, 0.02);
      return made;
    }
  }
}
