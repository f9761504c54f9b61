package io.github.sunrow.layout.internal.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Block;
import io.github.sunrow.core.IamProfile;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Samples;
import io.github.sunrow.layout.internal.math.Tilt;
import io.github.sunrow.layout.internal.sky.Daylight;
import io.github.sunrow.layout.internal.sky.StepBatch;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpticsTest {
  /** What comes in between two rows' upper edges lands on a face or on the ground. */
  @Property(seed = "1")
  void skyLightIsConserved(
      @ForAll @DoubleRange(max = 90) double tiltDeg,
      @ForAll @DoubleRange(min = 3, max = 20) double pitch) {
    Tilt tilt = Tilt.ofDegrees(tiltDeg);
    var rows = new ViewFactors.Section(3, pitch, 2.5, false, ViewFactors.FINE_STRIPS);
    ViewFactors view = new ViewFactors(rows, tilt);
    double onFaces = 3 * (rows.skyView(tilt, 1) + rows.skyView(tilt, -1));
    double onGround = pitch - 3 * (view.front.groundView() + view.rear.groundView());
    assertThat(onFaces + onGround).isCloseTo(pitch, within(1e-9));
  }

  @Property(seed = "2")
  void beamIsConservedBetweenTheFacesAndTheGround(
      @ForAll @DoubleRange(max = 90) double tiltDeg,
      @ForAll @DoubleRange(min = -80, max = 80) double profileDeg) {
    Tilt tilt = Tilt.ofDegrees(tiltDeg);
    double up = Math.cos(Math.toRadians(profileDeg));
    float cos = (float) Math.abs(Math.cos(Math.toRadians(profileDeg - tiltDeg)));
    double caught = 3 * cos * (1 - RowShading.shadedShare(cos, (float) up, 2));
    // From high above, a face sees the ground evenly, so its sunlit view gives the sunlit share.
    ViewFactors view =
        new ViewFactors(new ViewFactors.Section(3, 6, 600, false, ViewFactors.FINE_STRIPS), tilt);
    ViewFactors.Shadow shadow = view.shadow(Math.tan(Math.toRadians(profileDeg)), tilt);
    double sunlit = view.rear.sunlitGroundView(shadow) / view.rear.groundView();
    assertThat(caught + 6 * up * sunlit).isCloseTo(6 * up, within(0.002));
  }

  @Test
  void aShadowTakesAStripsBeamOnceItCoversOneCell() {
    float[] shaded = {0, 0.0125f, 0.025f, 0.2f, 0.26f, 1};
    float[] lit = {1, 1, 1, 1, 1, 1};
    new RowShading(4, 10, 1).applyToBeam(6, shaded, 1, lit);
    assertThat(lit).containsExactly(new float[] {1, 0.875f, 0.75f, 0.75f, 0.65f, 0}, within(1e-5f));
  }

  @Test
  void stripsFollowTiersHalfCellsAndWiring() {
    SubPark inU = Samples.subPark().build();
    SubPark alongTiers = inU.toBuilder().block(Block.of(34)).build();
    SubPark landscape =
        alongTiers.toBuilder().bench(Bench.landscape(Samples.MODULE, 3, 17)).build();
    SubPark film =
        inU.toBuilder()
            .bench(inU.bench().withModule(Samples.MODULE.toBuilder().thinFilm(true).build()))
            .build();
    assertThat(RowShading.of(inU, 1).strips()).isEqualTo(2);
    assertThat(RowShading.of(alongTiers, 1).strips()).isEqualTo(4);
    assertThat(RowShading.of(landscape, 1).strips()).isEqualTo(3);
    assertThat(RowShading.of(film, 1).electricalShare()).isZero();
  }

  /**
   * The front's fit against the rear's table, on a face that gets more from the ground than most.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 70})
  void theSmoothedGroundKeepsTheLightOfTheBins(double facingDeg) {
    Tilt tilt = Tilt.ofDegrees(50);
    ViewFactors view =
        new ViewFactors(new ViewFactors.Section(3, 9, 2, false, ViewFactors.FINE_STRIPS), tilt);
    ProjectedSun.Kind kind = ProjectedSun.Kind.FIXED_COARSE;
    float[] factors = new float[kind.bins];
    for (int bin = 0; bin < kind.bins; bin++) {
      factors[bin] = (float) view.front.sunlitGroundView(view.shadow(kind.tangent(bin), tilt));
    }
    StepBatch batch =
        new Daylight(Samples.YEAR, step -> 0.2, Losses.none(), wind -> 0).batches.get(0);
    ProjectedSun sun = new ProjectedSun(batch.count);
    sun.project(batch, new ProjectedSun.Frame(kind, facingDeg, 0, RowSlope.LEVEL));
    BinFit fit = sun.groundFit(batch, kind);
    double byBin = 0;
    double smooth = 0;
    for (int i = 0; i < batch.count; i++) {
      double factor = 0;
      for (int power = 0; power < BinFit.TERMS; power++) {
        factor += fit.coefficient(power, factors) * Math.pow(sun.binCenter[i], power);
      }
      double light = batch.clean.groundBeam[i];
      assertThat(1000 * light * factor)
          .as("W/m²")
          .isCloseTo(1000 * light * factors[sun.bin[i]], within(3.0));
      byBin += light * factors[sun.bin[i]];
      smooth += light * factor;
    }
    assertThat(smooth).isCloseTo(byBin, withinPercentage(0.01));
  }

  /** Expected values are pvlib's iam.physical and iam.marion_diffuse. */
  @Test
  void plainGlassPassesWhatPvlibSays() {
    assertThat(passed(IncidenceAngleModifier.PLAIN_GLASS, 60)).isCloseTo(0.9460, within(0.001));
    assertThat(passed(IncidenceAngleModifier.PLAIN_GLASS, 80)).isCloseTo(0.6341, within(0.002));
    assertThat(IncidenceAngleModifier.PLAIN_GLASS.overLargerPart(Tilt.ofDegrees(20)))
        .isCloseTo(0.9539, within(0.001));
    assertThat(IncidenceAngleModifier.PLAIN_GLASS.overSmallerPart(Tilt.ofDegrees(20)))
        .isCloseTo(0.6353, within(0.005));
  }

  @Test
  void aMakersProfileIsFollowed() {
    double[] angles = {30, 50, 60, 70, 75, 80, 85};
    double[] shares = {1, 0.997, 0.972, 0.902, 0.83, 0.71, 0.488};
    IncidenceAngleModifier iam = IncidenceAngleModifier.of(IamProfile.of(angles, shares));
    for (int i = 0; i < angles.length; i++) {
      double cos = Math.cos(Math.toRadians(angles[i]));
      assertThat(cos * passed(iam, angles[i])).isCloseTo(cos * shares[i], within(0.003));
    }
  }

  private static double passed(IncidenceAngleModifier iam, double angleDeg) {
    float[] cos = {(float) Math.cos(Math.toRadians(angleDeg))};
    float[] face = {0};
    iam.transmitBeam(1, new float[] {1}, Incidence.of(cos), face);
    return face[0] / cos[0];
  }
}
