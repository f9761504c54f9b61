package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.optimizer.internal.space.RowGeometry;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** A plant, and the size of its battery. */
public record JointDesign(RatedDesign plant, double powerKw, double hours) {
  /** The battery's power or hours. */
  public double value(Variable size) {
    return size == Variable.BATTERY_POWER_KW ? powerKw : hours;
  }

  /** A copy with another power or other hours. */
  public JointDesign with(Variable size, double value) {
    return size == Variable.BATTERY_POWER_KW
        ? new JointDesign(plant, value, hours)
        : new JointDesign(plant, powerKw, value);
  }

  /** Its continuous variables. On a parcel the geometry moves the counts, and so is not one. */
  public RealVector variables() {
    if (!(plant instanceof Candidate rectangles)) {
      return new ArrayRealVector(new double[] {powerKw, hours});
    }
    RowGeometry rows = rectangles.geometry();
    return new ArrayRealVector(
        new double[] {powerKw, hours, rows.tiltOrPoleSpacing(), rows.azimuthDeg(), rows.pitchM()});
  }

  /** A copy with a change in its {@link #variables()}, at the nearest geometry that is allowed. */
  public JointDesign movedBy(RealVector change) {
    double[] to = variables().add(change).toArray();
    RatedDesign moved =
        plant instanceof Candidate rectangles
            ? Neighbours.at(rectangles.layout(), new RowGeometry(to[2], to[3], to[4]))
            : plant;
    return new JointDesign(moved, to[0], to[1]);
  }
}
