package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;

/**
 * Ground that is one inclined plane. Rows on it keep their direction on the map and follow the
 * ground along their length. Their pitch and their land are measured horizontally, and their height
 * vertically. A bench's tilt is its turn about the row's axis, from where its slant is horizontal.
 */
public abstract class Slope {
  static final double STEEPEST_DEG = 45;

  Slope() {}

  /** Level ground. */
  public static Slope level() {
    return new AutoValue_Slope_Value(0, Azimuth.fromEquator(0));
  }

  /**
   * Ground that falls in a direction.
   *
   * @param angleDeg from the horizontal, 0 to 45; a grade of 10 % is 5.7°
   * @param azimuth downhill, which is the direction that the ground faces
   */
  public static Slope of(double angleDeg, Azimuth azimuth) {
    Args.notNull("azimuth", azimuth);
    return Args.inRange("angleDeg", angleDeg, 0, STEEPEST_DEG) == 0
        ? level()
        : new AutoValue_Slope_Value(angleDeg, azimuth);
  }

  /** Degrees from the horizontal, where it is steepest. */
  public abstract double angleDeg();

  /** The direction downhill; the equator's for level ground. */
  public abstract Azimuth azimuth();

  /** Whether the angle is 0. */
  public final boolean isLevel() {
    return angleDeg() == 0;
  }

  abstract Message message();

  @Override
  public final String toString() {
    return message().toString();
  }

  @AutoValue
  abstract static class Value extends Slope implements Message.Worded {
    @Override
    public final Message message() {
      return isLevel()
          ? Message.of("core.level", "level")
          : Message.of(
              "core.slope",
              "falling {0}° towards {1}",
              Message.fixed(angleDeg(), 1),
              azimuth().message());
    }
  }
}
