package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.StraightRows;
import io.github.sunrow.core.internal.TiltLimits;
import java.util.function.Function;

/** How benches are held to the sun. Angles are degrees. Later releases may add kinds. */
public abstract class Mounting {
  Mounting() {}

  /** Fixed rows that face the equator. */
  public static Fixed fixed(double tiltDeg) {
    return fixed(tiltDeg, Azimuth.fromEquator(0));
  }

  /** Fixed rows that face a given direction. */
  public static Fixed fixed(double tiltDeg, Azimuth azimuth) {
    return new AutoValue_Mounting_Fixed_Value(
        Args.inRange("tiltDeg", tiltDeg, 0, TiltLimits.BENCH_DEG),
        Args.notNull("azimuth", azimuth));
  }

  /** Rows that are each a roof of two benches, one facing east and one west. */
  public static EastWest eastWest(double tiltDeg) {
    return eastWest(tiltDeg, Azimuth.fromNorth(90));
  }

  /** Roofs whose one side faces a given direction, and whose other faces the opposite one. */
  public static EastWest eastWest(double tiltDeg, Azimuth azimuth) {
    return new AutoValue_Mounting_EastWest_Value(
        Args.inRange("tiltDeg", tiltDeg, 0, TiltLimits.ROOF_DEG), Args.notNull("azimuth", azimuth));
  }

  /** Backtracking rows on a level north-south axis, turning up to this angle either way. */
  public static Tracker tracker(double maxAngleDeg) {
    Args.inRange("maxAngleDeg", maxAngleDeg, 0, 90);
    return new AutoValue_Mounting_Tracker_Value(
        maxAngleDeg, true, false, 0, Azimuth.fromEquator(0));
  }

  /**
   * Benches that each face the sun from their own pole.
   *
   * @param maxTiltDeg the steepest that a bench stands
   * @param poleSpacingM from pole to pole along a row, which runs east to west
   */
  public static TwoAxis twoAxis(double maxTiltDeg, double poleSpacingM) {
    return new AutoValue_Mounting_TwoAxis_Value(
        Args.inRange("maxTiltDeg", maxTiltDeg, 0, 90), Args.positive("poleSpacingM", poleSpacingM));
  }

  /** The steepest that a bench slopes across its row, in degrees. */
  public abstract double maxTiltDeg();

  abstract Message message();

  /** Rows at one tilt. */
  public abstract static class Fixed extends Mounting {
    Fixed() {}

    /** Degrees from the horizontal. */
    public abstract double tiltDeg();

    /** The direction that the front faces. */
    public abstract Azimuth azimuth();

    @Override
    public final double maxTiltDeg() {
      return tiltDeg();
    }

    @Override
    public final String toString() {
      return message().toString();
    }

    @AutoValue
    abstract static class Value extends Fixed implements Message.Worded, StraightRows {
      @Override
      public final <T> T byKind(
          Function<Fixed, T> fixed, Function<EastWest, T> roof, Function<Tracker, T> tracker) {
        return fixed.apply(this);
      }

      @Override
      public final double frontAzimuthDeg(Site site) {
        return azimuth().fromNorthDeg(site);
      }

      @Override
      public final double footprintM(Bench bench) {
        return bench.slantM() * Math.cos(Math.toRadians(tiltDeg()));
      }

      @Override
      public final Message message() {
        return Message.of(
            "core.fixed",
            "fixed at {0}°, facing {1}",
            Message.fixed(tiltDeg(), 1),
            azimuth().message());
      }
    }
  }

  /** Roofs of two opposite benches that share their inverters. */
  public abstract static class EastWest extends Mounting {
    EastWest() {}

    /** Degrees from the horizontal, on both sides. */
    public abstract double tiltDeg();

    /** The direction that one of the sides faces. */
    public abstract Azimuth azimuth();

    @Override
    public final double maxTiltDeg() {
      return tiltDeg();
    }

    @Override
    public final String toString() {
      return message().toString();
    }

    @AutoValue
    abstract static class Value extends EastWest implements Message.Worded, StraightRows {
      @Override
      public final <T> T byKind(
          Function<Fixed, T> fixed, Function<EastWest, T> roof, Function<Tracker, T> tracker) {
        return roof.apply(this);
      }

      @Override
      public final double frontAzimuthDeg(Site site) {
        return azimuth().fromNorthDeg(site);
      }

      @Override
      public final double footprintM(Bench bench) {
        return 2 * bench.slantM() * Math.cos(Math.toRadians(tiltDeg()));
      }

      @Override
      public final int sides() {
        return 2;
      }

      @Override
      public final Message message() {
        Message rows =
            Message.of("core.east-west", "east-west at {0}°", Message.fixed(tiltDeg(), 1));
        return azimuth().equals(Azimuth.fromNorth(90))
            ? rows
            : Message.of(
                "core.east-west-turned", "{0}, one side facing {1}", rows, azimuth().message());
      }
    }
  }

  /** Rows that turn about one axis. They lie flat while the sun is down. */
  public abstract static class Tracker extends Mounting {
    Tracker() {}

    /** The furthest that a row turns from flat, in degrees. */
    @Override
    public abstract double maxTiltDeg();

    /** Whether rows turn back from a low sun so as not to shade each other. */
    public abstract boolean backtracks();

    /** Whether backtracking allows for the ground's slope across the axis. */
    public abstract boolean isSlopeAware();

    /** The axis's slope on level ground, in degrees. On a {@link Slope} it follows the ground. */
    public abstract double axisTiltDeg();

    /** The direction of the axis, towards its lower end unless its tilt is negative. */
    public abstract Azimuth axisAzimuth();

    /** A copy that follows the sun even where rows then shade each other. */
    public final Tracker withoutBacktracking() {
      return new AutoValue_Mounting_Tracker_Value(
          maxTiltDeg(), false, false, axisTiltDeg(), axisAzimuth());
    }

    /**
     * A copy that backtracks for the real height of the next row on a {@link Slope} (Anderson and
     * Mikofski, 2020). Otherwise rows backtrack as if it stood level with them, and so shade each
     * other whenever a low sun is uphill.
     */
    public final Tracker withSlopeAwareBacktracking() {
      return new AutoValue_Mounting_Tracker_Value(
          maxTiltDeg(), true, true, axisTiltDeg(), axisAzimuth());
    }

    /**
     * A copy whose axis falls by this many degrees towards its azimuth, the equator by default; a
     * negative tilt falls the other way. Rows stay unbroken along their axis.
     */
    public final Tracker withAxisTiltDeg(double axisTiltDeg) {
      Args.inRange("axisTiltDeg", axisTiltDeg, -60, 60);
      return new AutoValue_Mounting_Tracker_Value(
          maxTiltDeg(), backtracks(), isSlopeAware(), axisTiltDeg + 0.0, axisAzimuth());
    }

    /** A copy whose axis points, and slopes down, in this direction. */
    public final Tracker withAxisAzimuth(Azimuth axisAzimuth) {
      Args.notNull("axisAzimuth", axisAzimuth);
      return new AutoValue_Mounting_Tracker_Value(
          maxTiltDeg(), backtracks(), isSlopeAware(), axisTiltDeg(), axisAzimuth);
    }

    @Override
    public final String toString() {
      return message().toString();
    }

    @AutoValue
    abstract static class Value extends Tracker implements Message.Worded, StraightRows {
      @Override
      public final <T> T byKind(
          Function<Fixed, T> fixed, Function<EastWest, T> roof, Function<Tracker, T> tracker) {
        return tracker.apply(this);
      }

      @Override
      public final double frontAzimuthDeg(Site site) {
        return (axisAzimuth().fromNorthDeg(site) + 90) % 360;
      }

      @Override
      public final double footprintM(Bench bench) {
        return bench.slantM();
      }

      @Override
      public final boolean tracks() {
        return true;
      }

      @Override
      public final boolean followsGround() {
        return axisTiltDeg() == 0;
      }

      @Override
      public final Message message() {
        Message turning =
            backtracks()
                ? Message.of("core.backtracking", "backtracking to ±{0}°", maxTiltDeg())
                : Message.of("core.tracking", "tracking to ±{0}°", maxTiltDeg());
        if (isSlopeAware()) {
          turning = Message.of("core.slope-aware", "slope-aware {0}", turning);
        }
        return axisTiltDeg() == 0 && axisAzimuth().equals(Azimuth.fromEquator(0))
            ? turning
            : Message.of(
                "core.tracker-axis",
                "{0}, axis at {1}° towards {2}",
                turning,
                axisTiltDeg(),
                axisAzimuth().message());
      }
    }
  }

  /** Benches that turn and tilt to face the sun. They lie flat while it is down. */
  public abstract static class TwoAxis extends Mounting {
    TwoAxis() {}

    @Override
    public abstract double maxTiltDeg();

    /** From pole to pole along a row, m. */
    public abstract double poleSpacingM();

    @Override
    public final String toString() {
      return message().toString();
    }

    @AutoValue
    abstract static class Value extends TwoAxis implements Message.Worded {
      @Override
      public final Message message() {
        return Message.of(
            "core.two-axis",
            "two-axis to {0}°, poles {1} m apart",
            maxTiltDeg(),
            Message.fixed(poleSpacingM(), 2));
      }
    }
  }
}
