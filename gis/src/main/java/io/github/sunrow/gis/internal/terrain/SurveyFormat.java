package io.github.sunrow.gis.internal.terrain;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.gis.internal.Part;
import io.github.sunrow.gis.internal.crs.Crs;
import io.github.sunrow.io.internal.Row;
import io.github.sunrow.io.internal.Table;
import io.github.sunrow.layout.Terrain;
import io.github.sunrow.layout.internal.ground.Triangles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A table of points: with headings, or else as XYZ, PNEZD or PENZD. */
final class SurveyFormat {
  private static final String UNIT = "(m|ft|feet|usft|deg|dd|utm|wgs84|msnm)?";
  private static final String LONGITUDE = "(lon|long|lng|longitude?)" + UNIT;
  private static final String EAST = "((point|coord|utm)?(x|e|east|easting|este|leste))" + UNIT;
  private static final String NORTH =
      "((point|coord|utm)?(y|n|north|northing|norte)|lat|latitude?)" + UNIT;
  private static final String HEIGHT =
      "((point|coord)?(z|h|elev|elevation|elevacion|height|alt|altitude?|altura|cota|level|rl))"
          + UNIT;

  private final Table table;
  private final TerrainReader reader;

  /** The columns of a table, and its heading if it has one. */
  private record Columns(int east, int north, int height, @Nullable Row heading) {
    Columns swapped() {
      return new Columns(north, east, height, heading);
    }
  }

  private SurveyFormat(Table table, TerrainReader reader) {
    this.table = table;
    this.reader = reader;
  }

  static Terrain read(Part part, TerrainReader reader) {
    return part.text(lines -> new SurveyFormat(Table.of(lines), reader).terrain(part));
  }

  private Terrain terrain(Part part) {
    Columns columns = columns();
    Row heading = columns.heading();
    boolean inDegrees = heading != null && find(heading, LONGITUDE) == columns.east();
    Crs crs = inDegrees && !reader.hasCrs(part) ? Crs.wgs84() : reader.crs(part, null);
    String height = heading == null ? "" : Row.key(heading.cell(columns.height()));
    if (heading != null && !table.head().isEmpty() && isUnits(table.head().get(0), columns)) {
      height += Row.key(table.head().get(0).cell(columns.height()));
      table.skipThrough(table.head().get(0));
    }
    Double unitM = null;
    if (height.matches(".*(ft|feet|m)")) {
      unitM = height.endsWith("m") ? 1 : 0.3048;
    }
    if (table.head().isEmpty()) {
      throw table.error(0, "It has a heading, but no points.");
    }
    return points(order(columns, crs, table.head().get(0)), crs, reader.heightUnitM(crs, unitM));
  }

  private static boolean isUnits(Row row, Columns columns) {
    return !row.isNumber(columns.east())
        && !row.isNumber(columns.north())
        && Row.key(row.cell(columns.height())).matches(UNIT);
  }

  /** Finds the columns, and moves to the first point. */
  private Columns columns() {
    List<Row> head = table.head();
    for (Row row : head) {
      Columns named =
          new Columns(find(row, EAST + "|" + LONGITUDE), find(row, NORTH), find(row, HEIGHT), row);
      if (named.east() >= 0 && named.north() >= 0 && named.height() >= 0) {
        table.skipThrough(row);
        return named;
      }
    }
    for (Row row : head) {
      // A point's number or name comes first if three numbers follow it, unless it is a coordinate.
      int first = hasNumbers(row, 1) && isLabel(head, row) ? 1 : 0;
      if (hasNumbers(row, first)) {
        return new Columns(first, first + 1, first + 2, null);
      }
      if (IntStream.range(0, row.width()).filter(row::isNumber).count() >= 2) {
        throw row.error(
            Row.quote(row.text()) + " is no point: it needs an easting, a northing and a height.");
      }
      table.skipThrough(row);
    }
    throw table.error(
        0,
        "It is not a GeoTIFF, an ESRI ASCII grid, an .hgt tile, or a table of points with the"
            + " columns easting, northing and height.");
  }

  private static boolean hasNumbers(Row row, int first) {
    return row.isNumber(first) && row.isNumber(first + 1) && row.isNumber(first + 2);
  }

  private static boolean isLabel(List<Row> head, Row first) {
    return !first.isNumber(0)
        || head.stream()
            .filter(row -> row.isNumber(0))
            .allMatch(row -> row.cell(0).matches("\\d+([.,]0*)?"));
  }

  /** The first such column. A lone N gives way to another, since it may be the point's number. */
  private static int find(Row row, String heading) {
    return IntStream.range(0, row.width())
        .filter(column -> Row.key(row.cell(column)).matches(heading))
        .boxed()
        .min(Comparator.comparing(column -> Row.key(row.cell(column)).equals("n")))
        .orElse(-1);
  }

  /** As the caller or the heading says; or else the only order that the CRS allows. */
  private Columns order(Columns columns, Crs crs, Row first) {
    Boolean northingFirst = reader.choices().northingFirst();
    if (northingFirst != null) {
      return northingFirst == (columns.north() < columns.east()) ? columns : columns.swapped();
    }
    if (columns.heading() != null) {
      return columns;
    }
    double a = first.number(columns.east(), "A coordinate");
    double b = first.number(columns.north(), "A coordinate");
    if (crs.isPlausible(a, b) && crs.isPlausible(b, a) && columns.east() > 0) {
      throw first.error(
          "Either coordinate could be the northing (PNEZD or PENZD). Add a heading, or say which"
              + " with GisOptions.withNorthingFirst.");
    }
    Columns order = !crs.isPlausible(a, b) && crs.isPlausible(b, a) ? columns.swapped() : columns;
    reader.warn(
        Message.of(
            "gis.point-columns",
            "The points have no heading. Column {0} was taken as the easting, {1} as the northing"
                + " and {2} as the height.",
            order.east() + 1,
            order.north() + 1,
            order.height() + 1));
    return order;
  }

  private Terrain points(Columns columns, Crs crs, double unitM) {
    List<Coordinate> points = new ArrayList<>();
    Map<Coordinate, Double> seen = new HashMap<>();
    int dropped = 0;
    int conflicts = 0;
    int commented = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      if (row.cell(0).startsWith("#")) {
        commented += row.isNumber(columns.height()) || row.isNumber(columns.north()) ? 1 : 0;
        continue;
      }
      double x = row.number(columns.east(), "The easting");
      double y = row.number(columns.north(), "The northing");
      double heightM = row.number(columns.height(), "The height") * unitM;
      Coordinate at = crs.toDegrees(x, y);
      if (points.isEmpty() || !(Math.abs(at.y) <= 90)) {
        crs.requirePlausible(x, y);
      }
      if (!Raster.isOnLand(heightM)) {
        dropped++;
        continue;
      }
      Double earlier = seen.putIfAbsent(at, heightM);
      if (earlier == null) {
        at.setZ(heightM);
        points.add(at);
      } else if (earlier != heightM) {
        conflicts++;
      }
      if (points.size() > Triangles.MAX_POINTS) {
        throw Args.refused(
            "It has more than the limit of %,d points. Thin them, or save them as a grid.",
            Triangles.MAX_POINTS);
      }
    }
    if (dropped > 0) {
      reader.warn(Raster.offLand(dropped));
    }
    if (commented > 0) {
      reader.warn(
          Message.of(
              "gis.points-commented",
              "{0} points were left out, since their lines start with #.",
              commented));
    }
    if (conflicts > 0) {
      reader.warn(
          Message.of(
              "gis.points-repeated",
              "{0} points repeat a place with another height. The first height was kept.",
              conflicts));
    }
    return Terrain.ofPoints(
        points.stream().mapToDouble(Coordinate::getY).toArray(),
        points.stream().mapToDouble(Coordinate::getX).toArray(),
        points.stream().mapToDouble(Coordinate::getZ).toArray());
  }
}
