package io.github.sunrow.layout.internal.rows;

import io.github.sunrow.layout.internal.ground.Relief;

/** The ground's slopes under benches, as rise over run. */
public record Slopes(Relief relief, RowShape shape) {
  /** From one end of the bench at (u, v) to the other. */
  public double along(double u, double v) {
    double widthM = shape.bench().widthM();
    return (heightM(u + widthM / 2, v) - heightM(u - widthM / 2, v)) / widthM;
  }

  /** From the bench's back to its front, over its slant so that the tilt plays no part. */
  public double across(double u, double v) {
    double depthM = shape.bench().slantM() * shape.mounting().sides();
    return (heightM(u, v + depthM / 2) - heightM(u, v - depthM / 2)) / depthM;
  }

  /** From the bench to the row in front. */
  public double toNextRow(double u, double v) {
    return (heightM(u, v + shape.pitchM()) - heightM(u, v)) / shape.pitchM();
  }

  /** Whether every bench of the unit at (u, v) is within the rules' limits. */
  public boolean allow(double u, double v, SitingValues rules) {
    for (int bench = 0; bench < shape.benchesPerUnit() && !relief.isLevel(); bench++) {
      double benchU = shape.benchU(u, bench);
      if (Math.abs(along(benchU, v)) > rules.maxSlopeAlong()
          || Math.abs(across(benchU, v)) > rules.maxSlopeAcross()) {
        return false;
      }
    }
    return true;
  }

  private double heightM(double u, double v) {
    return relief.heightM(shape.frame().eastM(u, v), shape.frame().northM(u, v));
  }
}
