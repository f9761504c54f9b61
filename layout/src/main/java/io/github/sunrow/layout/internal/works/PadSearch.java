package io.github.sunrow.layout.internal.works;

import io.github.sunrow.layout.internal.rows.BenchRun;
import io.github.sunrow.layout.internal.rows.CableHub;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.ServiceLanes;
import io.github.sunrow.layout.internal.rows.SitingValues;
import io.github.sunrow.layout.internal.rows.Slopes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds the place of one sub-park's station: beside a lane or at a row's end, where the mean way to
 * its benches is short and it takes the place of few of them.
 */
final class PadSearch {
  /** A pad off the lanes needs more road, which counts as this much more way to every bench. */
  private static final double OFF_LANE_M = 20;

  /**
   * A bench is worth about as much as its share of this length of trunk, with the trunk's losses.
   */
  private static final double BENCH_M = 1500;

  /** A pad at a row's end moves inwards by this much until its corners are on buildable land. */
  private static final double STEP_M = 1;

  private final List<BenchRun> units;
  private final List<Pad> others;
  private final Slopes slopes;
  private final SitingValues rules;

  /** The units of each hub, as their middle and their share of all. */
  private final List<Load> loads = new ArrayList<>();

  private record Load(CableHub hub, double u, double share) {}

  /** A pad may begin at u and reach to one side; {@code costM} is without the benches lost. */
  private record Place(CableHub hub, double u, int side, boolean atEnd, double costM) {}

  PadSearch(List<BenchRun> units, List<Pad> others, Slopes slopes, SitingValues rules) {
    this.units = units;
    this.others = others;
    this.slopes = slopes;
    this.rules = rules;
    Map<CableHub, DoubleSummaryStatistics> us = new LinkedHashMap<>();
    units.forEach(
        unit -> us.computeIfAbsent(unit.hub, hub -> new DoubleSummaryStatistics()).accept(unit.u));
    us.forEach(
        (hub, u) -> loads.add(new Load(hub, u.getAverage(), (double) u.getCount() / units.size())));
  }

  /** The best free place on buildable land, if there is any. */
  Optional<Pad> best() {
    Pad best = null;
    double leastM = Double.POSITIVE_INFINITY;
    for (Place place : places()) {
      if (place.costM() >= leastM) {
        break;
      }
      for (Pad pad : padsAt(place)) {
        int lost = pad.hub().field.unitsNear(pad.bounds(), SitingValues.SHOULDER_M).size();
        double costM = place.costM() + BENCH_M * lost / units.size();
        if (costM < leastM
            && slopes.allow(pad.center().x, pad.hub().v, rules)
            && (place.atEnd() || fits(pad))) {
          best = pad;
          leastM = costM;
        }
      }
    }
    return Optional.ofNullable(best).or(this::inPlaceOfAnyUnit);
  }

  private List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (Load load : loads) {
      CableHub hub = load.hub();
      for (int side = -1; side <= 1; side += 2) {
        if (hub.lane != CableHub.NO_LANE) {
          double u = hub.u + side * rules.laneWidthM() / 2;
          places.add(new Place(hub, u, side, false, meanWayM(u, hub.v)));
        }
        double endU = side > 0 ? hub.fromU : hub.toU;
        places.add(new Place(hub, endU, side, true, meanWayM(endU, hub.v) + OFF_LANE_M));
      }
    }
    places.sort(Comparator.comparingDouble(Place::costM));
    return places;
  }

  private double meanWayM(double u, double v) {
    double meanM = 0;
    for (Load load : loads) {
      meanM += load.share() * (Math.abs(load.u() - u) + Math.abs(load.hub().v - v));
    }
    return meanM;
  }

  /** At a row's end, those that fit furthest out, along the row and turned across it. */
  private List<Pad> padsAt(Place place) {
    if (!place.atEnd()) {
      return List.of(pad(place.hub(), place.u(), place.side(), false));
    }
    List<Pad> pads = new ArrayList<>();
    for (boolean turned : new boolean[] {false, true}) {
      DoubleStream.iterate(0, inM -> inM <= rules.padLengthM(), inM -> inM + STEP_M)
          .mapToObj(inM -> pad(place.hub(), place.u() + place.side() * inM, place.side(), turned))
          .filter(this::fits)
          .findFirst()
          .ifPresent(pads::add);
    }
    return pads;
  }

  /** Slopes may have left no place beside a lane or at a row's end. */
  private Optional<Pad> inPlaceOfAnyUnit() {
    return units.stream()
        .sorted(Comparator.comparingDouble(unit -> meanWayM(unit.u, unit.v)))
        .map(unit -> pad(unit.hub, unit.u - rules.padLengthM() / 2, 1, false))
        .filter(this::fits)
        .findFirst();
  }

  private Pad pad(CableHub hub, double u, int side, boolean turned) {
    double alongM = turned ? rules.padWidthM() : rules.padLengthM();
    double halfM = (turned ? rules.padLengthM() : rules.padWidthM()) / 2;
    return new Pad(hub, new Envelope(u, u + side * alongM, hub.v - halfM, hub.v + halfM));
  }

  /** Whether it is on buildable land, off the lanes, and a road's width from the other pads. */
  private boolean fits(Pad pad) {
    Envelope bounds = pad.bounds();
    PieceRows field = pad.hub().field;
    double halfRoadM = rules.roadWidthM() / 2;
    Envelope around = bounds.copy();
    around.expandBy(rules.roadWidthM());
    ServiceLanes lanes = field.lanes();
    boolean onLane =
        lanes.firstFrom(bounds.getMinX() - halfRoadM)
            < lanes.firstFrom(bounds.getMaxX() + halfRoadM);
    return !(onLane && rules.hasRoads())
        && others.stream().noneMatch(other -> other.bounds().intersects(around))
        && field.piece().buildable().covers(Shapes.polygon(pad.area(slopes.shape().frame())));
  }
}
