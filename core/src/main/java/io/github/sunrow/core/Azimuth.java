package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;

/**
 * A compass direction. Solar tools disagree on where zero lies, so each factory method names its
 * zero.
 */
@AutoValue
public abstract class Azimuth {
  Azimuth() {}

  /** Clockwise from north, as pvlib and SAM count: 90 is east and 180 is south. */
  public static Azimuth fromNorth(double degrees) {
    return new AutoValue_Azimuth(false, wrap(Args.inRange("degrees", degrees, -360, 360)));
  }

  /**
   * From the direction of the equator, west positive in both hemispheres, as PVsyst counts. On the
   * equator itself, 0 is south.
   */
  public static Azimuth fromEquator(double degrees) {
    return new AutoValue_Azimuth(true, Args.inRange("degrees", degrees, -180, 180) + 0.0);
  }

  abstract boolean countedFromEquator();

  abstract double degrees();

  /** This direction at a site, in degrees clockwise from north, from 0 up to 360. */
  public final double fromNorthDeg(Site site) {
    if (!countedFromEquator()) {
      return degrees();
    }
    return wrap(site.latitudeDeg() >= 0 ? 180 + degrees() : -degrees());
  }

  /** This direction at a site, in degrees west of the equator's direction, from -180 to 180. */
  public final double fromEquatorDeg(Site site) {
    if (countedFromEquator()) {
      return degrees();
    }
    return site.latitudeDeg() >= 0 ? degrees() - 180 : 180 - wrap(degrees() + 180);
  }

  private static double wrap(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360) + 0.0;
  }

  final Message message() {
    if (!countedFromEquator()) {
      return Message.of("core.from-north", "{0}° from north", degrees());
    }
    if (degrees() == 0) {
      return Message.of("core.equator", "the equator");
    }
    return degrees() > 0
        ? Message.of("core.west-of-equator", "{0}° west of the equator", degrees())
        : Message.of("core.east-of-equator", "{0}° east of the equator", -degrees());
  }

  @Override
  public final String toString() {
    return message().toString();
  }
}
