package io.github.sunrow.layout.internal.rows;

import io.github.sunrow.core.PlanPoint;
import org.locationtech.jts.geom.Coordinate;

/** The land's frame turned so that v points to the rows' front, and u to the right of that. */
public record RowFrame(double frontAzimuthDeg, double sin, double cos) {
  static RowFrame facing(double frontAzimuthDeg) {
    double radians = Math.toRadians(frontAzimuthDeg);
    return new RowFrame(frontAzimuthDeg, Math.sin(radians), Math.cos(radians));
  }

  /** A point of the land as u (x) and v (y). */
  public Coordinate turn(Coordinate at) {
    // Adding 0 turns -0 into 0, which is equal to it but has another hash and order.
    return new Coordinate(at.x * cos - at.y * sin + 0.0, at.x * sin + at.y * cos + 0.0);
  }

  public double eastM(double u, double v) {
    return u * cos + v * sin;
  }

  public double northM(double u, double v) {
    return v * cos - u * sin;
  }

  public PlanPoint point(double u, double v) {
    return new PlanPoint(eastM(u, v), northM(u, v));
  }
}
