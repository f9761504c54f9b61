package io.github.sunrow.gis.internal.plan;

import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.gis.internal.crs.Crs;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A plan as ASCII DXF of release 12, which every CAD program opens. */
public final class DxfPlan {
  private static final String LABELS = "LABEL";
  private static final Pattern CONTROL_CODE = Pattern.compile("%[%<]|\\\\[UuMm]\\+");
  private static final int LONGEST_TEXT = 250;

  private final StringBuilder out = new StringBuilder();
  private final LocalFrame frame;
  private final Crs crs;

  private DxfPlan(LocalFrame frame, Crs crs) {
    this.frame = frame;
    this.crs = crs;
  }

  /** The file's content, in the unit of a projected CRS. */
  public static byte[] bytes(SitePlan plan, Crs crs) {
    Site origin = plan.origin();
    Coordinate at = crs.fromDegrees(origin.longitudeDeg(), origin.latitudeDeg());
    if (crs.isGeographic() || !crs.isPlausible(at.x, at.y)) {
      throw Args.refused(
          "crs must be a projected CRS that reaches the site, such as %s, but is %s.",
          Crs.utmZone(origin), crs.name());
    }
    DxfPlan dxf = new DxfPlan(new LocalFrame(origin), crs);
    dxf.write(plan);
    return dxf.out.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void write(SitePlan plan) {
    Envelope box = new Envelope(projected(plan.connection()));
    plan.boundary().forEach(area -> area.outline().forEach(p -> box.expandToInclude(projected(p))));
    group(0, "SECTION").group(2, "HEADER").group(9, "$ACADVER").group(1, "AC1009");
    group(9, "$DWGCODEPAGE").group(3, "ANSI_1252");
    group(9, "$EXTMIN").point(10, new Coordinate(box.getMinX(), box.getMinY()));
    group(9, "$EXTMAX").point(10, new Coordinate(box.getMaxX(), box.getMaxY()));
    group(0, "ENDSEC");
    tables(box);
    group(0, "SECTION").group(2, "ENTITIES");
    for (Layer layer : Layer.values()) {
      for (Feature feature : Feature.drawn(plan, layer)) {
        feature.rings().forEach(ring -> entity(layer.name(), feature, ring));
      }
    }
    for (Station station : plan.stations()) {
      text(projected(station.center()), 3 / crs.unitM(), String.valueOf(station.subPark()));
    }
    double height = box.maxExtent() / 60;
    text(new Coordinate(box.getMinX(), box.getMinY() - 4 * height), height, crs.name());
    if (!plan.origin().name().isBlank()) {
      text(new Coordinate(box.getMinX(), box.getMinY() - 2 * height), height, plan.origin().name());
    }
    group(0, "ENDSEC").group(0, "EOF");
  }

  /** The view that the drawing opens with, its one line type, and its layers. */
  private void tables(Envelope box) {
    group(0, "SECTION").group(2, "TABLES");
    group(0, "TABLE").group(2, "VPORT").group(70, 1);
    group(0, "VPORT").group(2, "*ACTIVE").group(70, 0);
    point(10, new Coordinate(0, 0)).point(11, new Coordinate(1, 1)).point(12, box.centre());
    group(40, length(1.3 * box.maxExtent())).group(41, "1.0").group(0, "ENDTAB");
    group(0, "TABLE").group(2, "LTYPE").group(70, 1);
    group(0, "LTYPE").group(2, "CONTINUOUS").group(70, 0).group(3, "Solid line");
    group(72, 65).group(73, 0).group(40, "0.0").group(0, "ENDTAB");
    group(0, "TABLE").group(2, "LAYER").group(70, Layer.values().length + 1);
    for (Layer layer : Layer.values()) {
      layer(layer.name(), layer.colourIndex);
    }
    layer(LABELS, 7);
    group(0, "ENDTAB").group(0, "ENDSEC");
  }

  private void layer(String name, int colourIndex) {
    group(0, "LAYER").group(2, name).group(70, 0).group(62, colourIndex).group(6, "CONTINUOUS");
  }

  private void entity(String layer, Feature feature, List<PlanPoint> ring) {
    if (feature.isPoint()) {
      group(0, "POINT").group(8, layer).point(10, projected(ring.get(0)));
      return;
    }
    group(0, "POLYLINE").group(8, layer).group(66, 1).group(70, feature.isArea() ? 1 : 0);
    for (PlanPoint vertex : ring) {
      group(0, "VERTEX").group(8, layer).point(10, projected(vertex));
    }
    group(0, "SEQEND").group(8, layer);
  }

  /** Whatever CAD would take for a code, and all that is not Latin-1, is escaped. */
  private void text(Coordinate at, double height, String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length() && plain.length() + 7 <= LONGEST_TEXT; i++) {
      char c = Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i);
      if (c > 255 || CONTROL_CODE.matcher(text).region(i, text.length()).lookingAt()) {
        plain.append(String.format(Locale.ROOT, "\\U+%04X", (int) c));
      } else {
        plain.append(c == '^' ? "^ " : String.valueOf(c));
      }
    }
    group(0, "TEXT").group(8, LABELS).point(10, at).group(40, length(height)).group(1, plain);
  }

  private Coordinate projected(PlanPoint point) {
    Coordinate degrees = frame.toDegrees(point.eastM(), point.northM());
    return crs.fromDegrees(degrees.x, degrees.y);
  }

  private DxfPlan point(int code, Coordinate at) {
    return group(code, length(at.x)).group(code + 10, length(at.y));
  }

  private static String length(double value) {
    return Decimals.fixed(value, 3).toPlainString();
  }

  private DxfPlan group(int code, Object value) {
    out.append(code).append("\r\n").append(value).append("\r\n");
    return this;
  }
}
