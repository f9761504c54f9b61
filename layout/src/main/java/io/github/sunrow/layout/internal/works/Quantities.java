package io.github.sunrow.layout.internal.works;

import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.layout.internal.rows.BenchRun;
import io.github.sunrow.layout.internal.rows.CableHub;
import io.github.sunrow.layout.internal.rows.RowShape;
import io.github.sunrow.layout.internal.works.Placement.Park;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Polygon;

/**
 * Counts what a placement is built of. As in a rectangle, string cable runs along each row to its
 * hub. A hub has a combiner box, or several if one trunk cannot carry its strings. String inverters
 * stand at the hub in the middle of their strings.
 */
final class Quantities {
  private final Placement placement;
  private final RowDesign design;
  private final SubPark typical;
  private final Routing ways;
  private final double stringA;
  private double stringM;
  private double trunkM;

  /** Each trunk conductor's length times the square of its current, summed. */
  private double trunkMetresA2;

  private int fullestTrunk;
  private int combinerBoxes;

  private Quantities(Placement placement, Routing ways) {
    this.placement = placement;
    this.ways = ways;
    design = placement.design;
    typical = design.typical();
    stringA = typical.module().powerW() / typical.module().vmpV();
  }

  static TakeOff of(Placement placement, Routing ways, List<Polygon> fenced) {
    Quantities quantities = new Quantities(placement, ways);
    TakeOff.Builder takeOff =
        TakeOff.builder()
            .roadM(ways.roadM())
            .fenceM(fenced.stream().mapToDouble(area -> area.getExteriorRing().getLength()).sum())
            .fencedM2(fenced.stream().mapToDouble(Polygon::getArea).sum());
    quantities.count(takeOff);
    return takeOff.build();
  }

  private void count(TakeOff.Builder takeOff) {
    int units = 0;
    int inverters = 0;
    int fullest = 0;
    for (Park park : placement.parks) {
      units += park.units().size();
      inverters += park.inverters();
      fullest = Math.max(fullest, (placement.strings(park) - 1) / park.inverters() + 1);
    }
    int benches = units * design.shape().benchCountPerUnit();
    int modules = Math.multiplyExact(benches, typical.bench().moduleCount());
    double dcKwp = modules * typical.module().powerW() / 1000;
    double acKw = inverters * typical.inverter().acPowerKw();
    takeOff
        .benchCount(benches)
        .moduleCount(modules)
        .stringCount(units * design.stringsPerUnit())
        .inverterCount(inverters)
        .subParkCount(placement.parks.size())
        .maxStringsPerInverter(fullest)
        .dcPowerKwp(dcKwp)
        .acPowerKw(acKw);
    countLowVoltage(takeOff, dcKwp, acKw);
    countMediumVoltage(takeOff, acKw);
  }

  private void countLowVoltage(TakeOff.Builder takeOff, double dcKwp, double acKw) {
    Cabling cabling = typical.cabling();
    boolean acTrunks = cabling.acVoltageV().isPresent();
    for (int park = 0; park < placement.parks.size() && cabling.stringCable().isPresent(); park++) {
      placement.parks.get(park).units().forEach(this::wireStrings);
      if (acTrunks) {
        wireStringInverters(park);
      } else {
        wireCombiners(park);
      }
    }
    double trunkW = ohmsPerM(cabling.trunkCable()) * trunkMetresA2;
    double dcW = ohmsPerM(cabling.stringCable()) * stringM * stringA * stringA;
    takeOff
        .stringCableM(stringM)
        .trunkCableM(trunkM)
        .combinerBoxCount(combinerBoxes)
        .maxStringsPerTrunk(fullestTrunk)
        .dcLossAtStc(cabling.statedLossAtStc() + (dcW + (acTrunks ? 0 : trunkW)) / (1000 * dcKwp))
        .acLossAtNominal(acTrunks ? trunkW / (1000 * acKw) : 0);
  }

  private void wireStrings(BenchRun unit) {
    RowShape shape = design.shape();
    int modules = shape.benchesPerUnit() * typical.bench().modulesPerTier();
    int along = modules / CableRules.modulesAlongRow(typical);
    double lengthM = shape.unitM() / along;
    double startM = unit.u - shape.unitM() / 2 - unit.hub.u;
    for (int i = 0; i < along; i++) {
      double eachM = CableRules.stringM(typical, startM + i * lengthM, startM + (i + 1) * lengthM);
      stringM += eachM * design.stringsPerUnit() / along;
    }
  }

  private void wireCombiners(int park) {
    Map<CableHub, Integer> strings = new LinkedHashMap<>();
    for (BenchRun unit : placement.parks.get(park).units()) {
      strings.merge(unit.hub, design.stringsPerUnit(), Integer::sum);
    }
    strings.forEach(
        (hub, count) -> {
          int boxes = (count - 1) / design.maxStringsPerTrunk() + 1;
          combinerBoxes += boxes;
          for (int box = 0; box < boxes; box++) {
            int carried = (count + box) / boxes;
            addTrunk(2, ways.toStationM(park, hub), carried, carried * stringA);
          }
        });
  }

  /** Strings go to the inverters in order, and on from their own hub to their inverter's. */
  private void wireStringInverters(int index) {
    Park park = placement.parks.get(index);
    long strings = placement.strings(park);
    double amps =
        CableRules.threePhaseA(
            typical.inverter().acPowerKw(), typical.cabling().acVoltageV().orElseThrow());
    for (int inverter = 0; inverter < park.inverters(); inverter++) {
      int from = (int) (strings * inverter / park.inverters());
      int to = (int) (strings * (inverter + 1) / park.inverters());
      CableHub stand = park.units().get((from + to) / 2 / design.stringsPerUnit()).hub;
      for (int string = from; string < to; string++) {
        CableHub hub = park.units().get(string / design.stringsPerUnit()).hub;
        stringM += 2 * (Math.abs(hub.u - stand.u) + Math.abs(hub.v - stand.v));
      }
      addTrunk(3, ways.toStationM(index, stand), to - from, amps);
    }
  }

  private void addTrunk(int conductors, double routeM, int strings, double amps) {
    double lengthM = conductors * (routeM + CableRules.SLACK_M);
    trunkM += lengthM;
    trunkMetresA2 += lengthM * amps * amps;
    fullestTrunk = Math.max(fullestTrunk, strings);
  }

  /** Every feeder runs on from the connection to the meter, in one trench. */
  private void countMediumVoltage(TakeOff.Builder takeOff, double acKw) {
    GridConnection grid = design.grid();
    double cableM = 0;
    double metresA2 = 0;
    double mostA = 0;
    for (Routing.Circuit circuit : ways.circuits()) {
      double beyondM = circuit.next() == FeederTree.CONNECTION ? grid.distanceM() : 0;
      double lengthM = 3 * (circuit.lengthM() + beyondM + CableRules.SLACK_M);
      cableM += lengthM;
      metresA2 += lengthM * circuit.currentA() * circuit.currentA();
      mostA = Math.max(mostA, circuit.currentA());
    }
    takeOff
        .trenchM(ways.trenchM() + grid.distanceM())
        .mvCableM(cableM)
        .maxMvCurrentA(mostA * design.overload())
        .mvLossAtNominal(ohmsPerM(grid.mvCable()) * metresA2 / (1000 * acKw));
  }

  private static double ohmsPerM(Optional<Cable> cable) {
    return cable.isPresent() ? cable.get().resistanceOhmPerM() : 0;
  }
}
