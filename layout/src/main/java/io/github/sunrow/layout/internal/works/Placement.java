package io.github.sunrow.layout.internal.works;

import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.layout.internal.rows.BenchRun;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.PreparedLand;
import io.github.sunrow.layout.internal.rows.RowShape;
import io.github.sunrow.layout.internal.rows.SitingValues;
import io.github.sunrow.layout.internal.rows.Slopes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** The benches, sub-parks, stations and roads of a design on its land, before any cable is laid. */
public final class Placement {
  final PreparedLand land;
  final RowDesign design;
  final List<PieceRows> fields;

  /** The point of connection, in u and v. */
  final Coordinate connection;

  /** In the order of their numbers. */
  final List<Park> parks = new ArrayList<>();

  /** The lines that ways may follow, with the roads on them. */
  final Network network;

  /** The units that were dropped as strays, or for want of room for their station. */
  final int strayUnits;

  /** A sub-park as it is built. Its units are in the order in which inverters take them. */
  record Park(List<BenchRun> units, int inverters, Pad pad) {}

  public Placement(PreparedLand land, Links links, RowDesign design) {
    this.land = land;
    this.design = design;
    RowShape shape = design.shape();
    fields = PieceRows.on(land, shape);
    connection = shape.frame().turn(land.land().connection());
    int placed = keptUnits();
    StrayBenches.drop(fields, shape, land.rules());
    int strays = placed - keptUnits();

    // Pads take the place of benches, so a capped plant starts with some to spare.
    double stations = Math.ceil((double) design.maxUnits() / design.unitsPerSubPark());
    double wanted = design.maxUnits() + 2 * stations * unitsPerPad();
    boolean capped = wanted < keptUnits();
    if (capped) {
      BestLand.keep((int) wanted, fields, design, new Slopes(land.relief(), shape), connection);
      StrayBenches.drop(fields, shape, land.rules());
    }
    int grouped = keptUnits();
    double keptShare = 1 / (1 + (double) unitsPerPad() / design.unitsPerSubPark());
    keptShare = Math.min(keptShare, (double) design.maxUnits() / Math.max(1, grouped));
    List<SubParkRuns> groups =
        new ArrayList<>(Grouping.of(fields, links, design, keptShare, !capped));
    strays += grouped - keptUnits();
    strayUnits = strays + placeStations(groups);
    List<Pad> pads = parks.stream().map(Park::pad).toList();
    NetworkLines lines = new NetworkLines(land, links, shape, fields, pads, connection);
    network = lines.network;
    if (land.rules().hasRoads()) {
      Roads.lay(lines, fields, pads, connection, shape.frame(), land.rules());
    }
    parks.forEach(park -> park.units().removeIf(unit -> !unit.kept));
    trimToCap();
    for (int i = 0; i < parks.size(); i++) {
      for (BenchRun unit : parks.get(i).units()) {
        unit.subPark = i + 1;
      }
    }
  }

  /** Whether no bench could be placed. */
  public boolean isEmpty() {
    return parks.isEmpty();
  }

  /** The nameplate of the benches. */
  public double dcPowerKwp() {
    return keptUnits() * design.shape().unitKwp();
  }

  private int keptUnits() {
    return fields.stream().mapToInt(field -> field.units().size()).sum();
  }

  /** The units that a pad at the end of a line of them takes the place of. */
  private int unitsPerPad() {
    RowShape shape = design.shape();
    SitingValues rules = land.rules();
    double reachM = (rules.padWidthM() + shape.footprintM()) / 2 + SitingValues.SHOULDER_M;
    int rows = 1 + 2 * (int) (reachM / shape.pitchM());
    return rows * (int) Math.ceil((rules.padLengthM() + SitingValues.SHOULDER_M) / shape.unitM());
  }

  /** Returns the number of units that were dropped because no pad fits among them. */
  private int placeStations(List<SubParkRuns> groups) {
    List<Pad> pads = new ArrayList<>();
    Slopes slopes = new Slopes(land.relief(), design.shape());
    int dropped = 0;
    for (SubParkRuns group : groups) {
      List<BenchRun> units = group.kept();
      Optional<Pad> found = new PadSearch(units, pads, slopes, land.rules()).best();
      if (found.isEmpty()) {
        units.forEach(unit -> unit.kept = false);
        dropped += units.size();
        continue;
      }
      Pad pad = found.get();
      pads.add(pad);
      pad.hub().field.clear(pad.bounds(), SitingValues.SHOULDER_M);
      parks.add(new Park(new ArrayList<>(units), group.inverters(), pad));
    }
    parks.sort(Comparator.comparingDouble(park -> park.pad().center().distance(connection)));
    return dropped;
  }

  /** Takes the units over the cap from the fullest inverters, the furthest from the pad first. */
  private void trimToCap() {
    for (int over = keptUnits() - design.maxUnits(); over > 0; over--) {
      Park fullest =
          parks.stream()
              .max(Comparator.comparingDouble(p -> (double) p.units().size() / p.inverters()))
              .orElseThrow();
      Coordinate pad = fullest.pad().center();
      BenchRun furthest =
          fullest.units().stream()
              .max(Comparator.comparingDouble(u -> Math.abs(u.u - pad.x) + Math.abs(u.v - pad.y)))
              .orElseThrow();
      furthest.kept = false;
      fullest.units().remove(furthest);
    }
    parks.removeIf(park -> park.units().isEmpty());
    parks.replaceAll(
        park -> new Park(park.units(), Math.min(park.inverters(), strings(park)), park.pad()));
  }

  int strings(Park park) {
    return park.units().size() * design.stringsPerUnit();
  }

  double acPowerKw(Park park) {
    return park.inverters() * design.typical().inverter().acPowerKw();
  }

  /** The mean sub-park as its nearest rectangle. */
  SubPark typicalRectangle() {
    return design.rectangle(
        parks.stream().mapToInt(park -> park.units().size()).average().orElseThrow(),
        parks.stream().mapToInt(Park::inverters).average().orElseThrow());
  }

  /** Every bench, by piece, row and place along the row. */
  List<PlacedBench> benches() {
    RowShape shape = design.shape();
    Slopes slopes = new Slopes(land.relief(), shape);
    int sides = shape.mounting().sides();
    List<PlacedBench> benches = new ArrayList<>();
    for (PieceRows field : fields) {
      for (BenchRun unit : field.units()) {
        for (int i = 0; i < shape.benchesPerUnit(); i++) {
          double u = shape.benchU(unit.u, i);
          boolean inFront = field.hasUnitAt(unit.hub.row + 1, u);
          PlacedBench.Builder bench =
              PlacedBench.builder()
                  .slopeAlong(slopes.along(u, unit.v))
                  .slopeAcross(inFront ? slopes.toNextRow(u, unit.v) : slopes.across(u, unit.v))
                  .hasRowInFront(inFront)
                  .hasRowBehind(field.hasUnitAt(unit.hub.row - 1, u))
                  .subPark(unit.subPark);
          for (int side = 0; side < sides; side++) {
            double v = unit.v + shape.footprintM() * (0.5 - (side + 0.5) / sides);
            benches.add(bench.center(shape.frame().point(u, v)).facesBack(side > 0).build());
          }
        }
      }
    }
    return benches;
  }
}
