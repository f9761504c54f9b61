package io.github.sunrow.layout;

import io.github.sunrow.core.Horizon;
import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.layout.internal.chain.ModelChain;
import io.github.sunrow.layout.internal.climate.Climate;
import io.github.sunrow.layout.internal.climate.Measurements;
import io.github.sunrow.layout.internal.math.Lazy;
import io.github.sunrow.layout.internal.sky.Daylight;
import io.github.sunrow.layout.internal.sky.SunlightAudit;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Simulates designs at every step of one weather. Building it prepares all that no design changes,
 * so keep one and call it from as many threads as you like.
 */
public final class Simulator {
  private final Weather weather;

  /** Twelve values, or none to take the weather's own. */
  private final List<Double> albedos;

  private final ThermalModel thermal;
  private final Losses losses;
  private final Horizon horizon;
  private final Measurements.Choice measured;
  private final Climate climate;
  private final ModelChain chain;
  private final Supplier<List<Message>> sunlightWarnings;

  private Simulator(Weather weather, Builder from) {
    this.weather = weather;
    albedos = from.albedos;
    thermal = from.thermal;
    losses = from.losses;
    horizon = from.horizon;
    measured = from.measured;
    sunlightWarnings = Lazy.of(() -> SunlightAudit.warnings(weather));
    Daylight daylight =
        new Daylight(
            weather,
            step ->
                albedos.isEmpty()
                    ? weather.albedo(step).orElseThrow()
                    : albedos.get(weather.localMiddle(step).getMonthValue() - 1),
            losses,
            thermal::warmingKPerWPerM2);
    climate = new Climate(weather, daylight, losses, horizon, measured);
    chain = new ModelChain(weather, daylight, climate, losses);
  }

  /** Starts a simulator. Only the weather is required. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that holds this simulator's inputs. */
  public Builder toBuilder() {
    Builder builder = builder().weather(weather).thermal(thermal).losses(losses);
    builder.albedos = albedos;
    builder.horizon = horizon;
    builder.measured = measured;
    return builder;
  }

  /** The weather. */
  public Weather weather() {
    return weather;
  }

  /** The ground's albedo in a month; empty where the weather's own is used. */
  public OptionalDouble albedo(Month month) {
    return albedos.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(albedos.get(month.getValue() - 1));
  }

  /** How the cells warm. */
  public ThermalModel thermal() {
    return thermal;
  }

  /** The assumed losses. */
  public Losses losses() {
    return losses;
  }

  /** The distant skyline. */
  public Horizon horizon() {
    return horizon;
  }

  /** Whether the weather's in-plane irradiance stands in for the modelled. */
  public boolean usesMeasuredInPlane() {
    return measured.inPlane();
  }

  /** Whether the weather's module temperature stands in for the modelled. */
  public boolean usesMeasuredTemperature() {
    return measured.cellRiseK().isPresent();
  }

  /** Simulates one sub-park, connected directly. A design that breaks a limit is simulated too. */
  public Production simulate(SubPark subPark) {
    return simulate(Plant.of(subPark, 1));
  }

  /** Simulates a plant up to its meter. A design that breaks a limit is simulated too. */
  public Production simulate(Plant plant) {
    Production production = new Production(this, plant, 1, List.of());
    production.sums();
    return production;
  }

  /**
   * Simulates a plant, and sums its energy by each of these weights in the same pass: see {@link
   * Lifetime#weightedKwhByYear}. Weights are prepared when first met, so keep and reuse them. What
   * cannot be simulated is refused now, but the pass is made when a figure is first asked for.
   */
  public Production simulate(Plant plant, List<HourlyWeights> weights) {
    Production production =
        new Production(this, plant, 1, List.copyOf(Args.notNull("weights", weights)));
    production.requireRunnable();
    return production;
  }

  List<Message> sunlightWarnings() {
    return sunlightWarnings.get();
  }

  List<Message> climateWarnings(Plant plant) {
    List<Message> warnings = new ArrayList<>(climate.warnings());
    warnings.addAll(climate.washed(plant.washesPerYear()).doubts());
    for (PvModule module :
        plant.parts().stream().map(part -> part.subPark().module()).distinct().toList()) {
      losses
          .spectrum(module)
          .filter(cells -> cells.isThinFilm() != module.thinFilm())
          .ifPresent(
              cells ->
                  warnings.add(
                      Message.of(
                          "layout.other-cells",
                          "{0}: the spectrum is modelled for another kind of cell than its own ({1}).",
                          module.name(),
                          Message.label(cells.label()))));
    }
    return warnings;
  }

  Climate climate() {
    return climate;
  }

  /**
   * Whether a loss has a line in the loss table, as that of an optional effect has only when on.
   */
  boolean models(Loss loss) {
    return switch (loss) {
      case HORIZON -> climate.horizon != null;
      case SPECTRUM -> losses.hasSpectrum();
      case SNOW -> losses.hasSnow();
      case AUXILIARIES -> losses.hasAuxiliaries();
      default -> true;
    };
  }

  ModelChain chain() {
    return chain;
  }

  @Override
  public String toString() {
    List<String> distinct = albedos.stream().map(Text::number).distinct().toList();
    String albedo =
        switch (distinct.size()) {
          case 0 -> "from the weather";
          case 1 -> distinct.get(0);
          default -> "by month";
        };
    String options =
        (models(Loss.HORIZON) ? ", " + horizon : "")
            + (usesMeasuredInPlane() ? ", measured in-plane light" : "")
            + (usesMeasuredTemperature() ? ", measured module temperature" : "");
    return "Simulator at "
        + weather.site()
        + ": albedo "
        + albedo
        + ", "
        + thermal
        + options
        + "\n"
        + losses;
  }

  /** Collects a simulator's inputs. */
  public static final class Builder {
    private @Nullable Weather weather;
    private List<Double> albedos = Collections.nCopies(12, 0.2);
    private ThermalModel thermal = ThermalModel.openRack();
    private Losses losses = Losses.typical();

    private Horizon horizon = Horizon.none();
    private Measurements.Choice measured = new Measurements.Choice(false, OptionalDouble.empty());

    private Builder() {}

    /** The weather: one year, several, or part of one. */
    public Builder weather(Weather weather) {
      this.weather = Args.notNull("weather", weather);
      return this;
    }

    /** The ground's albedo all year; 0.2 by default. */
    public Builder albedo(double albedo) {
      albedos = Collections.nCopies(12, Args.fraction("albedo", albedo));
      return this;
    }

    /** Twelve albedos, January first. */
    public Builder monthlyAlbedo(double... albedo) {
      double[] months = Args.sized("albedo", albedo, 12);
      albedos = Arrays.stream(months).mapToObj(value -> Args.fraction("albedo", value)).toList();
      return this;
    }

    /** Takes each step's albedo from the weather, which must have one. */
    public Builder albedoFromWeather() {
      albedos = List.of();
      return this;
    }

    /** How the cells warm; {@link ThermalModel#openRack()} by default. */
    public Builder thermal(ThermalModel thermal) {
      this.thermal = Args.notNull("thermal", thermal);
      return this;
    }

    /** The assumed losses; {@link Losses#typical()} by default. */
    public Builder losses(Losses losses) {
      this.losses = Args.notNull("losses", losses);
      return this;
    }

    /** The distant skyline; a free horizon by default. */
    public Builder horizon(Horizon horizon) {
      this.horizon = Args.notNull("horizon", horizon);
      return this;
    }

    /**
     * Takes the light on the front from the weather's in-plane irradiance, to check a built plant.
     * The sensor must be clean, and unshaded but for the horizon and the slope. Row shading,
     * reflection and dirt take their modelled shares of it, and the rear's light stays modelled.
     */
    public Builder inPlaneFromWeather() {
      measured = new Measurements.Choice(true, measured.cellRiseK());
      return this;
    }

    /**
     * Takes the cells' temperature from the weather's module temperature, to check a built plant.
     *
     * @param cellRiseK how much warmer the cells are than the sensor at 1,000 W/m²: about 3 for one
     *     on the back of a module in an open rack, and 0 if the column is the cells' own
     */
    public Builder moduleTemperatureFromWeather(double cellRiseK) {
      Args.inRange("cellRiseK", cellRiseK, 0, 20);
      measured = new Measurements.Choice(measured.inPlane(), OptionalDouble.of(cellRiseK));
      return this;
    }

    /** Prepares the weather. An effect that needs a column which the weather lacks is refused. */
    public Simulator build() {
      if (weather == null) {
        throw Args.refused("Simulator needs weather.");
      }
      if (albedos.isEmpty() && weather.albedo(0).isEmpty()) {
        throw Args.refused("albedoFromWeather was asked for, but the weather has no albedo.");
      }
      return new Simulator(weather, this);
    }
  }
}
