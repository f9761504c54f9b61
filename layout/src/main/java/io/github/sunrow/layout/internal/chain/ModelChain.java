package io.github.sunrow.layout.internal.chain;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.layout.Loss;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Series;
import io.github.sunrow.layout.internal.climate.Climate;
import io.github.sunrow.layout.internal.diode.DiodeFit;
import io.github.sunrow.layout.internal.math.Lazy;
import io.github.sunrow.layout.internal.math.VectorMath;
import io.github.sunrow.layout.internal.sky.Daylight;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The physical model, from the weather to the meter. A run can stop after any {@link Loss}, so the
 * loss table and the hourly series come from the same code that a search runs.
 */
public final class ModelChain {
  private final Weather weather;

  private final Daylight daylight;
  private final Climate climate;
  private final Losses losses;

  /** Turns a sum of powers over the steps into energy in the mean year. */
  private final double hoursPerStep;

  private final Cache<PvModule, ModuleResponse> moduleResponses =
      CacheBuilder.newBuilder().maximumSize(256).build();
  private final Cache<Inverter, InverterCurves> inverterCurves =
      CacheBuilder.newBuilder().maximumSize(256).build();

  /** Each takes megabytes in a long weather, so they give way when the heap is short. */
  private final Cache<HourlyWeights, StepWeights> stepWeights =
      CacheBuilder.newBuilder().maximumSize(1024).softValues().build();

  private final Supplier<MeanYearHours> meanYear = Lazy.of(this::meanYearHours);

  /** Idle workspaces, by thread, so that each stays in its own core's cache. */
  private final AtomicReferenceArray<@Nullable Workspace> idleWorkspaces =
      new AtomicReferenceArray<>(4 * Runtime.getRuntime().availableProcessors());

  /** The mean year's energy, kWh. */
  public record Energy(double deliveredKwh, double curtailedKwh) {}

  /** One thread's arrays. */
  private final class Workspace {
    final Scratch scratch = new Scratch();

    /** For the distinct row groups of a run, of which the first {@link #rowsInUse} are its own. */
    final List<RowGroupState> rows = new ArrayList<>();

    int rowsInUse;

    /** For row groups that feed the same inverters. */
    final RowGroupState combined = new RowGroupState(daylight.batches);

    /** The power of several groups of sub-parks, as a share of the plant's nominal AC power. */
    final float[] plantPower = new float[StepBatch.MAX_STEPS];

    @Nullable Equipment equipment;

    /** The stages of the last run, unless it recorded series. A plant's aged runs share them. */
    @Nullable Stages stages;
  }

  /** All that runs one plant's groups, each in turn. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and never leaves its workspace.
  private record Stages(
      Plant plant, List<SubParkGroup> groups, StopAfter stop, SubParkStages[] subParks) {
    @SuppressWarnings("ReferenceEquality") // Comparing two site plans takes longer than a run.
    boolean areFor(Plant other, List<SubParkGroup> otherGroups, Loss last) {
      return plant == other && groups == otherGroups && stop.last() == last;
    }
  }

  /** A module and an inverter with their prepared models, kept to save a look-up in the caches. */
  private record Equipment(
      PvModule module, ModuleResponse response, Inverter inverter, InverterCurves curves) {}

  public ModelChain(Weather weather, Daylight daylight, Climate climate, Losses losses) {
    this.climate = climate;
    this.weather = weather;
    this.daylight = daylight;
    this.losses = losses;
    hoursPerStep = weather.step().toSeconds() / 3600.0 / Math.max(1, weather.wholeYears());
  }

  /** Where the fit of a module's diode model had to depart from its rules. */
  public List<Message> diodeWarnings(PvModule module) {
    return response(module).warnings;
  }

  /** The height of a bench's middle under which an edge would be in the ground, m. */
  public double leastCenterHeightM(SubPark subPark) {
    return ArrayStage.leastCenterHeightM(subPark, weather.site());
  }

  private ModuleResponse response(PvModule module) {
    // Unlike computeIfAbsent, a look-up takes no lock.
    ModuleResponse known = moduleResponses.getIfPresent(module);
    return known != null
        ? known
        : moduleResponses
            .asMap()
            .computeIfAbsent(module, m -> new ModuleResponse(new DiodeFit(m), climate.conditions));
  }

  private MeanYearHours meanYearHours() {
    IntStream steps = IntStream.range(0, weather.stepCount());
    return new MeanYearHours(weather, steps.filter(step -> !Daylight.isLit(weather, step)));
  }

  /** An empty output by the hour, for one run. A part year is refused. */
  public HourlyOutput hourlyOutput() {
    return new HourlyOutput(meanYear.get());
  }

  /** An empty output of weighted sums, for one run. Each set of weights is prepared only once. */
  public WeightedOutput weightedOutput(List<HourlyWeights> weights) {
    if (weights.isEmpty()) {
      return WeightedOutput.NONE;
    }
    StepWeights[] prepared = new StepWeights[weights.size()];
    for (int k = 0; k < prepared.length; k++) {
      StepWeights known = stepWeights.getIfPresent(weights.get(k));
      if (known == null) {
        known = new StepWeights(weights.get(k), meanYear.get(), daylight.batches);
        stepWeights.put(weights.get(k), known);
      }
      prepared[k] = known;
    }
    return new WeightedOutput(prepared);
  }

  /** Energy in the mean year from a power at each step. */
  public double sumToMeanYear(double sumOverSteps) {
    return sumOverSteps * hoursPerStep;
  }

  /** Refuses all that a run with these weights would, without making one. */
  public void requireRunnable(Plant plant, List<SubParkGroup> groups, List<HourlyWeights> weights) {
    if (!weights.isEmpty()) {
      weather.requireWholeYears();
    }
    requireOnePlane(groups);
    climate.washed(plant.washesPerYear());
    for (SubParkGroup group : groups) {
      response(group.equipment().module());
    }
  }

  /** Runs a plant through the whole chain, and fills the output. */
  public Energy run(Plant plant, List<SubParkGroup> groups, double dcShare, MeterOutput output) {
    return run(plant, groups, dcShare, Loss.EXPORT_LIMIT, null, output);
  }

  /**
   * Runs a plant through the chain up to and including {@code last}.
   *
   * @param groups that the plant consists of; their nominal powers add up to the plant's
   * @param dcShare of the modules' power that ageing has left
   */
  public Energy run(
      Plant plant,
      List<SubParkGroup> groups,
      double dcShare,
      Loss last,
      @Nullable SeriesRecorder recorder,
      @Nullable MeterOutput output) {
    int slot = (int) (Thread.currentThread().getId() % idleWorkspaces.length());
    Workspace taken = idleWorkspaces.getAndSet(slot, null);
    Workspace workspace = taken == null ? new Workspace() : taken;
    Stages stages = workspace.stages;
    if (stages == null || recorder != null || !stages.areFor(plant, groups, last)) {
      stages = stages(workspace, plant, groups, new StopAfter(last), recorder != null);
    }
    for (SubParkStages group : stages.subParks()) {
      group.dc().age(dcShare);
    }
    Energy energy = run(workspace, plant, stages.subParks(), stages.stop(), recorder, output);
    // The arrays now hold these rows' result, so an aged run skips the array stage.
    for (int i = 0; i < workspace.rowsInUse; i++) {
      workspace.rows.get(i).stage = null;
    }
    workspace.stages = recorder == null ? stages : null;
    idleWorkspaces.set(slot, workspace);
    return energy;
  }

  private void requireOnePlane(List<SubParkGroup> groups) {
    if (!climate.measurements.hasInPlane()) {
      return;
    }
    List<SubPark> rows =
        groups.stream().flatMap(group -> group.rows().stream()).map(RowGroup::geometry).toList();
    if (rows.stream().map(ModelChain::plane).distinct().count() > 1
        || rows.get(0).mounting() instanceof Mounting.EastWest) {
      throw Args.refused(
          "inPlaneFromWeather gives the light in one plane, but east-west rows, unlike mountings or slopes, and rows that backtrack for unlike spacings have several.");
    }
  }

  /** All that decides where the modules face. */
  private static List<Object> plane(SubPark rows) {
    boolean backtracks =
        rows.mounting() instanceof Mounting.Tracker tracker && tracker.backtracks();
    float spacing = backtracks ? (float) (rows.pitchM() / rows.bench().slantM()) : 0;
    return List.of(rows.mounting(), rows.slope(), spacing);
  }

  private Stages stages(
      Workspace workspace,
      Plant plant,
      List<SubParkGroup> groups,
      StopAfter stop,
      boolean records) {
    requireOnePlane(groups);
    workspace.rowsInUse = 0;
    SubParkStages[] subParks = new SubParkStages[groups.size()];
    for (int i = 0; i < subParks.length; i++) {
      subParks[i] = stages(workspace, plant, groups.get(i), stop, records);
    }
    return new Stages(plant, groups, stop, subParks);
  }

  private SubParkStages stages(
      Workspace workspace, Plant plant, SubParkGroup group, StopAfter stop, boolean records) {
    Equipment equipment = equipment(workspace, group.equipment());
    ModuleResponse module = equipment.response();
    RowGroupState[] rows = new RowGroupState[group.rows().size()];
    for (int i = 0; i < rows.length; i++) {
      RowGroup rowGroup = group.rows().get(i);
      RowGroupState state =
          stateOf(workspace, rowGroup, plant.washesPerYear(), module, stop, records);
      if (records) {
        state.dcShare += rowGroup.weight() * group.dcPowerKwp() / plant.dcPowerKwp();
      }
      rows[i] = state;
    }
    DcStage dc = new DcStage(group.equipment(), group.wiring(), module, losses, stop);
    return new SubParkStages(
        group,
        List.of(rows),
        module,
        dc,
        new InverterStage(group, equipment.curves(), dc, stop),
        new AcStage(plant, group, losses, equipment.curves().efficiency, stop),
        group.acPowerKw() / plant.acPowerKw());
  }

  /** The state that this run has for such rows already, or else the next that is free. */
  private RowGroupState stateOf(
      Workspace workspace,
      RowGroup rows,
      OptionalInt washes,
      ModuleResponse module,
      StopAfter stop,
      boolean records) {
    ArrayStage.Key key = ArrayStage.Key.of(rows.geometry(), rows.field(), washes, stop);
    for (int i = 0; i < workspace.rowsInUse; i++) {
      if (key.equals(workspace.rows.get(i).key)) {
        return workspace.rows.get(i);
      }
    }
    if (workspace.rowsInUse == workspace.rows.size()) {
      workspace.rows.add(new RowGroupState(daylight.batches));
    }
    RowGroupState state = workspace.rows.get(workspace.rowsInUse++);
    state.stage =
        !records && key.equals(state.key)
            ? null
            : new ArrayStage(
                rows.geometry(),
                rows.field(),
                weather.site(),
                module,
                losses,
                climate,
                washes,
                stop,
                records);
    state.key = key;
    state.dcShare = 0;
    return state;
  }

  private Energy run(
      Workspace workspace,
      Plant plant,
      SubParkStages[] subParks,
      StopAfter stop,
      @Nullable SeriesRecorder recorder,
      @Nullable MeterOutput output) {
    // The availability and the export limit are the plant's, and so the same in every group.
    AcStage grid = subParks[0].grid();
    Scratch scratch = workspace.scratch;
    float[] ac = subParks.length == 1 ? scratch.c : workspace.plantPower;
    double meterKw = plant.acPowerKw() * grid.availability;
    double toKwh = sumToMeanYear(meterKw);
    double delivered = 0;
    double curtailed = 0;
    for (int batchIndex = 0; batchIndex < daylight.batches.size(); batchIndex++) {
      StepBatch batch = daylight.batches.get(batchIndex);
      for (int i = 0; i < workspace.rowsInUse; i++) {
        workspace.rows.get(i).run(batchIndex, scratch, recorder);
      }
      if (subParks.length > 1) {
        Arrays.fill(ac, 0);
      }
      for (SubParkStages group : subParks) {
        group.run(
            group.array(batchIndex, workspace.combined, stop, scratch),
            scratch,
            recorder,
            output,
            toKwh);
        if (subParks.length > 1) {
          VectorMath.addScaled(batch.count, (float) group.acShare(), scratch.c, ac);
        }
      }
      if (grid.hasExportLimit) {
        grid.curtail(batch.count, ac, scratch.d);
        if (recorder != null) {
          recorder.add(Series.CURTAILED_POWER_KW, batch, i -> meterKw * scratch.d[i]);
        }
        if (output != null) {
          output.curtailed(batch, scratch.d, toKwh, scratch);
        }
        curtailed += VectorMath.sum(scratch.d, batch.count, scratch.a);
      }
      if (recorder != null) {
        recorder.add(Series.GRID_POWER_KW, batch, i -> meterKw * ac[i]);
      }
      if (output != null) {
        output.delivered(batch, ac, toKwh, scratch);
      }
      delivered += VectorMath.sum(ac, batch.count, scratch.a);
    }
    for (SubParkStages group : subParks) {
      double dark = group.darkPower(scratch);
      delivered += dark * daylight.darkSteps;
      if (output != null) {
        output.dark(toKwh * dark);
      }
      if (recorder != null) {
        recordDarkSteps(plant, group, meterKw * dark, recorder);
      }
    }
    return new Energy(sumToMeanYear(meterKw * delivered), sumToMeanYear(meterKw * curtailed));
  }

  private Equipment equipment(Workspace workspace, SubPark subPark) {
    Equipment known = workspace.equipment;
    PvModule module = subPark.module();
    Inverter inverter = subPark.inverter();
    if (known == null || !known.module().equals(module) || !known.inverter().equals(inverter)) {
      InverterCurves curves = inverterCurves.asMap().computeIfAbsent(inverter, InverterCurves::new);
      known = new Equipment(module, response(module), inverter, curves);
      workspace.equipment = known;
    }
    return known;
  }

  private void recordDarkSteps(
      Plant plant, SubParkStages subParks, double gridKw, SeriesRecorder recorder) {
    SubParkGroup group = subParks.group();
    double dcShare = group.dcPowerKwp() / plant.dcPowerKwp();
    double inverterKw = -group.acPowerKw() * subParks.inverters().nightUse;
    Mounting mounting = group.equipment().mounting();
    boolean stows = mounting instanceof Mounting.Tracker || mounting instanceof Mounting.TwoAxis;
    for (int step = 0; step < weather.stepCount(); step++) {
      if (!Daylight.isLit(weather, step)) {
        recorder.values(Series.TILT_DEG)[step] += stows ? 0 : dcShare * mounting.maxTiltDeg();
        recorder.values(Series.CELL_TEMPERATURE_C)[step] = weather.airTemperatureC(step);
        recorder.values(Series.INVERTER_POWER_KW)[step] += inverterKw;
        recorder.values(Series.GRID_POWER_KW)[step] += gridKw;
      }
    }
  }
}
