package io.github.sunrow.layout;

import io.github.sunrow.core.HourlyWeights;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Parts;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.layout.internal.chain.HourlyOutput;
import io.github.sunrow.layout.internal.chain.PlanGroups;
import io.github.sunrow.layout.internal.chain.SeriesRecorder;
import io.github.sunrow.layout.internal.chain.SubParkGroup;
import io.github.sunrow.layout.internal.chain.WeightedOutput;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a plant yields. Sums are for the mean year of the weather or, where that is not whole years,
 * for all its steps. A figure may be worked out only when first asked for.
 */
public final class Production {
  /**
   * Above this tilt, much direct sun reaches the rear of a fixed row, which the model simplifies.
   */
  private static final double STEEP_DEG = 70;

  private static final double FAR_WEATHER_M = 25_000;

  private final Simulator simulator;
  private final Plant plant;
  private final List<SubParkGroup> groups;
  private final double dcShare;
  private final List<HourlyWeights> weights;

  /** Each is worked out when first needed. Threads that race to do so get equal values. */
  private volatile Lifetime.@Nullable Run sums;

  private volatile @Nullable HourlyOutput hours;
  private volatile @Nullable SeriesRecorder recorded;

  Production(Simulator simulator, Plant plant, double dcShare, List<HourlyWeights> weights) {
    this(simulator, plant, SubParkGroup.of(plant, Wiring.of(plant)), dcShare, weights);
  }

  private Production(
      Simulator simulator,
      Plant plant,
      List<SubParkGroup> groups,
      double dcShare,
      List<HourlyWeights> weights) {
    this.simulator = simulator;
    this.plant = plant;
    this.groups = groups;
    this.dcShare = dcShare;
    this.weights = weights;
  }

  void requireRunnable() {
    simulator.chain().requireRunnable(plant, groups, weights);
  }

  Lifetime.Run sums() {
    Lifetime.Run known = sums;
    if (known == null) {
      known = runToMeter(dcShare);
      sums = known;
    }
    return known;
  }

  /** The simulator that made this, which holds the weather and the assumed losses. */
  public Simulator simulator() {
    return simulator;
  }

  /** The plant. */
  public Plant plant() {
    return plant;
  }

  /** Energy at the meter, net of what the plant draws, kWh. */
  public double energyKwh() {
    return sums().energy().deliveredKwh();
  }

  /** Energy at the meter in a month of local time, kWh. */
  public double energyKwh(Month month) {
    double[] power = recorded().values(Series.GRID_POWER_KW);
    IntStream steps = IntStream.range(0, power.length);
    return sumToMeanYear(
        steps
            .filter(i -> weather().localMiddle(i).getMonth() == month)
            .mapToDouble(i -> power[i])
            .sum());
  }

  /** Energy that the export limit kept from the meter, kWh. */
  public double curtailedKwh() {
    return sums().energy().curtailedKwh();
  }

  /** Energy at the meter over the modules' nameplate, kWh/kWp. */
  public double specificYieldKwhPerKwp() {
    return energyKwh() / plant.dcPowerKwp();
  }

  /** Energy at the meter over what the inverters' nominal AC power would give without pause. */
  public double capacityFactor() {
    return energyKwh() / (plant.acPowerKw() * sumToMeanYear(weather().stepCount()));
  }

  /** The specific yield over the incident irradiation, as in IEC 61724; 0 with no light. */
  public double performanceRatio() {
    double incident = incidentKwhPerM2();
    return incident > 0 ? specificYieldKwhPerKwp() / incident : 0;
  }

  /** Irradiation on the front, unshaded, kWh/m². */
  public double incidentKwhPerM2() {
    return energyAfterKwh(Loss.TRANSPOSITION) / plant.dcPowerKwp();
  }

  /** Irradiation on the front after the horizon, shading, reflection and soiling, kWh/m². */
  public double effectiveKwhPerM2() {
    return energyAfterKwh(Loss.SOILING) / plant.dcPowerKwp();
  }

  /** Irradiation on the rear after shading and reflection, before bifaciality, kWh/m². */
  public double rearKwhPerM2() {
    return sumToMeanYear(Arrays.stream(recorded().values(Series.REAR_W_PER_M2)).sum()) / 1000;
  }

  /** The share by which the energy exceeds that of the same plant with monofacial modules. */
  public double bifacialGain() {
    if (!isBifacial()) {
      return 0;
    }
    Plant same = Parts.changed(plant, Production::monofacial);
    double monofacialKwh = new Production(simulator, same, dcShare, List.of()).energyKwh();
    return monofacialKwh > 0 ? energyKwh() / monofacialKwh - 1 : 0;
  }

  private boolean isBifacial() {
    return plant.parts().stream().anyMatch(part -> part.subPark().module().bifaciality() > 0);
  }

  private static SubPark monofacial(SubPark subPark) {
    var module = subPark.module().toBuilder().bifaciality(0).build();
    return subPark.toBuilder().bench(subPark.bench().withModule(module)).build();
  }

  /** One value for each step of the weather, in a new array. */
  public double[] series(Series series) {
    if (series != Series.INCIDENT_W_PER_M2 && series != Series.EFFECTIVE_W_PER_M2) {
      return recorded().values(Args.notNull("series", series)).clone();
    }
    // A run that stops before the electrical losses gives the irradiance times the nameplate.
    Loss last = series == Series.INCIDENT_W_PER_M2 ? Loss.TRANSPOSITION : Loss.SOILING;
    return Arrays.stream(record(last).values(Series.GRID_POWER_KW))
        .map(kw -> 1000 * kw / plant.dcPowerKwp())
        .toArray();
  }

  /**
   * Energy at the meter in each hour of the mean year in local standard time, kWh: 8,784 values for
   * leap years, and otherwise 8,760. A step that straddles two hours is shared between them. A part
   * year is refused.
   */
  public double[] hourlyEnergyKwh() {
    return hours().deliveredKwh.clone();
  }

  /** Like {@link #hourlyEnergyKwh()}, for the energy that the export limit cut. */
  public double[] hourlyCurtailedKwh() {
    return hours().curtailedKwh.clone();
  }

  /**
   * Like {@link #hourlyEnergyKwh()}, for what the inverters would have delivered beyond their power
   * limit. It is net of unavailability, but not of the losses between them and the meter.
   */
  public double[] hourlyClippedKwh() {
    return hours().clippedKwh.clone();
  }

  /**
   * The days on which the modules are washed each year: the soiling's own or, for a plant that has
   * a number of washes, those on which they save the most light.
   */
  public List<MonthDay> washDays() {
    return simulator.climate().washed(plant.washesPerYear()).days();
  }

  /** Every loss from the sunlight on the ground to the meter. */
  public LossTable lossTable() {
    double horizontal = weather().totalGhiKwhPerM2() / Math.max(1, weather().wholeYears());
    return new LossTable(horizontal * plant.dcPowerKwp(), simulator::models, this::energyAfterKwh);
  }

  /**
   * The same plant once its modules keep only a share of their power when new. That acts on the DC
   * side, so clipping hides part of it.
   */
  public Production aged(double dcShare) {
    return Args.fraction("dcShare", dcShare, 0, 1.5) == this.dcShare
        ? this
        : new Production(simulator, plant, groups, dcShare, weights);
  }

  /**
   * The energy of each year of life, given the share of their power that the modules keep in it.
   */
  public Lifetime lifetime(double... dcShareByYear) {
    return Lifetime.of(
        dcShareByYear, weights, share -> share == dcShare ? sums() : runToMeter(share));
  }

  /**
   * All that was assumed, corrected or found doubtful in the weather, the equipment and their
   * models.
   */
  public List<String> warnings() {
    List<Message> warnings = new ArrayList<>(Messages.in(weather().warnings()));
    warnings.addAll(simulator.sunlightWarnings());
    warnings.addAll(simulator.climateWarnings(plant));
    if (weather().wholeYears() == 0) {
      warnings.add(
          Message.of(
              "layout.not-whole-years",
              "The weather is not whole years: sums are over its steps, not for a year."));
    }
    if (!weather().hasWindSpeed() && simulator.thermal().uvWPerM2KPerMPerS() > 0) {
      warnings.add(
          Message.of(
              "layout.no-wind", "No wind speed was given: 1 m/s is assumed to cool the modules."));
    }
    plant.sitePlan().ifPresent(plan -> warnings.addAll(warnings(plan)));
    List<Plant> parts = plant.parts();
    for (int i = 0; i < parts.size(); i++) {
      for (Message warning :
          warnings(plant.sitePlan().map(PlanGroups::steepestRows).orElse(parts.get(i).subPark()))) {
        warnings.add(parts.size() == 1 ? warning : LimitCheck.inPart(i, warning));
      }
    }
    return Messages.english(warnings);
  }

  private List<Message> warnings(SitePlan plan) {
    List<Message> warnings = new ArrayList<>(Messages.in(plan.warnings()));
    Site site = weather().site();
    double distanceM =
        new LocalFrame(plan.origin()).distanceM(site.latitudeDeg(), site.longitudeDeg());
    if (distanceM > FAR_WEATHER_M) {
      warnings.add(
          Message.of(
              "layout.far-weather",
              "The weather is from {0} km away from the parcel, and the sun is that of the weather.",
              Message.fixed(distanceM / 1e3, 0)));
    }
    return warnings;
  }

  private List<Message> warnings(SubPark subPark) {
    List<Message> warnings = new ArrayList<>();
    if (subPark.module().bifaciality() > 0
        && subPark.mounting() instanceof Mounting.Fixed fixed
        && fixed.tiltDeg() > STEEP_DEG) {
      warnings.add(
          Message.of(
              "layout.steep-bifacial",
              "The sun shines on the rear of rows this steep, but the rear's light is modelled with"
                  + " no warming of the cells, no dirt and no electrical shading: expect less energy."));
    }
    double leastM = subPark.slope().isLevel() ? 0 : simulator.chain().leastCenterHeightM(subPark);
    if (subPark.centerHeightM() < leastM) {
      warnings.add(
          Message.of(
              "layout.edge-underground",
              "An edge of the benches is under the sloping ground: their middle must be at least {0} m high, but is at {1} m.",
              Message.fixed(leastM, 2),
              Message.fixed(subPark.centerHeightM(), 2)));
    }
    warnings.addAll(Messages.in(subPark.module().warnings()));
    warnings.addAll(simulator.chain().diodeWarnings(subPark.module()));
    warnings.addAll(Messages.in(subPark.inverter().warnings()));
    if (!subPark.inverter().hasMaxDcVoltage()) {
      warnings.add(
          Message.of(
              "layout.voc-unchecked",
              "{0}: its DC voltage limit is unknown, so Voc goes unchecked.",
              subPark.inverter().name()));
    }
    return warnings;
  }

  private Weather weather() {
    return simulator.weather();
  }

  private double sumToMeanYear(double sumOverSteps) {
    return simulator.chain().sumToMeanYear(sumOverSteps);
  }

  private double energyAfterKwh(Loss last) {
    return simulator.chain().run(plant, groups, dcShare, last, null, null).deliveredKwh();
  }

  private Lifetime.Run runToMeter(double share) {
    Lifetime.Run known = sums;
    WeightedOutput weighted =
        known == null ? simulator.chain().weightedOutput(weights) : known.weighted().empty();
    return new Lifetime.Run(simulator.chain().run(plant, groups, share, weighted), weighted);
  }

  private HourlyOutput hours() {
    HourlyOutput output = hours;
    if (output == null) {
      output = simulator.chain().hourlyOutput();
      simulator.chain().run(plant, groups, dcShare, output);
      hours = output;
    }
    return output;
  }

  private SeriesRecorder recorded() {
    SeriesRecorder values = recorded;
    if (values == null) {
      values = record(Loss.EXPORT_LIMIT);
      recorded = values;
    }
    return values;
  }

  private SeriesRecorder record(Loss last) {
    SeriesRecorder values = new SeriesRecorder(weather().stepCount());
    simulator.chain().run(plant, groups, dcShare, last, values, null);
    return values;
  }

  @Override
  public String toString() {
    String period = weather().wholeYears() > 0 ? "in a year" : "in part of a year";
    TextTable table =
        TextTable.ofFigures("Production of " + Text.fixed(plant.dcPowerKwp(), 0) + " kWp " + period)
            .row("Energy", Text.fixed(energyKwh() / 1000, 1), "MWh")
            .row("Specific yield", Text.fixed(specificYieldKwhPerKwp(), 1), "kWh/kWp")
            .row("Incident light", Text.fixed(incidentKwhPerM2(), 1), "kWh/m²")
            .row("Performance ratio", Text.fixed(100 * performanceRatio(), 1), "%")
            .row("Capacity factor (AC)", Text.fixed(100 * capacityFactor(), 1), "%");
    if (isBifacial()) {
      table.row("Bifacial gain", Text.fixed(100 * bifacialGain(), 1), "%");
    }
    if (curtailedKwh() > 0) {
      table.row("Curtailed", Text.fixed(curtailedKwh() / 1000, 1), "MWh");
    }
    StringBuilder text = new StringBuilder(table.toString());
    warnings().forEach(warning -> text.append("\n  Warning: ").append(warning));
    return text.toString();
  }
}
