package io.github.sunrow.layout.internal.optics;

import static io.github.sunrow.layout.internal.math.VectorMath.addScaled;
import static io.github.sunrow.layout.internal.math.VectorMath.positive;
import static io.github.sunrow.layout.internal.math.VectorMath.scale;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.layout.internal.math.Tilt;
import io.github.sunrow.layout.internal.sky.IrradianceComponents;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Light on benches that turn to the sun. The beam is worked out at each step, and the diffuse
 * factors once for each bin of the sun's profile angle.
 */
public final class TrackerOptics extends Optics {
  private final SubPark subPark;
  private final Effects effects;
  private final double pitchM;
  private final double rows;
  private final PitchGrid grid;
  private final TrackerRotation rotation;
  private final @Nullable TwoAxisShading twoAxisShading;

  /** Looked up on first use, since some callers ask only where the benches face. */
  private PitchGrid.@Nullable Between factors;

  private TrackerOptics(
      SubPark subPark,
      Effects effects,
      double pitchM,
      double rows,
      ProjectedSun.Frame frame,
      PitchGrid grid) {
    super(subPark, effects, pitchM, rows, frame);
    this.subPark = subPark;
    this.effects = effects;
    this.pitchM = pitchM;
    this.rows = rows;
    this.grid = grid;
    Mounting mounting = subPark.mounting();
    rotation =
        mounting instanceof Mounting.Tracker tracker
            ? TrackerRotation.of(tracker, pitchM / section.slantM(), frame.ground())
            : TrackerRotation.facingTheSun(mounting.maxTiltDeg());
    twoAxisShading =
        effects.shading() && mounting instanceof Mounting.TwoAxis twoAxis
            ? new TwoAxisShading(subPark, effects.field(), twoAxis, shading)
            : null;
  }

  public static TrackerOptics oneAxis(
      SubPark subPark, Mounting.Tracker tracker, Site site, Effects effects, PitchGrid grid) {
    double facingDeg = tracker.axisAzimuth().fromNorthDeg(site) - 90;
    RowSlope ground = RowSlope.of(subPark.slope(), facingDeg, site);
    var kind =
        ground.acrossDeg() == 0
            ? ProjectedSun.Kind.ONE_AXIS
            : ProjectedSun.Kind.ONE_AXIS_BOTH_SIDES;
    var frame =
        new ProjectedSun.Frame(kind, facingDeg, tracker.axisTiltDeg() + ground.alongDeg(), ground);
    return new TrackerOptics(
        subPark, effects, subPark.pitchM(), effects.field().rows(), frame, grid);
  }

  /** For diffuse light the poles count as unbroken rows that cover as much of the ground. */
  public static TrackerOptics twoAxis(
      SubPark subPark, Mounting.TwoAxis mounting, Effects effects, PitchGrid grid) {
    double pitchM = subPark.pitchM() * mounting.poleSpacingM() / subPark.bench().widthM();
    double rows = Math.floor((effects.field().rows() + effects.field().columns()) / 2);
    var frame = new ProjectedSun.Frame(ProjectedSun.Kind.TWO_AXIS, 0, 0, RowSlope.LEVEL);
    return new TrackerOptics(subPark, effects, pitchM, rows, frame, grid);
  }

  boolean isSingleRow() {
    return rows == 1;
  }

  double maxTiltDeg() {
    return subPark.mounting().maxTiltDeg();
  }

  boolean backtracks() {
    return subPark.mounting() instanceof Mounting.Tracker tracker && tracker.backtracks();
  }

  boolean withRear() {
    return effects.rear();
  }

  /** Works out the factors of the same trackers at a pitch. */
  TrackerFactors factorsAt(double otherPitchM) {
    return new TrackerFactors(
        new TrackerOptics(subPark, effects, otherPitchM, rows, frame, grid), effects.rear());
  }

  /** A site plan's slopes seldom repeat, so the grid keeps only the factors of level ground. */
  private PitchGrid.Between factors() {
    if (factors == null && frame.ground().isLevel()) {
      factors = grid.around(this, pitchM);
    } else if (factors == null) {
      TrackerFactors own = factorsAt(pitchM);
      factors = new PitchGrid.Between(own, own, 0);
    }
    return factors;
  }

  /**
   * Writes a face's diffuse light at each step. That is linear in the factors, so where the grid
   * can keep each table's light, the lights are mixed. Otherwise the factors are. It overwrites
   * scratch b.
   */
  private void diffuse(
      boolean front, IrradianceComponents light, ProjectedSun sun, Scratch scratch, float[] out) {
    int count = sun.bin.length;
    if (light.isConstant && frame.ground().isLevel()) {
      mix(front, count, table -> table.byStep(light, frame.facingDeg(), sun), out);
    } else {
      mix(front, DiffuseTable.LENGTH, table -> table.factors, scratch.table);
      DiffuseTable.write(
          scratch.table, light, groundBeam(count, light, sun, scratch.b), sun.bin, out);
    }
  }

  /** Writes the weighted mean of a face's values at the two pitches, and of open and inner rows. */
  void mix(boolean front, int count, Function<DiffuseTable, float[]> values, float[] out) {
    PitchGrid.Between at = factors();
    TrackerFactors narrow = at.narrow();
    TrackerFactors wide = at.wide();
    float share = at.share();
    float inner = front ? shadedRowShare : 1;
    scale(count, (1 - share) * inner, values.apply(front ? narrow.innerFront : narrow.rear), out);
    addScaled(count, share * inner, values.apply(front ? wide.innerFront : wide.rear), out);
    if (front) {
      addScaled(count, (1 - share) * (1 - inner), values.apply(narrow.openFront), out);
      addScaled(count, share * (1 - inner), values.apply(wide.openFront), out);
    }
  }

  Tilt steepestToGround() {
    Tilt limit = rotation.limit();
    double acrossDeg = Math.abs(frame.ground().acrossDeg());
    return acrossDeg == 0
        ? limit
        : Tilt.ofDegrees(Math.min(90, acrossDeg + Math.toDegrees(Math.acos(limit.cos()))));
  }

  void rotate(int count, float[] across, float[] normal, float[] sin, float[] cos) {
    if (frame.kind().bothSides) {
      rotation.rotateEitherWay(count, across, normal, sin, cos);
    } else {
      rotation.rotate(count, across, normal, sin, cos);
    }
  }

  @Override
  public void frontIrradiance(
      StepBatch batch, IrradianceComponents light, ProjectedSun sun, Scratch scratch, float[] out) {
    int count = batch.count;
    float[] sin = scratch.a;
    float[] cos = scratch.b;
    float[] incidence = scratch.c;
    rotate(count, sun.across, sun.normal, sin, cos);
    cosIncidence(count, sin, cos, sun.across, sun.normal, incidence);
    iam.transmitBeam(count, light.beam, Incidence.of(incidence), out);
    if (twoAxisShading != null) {
      twoAxisShading.applyToBeam(batch, sun.across, incidence, out);
    } else if (canBeShaded()) {
      RowShading.shadedShares(
          count, Incidence.of(incidence), sun.onGround(frame), pitchOverSlant, scratch.a);
      shading.applyToBeam(count, scratch.a, shadedRowShare, out);
      hideBeamBehindSlope(count, sun, out);
    }
    diffuse(true, light, sun, scratch, scratch.a);
    addDiffuse(count, scratch.a, out);
  }

  /** Level rows that backtrack never shade each other. */
  private boolean canBeShaded() {
    return !(backtracks() && frame.ground().isLevel() && frame.slopeDeg() == 0);
  }

  private static void cosIncidence(
      int count, float[] sin, float[] cos, float[] across, float[] normal, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = Incidence.cos(sin[i], cos[i], across[i], normal[i]);
    }
  }

  /** The horizon band can be negative, but the sum cannot. */
  private static void addDiffuse(int count, float[] diffuse, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = positive(out[i] + diffuse[i]);
    }
  }

  /**
   * Only diffuse light counts: a tracker has its rear to the sun only when the sloping ground hides
   * that sun.
   */
  @Override
  public void rearIrradiance(
      StepBatch batch, IrradianceComponents light, ProjectedSun sun, Scratch scratch, float[] out) {
    diffuse(false, light, sun, scratch, out);
  }

  @Override
  public double leastCenterHeightM() {
    return section.slantM() / 2 * steepestToGround().sin() / frame.ground().cos();
  }

  @Override
  void turns(int count, ProjectedSun sun, float[] sin, float[] cos) {
    rotate(count, sun.across, sun.normal, sin, cos);
  }

  @Override
  double cosTurnAtRest() {
    return 1;
  }

  @Override
  public void tiltsDeg(StepBatch batch, ProjectedSun sun, Scratch scratch, float[] out) {
    rotate(batch.count, sun.across, sun.normal, scratch.a, scratch.b);
    for (int i = 0; i < batch.count; i++) {
      out[i] = (float) Math.toDegrees(Math.atan2(Math.abs(scratch.a[i]), scratch.b[i]));
    }
  }
}
