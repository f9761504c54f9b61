package io.github.sunrow.benchmarks;

import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.DiodeParameters;
import io.github.sunrow.core.EfficiencyCurve;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.SunSeries;
import io.github.sunrow.core.internal.SunTrack;
import io.github.sunrow.examples.Climates;
import io.github.sunrow.layout.DiodeModel;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Series;
import io.github.sunrow.layout.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Prints, as JSON, the work that pvlib/compare.py repeats and Sunrow's hourly result for it. */
public final class PeerInputs {
  private static final double TILT_DEG = 25;

  /** The width of the classes of slope into which a plan's benches are sorted for pvlib. */
  private static final double SLOPE_CLASS = 0.04;

  private PeerInputs() {}

  /** Takes the name of a {@link DesignYearBenchmark.Kind}, or PLACED. */
  public static void main(String[] args) {
    Weather weather = Climates.salto();
    Plant plant =
        args[0].equals("PLACED")
            ? PlacedBenchmark.plant(TILT_DEG, Cabling.none())
            : withoutCables(Designs.of(DesignYearBenchmark.Kind.valueOf(args[0]), TILT_DEG, 7));
    SubPark design = plant.subPark();
    OptionalDouble limitKw = plant.gridConnection().exportLimitKw();
    PvModule module = design.module();
    DiodeParameters diode = DiodeModel.of(module).parameters();
    Map<String, Object> json = new TreeMap<>();
    json.put("tilt", TILT_DEG);
    json.put("slopes", slopes(plant));
    json.put("pitch", design.pitchM());
    json.put("height", design.centerHeightM());
    json.put("bifaciality", module.bifaciality());
    json.put("in_series", design.block().modulesInSeries());
    json.put("export", limitKw.orElse(plant.acPowerKw()) / plant.dcPowerKwp());
    json.put("threshold", design.inverter().thresholdW() / 1000 / design.inverter().acPowerKw());
    json.put(
        "curves", design.inverter().efficiencyCurves().stream().map(PeerInputs::curve).toList());
    json.put("strips", 2 * (design.block().isInU() ? 1 : design.bench().tiers()));
    json.put("tiers", design.bench().tiers());
    json.put("gcr", design.groundCoverRatio());
    json.put("dc_ac", plant.dcPowerKwp() / plant.acPowerKw());
    json.put("nameplate", module.powerW());
    json.put("efficiency", module.efficiency());
    json.put("cells", module.cellsInSeries());
    json.put("isc", module.iscA());
    json.put("voc", module.vocV());
    json.put("isc_per_k", module.iscA() * module.iscPercentPerK() / 100);
    json.put("series", diode.seriesResistanceOhm());
    json.put("shunt", diode.shuntResistanceOhm());
    json.put("dark_shunt", diode.darkShuntResistanceOhm());
    json.put("ideality", diode.ideality().orElseThrow());
    json.put("ideality_per_k", diode.idealityPerK().orElseThrow());
    json.put("steps", daylight(weather, plant));
    System.out.println(json(json));
  }

  private static Plant withoutCables(Plant timed) {
    SubPark design = timed.subPark().toBuilder().cabling(Cabling.none()).build();
    Plant plant = Plant.of(design, timed.subParkCount());
    OptionalDouble limitKw = timed.gridConnection().exportLimitKw();
    return limitKw.isEmpty()
        ? plant
        : plant.withGridConnection(plant.gridConnection().withExportLimitKw(limitKw.getAsDouble()));
  }

  /**
   * For each class of slopes: the ground's fall to the front in degrees, its share of the benches,
   * and the share of those that have a row in front.
   */
  private static List<List<Double>> slopes(Plant plant) {
    if (plant.sitePlan().isEmpty()) {
      SubPark design = plant.subPark();
      return List.of(List.of(design.slope().angleDeg(), 1.0, 1 - 1.0 / design.rows()));
    }
    List<PlacedBench> all = plant.sitePlan().get().benches();
    return all.stream()
        .collect(Collectors.groupingBy(bench -> Math.round(bench.slopeAcross() / SLOPE_CLASS)))
        .values()
        .stream()
        .map(
            alike ->
                List.of(
                    -Math.toDegrees(Math.atan(mean(alike, PlacedBench::slopeAcross))),
                    (double) alike.size() / all.size(),
                    mean(alike, bench -> bench.hasRowInFront() ? 1 : 0)))
        .toList();
  }

  private static double mean(List<PlacedBench> benches, ToDoubleFunction<PlacedBench> figure) {
    return benches.stream().mapToDouble(figure).average().orElseThrow();
  }

  /** An object of values that print as JSON. */
  static String json(Map<String, Object> values) {
    return values.entrySet().stream()
        .map(e -> '"' + e.getKey() + "\": " + e.getValue())
        .collect(Collectors.joining(",\n", "{", "}"));
  }

  private static List<Object> curve(EfficiencyCurve curve) {
    return List.of(curve.dcVoltageV().orElse(0), curve.loads(), curve.efficiencies());
  }

  /** Zenith, azimuth, extraterrestrial, DNI, DHI, air temperature and Sunrow's kW/kWp. */
  private static List<String> daylight(Weather weather, Plant design) {
    Losses losses = Losses.none().withElectricalShading(1);
    double[] kw =
        Simulator.builder()
            .weather(weather)
            .albedo(design.subPark().module().bifaciality() > 0 ? 0.2 : 0)
            .losses(losses)
            .build()
            .simulate(design)
            .series(Series.GRID_POWER_KW);
    SunSeries suns = new SunSeries(weather);
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < kw.length; i++) {
      SunTrack.Sun sun = suns.inStep(i);
      if (sun.cosZenith() > 0 && weather.dhiWPerM2(i) > 0) {
        double[] values = {
          Math.toDegrees(Math.acos(sun.up())),
          Math.toDegrees(Math.atan2(sun.east(), sun.north())),
          sun.extraterrestrialWPerM2(),
          weather.dniWPerM2(i),
          weather.dhiWPerM2(i),
          weather.airTemperatureC(i),
          kw[i] / design.dcPowerKwp()
        };
        steps.add(Arrays.toString(values));
      }
    }
    return steps;
  }
}
