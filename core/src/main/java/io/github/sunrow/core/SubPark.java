package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Required;
import io.github.sunrow.core.internal.StraightRows;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.core.internal.TiltLimits;
import java.util.OptionalDouble;

/**
 * A rectangle of benches on level or evenly sloping ground, with its inverters. In an east-west
 * field each place in the rectangle holds two benches, back to back.
 */
@AutoValue
public abstract class SubPark {
  private static final double LOWER_EDGE_M = 0.8;
  private static final double ROUNDING_M = 1e-9;

  SubPark() {}

  /** Starts a sub-park. */
  public static Builder builder() {
    return new AutoValue_SubPark.Builder().inverterCount(1).slope(Slope.level());
  }

  /** A builder that holds this sub-park's values. */
  public abstract Builder toBuilder();

  /** The table of modules that is repeated. */
  public abstract Bench bench();

  /** The string. */
  public abstract Block block();

  /** Benches along a row. */
  public abstract int columns();

  /** The number of rows. */
  public abstract int rows();

  /** From a row to the same point of the next, measured horizontally, m. */
  public abstract double pitchM();

  /** How the benches are held. */
  public abstract Mounting mounting();

  /** The ground. */
  public abstract Slope slope();

  /** The inverter's model. */
  public abstract Inverter inverter();

  /** The number of inverters. Strings are shared among them as evenly as they can be. */
  public abstract int inverterCount();

  /** The wiring. */
  public abstract Cabling cabling();

  abstract OptionalDouble givenCenterHeightM();

  /**
   * Height of a bench's middle, m: as given, or else such that its lower edge is 0.8 m above the
   * ground at its steepest tilt. On a slope the default keeps at least that clearance, whichever
   * way the ground falls.
   */
  public final double centerHeightM() {
    OptionalDouble given = givenCenterHeightM();
    if (given.isPresent()) {
      return given.getAsDouble();
    }
    // The ground's bearing to the rows may depend on the site, so this bounds every bearing.
    double ground = Math.toRadians(slope().angleDeg());
    double reachM = sides() * bench().slantM() / 2;
    return LOWER_EDGE_M + halfRiseM() / Math.cos(ground) + reachM * Math.tan(ground);
  }

  /** The module. */
  public final PvModule module() {
    return bench().module();
  }

  /** The number of benches. */
  public final int benchCount() {
    return sides() * columns() * rows();
  }

  /** The number of modules. */
  public final int moduleCount() {
    return benchCount() * bench().moduleCount();
  }

  /** The number of strings. */
  public final int stringCount() {
    return moduleCount() / block().modulesInSeries();
  }

  /** The modules' nameplate, kWp. */
  public final double dcPowerKwp() {
    return moduleCount() * module().powerW() / 1000;
  }

  /** The inverters' nominal power, kW. */
  public final double acPowerKw() {
    return inverterCount() * inverter().acPowerKw();
  }

  /** Nameplate DC over nominal AC power. */
  public final double dcAcRatio() {
    return dcPowerKwp() / acPowerKw();
  }

  /** Bench area over ground area inside the field; for plain rows, slant over pitch. */
  public final double groundCoverRatio() {
    return sides() * bench().slantM() / pitchM() * (bench().widthM() / columnSpacingM());
  }

  /** From a bench to the same point of the next in its row, m. */
  public final double columnSpacingM() {
    return mounting() instanceof Mounting.TwoAxis poles ? poles.poleSpacingM() : bench().widthM();
  }

  /**
   * The depth of ground under a row, m. For a one-axis tracker it is the slant, and for a two-axis
   * one the bench's diagonal.
   */
  public final double footprintM() {
    return mounting() instanceof StraightRows rows
        ? rows.footprintM(bench())
        : Math.hypot(bench().slantM(), bench().widthM());
  }

  /** The pitch less the footprint, m. */
  public final double aisleM() {
    return pitchM() - footprintM();
  }

  /** The land's side along the rows, m. */
  public final double widthM() {
    return columns() * columnSpacingM();
  }

  /** The land's side across the rows, m: one footprint and the pitches between the rows. */
  public final double depthM() {
    return footprintM() + pitchM() * (rows() - 1);
  }

  /** Width times depth, m². */
  public final double landM2() {
    return widthM() * depthM();
  }

  private int sides() {
    return mounting() instanceof StraightRows rows ? rows.sides() : 1;
  }

  private double halfRiseM() {
    return bench().slantM() / 2 * Math.sin(Math.toRadians(mounting().maxTiltDeg()));
  }

  @Override
  public final String toString() {
    String pitch = "%s m (GCR %s, aisle %s m)";
    TextTable table =
        new TextTable("Sub-park of " + columns() + " columns x " + rows() + " rows", "ll")
            .row("Modules", Text.fixed(moduleCount(), 0) + " x " + module().name())
            .row("Bench", bench().toString())
            .row("Strings", Text.fixed(stringCount(), 0) + " of " + block())
            .row("Mounting", mounting().toString())
            .row(
                "Pitch",
                pitch.formatted(
                    Text.fixed(pitchM(), 2),
                    Text.fixed(groundCoverRatio(), 3),
                    Text.fixed(aisleM(), 2)))
            .row("Inverters", inverterCount() + " x " + inverter().name())
            .row("Power", Text.fixed(dcPowerKwp(), 1) + " kWp, DC/AC " + Text.fixed(dcAcRatio(), 3))
            .row("Cabling", cabling().toString())
            .row("Land", Text.fixed(landM2(), 0) + " m²");
    return (slope().isLevel() ? table : table.row("Ground", slope().toString())).toString();
  }

  private SubPark checked() {
    Args.count("columns", columns(), 1, 100_000);
    Args.count("rows", rows(), 1, 100_000);
    long modules = (long) sides() * columns() * rows() * bench().moduleCount();
    if (modules > 100_000_000) {
      throw Args.refused("A sub-park holds at most 100,000,000 modules, but has %,d.", modules);
    }
    TiltLimits.checkOnSlope(mounting(), slope());
    checkRoom();
    checkWholeStrings();
    Args.count("inverterCount", inverterCount(), 1, stringCount());
    return this;
  }

  private void checkRoom() {
    double footprintM = footprintM();
    if (Args.positive("pitchM", pitchM()) < footprintM - ROUNDING_M) {
      throw Args.refused(
          "pitchM must be at least the rows' footprint of %.3f m, or they overlap, but is %s.",
          footprintM, pitchM());
    }
    if (mounting() instanceof Mounting.TwoAxis && columnSpacingM() < footprintM - ROUNDING_M) {
      throw Args.refused(
          "poleSpacingM must be at least the bench's diagonal of %.3f m, but is %s.",
          footprintM, columnSpacingM());
    }
    if (givenCenterHeightM().isPresent()
        && Args.inRange("centerHeightM", centerHeightM(), 0.01, 50) < halfRiseM() - ROUNDING_M) {
      throw Args.refused(
          "centerHeightM must be at least %.3f m, or the lower edge is underground, but is %s.",
          halfRiseM(), centerHeightM());
    }
  }

  private void checkWholeStrings() {
    int series = block().modulesInSeries();
    int tiersSpanned = block().isInU() ? bench().tiers() : 1;
    if (series % tiersSpanned != 0) {
      throw Args.refused(
          "A string in U over %d tiers needs a multiple of %d modules, but has %d.",
          tiersSpanned, tiersSpanned, series);
    }
    int along = columns() * bench().modulesPerTier();
    int left = along % (series / tiersSpanned);
    if (left != 0) {
      throw Args.refused(
          "Rows %d modules wide leave %d of each tier outside a whole string of %s. Change columns,"
              + " the bench or the string.",
          along, left, block());
    }
  }

  /** Collects a sub-park. Values with a stated default are optional. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** The table of modules that is repeated. */
    public abstract Builder bench(Bench bench);

    /** The string. */
    public abstract Builder block(Block block);

    /** Benches along a row. */
    public abstract Builder columns(int columns);

    /** The number of rows. */
    public abstract Builder rows(int rows);

    /** From a row to the same point of the next, measured horizontally, m. */
    public abstract Builder pitchM(double pitchM);

    /** How the benches are held. */
    public abstract Builder mounting(Mounting mounting);

    /** The ground; level by default. Two-axis trackers and tilted axes need it level. */
    public abstract Builder slope(Slope slope);

    /** The inverter's model. */
    public abstract Builder inverter(Inverter inverter);

    /** The number of inverters; 1 by default. */
    public abstract Builder inverterCount(int inverterCount);

    /** The wiring. */
    public abstract Builder cabling(Cabling cabling);

    abstract Builder givenCenterHeightM(double centerHeightM);

    /**
     * Height of a bench's middle, m. By default its lower edge, at the steepest, is 0.8 m above
     * level ground, and at least that above a slope.
     */
    public final Builder centerHeightM(double centerHeightM) {
      return givenCenterHeightM(centerHeightM);
    }

    abstract SubPark autoBuild();

    /** Checks that the layout can be built, and makes the sub-park. */
    public final SubPark build() {
      return Required.built("SubPark", this::autoBuild).checked();
    }
  }
}
