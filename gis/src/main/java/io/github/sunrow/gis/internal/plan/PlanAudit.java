package io.github.sunrow.gis.internal.plan;

import io.github.sunrow.core.MvCircuit;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import java.util.Arrays;
import java.util.List;

/** Refuses a stored plan whose figures are not those of what it draws, as after an edit by hand. */
final class PlanAudit {
  /** Sums that differ by less than this share differ only by rounding. */
  private static final double SAME = 1e-9;

  private PlanAudit() {}

  static void check(SitePlan plan, JsonObject featureCounts) {
    for (Layer layer : Layer.values()) {
      agree(
          "features of the kind " + layer.kind(),
          layer.countIn(plan),
          featureCounts.count(layer.kind()));
    }
    SubPark typical = plan.subPark();
    TakeOff takeOff = plan.takeOff();
    List<Station> stations = plan.stations();
    agree("benches", plan.benches().size(), takeOff.benchCount());
    agree(
        "sub-parks",
        Args.count("The number of stations", stations.size(), 1, 100_000),
        takeOff.subParkCount());
    double[] modules = new double[stations.size()];
    for (PlacedBench bench : plan.benches()) {
      modules[Args.count("A bench's sub_park", bench.subPark(), 1, stations.size()) - 1] +=
          typical.bench().moduleCount();
    }
    for (MvCircuit circuit : plan.mvCircuits()) {
      Args.count("from_sub_park", circuit.fromSubPark(), 1, stations.size());
      Args.count("to_sub_park", circuit.toSubPark(), 0, stations.size());
    }
    double moduleKwp = typical.module().powerW() / 1000;
    double inverterKw = typical.inverter().acPowerKw();
    int series = typical.block().modulesInSeries();
    int inverters = 0;
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      String where = " in sub-park " + (i + 1);
      if (station.subPark() != i + 1) {
        throw Args.refused(
            "The plan is damaged: its stations are not numbered from 1 to %d.", stations.size());
      }
      inverters +=
          Args.count(
              "The number of inverters" + where, station.inverterCount(), 1, station.stringCount());
      agree("strings" + where, modules[i] / series, station.stringCount());
      agree("kWp" + where, modules[i] * moduleKwp, station.dcPowerKwp());
      agree("kW" + where, station.inverterCount() * inverterKw, station.acPowerKw());
    }
    double allModules = Arrays.stream(modules).sum();
    agree("modules", allModules, takeOff.moduleCount());
    agree("strings", allModules / series, takeOff.stringCount());
    agree("kWp", allModules * moduleKwp, takeOff.dcPowerKwp());
    agree("inverters", inverters, takeOff.inverterCount());
    agree("kW", inverters * inverterKw, takeOff.acPowerKw());
  }

  private static void agree(String what, double drawn, double stated) {
    if (Math.abs(drawn - stated) > SAME * drawn) {
      throw Args.refused(
          "The plan is damaged or was edited: it holds %s %s, but states %s.",
          Text.number(drawn), what, Text.number(stated));
    }
  }
}
