package io.github.sunrow.benchmarks;

import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.DiodeParameters;
import io.github.sunrow.core.EfficiencyCurve;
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
import java.util.stream.Collectors;

/** Prints, as JSON, the work that pvlib/compare.py repeats and Sunrow's hourly result for it. */
public final class PeerInputs {
  private static final double TILT_DEG = 25;

  private PeerInputs() {}

  /** Takes the name of a {@link DesignYearBenchmark.Kind}. */
  public static void main(String[] args) {
    Weather weather = Climates.salto();
    Plant timed = Designs.of(DesignYearBenchmark.Kind.valueOf(args[0]), TILT_DEG, 7);
    SubPark design = timed.subPark().toBuilder().cabling(Cabling.none()).build();
    Plant plant = Plant.of(design, timed.subParkCount());
    OptionalDouble limitKw = timed.gridConnection().exportLimitKw();
    if (limitKw.isPresent()) {
      plant =
          plant.withGridConnection(plant.gridConnection().withExportLimitKw(limitKw.getAsDouble()));
    }
    PvModule module = design.module();
    DiodeParameters diode = DiodeModel.of(module).parameters();
    Map<String, Object> json = new TreeMap<>();
    json.put("tilt", TILT_DEG);
    json.put("slope", design.slope().angleDeg());
    json.put("pitch", design.pitchM());
    json.put("height", design.centerHeightM());
    json.put("bifaciality", module.bifaciality());
    json.put("in_series", design.block().modulesInSeries());
    json.put("export", limitKw.orElse(plant.acPowerKw()) / plant.dcPowerKwp());
    json.put("threshold", design.inverter().thresholdW() / 1000 / design.inverter().acPowerKw());
    json.put(
        "curves", design.inverter().efficiencyCurves().stream().map(PeerInputs::curve).toList());
    json.put("rows", design.rows());
    json.put("gcr", design.groundCoverRatio());
    json.put("dc_ac", design.dcAcRatio());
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
