package io.github.sunrow.gis.internal.plan;

import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.math.BigDecimal;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Numbers as the files spell them: with a point, a fixed number of places and no exponent. */
final class Decimals {
  private Decimals() {}

  /** A number that keeps at least one place, so that readers do not take it for a count. */
  static BigDecimal rounded(double value, int places) {
    BigDecimal number = fixed(value, places).stripTrailingZeros();
    return number.setScale(Math.max(1, number.scale()));
  }

  static BigDecimal fixed(double value, int places) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places);
  }

  /** "longitude,latitude", as {@link #position} gives them. */
  static String degrees(LocalFrame frame, PlanPoint point) {
    List<BigDecimal> position = position(frame, point);
    return position.get(0).toPlainString() + "," + position.get(1).toPlainString();
  }

  /** Longitude and latitude to a millimetre. A plan that crosses 180° runs on past it. */
  static List<BigDecimal> position(LocalFrame frame, PlanPoint point) {
    Coordinate at = frame.toDegrees(point.eastM(), point.northM());
    double origin = frame.origin().longitudeDeg();
    double longitude = origin + Math.IEEEremainder(at.x - origin, 360);
    return List.of(fixed(longitude, 8), fixed(at.y, 8));
  }
}
