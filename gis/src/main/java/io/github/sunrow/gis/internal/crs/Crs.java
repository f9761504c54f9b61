package io.github.sunrow.gis.internal.crs;

import io.github.sunrow.core.Site;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.io.internal.Row;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate reference system in which x is the easting or longitude, whatever EPSG's order. */
public final class Crs {
  private static final String WGS84 = "+proj=longlat +datum=WGS84";
  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*\\b(EPSG|ESRI)(?:[:/][\\d.]*+(?=[:/]))?[:/ ]++)?(\\d{4,6})");

  /** The projections in which proj4j was compared with PROJ, and agrees. */
  private static final Pattern PROJECTIONS =
      Pattern.compile(
          "\\+proj=(longlat|latlong|utm|e?tmerc|lcc|aea|laea|merc|sterea|somerc|cass|nzmg|krovak"
              + "|omerc(?=.*\\+no_uoff)(?=.*\\+gamma))\\b");

  /** Parameters with which it is off by kilometres. */
  private static final Pattern MISREAD =
      Pattern.compile("\\+pm=(?!paris|greenwich)|\\+lat_ts=(?!0(\\.0*)?(\\s|$))");

  private final String name;
  private final String parameters;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toWgs84;
  private final CoordinateTransform fromWgs84;

  /** The system with these PROJ parameters. */
  Crs(String name, String parameters) {
    this.name = name;
    this.parameters = Datums.withoutGrids(parameters).replace("+proj=tmerc", "+proj=etmerc");
    if (!PROJECTIONS.matcher(parameters).find() || MISREAD.matcher(parameters).find()) {
      throw unsupported(name, "its projection");
    }
    try {
      CRSFactory factory = new CRSFactory();
      system = factory.createFromParameters(name, this.parameters);
      CoordinateReferenceSystem wgs84 = factory.createFromParameters("WGS 84", WGS84);
      toWgs84 = new BasicCoordinateTransform(system, wgs84);
      fromWgs84 = new BasicCoordinateTransform(wgs84, system);
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
      throw unsupported(name, String.valueOf(e.getMessage()));
    }
  }

  static IllegalArgumentException unsupported(String name, String what) {
    return Args.refused(
        "The CRS %s is not supported (%s). Export the file in WGS 84 or UTM, or name its CRS with"
            + " GisOptions.withCrs.",
        Row.quote(name), what);
  }

  /** Longitude and latitude in WGS 84. */
  public static Crs wgs84() {
    return new Crs("WGS 84", WGS84);
  }

  /** The code of the UTM zone on WGS 84 that a place is in. */
  public static String utmZone(Site place) {
    int zone = Math.min(60, (int) ((place.longitudeDeg() + 180) / 6) + 1);
    return "EPSG:" + ((place.latitudeDeg() < 0 ? 32_700 : 32_600) + zone);
  }

  /** From a code such as "EPSG:32719" or its URN, a PROJ string, or the text of a .prj file. */
  public static Crs parse(String definition) {
    String text = definition.strip();
    if (text.startsWith("+")) {
      return new Crs(text, text.replace("+type=crs", ""));
    }
    if (text.contains("[")) {
      return Wkt.crs(text);
    }
    if (text.regionMatches(true, 0, "projection", 0, 10)) {
      return ofArcInfo(text);
    }
    if (Row.key(text).matches(".*crs84|wgs(19)?84")) {
      return wgs84();
    }
    Matcher code = CODE.matcher(text);
    if (text.length() > 200 || !code.matches()) {
      throw Args.refused(
          "%s is no CRS. Give a code such as \"EPSG:32719\", a PROJ string or the text of a .prj.",
          Row.quote(text));
    }
    String authority = code.group(1) == null ? "EPSG" : code.group(1).toUpperCase(Locale.ROOT);
    String name = authority + ":" + code.group(2);
    String parameters = Datums.registered(authority, Integer.parseInt(code.group(2)));
    if (parameters == null) {
      throw Args.refused(
          "%s is not in the table of CRSs. Give its PROJ string or the text of its .prj to"
              + " GisOptions.withCrs.",
          name);
    }
    return new Crs(name, parameters);
  }

  /** Metres in the unit of height that well-known text states; null for any other definition. */
  public static @Nullable Double heightUnitM(String definition) {
    return definition.contains("[") ? Wkt.heightUnitM(definition) : null;
  }

  /** The older .prj of ArcInfo's grids, with a keyword and its value on each line. */
  private static Crs ofArcInfo(String text) {
    String datum = Datums.byName(keyword(text, "datum"));
    String projection = keyword(text, "projection");
    if (datum != null && projection.equals("geographic")) {
      return new Crs("geographic", "+proj=longlat " + datum);
    }
    String zone = keyword(text, "zone");
    if (datum == null
        || !projection.equals("utm")
        || !zone.matches("-?\\d\\d?")
        || !keyword(text, "units").matches("(meters)?")) {
      throw unsupported(projection, "an ArcInfo .prj must be geographic, or UTM in metres");
    }
    boolean south = zone.startsWith("-") || keyword(text, "yshift").startsWith("10000000");
    return new Crs(
        "UTM " + zone,
        "+proj=utm +zone=" + zone.replace("-", "") + (south ? " +south " : " ") + datum);
  }

  private static String keyword(String text, String keyword) {
    Matcher line = Pattern.compile("(?im)^\\h*+" + keyword + "\\h++(\\S+)").matcher(text);
    return line.find() ? line.group(1).toLowerCase(Locale.ROOT) : "";
  }

  /**
   * The caller's CRS, or else the file's own. What there is to say of it goes to the warnings.
   *
   * @param own null if the file states none
   */
  public static Crs choose(
      @Nullable String given, @Nullable Supplier<Crs> own, List<Message> warnings) {
    if (given == null && own == null) {
      throw Args.refused(
          "It does not state its CRS, and has no .prj file with it. Name the CRS, as in"
              + " GisOptions.defaults().withCrs(\"EPSG:32719\"); longitude and latitude are"
              + " \"EPSG:4326\".");
    }
    Crs crs = given != null ? parse(given) : Args.notNull("own", own).get();
    if (given != null && own != null) {
      warnings.add(
          Message.of(
              "gis.crs-overridden", "The CRS {0} was used in place of the file's own.", crs.name));
    }
    Datums.warn(crs.name, crs.system.getDatum(), warnings);
    return crs;
  }

  public String name() {
    return name;
  }

  public boolean isGeographic() {
    return system.isGeographic();
  }

  /** Metres in a unit of x and y; 1 if they are degrees. */
  public double unitM() {
    return isGeographic() ? 1 : 1 / system.getProjection().getFromMetres();
  }

  /** The longitude (x) and latitude (y) in WGS 84; NaN where the projection has none. */
  public Coordinate toDegrees(double x, double y) {
    return transform(toWgs84, isGeographic() ? Math.IEEEremainder(x, 360) : x, y);
  }

  /** The x and y of a place in WGS 84; NaN where the projection has none. */
  public Coordinate fromDegrees(double longitudeDeg, double latitudeDeg) {
    return transform(fromWgs84, longitudeDeg, latitudeDeg);
  }

  /** Some of proj4j's projections keep their working in fields, so one thread runs at a time. */
  private synchronized Coordinate transform(CoordinateTransform transform, double x, double y) {
    if (Double.isFinite(x + y)) {
      if (parameters.equals(WGS84)) {
        return new Coordinate(x, y);
      }
      try {
        ProjCoordinate to = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
        return new Coordinate(to.x, to.y);
      } catch (Proj4jException | IllegalStateException outOfReach) {
        return new Coordinate(Double.NaN, Double.NaN);
      }
    }
    return new Coordinate(Double.NaN, Double.NaN);
  }

  /**
   * Whether a site could have these coordinates. A projection is only used where its scale is near
   * 1, which is how swapped axes and wrong units show.
   */
  public boolean isPlausible(double x, double y) {
    if (isGeographic()) {
      return Math.abs(x) <= 360 && Math.abs(y) <= 90;
    }
    Coordinate at = toDegrees(x, y);
    Coordinate north = toDegrees(x, y + 100 / unitM());
    boolean offsetOrigin = system.getProjection().getFalseEasting() != 0 || uses("utm");
    if (!(Math.abs(at.y) < 85 && Math.abs(at.x) <= 180)
        || !(fromDegrees(at.x, at.y).distance(new Coordinate(x, y)) * unitM() < 1)
        || Math.max(Math.abs(x), Math.abs(y)) < (offsetOrigin ? 10_000 : 180)) {
      return false;
    }
    double scale = 100 / new LocalFrame(Site.of(at.y, at.x)).distanceM(north.y, north.x);
    return uses("merc") || Math.abs(scale - 1) < (uses("utm") || uses("etmerc") ? 0.02 : 0.1);
  }

  private boolean uses(String projection) {
    return parameters.contains("+proj=" + projection);
  }

  /** Refuses coordinates that no site could have, and names the likely cause. */
  public void requirePlausible(double x, double y) {
    if (isPlausible(x, y)) {
      return;
    }
    String cause;
    if (isPlausible(y, x)) {
      cause =
          "The axes seem to be swapped. If so, GisOptions.withNorthingFirst says which comes first.";
    } else if (isGeographic()) {
      cause = "They are not degrees. Name their CRS with GisOptions.withCrs.";
    } else if (Math.abs(x) <= 180 && Math.abs(y) <= 180) {
      cause = "They may be degrees, which are \"EPSG:4326\", or be from a drawing's own origin.";
    } else {
      cause = "Check the CRS and its unit, and that the file is not drawn from its own origin.";
    }
    throw Args.refused(
        "The coordinates x = %s, y = %s lie outside %s. %s",
        Text.fixed(x, isGeographic() ? 5 : 1), Text.fixed(y, isGeographic() ? 5 : 1), name, cause);
  }
}
