package io.github.sunrow.optimizer;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.optimizer.internal.space.Interval;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A number that describes a design. A study can pin, bound or list each one, and sweep it. Later
 * releases may add variables.
 */
public enum Variable {
  /** Modules in series. By default, every length that the voltage limits allow. */
  STRING_LENGTH("string length", "", true, 1, 1000),
  /** Benches along a row. Free by default. */
  COLUMNS("columns", "", true, 1, 100_000),
  /** Rows in a sub-park. Free by default. */
  ROWS("rows", "", true, 1, 100_000),
  /** Inverters in a sub-park. 1 by default. */
  INVERTERS("inverters", "", true, 1, 100_000),
  /** Sub-parks in the plant. 1 by default, but free where the plant's power or land is given. */
  SUB_PARKS("sub-parks", "", true, 1, 100_000),
  /** Degrees from the horizontal, of fixed and east-west rows. Free by default. */
  TILT_DEG("tilt", "°", false, 0, 90),
  /**
   * Degrees by which fixed rows turn west of the equator's direction; for east-west rows, their
   * ridge. 0 by default.
   */
  AZIMUTH_DEG("azimuth", "°", false, -180, 180),
  /** From pole to pole along a row of two-axis trackers, m. By default, 1 to 4 bench diagonals. */
  POLE_SPACING_M("pole spacing", "m", false, 0, Double.POSITIVE_INFINITY),
  /** From row to row, m. By default, up to ten times a flat row's footprint and the least aisle. */
  PITCH_M("pitch", "m", false, 0, Double.POSITIVE_INFINITY),
  /** Bench area over ground area. It restricts the pitch, in place of the pitch's default. */
  GROUND_COVER_RATIO("GCR", "", false, 0, 20),
  /** Nameplate DC over AC power. 0.8 to 2 by default; a pinned value is met within 1 %. */
  DC_AC_RATIO("DC/AC", "", false, 0, 20),
  /** The whole plant's nameplate, kWp. A pinned value is met within 1 %. */
  DC_POWER_KWP("DC power", "kWp", false, 0, Double.POSITIVE_INFINITY),
  /** The whole plant's inverter power, kW. A pinned value is met within 1 %. */
  AC_POWER_KW("AC power", "kW", false, 0, Double.POSITIVE_INFINITY),
  /**
   * The whole plant's land, m². Rows are spread to fill a pinned area exactly; where the pitch or
   * GCR is pinned too, it takes as many rows as fit.
   */
  LAND_M2("land", "m²", false, 0, Double.POSITIVE_INFINITY),
  /**
   * Washes in a year, on the best days, where dirt builds by the day. By default, the plant has
   * just the soiling's dated washes.
   */
  WASHES_PER_YEAR("number of washes", "", true, 0, 365),
  /**
   * The power of the study's {@linkplain Study.Builder#battery battery}, kW; 0 is no battery. By
   * default, from 0 to the power of the plant's inverters.
   */
  BATTERY_POWER_KW("battery power", "kW", false, 0, Double.POSITIVE_INFINITY),
  /** That battery's stored energy over its power. 1 to 12 by default. */
  BATTERY_HOURS("battery duration", "h", false, 0.1, 1000);

  private final String label;
  private final String unit;
  private final boolean whole;
  private final double least;
  private final double most;

  Variable(String label, String unit, boolean whole, double least, double most) {
    this.label = label;
    this.unit = unit;
    this.whole = whole;
    this.least = least;
    this.most = most;
  }

  /** The name in plain English, such as "pitch". */
  public String label() {
    return label;
  }

  /** The unit's symbol; empty for counts and ratios. */
  public String unit() {
    return unit;
  }

  /** Whether this is a count. */
  public boolean isWhole() {
    return whole;
  }

  /** Refuses a value that this variable cannot take. */
  double checked(double value) {
    Args.finite(name(), value);
    if (most == Double.POSITIVE_INFINITY) {
      Args.nonNegative(name(), value);
    } else {
      Args.inRange(name(), value, least, most);
    }
    if (whole && value != Math.rint(value)) {
      throw Args.refused("%s must be a whole number, but is %s.", name(), value);
    }
    return value;
  }

  Interval extent() {
    return new Interval(least, most);
  }

  /** Whether only some mountings have it. */
  boolean isOfMounting() {
    return this == TILT_DEG || this == AZIMUTH_DEG || this == POLE_SPACING_M;
  }

  boolean isOfBattery() {
    return this == BATTERY_POWER_KW || this == BATTERY_HOURS;
  }

  /** Whether whole strings and inverters can only come near a given value. */
  boolean isMetRoughly() {
    return this == DC_AC_RATIO || this == DC_POWER_KWP || this == AC_POWER_KW;
  }

  String format(double value) {
    return message(value).toString();
  }

  Message message(double value) {
    return Message.concat(
        rounded(value, Math::rint), unit.isEmpty() || unit.equals("°") ? unit : " " + unit);
  }

  /** The value to as many decimals as a message shows, which is none from 10,000 up. */
  double rounded(double value, DoubleUnaryOperator rounding) {
    double scale = unit.equals("°") ? 10 : unit.isEmpty() ? 1000 : 100;
    return value >= 10_000
        ? rounding.applyAsDouble(value)
        : rounding.applyAsDouble(value * scale) / scale;
  }

  /** Empty where the plant's mounting has no such variable, or where its parts differ in it. */
  OptionalDouble valueIn(Plant plant, Site site) {
    if (!plant.hasUnlikeSubParks()) {
      return valueInAlike(plant, site);
    }
    List<OptionalDouble> values =
        plant.parts().stream().map(part -> valueInAlike(part, site)).toList();
    return switch (this) {
      case SUB_PARKS, DC_POWER_KWP, AC_POWER_KW, LAND_M2 ->
          OptionalDouble.of(values.stream().mapToDouble(OptionalDouble::orElseThrow).sum());
      case DC_AC_RATIO -> OptionalDouble.of(plant.dcPowerKwp() / plant.acPowerKw());
      default -> values.stream().distinct().count() == 1 ? values.get(0) : OptionalDouble.empty();
    };
  }

  private OptionalDouble valueInAlike(Plant plant, Site site) {
    SubPark park = plant.subPark();
    return switch (this) {
      case STRING_LENGTH -> OptionalDouble.of(park.block().modulesInSeries());
      case COLUMNS -> OptionalDouble.of(park.columns());
      case ROWS -> OptionalDouble.of(park.rows());
      case INVERTERS -> OptionalDouble.of(park.inverterCount());
      case SUB_PARKS -> OptionalDouble.of(plant.subParkCount());
      case TILT_DEG, AZIMUTH_DEG, POLE_SPACING_M -> valueIn(park.mounting(), site);
      case WASHES_PER_YEAR -> OptionalDouble.of(plant.washesPerYear().orElse(0));
      case PITCH_M -> OptionalDouble.of(park.pitchM());
      case GROUND_COVER_RATIO -> OptionalDouble.of(park.groundCoverRatio());
      case DC_AC_RATIO ->
          OptionalDouble.of(
              plant.sitePlan().isPresent()
                  ? plant.dcPowerKwp() / plant.acPowerKw()
                  : park.dcAcRatio());
      case DC_POWER_KWP -> OptionalDouble.of(plant.dcPowerKwp());
      case AC_POWER_KW -> OptionalDouble.of(plant.acPowerKw());
      case LAND_M2 -> OptionalDouble.of(plant.landM2());
      case BATTERY_POWER_KW -> OptionalDouble.of(plant.battery().map(Battery::powerKw).orElse(0.0));
      case BATTERY_HOURS -> plant.battery().stream().mapToDouble(Battery::hours).findAny();
    };
  }

  OptionalDouble valueIn(Mounting mounting, Site site) {
    if (!MountingOption.freeing(mounting).frees(this)) {
      return OptionalDouble.empty();
    }
    if (mounting instanceof Mounting.TwoAxis poles) {
      return OptionalDouble.of(poles.poleSpacingM());
    }
    if (this == TILT_DEG) {
      return OptionalDouble.of(mounting.maxTiltDeg());
    }
    return OptionalDouble.of(
        mounting instanceof Mounting.EastWest roof
            ? Math.IEEEremainder(roof.azimuth().fromEquatorDeg(site) + 90, 180) + 0.0
            : ((Mounting.Fixed) mounting).azimuth().fromEquatorDeg(site));
  }
}
