package io.github.sunrow.report.internal.drawings;

import io.github.sunrow.core.PlanArea;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.Road;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.layout.Production;
import io.github.sunrow.layout.Terrain;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import io.github.sunrow.report.internal.document.Drawing;
import io.github.sunrow.report.internal.document.SiteMap;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;

/** A plant on its land, from above and to scale, with north at the top. */
public final class SitePlanDrawing {
  private static final double MOST_HEIGHT_PX = 760;
  private static final double LEAST_HEIGHT_PX = 240;
  private static final double BORDER_PX = 24;
  private static final double MARGIN_PX = 60;
  private static final double SCALE_BAR_PX = 160;
  private static final double LETTER_PX = 7.5;
  private static final double LINE_PX = 16;

  /** A contour of fewer points is too short for its height to be written on it. */
  private static final int LABELLED_POINTS = 30;

  private final SitePlan plan;
  private final Words words;
  private final double pxPerM;
  private final double originX;
  private final double originY;
  private final Drawing ground;
  private final Drawing works;
  private final List<SiteMap.Mark> marks = new ArrayList<>();
  private final StringJoiner note = new StringJoiner(" ");

  private SitePlanDrawing(SitePlan plan, Words words) {
    this.plan = plan;
    this.words = words;
    List<PlanPoint> shown = extent(plan);
    DoubleSummaryStatistics east = shown.stream().mapToDouble(PlanPoint::eastM).summaryStatistics();
    DoubleSummaryStatistics north =
        shown.stream().mapToDouble(PlanPoint::northM).summaryStatistics();
    double highM = north.getMax() - north.getMin();
    pxPerM =
        Math.min(
            (Drawing.WIDTH_PX - 2 * BORDER_PX) / (east.getMax() - east.getMin()),
            (MOST_HEIGHT_PX - 2 * BORDER_PX) / highM);
    double heightPx = Math.round(Math.max(LEAST_HEIGHT_PX, pxPerM * highM + 2 * BORDER_PX));
    originX = (Drawing.WIDTH_PX - pxPerM * (east.getMin() + east.getMax())) / 2;
    originY = (heightPx + pxPerM * (north.getMin() + north.getMax())) / 2;
    ground = new Drawing("site-plan", words.say("Site plan"), heightPx);
    works = new Drawing("", "", heightPx);
  }

  /** Contours are drawn where there is a terrain. */
  public static SiteMap of(Production placed, Optional<Terrain> terrain, Words words) {
    SitePlan plan = placed.plant().sitePlan().orElseThrow();
    SitePlanDrawing drawing = new SitePlanDrawing(plan, words);
    drawing.note.add(
        words.say(
            "Benches: {#}, in rows {} m apart. Each number is that of a sub-park, beside its station.",
            plan.benches().size(),
            words.fixed(plan.subPark().pitchM(), 2)));
    drawing.land();
    drawing.markStations();
    terrain.ifPresent(drawing::contours);
    drawing.works();
    BenchRows rows = new BenchRows(plan);
    return new SiteMap(
        drawing.ground.note(drawing.note.toString()),
        rows.strokes(drawing.originX, drawing.originY, drawing.pxPerM),
        () ->
            List.of(
                Colourings.bySubPark(plan, rows, words), Colourings.byYield(placed, rows, words)),
        drawing.works,
        drawing.marks,
        drawing.margin(),
        drawing.pxPerM);
  }

  /** The land, and the point of connection unless it is so far off that the land would be lost. */
  private static List<PlanPoint> extent(SitePlan plan) {
    List<PlanPoint> points = new ArrayList<>();
    plan.boundary().forEach(area -> points.addAll(area.outline()));
    PlanPoint origin = new PlanPoint(0, 0);
    double reachM = points.stream().mapToDouble(origin::distanceM).max().orElseThrow();
    if (origin.distanceM(plan.connection()) < 2 * reachM) {
      points.add(plan.connection());
    }
    return points;
  }

  private void land() {
    areas(ground, "land", words.say("Parcel"), plan.boundary());
    areas(ground, "corridor", words.say("Corridors"), plan.corridors());
    areas(ground, "exclusion", words.say("Exclusions"), plan.exclusions());
  }

  private void contours(Terrain terrain) {
    LocalFrame frame = new LocalFrame(plan.origin());
    Contours contours =
        new Contours(
            Drawing.WIDTH_PX,
            ground.heightPx(),
            (x, y) -> {
              Site at = frame.toSite((x - originX) / pxPerM, (originY - y) / pxPerM);
              return terrain.heightM(at.latitudeDeg(), at.longitudeDeg()).orElse(Double.NaN);
            });
    List<Contours.Line> lines = contours.lines();
    for (Contours.Line line : lines) {
      double[] xy = line.xy().stream().mapToDouble(Double::doubleValue).toArray();
      works.line("contour", xy);
      int middle = xy.length / 4 * 2;
      double toConnectionPx =
          Math.hypot(xy[middle] - x(plan.connection()), xy[middle + 1] - y(plan.connection()));
      if (xy.length >= 2 * LABELLED_POINTS && toConnectionPx > 2 * LINE_PX) {
        mark(words.number(line.heightM()), "height", xy[middle], xy[middle + 1]);
      }
    }
    if (!lines.isEmpty()) {
      ground.key("contour", words.say("Contours, every {#} m", contours.intervalM()));
    }
  }

  private void works() {
    areas(
        works,
        "fence",
        words.say("Fence"),
        plan.fences().stream().map(area -> new PlanArea(area.outline(), List.of())).toList());
    areas(works, "road", words.say("Roads"), plan.roads().stream().map(Road::surface).toList());
    lines("trench", words.say("Trenches"), plan.trenches());
    lines(
        "feeder",
        words.say("MV feeders"),
        plan.mvCircuits().stream().map(circuit -> circuit.route()).toList());
    areas(works, "pad", words.say("Stations"), plan.stations().stream().map(Station::pad).toList());
    PlanPoint end = plan.connection();
    if (isShown(x(end), y(end), 0, 0)) {
      works.polygon("connection", x(end), y(end));
      ground.key("connection", words.say("Point of connection"));
    } else {
      note.add(
          words.say(
              "The point of connection is off the drawing, {} km from the parcel's centre.",
              words.fixed(Math.hypot(end.eastM(), end.northM()) / 1000, 1)));
    }
  }

  private void markStations() {
    for (Station station : plan.stations()) {
      PlanPoint at = station.center();
      mark(String.valueOf(station.subPark()), "number", x(at), y(at));
    }
  }

  private void mark(String text, String style, double x, double y) {
    if (!isShown(x, y, LETTER_PX * text.length() / 2, LINE_PX + 4)) {
      return;
    }
    double leastZoom = 0;
    for (SiteMap.Mark other : marks) {
      double widePx = LETTER_PX * (text.length() + other.text().length()) / 2 + 4;
      // A station's number stands a line above its point, and a height stands on its own.
      double highPx = style.equals(other.style()) ? LINE_PX : 2 * LINE_PX;
      leastZoom =
          Math.max(
              leastZoom,
              Math.min(widePx / Math.abs(x - other.x()), highPx / Math.abs(y - other.y())));
    }
    if (Double.isFinite(leastZoom)) {
      marks.add(new SiteMap.Mark(text, style, round(x), round(y), round(leastZoom)));
    }
  }

  private static double round(double value) {
    return Math.round(100 * value) / 100.0;
  }

  private boolean isShown(double x, double y, double sidePx, double topPx) {
    return x >= sidePx
        && x <= Drawing.WIDTH_PX - sidePx
        && y >= topPx
        && y <= ground.heightPx() - topPx;
  }

  private Drawing margin() {
    Drawing margin = new Drawing("", "", ground.heightPx() + MARGIN_PX);
    double lengthM = RoundNumbers.atMost(SCALE_BAR_PX / pxPerM);
    double y = ground.heightPx() + 30;
    margin.dimension(words.number(lengthM) + " m", 1, 1 + pxPerM * lengthM, y);
    NorthArrow.draw(margin, Drawing.WIDTH_PX - 12, y + 12, 0);
    return margin;
  }

  private void areas(Drawing layer, String style, String name, List<PlanArea> areas) {
    for (PlanArea area : areas) {
      layer.polygon(style, pixels(area.outline()));
      area.holes().forEach(hole -> layer.polygon(style, pixels(hole)));
    }
    if (!areas.isEmpty()) {
      ground.key(style, name);
    }
  }

  private void lines(String style, String name, List<List<PlanPoint>> lines) {
    lines.forEach(line -> works.line(style, pixels(line)));
    if (!lines.isEmpty()) {
      ground.key(style, name);
    }
  }

  private double[] pixels(List<PlanPoint> points) {
    return points.stream().flatMapToDouble(at -> DoubleStream.of(x(at), y(at))).toArray();
  }

  private double x(PlanPoint point) {
    return originX + pxPerM * point.eastM();
  }

  private double y(PlanPoint point) {
    return originY - pxPerM * point.northM();
  }
}
