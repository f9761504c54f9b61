package io.github.sunrow.layout.internal.optics;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Arrangement;
import io.github.sunrow.layout.internal.math.Tilt;
import io.github.sunrow.layout.internal.math.VectorMath;
import io.github.sunrow.layout.internal.sky.IrradianceComponents;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import org.jspecify.annotations.Nullable;

/** Works out the light that reaches one design's cells, in kW/m². */
public abstract class Optics {
  /** A single row has no neighbours, so its light is that of rows this many slants apart. */
  private static final double SINGLE_ROW_PITCH_OVER_SLANT = 1000;

  /** The rows, measured from the plane of the ground. */
  final ViewFactors.Section section;

  final IncidenceAngleModifier iam;
  final RowShading shading;

  /** The share of the rows that have another in front, and so can be shaded. */
  final float shadedRowShare;

  /** With the pitch measured horizontally. */
  final float pitchOverSlant;

  final ProjectedSun.Frame frame;
  private final Tilt axis;

  /** Null on level ground, and for an open plane, which no slope shades. */
  final @Nullable SlopedGround slope;

  /**
   * The effects that apply; the loss table turns them on one by one.
   *
   * @param field the rows and columns that stand together
   * @param shading whether rows shade each other
   * @param electricalShading the share that applies of a shadow's loss beyond its area
   * @param rear whether the rear's irradiance will be asked for
   */
  public record Effects(
      Arrangement field,
      boolean shading,
      IncidenceAngleModifier iam,
      double electricalShading,
      boolean rear) {}

  Optics(SubPark subPark, Effects effects, double pitchM, double rows, ProjectedSun.Frame frame) {
    this.frame = frame;
    axis = Tilt.ofDegrees(frame.slopeDeg());
    boolean roof = subPark.mounting() instanceof Mounting.EastWest;
    double slantM = subPark.bench().slantM();
    int strips =
        subPark.module().bifaciality() > 0 ? ViewFactors.FINE_STRIPS : ViewFactors.COARSE_STRIPS;
    double effectivePitchM = rows == 1 ? SINGLE_ROW_PITCH_OVER_SLANT * slantM : pitchM;
    var level =
        new ViewFactors.Section(slantM, effectivePitchM, subPark.centerHeightM(), roof, strips);
    slope =
        effects.shading() && !frame.ground().isLevel()
            ? new SlopedGround(level, frame.ground())
            : null;
    section = slope == null ? level : slope.section;
    iam = effects.iam();
    shading = RowShading.of(subPark, effects.electricalShading());
    shadedRowShare = effects.shading() ? 1 - 1f / (float) rows : 0;
    pitchOverSlant = (float) (effectivePitchM / slantM);
  }

  /** The plane in which the sun is to be projected. */
  public final ProjectedSun.Frame frame() {
    return frame;
  }

  /** The height of a bench's middle under which an edge would be in the ground, m. */
  public abstract double leastCenterHeightM();

  /** A tilt has a negative sine, here and below, where the bench faces backward. */
  final Pose pose(Tilt tilt) {
    return slope == null ? Pose.onLevelGround(tilt.abs()) : slope.pose(tilt);
  }

  /** The front's factors where this share of the rows has another in front. */
  final DiffuseFactors frontFactors(Tilt tilt, double innerShare) {
    return slope == null
        ? DiffuseFactors.front(section, tilt.abs(), axis, innerShare, iam)
        : slope.front(tilt, innerShare, iam);
  }

  final DiffuseFactors rearFactors(Tilt tilt) {
    return slope == null ? DiffuseFactors.rear(section, tilt.abs()) : slope.rear(tilt);
  }

  /** What the sunlit ground reflects. On a slope it is written to {@code spare}. */
  final float[] groundBeam(int count, IrradianceComponents light, ProjectedSun sun, float[] spare) {
    if (slope == null) {
      return light.groundBeam;
    }
    sun.groundBeamOnSlope(count, light.groundBeam, spare);
    return spare;
  }

  /** The slope goes on beyond the plant, so a sun behind it lights not even the first row. */
  final void hideBeamBehindSlope(int count, ProjectedSun sun, float[] beam) {
    if (slope != null) {
      float[] onGround = sun.onGround(frame);
      for (int i = 0; i < count; i++) {
        beam[i] *= VectorMath.sign(onGround[i]);
      }
    }
  }

  /** Writes the light on the front, after shading and reflection. */
  public abstract void frontIrradiance(
      StepBatch batch, IrradianceComponents light, ProjectedSun sun, Scratch scratch, float[] out);

  /** Writes the light on the rear, after shading by other rows and reflection. */
  public abstract void rearIrradiance(
      StepBatch batch, IrradianceComponents light, ProjectedSun sun, Scratch scratch, float[] out);

  /** Writes the sine and cosine of the bench's turn about its axis, toward {@code sun.across}. */
  abstract void turns(int count, ProjectedSun sun, float[] sin, float[] cos);

  /** The cosine of that turn at night. */
  abstract double cosTurnAtRest();

  /** The sine of the modules' tilt from the horizontal at night. */
  public final float sinTiltAtRest() {
    double cos = axis.cos() * cosTurnAtRest();
    return (float) Math.sqrt(1 - cos * cos);
  }

  /** The strips up the slant that snow puts out one by one; 0 where only its area counts. */
  public final int snowStrips() {
    return shading.equals(RowShading.LINEAR) ? 0 : (int) shading.strips();
  }

  /** The rows' plane, as a vector whose product with the sun's is {@link ProjectedSun#onGround}. */
  final float[] rowsNormal() {
    if (slope == null && shadedRowShare == 0) {
      return new float[] {0, 0, 1};
    }
    double east = Math.sin(Math.toRadians(frame.facingDeg()));
    double north = Math.cos(Math.toRadians(frame.facingDeg()));
    double gradient = frame.ground().acrossGradient();
    return new float[] {
      (float) (axis.sin() * north + gradient * east),
      (float) (gradient * north - axis.sin() * east),
      (float) axis.cos()
    };
  }

  /** Writes where the modules face. */
  public final void normals(StepBatch batch, ProjectedSun sun, Scratch scratch, Normals out) {
    turns(batch.count, sun, scratch.a, scratch.b);
    float east = (float) Math.sin(Math.toRadians(frame.facingDeg()));
    float north = (float) Math.cos(Math.toRadians(frame.facingDeg()));
    for (int i = 0; i < batch.count; i++) {
      float ahead = scratch.a[i];
      float downhill = scratch.b[i] * (float) axis.sin();
      if (frame.kind() == ProjectedSun.Kind.ONE_AXIS) {
        ahead = Math.copySign(ahead, east * batch.east[i] + north * batch.north[i]);
      } else if (frame.kind() == ProjectedSun.Kind.TWO_AXIS) {
        float scale = ahead / (sun.across[i] + VectorMath.TINY);
        ahead = scale * batch.north[i];
        downhill = scale * batch.east[i];
      }
      out.east[i] = ahead * east + downhill * north;
      out.north[i] = ahead * north - downhill * east;
      out.up[i] = scratch.b[i] * (float) axis.cos();
    }
  }

  /** Writes the bench's slope across its row, in degrees. */
  public abstract void tiltsDeg(StepBatch batch, ProjectedSun sun, Scratch scratch, float[] out);
}
