package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Required;
import io.github.sunrow.core.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A photovoltaic module as its datasheet gives it. Ratings are at standard test conditions (STC):
 * 1,000 W/m² on the front and a cell at 25 °C.
 */
@AutoValue
public abstract class PvModule {
  /** How far Vmp x Imp may lie from the nameplate before one of them must be a mistake. */
  private static final double NAMEPLATE_TOLERANCE = 0.05;

  PvModule() {}

  /** Starts a module. */
  public static Builder builder() {
    return new AutoValue_PvModule.Builder()
        .halfCut(false)
        .thinFilm(false)
        .bifaciality(0)
        .warnings(List.of());
  }

  /** A builder that holds this module's values. */
  public abstract Builder toBuilder();

  /** The maker and model. */
  public abstract String name();

  /** Voltage at the maximum power point, V. */
  public abstract double vmpV();

  /** Current at the maximum power point, A. */
  public abstract double impA();

  /** Open-circuit voltage, V. */
  public abstract double vocV();

  /** Short-circuit current, A. */
  public abstract double iscA();

  /** Cells in series: 72 for a module of 144 half cells. */
  public abstract int cellsInSeries();

  /** Whether the module is two halves in parallel, one at each end of its length. */
  public abstract boolean halfCut();

  /**
   * Whether the cells are long strips, so that a row's shadow costs only the share of the area that
   * it covers.
   */
  public abstract boolean thinFilm();

  /** The long side, m. */
  public abstract double lengthM();

  /** The short side, m. */
  public abstract double widthM();

  /** Change of Isc with cell temperature, % per K as datasheets print it. */
  public abstract double iscPercentPerK();

  /** Change of Voc with cell temperature, % per K; negative. */
  public abstract double vocPercentPerK();

  /** Change of maximum power with cell temperature, % per K; negative. */
  public abstract double pmpPercentPerK();

  /** The rear's efficiency as a fraction of the front's; 0 for a monofacial module. */
  public abstract double bifaciality();

  /** The highest string voltage that the module is rated for, V, where it is known. */
  public abstract OptionalDouble maxSystemVoltageV();

  /** The maker's one-diode parameters; without them they are fitted to the datasheet. */
  public abstract Optional<DiodeParameters> diodeParameters();

  /** The maker's reflection profile; without it the front is plain glass. */
  public abstract Optional<IamProfile> iamProfile();

  /** What was assumed or corrected when the module was read. */
  public abstract List<String> warnings();

  abstract OptionalDouble givenPowerW();

  /** The nameplate, W: as given, or else Vmp x Imp. */
  public final double powerW() {
    return givenPowerW().orElse(vmpV() * impA());
  }

  /** Length times width, m². */
  public final double areaM2() {
    return lengthM() * widthM();
  }

  /** The nameplate over the sunlight on the module's area, as a fraction. */
  public final double efficiency() {
    return powerW() / (1000 * areaM2());
  }

  /** Open-circuit voltage in full sun at a cell temperature in °C, by the coefficient, V. */
  public final double vocV(double cellTemperatureC) {
    Args.inRange("cellTemperatureC", cellTemperatureC, -100, 130);
    return vocV() * (1 + vocPercentPerK() / 100 * (cellTemperatureC - 25));
  }

  @Override
  public final String toString() {
    return "%s (%s W, Voc %s V, %s x %s m%s)"
        .formatted(
            name(),
            Text.number(powerW()),
            Text.number(vocV()),
            Text.number(lengthM()),
            Text.number(widthM()),
            bifaciality() > 0 ? ", bifacial" : "");
  }

  private PvModule checked() {
    Args.inRange("vmpV", vmpV(), 0.1, 1500);
    Args.inRange("impA", impA(), 0.01, 100);
    if (!(Args.positive("vocV", vocV()) > vmpV())) {
      throw Args.refused("vocV must be above vmpV (%s), but is %s.", vmpV(), vocV());
    }
    if (!(Args.positive("iscA", iscA()) > impA())) {
      throw Args.refused("iscA must be above impA (%s), but is %s.", impA(), iscA());
    }
    Args.count("cellsInSeries", cellsInSeries(), 1, 2000);
    Args.inRange("lengthM", lengthM(), 0.05, 10);
    Args.inRange("widthM", widthM(), 0.05, 10);
    Args.inRange("iscPercentPerK", iscPercentPerK(), -0.3, 0.6);
    coefficient("vocPercentPerK", vocPercentPerK());
    coefficient("pmpPercentPerK", pmpPercentPerK());
    Args.fraction("bifaciality", bifaciality());
    maxSystemVoltageV().ifPresent(v -> Args.inRange("maxSystemVoltageV", v, vocV(), 5000));
    double product = vmpV() * impA();
    if (Math.abs(Args.positive("powerW", powerW()) / product - 1) > NAMEPLATE_TOLERANCE) {
      throw Args.refused(
          "powerW must be within 5 %% of vmpV x impA (%.1f W), but is %s.", product, powerW());
    }
    if (efficiency() > 0.4) {
      throw Args.refused(
          "%s W on lengthM %s x widthM %s is an efficiency of %s; at most 40 %% is possible.",
          Text.number(powerW()), lengthM(), widthM(), Text.percent(efficiency(), 0));
    }
    return this;
  }

  private static void coefficient(String name, double value) {
    if (value < 0 && value > -0.02) {
      throw Args.refused(
          "%s is in %% per K, from -1.5 to -0.02, but is %s. For that fraction, write %s.",
          name, value, Text.number(100 * value));
    }
    Args.inRange(name, value, -1.5, -0.02);
  }

  /** Collects a module. Values with a stated default are optional. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** The maker and model. */
    public abstract Builder name(String name);

    /** Voltage at the maximum power point, V. */
    public abstract Builder vmpV(double vmpV);

    /** Current at the maximum power point, A. */
    public abstract Builder impA(double impA);

    /** Open-circuit voltage, V. */
    public abstract Builder vocV(double vocV);

    /** Short-circuit current, A. */
    public abstract Builder iscA(double iscA);

    /** Cells in series: 72 for a module of 144 half cells. */
    public abstract Builder cellsInSeries(int cellsInSeries);

    /** Whether the module is two halves in parallel; false by default. */
    public abstract Builder halfCut(boolean halfCut);

    /** Whether the cells are thin-film strips; false by default. */
    public abstract Builder thinFilm(boolean thinFilm);

    /** The long side, m. */
    public abstract Builder lengthM(double lengthM);

    /** The short side, m. */
    public abstract Builder widthM(double widthM);

    /** Change of Isc with temperature, % per K, such as 0.05. */
    public abstract Builder iscPercentPerK(double iscPercentPerK);

    /** Change of Voc with temperature, % per K, such as -0.27. */
    public abstract Builder vocPercentPerK(double vocPercentPerK);

    /** Change of maximum power with temperature, % per K, such as -0.35. */
    public abstract Builder pmpPercentPerK(double pmpPercentPerK);

    /** The rear's efficiency as a fraction of the front's; 0 by default. */
    public abstract Builder bifaciality(double bifaciality);

    /** The highest string voltage that the module is rated for, V; unchecked by default. */
    public abstract Builder maxSystemVoltageV(double maxSystemVoltageV);

    /** The maker's one-diode parameters; fitted to the datasheet by default. */
    public abstract Builder diodeParameters(DiodeParameters diodeParameters);

    /** The maker's reflection profile; plain glass by default. */
    public abstract Builder iamProfile(IamProfile iamProfile);

    /** What was assumed or corrected; nothing by default. */
    public abstract Builder warnings(List<String> warnings);

    abstract List<String> warnings();

    abstract Builder givenPowerW(double powerW);

    /** The nameplate, W; Vmp x Imp by default. */
    public final Builder powerW(double powerW) {
      return givenPowerW(powerW);
    }

    abstract PvModule autoBuild();

    /** Checks the values and makes the module. */
    public final PvModule build() {
      return Required.built("PvModule", warnings(Messages.copyOf(warnings()))::autoBuild).checked();
    }
  }
}
