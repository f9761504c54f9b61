package io.github.sunrow.layout.internal.optics;

import static io.github.sunrow.layout.internal.math.VectorMath.positive;

import io.github.sunrow.core.Site;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.layout.internal.math.Tilt;
import io.github.sunrow.layout.internal.sky.IrradianceComponents;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.Arrays;

/** Light on benches that keep one orientation. */
public final class FixedOptics extends Optics {
  private final double tiltDeg;
  private final Tilt tilt;

  /** The sine of the elevation at which a sun straight ahead just clears the next row. */
  private final double sinShadingLimitAngle;

  private final Face front;
  private final Face rear;

  /**
   * The share of each diffuse source that reaches a face. Only that of the sunlit ground changes
   * with the sun, so it has a value for each bin.
   */
  private static final class Face {
    private final ProjectedSun.Kind kind;
    private final float isotropicFactor;
    private final float horizonFactor;
    private final float groundDiffuseFactor;
    private final float[] groundBeamFactors;

    Face(
        DiffuseFactors view,
        ViewFactors rows,
        ViewFactors.Face ground,
        Pose pose,
        ProjectedSun.Kind kind) {
      this.kind = kind;
      groundBeamFactors = new float[kind.bins];
      isotropicFactor = (float) view.isotropic();
      horizonFactor = (float) view.horizon();
      groundDiffuseFactor = view.ground(pose.skyLitGroundView(ground));
      for (int bin = 0; bin < kind.bins; bin++) {
        ViewFactors.Shadow shadow = pose.shadow(rows, kind.tangent(bin));
        groundBeamFactors[bin] = view.ground(ground.sunlitGroundView(shadow));
      }
    }

    /** Adds the light of the sunlit ground, bin by bin. */
    void addGroundBeam(int count, float[] groundBeam, ProjectedSun sun, float[] out) {
      for (int i = 0; i < count; i++) {
        out[i] += groundBeamFactors[sun.bin[i]] * groundBeam[i];
      }
    }

    /**
     * Adds the light of the sunlit ground by a polynomial fitted to the bins. That is faster and
     * gives the same sum over the steps, but is less exact at a single step.
     */
    void addSmoothGroundBeam(
        StepBatch batch, IrradianceComponents light, ProjectedSun sun, float[] out) {
      BinFit fit = sun.groundFit(batch, kind);
      addQuartic(
          batch.count,
          sun.binCenter,
          light.groundBeam,
          out,
          fit.coefficient(0, groundBeamFactors),
          fit.coefficient(1, groundBeamFactors),
          fit.coefficient(2, groundBeamFactors),
          fit.coefficient(3, groundBeamFactors),
          fit.coefficient(4, groundBeamFactors));
    }

    private static void addQuartic(
        int count,
        float[] xs,
        float[] light,
        float[] out,
        float k0,
        float k1,
        float k2,
        float k3,
        float k4) {
      for (int i = 0; i < count; i++) {
        float x = xs[i];
        out[i] += light[i] * (k0 + x * (k1 + x * (k2 + x * (k3 + x * k4))));
      }
    }

    void addDiffuse(int count, IrradianceComponents light, float[] out) {
      float sky = isotropicFactor;
      float band = horizonFactor;
      float ground = groundDiffuseFactor;
      float[] isotropic = light.isotropic;
      float[] horizon = light.horizon;
      float[] groundDiffuse = light.groundDiffuse;
      for (int i = 0; i < count; i++) {
        out[i] =
            positive(out[i] + sky * isotropic[i] + band * horizon[i] + ground * groundDiffuse[i]);
      }
    }
  }

  public FixedOptics(SubPark subPark, double facingDeg, Site site, Effects effects) {
    super(
        subPark,
        effects,
        subPark.pitchM(),
        effects.field().rows(),
        frame(subPark, facingDeg, site));
    tiltDeg = subPark.mounting().maxTiltDeg();
    tilt = Tilt.ofDegrees(tiltDeg);
    double gap = Math.max(0, pitchOverSlant - tilt.cos());
    sinShadingLimitAngle = tilt.sin() / Math.sqrt(gap * gap + tilt.sin() * tilt.sin() + 1e-30);
    Pose pose = pose(tilt);
    ViewFactors view = new ViewFactors(section, pose.tilt(), pose.ground());
    front =
        new Face(frontFactors(tilt, shadedRowShare), view, pose.front(view), pose, frame.kind());
    rear =
        effects.rear()
            ? new Face(rearFactors(tilt), view, pose.rear(view), pose, frame.kind())
            : front;
  }

  private static ProjectedSun.Frame frame(SubPark subPark, double facingDeg, Site site) {
    var kind =
        subPark.module().bifaciality() > 0
            ? ProjectedSun.Kind.FIXED
            : ProjectedSun.Kind.FIXED_COARSE;
    RowSlope ground = RowSlope.of(subPark.slope(), facingDeg, site);
    return new ProjectedSun.Frame(kind, facingDeg, ground.alongDeg(), ground);
  }

  @Override
  public void frontIrradiance(
      StepBatch batch, IrradianceComponents light, ProjectedSun sun, Scratch scratch, float[] out) {
    int count = batch.count;
    var incidence = new Incidence(sun.across, sun.normal, (float) tilt.sin(), (float) tilt.cos());
    iam.transmitBeam(count, light.beam, incidence, out);
    if (slope == null) {
      shade(batch.countWithSunUpTo(sinShadingLimitAngle), incidence, sun.up, scratch, out);
      front.addSmoothGroundBeam(batch, light, sun, out);
    } else {
      float[] open =
          slope.isUphillSideOfRoof() ? pastNextRoof(count, sun, scratch.b) : sun.onGround(frame);
      shade(count, incidence, open, scratch, out);
      hideBeamBehindSlope(count, sun, out);
      front.addGroundBeam(count, groundBeam(count, light, sun, scratch.a), sun, out);
    }
    front.addDiffuse(count, light, out);
  }

  private void shade(int count, Incidence incidence, float[] open, Scratch scratch, float[] beam) {
    RowShading.shadedShares(count, incidence, open, pitchOverSlant, scratch.a);
    shading.applyToBeam(count, scratch.a, shadedRowShare, beam);
  }

  /** The width of the beam on a unit of pitch, less what the roof's other side takes of it. */
  private float[] pastNextRoof(int count, ProjectedSun sun, float[] out) {
    float[] onGround = sun.onGround(frame);
    float sin = (float) -tilt.sin() / pitchOverSlant;
    float cos = (float) tilt.cos() / pitchOverSlant;
    for (int i = 0; i < count; i++) {
      out[i] = positive(onGround[i] - Incidence.cos(sin, cos, sun.across[i], sun.normal[i]));
    }
    return out;
  }

  @Override
  public void rearIrradiance(
      StepBatch batch, IrradianceComponents light, ProjectedSun sun, Scratch scratch, float[] out) {
    int count = batch.count;
    if (section.roof()) {
      Arrays.fill(out, 0, count, 0);
    } else {
      var incidence =
          new Incidence(sun.across, sun.normal, (float) -tilt.sin(), (float) -tilt.cos());
      IncidenceAngleModifier.PLAIN_GLASS.transmitBeam(count, light.beam, incidence, out);
      RowShading.shadedShares(count, incidence, sun.onGround(frame), pitchOverSlant, scratch.a);
      RowShading.LINEAR.applyToBeam(count, scratch.a, 1, out);
    }
    rear.addGroundBeam(count, groundBeam(count, light, sun, scratch.a), sun, out);
    rear.addDiffuse(count, light, out);
  }

  @Override
  public double leastCenterHeightM() {
    // A roof's height is measured on the line of its ridge, a whole run from the lower edge.
    double rise = -frame.ground().acrossGradient() * tilt.cos() * (section.roof() ? 2 : 1);
    double drop = section.roof() ? tilt.sin() + rise : Math.abs(tilt.sin() + rise);
    return section.slantM() / 2 * drop / Math.cos(Math.toRadians(frame.ground().alongDeg()));
  }

  @Override
  void turns(int count, ProjectedSun sun, float[] sin, float[] cos) {
    Arrays.fill(sin, 0, count, (float) tilt.sin());
    Arrays.fill(cos, 0, count, (float) tilt.cos());
  }

  @Override
  double cosTurnAtRest() {
    return tilt.cos();
  }

  @Override
  public void tiltsDeg(StepBatch batch, ProjectedSun sun, Scratch scratch, float[] out) {
    Arrays.fill(out, (float) tiltDeg);
  }
}
