package io.github.sunrow.layout.internal.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Arrangement;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Samples;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.layout.internal.sky.Daylight;
import io.github.sunrow.layout.internal.sky.IrradianceComponents;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PitchGridTest {
  private static final PvModule BIFACIAL = Samples.MODULE.toBuilder().bifaciality(0.7).build();

  private static SubPark.Builder trackers() {
    return Samples.subPark()
        .bench(Bench.portrait(BIFACIAL, 2, 17))
        .centerHeightM(2.5)
        .mounting(Mounting.tracker(55));
  }

  @Test
  void aYieldDoesNotDependOnTheDesignsBeforeIt() {
    List<SubPark.Builder> designs =
        List.of(
            trackers(),
            trackers().pitchM(7.01),
            trackers().rows(3),
            trackers().rows(1),
            trackers().centerHeightM(3),
            trackers().bench(Bench.landscape(BIFACIAL, 2, 17)),
            trackers().mounting(Mounting.tracker(30)),
            trackers().mounting(Mounting.tracker(55).withoutBacktracking()),
            trackers().mounting(Mounting.tracker(55).withAxisTiltDeg(5)),
            trackers().mounting(Mounting.tracker(55).withAxisAzimuth(Azimuth.fromNorth(30))),
            trackers().slope(Slope.of(5, Azimuth.fromNorth(60))));
    Simulator shared = Simulator.builder().weather(Samples.YEAR).build();
    // The loss table runs the same trackers without reflection, and without their rear.
    shared.simulate(trackers().build()).lossTable();
    for (SubPark.Builder design : designs) {
      assertThat(shared.simulate(design.build()).energyKwh())
          .isEqualTo(shared.toBuilder().build().simulate(design.build()).energyKwh());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.003, 1.008, 1.016, 1.05, 1.1, 1.3, 1.6, 2, 2.5, 3, 4, 6})
  void interpolatedFactorsAreThoseOfThePitchItself(double pitchOverSlant) {
    double pitchM = pitchOverSlant * trackers().build().bench().slantM();
    TrackerOptics optics = optics(pitchM, 1e6);
    TrackerFactors exact = optics.factorsAt(pitchM);
    float[] front = new float[DiffuseTable.LENGTH];
    float[] rear = new float[DiffuseTable.LENGTH];
    optics.mix(true, front.length, table -> table.factors, front);
    optics.mix(false, rear.length, table -> table.factors, rear);
    double exactFront = sum(exact.innerFront.factors);
    assertThat(sum(front)).isCloseTo(exactFront, withinPercentage(0.01));
    // Under rows that touch the rear gets almost nothing, so its error is set against the front.
    assertThat(sum(rear)).isCloseTo(sum(exact.rear.factors), within(1e-4 * exactFront));
  }

  @Test
  void keptLightIsThatOfTheFactors() {
    StepBatch batch =
        new Daylight(Samples.YEAR, step -> 0.2, Losses.none(), wind -> 0.03).batches.get(0);
    IrradianceComponents kept = batch.clean;
    IrradianceComponents copy = new IrradianceComponents(batch.count);
    System.arraycopy(kept.beam, 0, copy.beam, 0, batch.count);
    System.arraycopy(kept.horizon, 0, copy.horizon, 0, batch.count);
    System.arraycopy(kept.isotropic, 0, copy.isotropic, 0, batch.count);
    System.arraycopy(kept.groundBeam, 0, copy.groundBeam, 0, batch.count);
    System.arraycopy(kept.groundDiffuse, 0, copy.groundDiffuse, 0, batch.count);
    TrackerOptics optics = optics(7, 3);
    ProjectedSun sun = new ProjectedSun(batch.count);
    sun.project(batch, optics.frame());
    float[] fromKept = new float[batch.count];
    float[] fromFactors = new float[batch.count];
    optics.rearIrradiance(batch, kept, sun, new Scratch(), fromKept);
    optics.rearIrradiance(batch, copy, sun, new Scratch(), fromFactors);
    assertThat(kept.isConstant).isTrue();
    assertThat(sum(fromKept)).isPositive();
    assertThat(fromKept).containsExactly(fromFactors, within(1e-6f));
    optics.frontIrradiance(batch, kept, sun, new Scratch(), fromKept);
    optics.frontIrradiance(batch, copy, sun, new Scratch(), fromFactors);
    assertThat(fromKept).containsExactly(fromFactors, within(1e-6f));
  }

  private static TrackerOptics optics(double pitchM, double rows) {
    var effects =
        new Optics.Effects(
            new Arrangement(8, rows), true, IncidenceAngleModifier.PLAIN_GLASS, 0, true);
    SubPark park = trackers().pitchM(pitchM).build();
    return TrackerOptics.oneAxis(
        park, Mounting.tracker(55), Samples.YEAR.site(), effects, new PitchGrid());
  }

  private static double sum(float[] table) {
    return IntStream.range(0, table.length).mapToDouble(i -> table[i]).sum();
  }
}
