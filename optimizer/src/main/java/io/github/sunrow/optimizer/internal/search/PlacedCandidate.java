package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.core.Plant;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.ElectricalSizing;
import io.github.sunrow.optimizer.internal.space.Interval;
import io.github.sunrow.optimizer.internal.space.ParcelDesign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A design on a parcel, and the rating of its full plan. The plan is large, so it is not kept but
 * made again when it is asked for.
 *
 * @param slack the least margin of the constraints and of the bounds on land, which size can mend
 */
public record PlacedCandidate(
    Siting siting,
    ParcelDesign design,
    double dcKwp,
    int inverterCount,
    double score,
    double margin,
    double slack)
    implements RatedDesign {
  /** The longest steps, as logarithms of a ratio or in degrees. A search takes shares of them. */
  static final double PITCH_STEP = 0.16;

  private static final double AZIMUTH_STEP_DEG = 15;
  private static final double TILT_STEP_DEG = 8;
  private static final double DC_AC_STEP = 0.16;
  private static final double COUNT_STEP = 0.6;

  @Override
  public Plant plant() {
    return design.placedOn(siting);
  }

  @Override
  public ElectricalSizing sizing() {
    return design.sizing();
  }

  /** Whether the cap, and not the land, is what ends the plant. */
  boolean isCapped() {
    return 1.01 * dcKwp + design.unitKwp() > design.capKwp();
  }

  double dcAcRatio() {
    return dcKwp / (inverterCount * design.inverterKw());
  }

  /** The design that others are varied from. A cap that plays no part is lifted. */
  public ParcelDesign start() {
    return isCapped() ? design : design.withPower(design.dcAcRatio(), ParcelDesign.FILL);
  }

  /**
   * The designs a step away in the pitch, the azimuth or the number of inverters, which move
   * counts.
   */
  List<ParcelDesign> nearestNeighbours(double step) {
    List<ParcelDesign> found = new ArrayList<>();
    ParcelDesign from = start();
    for (double signed : new double[] {step, -step}) {
      double wider = Math.exp(signed * PITCH_STEP);
      if (!isListed(Variable.PITCH_M) && !isListed(Variable.GROUND_COVER_RATIO)) {
        ParcelDesign spread = from.withPitchM(from.geometry().pitchM() * wider);
        found.add(spread);
        if (isCapped() && signed < 0) {
          found.add(spread.withPower(from.dcAcRatio(), dcKwp / wider));
        }
      }
      if (!sizing().spacing().given().azimuthsDeg().isPoint()) {
        found.add(from.withAzimuthDeg(from.geometry().azimuthDeg() + signed * AZIMUTH_STEP_DEG));
      }
      int count = stepped(inverterCount, signed * DC_AC_STEP);
      found.add(from.withPower(dcAcRatio() * inverterCount / count, from.capKwp()));
    }
    return found;
  }

  /** The designs a step away in any variable, allowed or not. The longest step is 1. */
  public List<ParcelDesign> neighbours(double step) {
    List<ParcelDesign> found = nearestNeighbours(step);
    ParcelDesign from = start();
    DesignFamily family = design.family();
    for (double signed : new double[] {step, -step}) {
      if (family.equipment().mounting().has(Variable.TILT_DEG) && !isListed(Variable.TILT_DEG)) {
        double steepestDeg = family.equipment().mounting().steepestDeg();
        ParcelDesign tilted =
            from.withTiltDeg(
                new Interval(0, steepestDeg).clamp(from.tiltDeg() + signed * TILT_STEP_DEG));
        found.add(tilted);
        if (from.geometry().pitchM() <= from.pitchesM().min()) {
          found.add(tilted.withPitchM(tilted.pitchesM().min()));
        }
      }

      if (signed < 0 || isCapped()) {
        // The plant grows or shrinks by whole inverters, or by benches on the inverters that it
        // has.
        double more = Math.exp(signed * DC_AC_STEP);
        found.add(
            from.withPower(
                dcAcRatio(), dcKwp * stepped(inverterCount, signed * COUNT_STEP) / inverterCount));
        found.add(from.withPower(dcAcRatio() * more, dcKwp * more));
      }
      int[] counts = family.inverterCounts();
      int other = stepped(Arrays.binarySearch(counts, design.inverters()) + 1, signed * COUNT_STEP);
      found.add(from.withInverters(counts[Math.min(counts.length, other) - 1]));
    }
    found.add(from.withPower(from.dcAcRatio(), ParcelDesign.FILL));
    family.space().cablings().forEach(cabling -> found.add(from.withCabling(cabling)));
    return found;
  }

  private boolean isListed(Variable variable) {
    return design.family().space().lists(variable);
  }

  /** A count that has moved by at least one, and is at least one. */
  private static int stepped(int count, double logRatio) {
    double change = Math.max(1, Math.rint(count * Math.abs(Math.expm1(logRatio))));
    return (int) Math.max(1, count + Math.copySign(change, logRatio));
  }
}
