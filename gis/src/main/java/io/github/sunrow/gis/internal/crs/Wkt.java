package io.github.sunrow.gis.internal.crs;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.gis.internal.GisLimits;
import io.github.sunrow.gis.internal.Words;
import io.github.sunrow.io.internal.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A node of well-known text, as in a .prj file. Version 1 is read in OGC's and ESRI's spellings;
 * version 2 is read by its EPSG code.
 */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*+)\"|([^\\s\",\\[\\]]++)\\s*+(\\[)?|]");

  static Crs crs(String text) {
    Wkt root = parse(text);
    Wkt system = root.find("PROJCS|PROJCRS|GEOGCS|GEOGCRS|GEODCRS");
    if (system == null) {
      throw Args.refused("The CRS %s is not tied to the Earth.", Row.quote(text));
    }
    String name = system.value(0);
    Wkt code = system.child("AUTHORITY|ID");
    if (code != null
        && code.value(0).equalsIgnoreCase("EPSG")
        && code.value(1).matches("\\d{4,6}")) {
      String parameters = Datums.registered("EPSG", Integer.parseInt(code.value(1)));
      if (parameters != null) {
        return new Crs(name, parameters);
      }
    }
    Wkt geographic = system.find("GEOGCS");
    if (geographic == null) {
      throw Crs.unsupported(name, "it has neither a known EPSG code nor a GEOGCS");
    }
    double unitDeg = Math.toDegrees(geographic.required("UNIT").number(1));
    unitDeg = Math.abs(unitDeg - 1) < 1e-6 ? 1 : unitDeg;
    Wkt meridian = geographic.child("PRIMEM");
    if (unitDeg != 1 || (meridian != null && meridian.number(1) != 0)) {
      throw Crs.unsupported(name, "its angles are not degrees from Greenwich");
    }
    String datum = geographic.required("DATUM").datum();
    return system.keyword.equals("GEOGCS")
        ? new Crs(name, "+proj=longlat " + datum)
        : system.projected(datum);
  }

  /** Metres in the unit of the text's vertical system; null if it has none. */
  static @Nullable Double heightUnitM(String text) {
    Wkt vertical = parse(text).find("VERTCS|VERT_CS|VERTCRS");
    Wkt unit = vertical == null ? null : vertical.find("UNIT|LENGTHUNIT");
    return unit == null ? null : Args.positive("The CRS's unit of height", unit.number(1));
  }

  private static Wkt parse(String text) {
    Wkt root = new Wkt("", new ArrayList<>(), new ArrayList<>());
    Deque<Wkt> open = new ArrayDeque<>(List.of(root));
    for (Matcher token = TOKEN.matcher(text); token.find() && !open.isEmpty(); ) {
      if (token.group(3) != null) {
        String keyword = token.group(2).toUpperCase(Locale.ROOT);
        Wkt node = new Wkt(keyword, new ArrayList<>(), new ArrayList<>());
        open.getFirst().children.add(node);
        open.push(node);
      } else if (token.group().equals("]")) {
        open.pop();
      } else {
        open.getFirst().values.add(token.group(token.group(1) != null ? 1 : 2));
      }
      if (open.size() > GisLimits.DEPTH) {
        break;
      }
    }
    if (open.size() != 1) {
      throw Args.refused("The brackets of the CRS %s do not match.", Row.quote(text));
    }
    return root;
  }

  private String datum() {
    Wkt spheroid = required("SPHEROID");
    double flattening = spheroid.number(2) == 0 ? 0 : 1 / spheroid.number(2);
    String ellipsoid = "+a=" + spheroid.number(1) + " +b=" + spheroid.number(1) * (1 - flattening);
    Wkt shift = child("TOWGS84");
    if (shift != null) {
      return ellipsoid + " +towgs84=" + String.join(",", shift.values);
    }
    String known = Datums.byName(value(0));
    return known == null ? ellipsoid : known;
  }

  private Crs projected(String datum) {
    String method = required("PROJECTION").value(0);
    double unitM = required("UNIT").number(1);
    Definition definition = new Definition(value(0));
    for (Wkt parameter : children) {
      if (parameter.keyword.equals("PARAMETER")) {
        double value = parameter.number(1);
        switch (Row.key(parameter.value(0))) {
          case "falseeasting" -> definition.put("x_0", value * unitM);
          case "falsenorthing" -> definition.put("y_0", value * unitM);
          case "centralmeridian", "longitudeofcenter", "longitudeoforigin" ->
              definition.put("lon_0", value);
          case "latitudeoforigin", "latitudeofcenter" -> definition.put("lat_0", value);
          case "standardparallel1" -> definition.put("lat_1", value);
          case "standardparallel2" -> definition.put("lat_2", value);
          case "scalefactor" -> definition.put("k_0", value);
          case "azimuth" -> definition.put("alpha", value);
          case "rectifiedgridangle", "xyplanerotation" -> definition.put("gamma", value);
          default -> {
            if (value != 0) {
              throw Crs.unsupported(value(0), "its parameter " + Row.quote(parameter.value(0)));
            }
          }
        }
      }
    }
    if (Row.key(method + value(0)).matches(".*(auxiliarysphere|pseudomercator|webmercator).*")) {
      return definition.crs("merc", "+a=6378137 +b=6378137 +nadgrids=@null", unitM);
    }
    String projection =
        switch (Row.key(method).replaceFirst("[12]sp$", "")) {
          case "transversemercator", "gausskruger" -> "tmerc";
          case "transversemercatorsouthorientated" -> "tmerc +axis=wsu";
          case "lambertconformalconic" -> "lcc";
          case "albers", "albersconicequalarea" -> "aea";
          case "lambertazimuthalequalarea" -> "laea";
          case "mercator" -> "merc";
          case "obliquestereographic", "doublestereographic" -> "sterea";
          case "cassini", "cassinisoldner" -> "cass";
          case "polyconic" -> "poly";
          case "newzealandmapgrid" -> "nzmg";
          case "hotineobliquemercatorazimuthcenter", "rectifiedskeworthomorphiccenter" -> "omerc";
          case "hotineobliquemercator",
              "hotineobliquemercatorazimuthnaturalorigin",
              "rectifiedskeworthomorphicnaturalorigin" ->
              "omerc +no_uoff";
          default -> throw Crs.unsupported(value(0), "its projection " + Row.quote(method));
        };
    return definition.crs(projection, datum, unitM);
  }

  private String value(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  private double number(int index) {
    return Words.number(value(index), "The CRS's " + keyword + " " + Row.quote(value(0)));
  }

  private @Nullable Wkt child(String keywords) {
    return children.stream()
        .filter(node -> node.keyword.matches(keywords))
        .findFirst()
        .orElse(null);
  }

  private Wkt required(String keyword) {
    Wkt child = child(keyword);
    if (child == null) {
      throw Args.refused("The CRS's %s has no %s.", this.keyword, keyword);
    }
    return child;
  }

  /** This node, or the first one under it, with one of the keywords. */
  private @Nullable Wkt find(String keywords) {
    if (keyword.matches(keywords)) {
      return this;
    }
    for (Wkt child : children) {
      Wkt found = child.find(keywords);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
