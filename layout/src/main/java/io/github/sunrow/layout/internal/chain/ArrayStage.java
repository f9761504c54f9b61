package io.github.sunrow.layout.internal.chain;

import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Arrangement;
import io.github.sunrow.layout.Loss;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Series;
import io.github.sunrow.layout.internal.climate.Climate;
import io.github.sunrow.layout.internal.optics.FixedOptics;
import io.github.sunrow.layout.internal.optics.IncidenceAngleModifier;
import io.github.sunrow.layout.internal.optics.Optics;
import io.github.sunrow.layout.internal.optics.PitchGrid;
import io.github.sunrow.layout.internal.optics.ProjectedSun;
import io.github.sunrow.layout.internal.optics.TrackerOptics;
import io.github.sunrow.layout.internal.sky.IrradianceComponents;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The first stage of the chain: from the sky to the modules' maximum power point. */
final class ArrayStage {
  private final PvModule module;
  private final ModuleResponse response;
  private final Losses losses;
  private final StopAfter stop;
  private final Optics[] optics;

  /** For each orientation; null where no optional effect is on. */
  private final @Nullable ClimateStage[] climates;

  /**
   * All that this stage's result depends on. Designs with equal keys share that result, whatever
   * their strings, cables and inverters. A record compares its last components first, so those that
   * differ most often stand last.
   */
  record Key(
      PvModule module,
      Loss last,
      OptionalInt washes,
      int tiers,
      boolean portrait,
      double gapM,
      boolean inU,
      double poleColumns,
      int modulesPerPoleTier,
      Slope slope,
      double rows,
      double centerHeightM,
      Mounting mounting,
      double pitchM) {

    static Key of(SubPark subPark, Arrangement field, OptionalInt washes, StopAfter stop) {
      Bench bench = subPark.bench();
      boolean poles = subPark.mounting() instanceof Mounting.TwoAxis;
      return new Key(
          bench.module(),
          stop.includes(Loss.ORIENTATION_MISMATCH) ? Loss.ORIENTATION_MISMATCH : stop.last(),
          washes,
          bench.tiers(),
          bench.isPortrait(),
          bench.gapM(),
          subPark.block().isInU(),
          poles ? field.columns() : 0,
          poles ? bench.modulesPerTier() : 0,
          subPark.slope(),
          field.rows(),
          subPark.centerHeightM(),
          subPark.mounting(),
          subPark.pitchM());
    }
  }

  /** With {@code recordsSeries}, the rear's light is worked out for a monofacial module too. */
  ArrayStage(
      SubPark subPark,
      Arrangement field,
      Site site,
      ModuleResponse response,
      Losses losses,
      Climate climate,
      OptionalInt washes,
      StopAfter stop,
      boolean recordsSeries) {
    module = subPark.module();
    this.response = response;
    this.losses = losses;
    this.stop = stop;
    var effects =
        new Optics.Effects(
            field,
            stop.includes(Loss.SHADING),
            stop.includes(Loss.REFLECTION) ? response.iam : IncidenceAngleModifier.NO_REFLECTION,
            stop.includes(Loss.ELECTRICAL_SHADING) ? losses.electricalShading() : 0,
            recordsSeries || usesRear());
    optics = opticsOf(subPark, site, effects, response.pitchGrid);
    climates = new ClimateStage[optics.length];
    boolean hillside = effects.shading() && !subPark.slope().isLevel();
    float[] soilingRatios = climate.washed(washes).ratios();
    for (int i = 0; i < optics.length && climate.isOn; i++) {
      int side = i;
      climates[i] =
          new ClimateStage(
              climate,
              module,
              soilingRatios,
              optics[i],
              () -> openPlanes(subPark, site, hillside, response.pitchGrid)[side],
              stop);
    }
  }

  /** One for each orientation: two for an east-west field, and otherwise one. */
  private static Optics[] opticsOf(
      SubPark subPark, Site site, Optics.Effects effects, PitchGrid grid) {
    Mounting mounting = subPark.mounting();
    if (mounting instanceof Mounting.Fixed fixed) {
      double facing = fixed.azimuth().fromNorthDeg(site);
      return new Optics[] {new FixedOptics(subPark, facing, site, effects)};
    }
    if (mounting instanceof Mounting.EastWest roofs) {
      double facing = roofs.azimuth().fromNorthDeg(site);
      return new Optics[] {
        new FixedOptics(subPark, facing, site, effects),
        new FixedOptics(subPark, facing + 180, site, effects)
      };
    }
    if (mounting instanceof Mounting.Tracker tracker) {
      return new Optics[] {TrackerOptics.oneAxis(subPark, tracker, site, effects, grid)};
    }
    return new Optics[] {
      TrackerOptics.twoAxis(subPark, (Mounting.TwoAxis) mounting, effects, grid)
    };
  }

  /** The optics with no other row and no reflection, with or without the shade of the hillside. */
  private static Optics[] openPlanes(SubPark subPark, Site site, boolean hillside, PitchGrid grid) {
    var effects =
        new Optics.Effects(
            new Arrangement(1, 1), hillside, IncidenceAngleModifier.NO_REFLECTION, 0, false);
    return opticsOf(subPark, site, effects, grid);
  }

  /** The height of a bench's middle under which an edge would be in the ground, m. */
  static double leastCenterHeightM(SubPark subPark, Site site) {
    return Arrays.stream(openPlanes(subPark, site, false, new PitchGrid()))
        .mapToDouble(Optics::leastCenterHeightM)
        .max()
        .orElseThrow();
  }

  void run(ArrayState array, Scratch scratch, @Nullable SeriesRecorder recorder) {
    SubArrayState[] subArrays = array.subArrays(optics.length);
    for (int i = 0; i < subArrays.length; i++) {
      run(array.batch, subArrays[i], optics[i], climates[i], scratch);
      if (recorder != null) {
        record(array.batch, subArrays[i], optics[i], climates[i], scratch, recorder);
      }
    }
    if (subArrays.length == 2) {
      array.combineSubArrays(response, stop.includes(Loss.ORIENTATION_MISMATCH), scratch);
    }
  }

  private void run(
      StepBatch batch,
      SubArrayState subArray,
      Optics subArrayOptics,
      @Nullable ClimateStage climate,
      Scratch scratch) {
    ProjectedSun sun = subArray.sunFor(subArrayOptics);
    if (climate == null) {
      subArrayOptics.frontIrradiance(
          batch,
          stop.includes(Loss.SOILING) ? batch.soiled : batch.clean,
          sun,
          scratch,
          subArray.irradianceKwPerM2);
    } else {
      climate.frontIrradiance(batch, subArray, scratch);
    }
    if (stop.includes(Loss.TEMPERATURE)) {
      subArray.setCellTemperature((float) (1 - module.efficiency()));
      if (climate != null) {
        climate.measureTemperature(batch, subArray);
      }
    } else {
      Arrays.fill(subArray.cellOver25K, 0);
    }
    float[] rear = scratch.d;
    if (usesRear()) {
      // Rear mismatch cannot lose more power than the rear's light adds.
      double mismatch = Math.min(losses.rearMismatch(), module.bifaciality());
      subArrayOptics.rearIrradiance(
          batch, rearLight(batch, subArray, climate, scratch), sun, scratch, rear);
      subArray.addRear(
          rear, (float) (1 - losses.rearShading()), (float) module.bifaciality(), (float) mismatch);
    }
    if (climate != null) {
      climate.applySpectrum(batch, subArray);
    }
    if (stop.includes(Loss.IRRADIANCE_LEVEL)) {
      response.mppSurface.evaluate(
          batch.count,
          subArray.irradianceKwPerM2,
          subArray.cellOver25K,
          subArray.power,
          subArray.volts);
    } else {
      subArray.convertAtStcEfficiency();
    }
    if (usesRear() && stop.includes(Loss.REAR_MISMATCH)) {
      subArray.scalePower(rear);
    }
    if (climate != null) {
      climate.applySnow(batch, subArray);
    }
  }

  private static IrradianceComponents rearLight(
      StepBatch batch, SubArrayState subArray, @Nullable ClimateStage climate, Scratch scratch) {
    return climate == null ? batch.clean : climate.rearLight(batch, subArray, scratch);
  }

  private void record(
      StepBatch batch,
      SubArrayState subArray,
      Optics subArrayOptics,
      @Nullable ClimateStage climate,
      Scratch scratch,
      SeriesRecorder recorder) {
    double share = 1.0 / optics.length;
    recorder.add(Series.CELL_TEMPERATURE_C, batch, i -> share * (25 + subArray.cellOver25K[i]));
    subArrayOptics.rearIrradiance(
        batch, rearLight(batch, subArray, climate, scratch), subArray.sun, scratch, scratch.d);
    double toWatts = 1000 * share * (1 - losses.rearShading());
    recorder.add(Series.REAR_W_PER_M2, batch, i -> toWatts * scratch.d[i]);
    subArrayOptics.tiltsDeg(batch, subArray.sun, scratch, scratch.d);
    recorder.add(Series.TILT_DEG, batch, i -> share * scratch.d[i]);
  }

  private boolean usesRear() {
    return module.bifaciality() > 0 && stop.includes(Loss.REAR_LIGHT);
  }
}
