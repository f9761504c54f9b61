package io.github.sunrow.layout.internal.works;

import io.github.sunrow.core.MvCircuit;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.Road;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.layout.internal.ground.Land;
import io.github.sunrow.layout.internal.rows.RowFrame;
import io.github.sunrow.layout.internal.works.Network.Edge;
import io.github.sunrow.layout.internal.works.Placement.Park;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Routes a placement, and turns it into a site plan. */
public final class PlanDrawing {
  /** A point this close to the line between its neighbours is left out. */
  private static final double IN_LINE_M = 1e-4;

  /** A sub-park whose DC/AC differs from the wanted one by more than this share is reported. */
  private static final double DC_AC_TOLERANCE = 0.1;

  /** Shorter lengths off the land are not worth a warning. */
  private static final double NOTABLE_M = 1;

  private final Placement placement;
  private final RowDesign design;
  private final Land land;
  private final RowFrame frame;
  private final Routing routing;

  private PlanDrawing(Placement placement) {
    this.placement = placement;
    design = placement.design;
    land = placement.land.land();
    frame = design.shape().frame();
    routing = new Routing(placement);
  }

  /** The plan of a placement that is not empty. */
  public static SitePlan of(Placement placement) {
    return new PlanDrawing(placement).plan();
  }

  private SitePlan plan() {
    List<Polygon> fenced = Fences.of(placement);
    TakeOff takeOff = Quantities.of(placement, routing, fenced);
    List<PlacedBench> benches = placement.benches();
    List<Station> stations = stations();
    List<LineString> roads = lines(edge -> edge.hasRoad);
    double offLandRoadM = offLandM(edge -> edge.hasRoad);
    double offLandTrenchM = offLandM(edge -> edge.hasTrench);
    return SitePlan.builder()
        .origin(land.frame().origin())
        .subPark(placement.typicalRectangle())
        .gridConnection(design.grid())
        .frontAzimuthDeg(frame.frontAzimuthDeg())
        .boundary(Shapes.areas(land.boundary()))
        .exclusions(
            land.exclusions().stream().flatMap(e -> Shapes.areas(e.geometry()).stream()).toList())
        .corridors(Shapes.areas(placement.land.corridors()))
        .benches(benches)
        .stations(stations)
        .roads(roads.stream().map(this::road).toList())
        .fences(Shapes.areas(Land.GEOMETRY.buildGeometry(fenced)))
        .trenches(
            merged(routing.trenches().stream().map(s -> line(List.of(s.p0, s.p1)))).stream()
                .map(Shapes::points)
                .toList())
        .mvCircuits(circuits())
        .connection(new PlanPoint(land.connection().x, land.connection().y))
        .takeOff(takeOff)
        .offLandRoadM(offLandRoadM)
        .offLandTrenchM(offLandTrenchM)
        .landUseM2(LandUse.of(placement, benches, multiLine(roads)))
        .warnings(Messages.english(warnings(stations, offLandRoadM, offLandTrenchM)))
        .build();
  }

  private List<Station> stations() {
    List<Station> stations = new ArrayList<>();
    for (Park park : placement.parks) {
      Coordinate center = park.pad().center();
      stations.add(
          Station.builder()
              .subPark(stations.size() + 1)
              .center(frame.point(center.x, center.y))
              .pad(park.pad().area(frame))
              .stringCount(placement.strings(park))
              .inverterCount(park.inverters())
              .dcPowerKwp(park.units().size() * design.shape().unitKwp())
              .acPowerKw(placement.acPowerKw(park))
              .build());
    }
    return stations;
  }

  private Road road(LineString line) {
    Geometry surface = line.buffer(placement.land.rules().roadWidthM() / 2, 4);
    return Road.builder()
        .centerLine(Shapes.points(line))
        .surface(Shapes.areas(surface).get(0))
        .build();
  }

  private List<MvCircuit> circuits() {
    List<MvCircuit> circuits = new ArrayList<>();
    for (Routing.Circuit circuit : routing.circuits()) {
      circuits.add(
          MvCircuit.builder()
              .fromSubPark(circuits.size() + 1)
              .toSubPark(circuit.next() + 1)
              .route(Shapes.points(straightened(line(circuit.route()))))
              .cable(design.grid().mvCable().orElseThrow())
              .currentA(circuit.currentA())
              .build());
    }
    return circuits;
  }

  /** The chosen edges, joined into lines from junction to junction. */
  private List<LineString> lines(Predicate<Edge> isChosen) {
    return merged(routing.network.edges().stream().filter(isChosen).map(this::line));
  }

  private static List<LineString> merged(Stream<LineString> segments) {
    LineMerger merger = new LineMerger();
    segments.forEach(merger::add);
    List<LineString> lines = new ArrayList<>();
    for (Object line : merger.getMergedLineStrings()) {
      lines.add(straightened((LineString) line));
    }
    return lines;
  }

  private static LineString straightened(LineString line) {
    return line.isClosed() ? line : (LineString) DouglasPeuckerSimplifier.simplify(line, IN_LINE_M);
  }

  private LineString line(Edge edge) {
    return line(List.of(edge.from.at, edge.to.at));
  }

  /** A line in the land's frame, from points in u and v. */
  private LineString line(List<Coordinate> points) {
    List<Coordinate> ends = points.size() > 1 ? points : List.of(points.get(0), points.get(0));
    return Shapes.line(
        ends.stream()
            .map(at -> Shapes.coordinate(frame.point(at.x, at.y)))
            .toArray(Coordinate[]::new));
  }

  private static Geometry multiLine(List<LineString> lines) {
    return Land.GEOMETRY.createMultiLineString(lines.toArray(LineString[]::new));
  }

  private double offLandM(Predicate<Edge> isBuilt) {
    Geometry links = multiLine(lines(isBuilt.and(edge -> edge.way.isLink())));
    return OverlayNGRobust.overlay(links, land.boundary(), OverlayNG.DIFFERENCE).getLength();
  }

  private List<LineString> built(Network.Way way) {
    return lines(edge -> edge.way == way && (edge.hasRoad || edge.hasTrench));
  }

  private List<Message> warnings(List<Station> stations, double roadM, double trenchM) {
    List<Message> warnings = new ArrayList<>();
    if (placement.strayUnits > 0) {
      warnings.add(
          Message.of(
              "layout.strays",
              "Room for {0} kWp was left empty, in patches too small or too far to be worth their"
                  + " cable.",
              Message.fixed(placement.strayUnits * design.shape().unitKwp(), 0)));
    }
    if (Math.max(roadM, trenchM) >= NOTABLE_M) {
      warnings.add(
          Message.of(
              "layout.off-land",
              "{0} m of road and {1} m of trench lie off the parcel, and need a right of way.",
              Message.fixed(roadM, 0),
              Message.fixed(trenchM, 0)));
    }
    int crossings = built(Network.Way.CROSSING).size();
    if (crossings > 0) {
      warnings.add(
          Message.of(
              "layout.crossings",
              "Exclusions up to {0} m wide that divide the land were taken for ditches or tracks. Crossings of them by a road or a trench, which are not priced: {1}.",
              Message.fixed(placement.land.rules().maxCrossingM(), 0),
              Message.fixed(crossings, 0)));
    }
    if (!built(Network.Way.OVER_EXCLUSION).isEmpty()) {
      warnings.add(
          Message.of(
              "layout.over-exclusion",
              "A road or a cable crosses an exclusion, since no way round it was found."));
    }
    double wanted = design.typical().dcAcRatio();
    DoubleSummaryStatistics ratios =
        stations.stream().mapToDouble(s -> s.dcPowerKwp() / s.acPowerKw()).summaryStatistics();
    if (Math.max(ratios.getMax() - wanted, wanted - ratios.getMin()) > DC_AC_TOLERANCE * wanted) {
      Message least = Message.fixed(ratios.getMin(), 2);
      Message most = Message.fixed(ratios.getMax(), 2);
      warnings.add(
          least.equals(most)
              ? Message.of(
                  "layout.dc-ac-off",
                  "Whole inverters give a DC/AC of {0}, where {1} was wanted.",
                  least,
                  Message.fixed(wanted, 2))
              : Message.of(
                  "layout.dc-ac-spread",
                  "Whole inverters give the sub-parks a DC/AC from {0} to {1}, where {2} was wanted.",
                  least,
                  most,
                  Message.fixed(wanted, 2)));
    }
    return warnings;
  }
}
