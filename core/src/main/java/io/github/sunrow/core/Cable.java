package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Conductors;
import io.github.sunrow.core.internal.Message;

/**
 * A single conductor. A DC run takes two, and a three-phase run takes three. It is stranded, with
 * the greatest resistance that IEC 60228 allows, unless it is made flexible or given a datasheet's.
 */
public abstract class Cable {
  Cable() {}

  /** A conductor's metal. */
  public enum Metal {
    /** Annealed copper. */
    COPPER(0.017241),
    /** Aluminium. */
    ALUMINIUM(0.028264);

    private final double resistivityAt20C;

    Metal(double resistivityAt20C) {
      this.resistivityAt20C = resistivityAt20C;
    }

    /**
     * The pure metal's resistivity at a working temperature of 50 °C, Ω mm²/m. A cable's resistance
     * is higher than this over its nominal section.
     */
    public double resistivityOhmMm2PerM() {
      return resistivityAt20C * Conductors.warmOverCold(this);
    }
  }

  /** A copper conductor with a section in mm² and a price for each metre of one conductor. */
  public static Cable copper(double sectionMm2, double pricePerM) {
    return of(Metal.COPPER, sectionMm2, pricePerM);
  }

  /** An aluminium conductor with a section in mm² and a price for each metre of one conductor. */
  public static Cable aluminium(double sectionMm2, double pricePerM) {
    return of(Metal.ALUMINIUM, sectionMm2, pricePerM);
  }

  private static Cable of(Metal metal, double sectionMm2, double pricePerM) {
    Args.inRange("sectionMm2", sectionMm2, 0.5, 5000);
    Args.nonNegative("pricePerM", pricePerM);
    return new AutoValue_Cable_Value(
        metal,
        sectionMm2,
        pricePerM,
        Conductors.twoConductorAmpacityA(metal, sectionMm2),
        Conductors.threeConductorAmpacityA(metal, sectionMm2),
        Conductors.ohmPerKm(metal, false, sectionMm2),
        false);
  }

  /** The metal. */
  public abstract Metal metal();

  /** The cross-section, mm². */
  public abstract double sectionMm2();

  /** The price of one metre of one conductor. */
  public abstract double pricePerM();

  /**
   * The current that it may carry in a DC run, A. Unless given, that of two loaded XLPE conductors
   * on a surface in air at 30 °C; buried, bundled or hotter runs carry less.
   */
  public abstract double ampacityA();

  /**
   * The current that it may carry in a three-phase run, A. Unless given, that of three loaded XLPE
   * conductors on a surface in air at 30 °C.
   */
  public abstract double threePhaseAmpacityA();

  /** Resistance at 20 °C, as datasheets print it, Ω/km. */
  public abstract double resistanceAt20COhmPerKm();

  abstract boolean hasGivenResistance();

  /** Resistance of one metre at its working temperature of 50 °C, Ω. */
  public final double resistanceOhmPerM() {
    return resistanceAt20COhmPerKm() / 1000 * Conductors.warmOverCold(metal());
  }

  /** A copy that may carry this current in any run, A. */
  public final Cable withAmpacityA(double ampacityA) {
    Args.positive("ampacityA", ampacityA);
    return new AutoValue_Cable_Value(
        metal(),
        sectionMm2(),
        pricePerM(),
        ampacityA,
        ampacityA,
        resistanceAt20COhmPerKm(),
        hasGivenResistance());
  }

  /** A copy at this price for each metre of one conductor. */
  public final Cable withPricePerM(double pricePerM) {
    return with(
        Args.nonNegative("pricePerM", pricePerM), resistanceAt20COhmPerKm(), hasGivenResistance());
  }

  /**
   * A copy with a datasheet's resistance at 20 °C, Ω/km.
   *
   * @throws IllegalArgumentException if it is under half or over twice the standard's, which
   *     suggests a wrong unit
   */
  public final Cable withResistanceAt20COhmPerKm(double ohmPerKm) {
    double standard = strandedOhmPerKm();
    if (!(ohmPerKm >= standard / 2 && ohmPerKm <= 2 * standard)) {
      throw Args.refused(
          "ohmPerKm must be from half to twice the %.4f that IEC 60228 allows this metal and"
              + " section, but is %s. It is in Ω/km, for one conductor.",
          standard, ohmPerKm);
    }
    return with(pricePerM(), ohmPerKm, true);
  }

  /**
   * A copy with the resistance of a flexible conductor (class 5), as most string cable is. A
   * datasheet's resistance that was given is kept.
   *
   * @throws IllegalStateException for aluminium, of which the standard has no flexible conductor
   */
  public final Cable flexible() {
    if (metal() != Metal.COPPER) {
      throw new IllegalStateException(
          "IEC 60228 has no flexible aluminium conductor. Give the datasheet's resistance with"
              + " withResistanceAt20COhmPerKm(...).");
    }
    return hasGivenResistance()
        ? this
        : with(pricePerM(), Conductors.ohmPerKm(metal(), true, sectionMm2()), false);
  }

  private Cable with(double pricePerM, double ohmPerKm, boolean given) {
    return new AutoValue_Cable_Value(
        metal(), sectionMm2(), pricePerM, ampacityA(), threePhaseAmpacityA(), ohmPerKm, given);
  }

  final double strandedOhmPerKm() {
    return Conductors.ohmPerKm(metal(), false, sectionMm2());
  }

  abstract Message message();

  @Override
  public final String toString() {
    return message().toString();
  }

  @AutoValue
  abstract static class Value extends Cable implements Message.Worded {
    @Override
    public final Message message() {
      Message conductor =
          metal() == Metal.COPPER
              ? Message.of("core.copper", "{0} mm² copper", sectionMm2())
              : Message.of("core.aluminium", "{0} mm² aluminium", sectionMm2());
      return resistanceAt20COhmPerKm() == strandedOhmPerKm()
          ? conductor
          : Message.concat(conductor, " (", resistanceAt20COhmPerKm(), " Ω/km)");
    }
  }
}
