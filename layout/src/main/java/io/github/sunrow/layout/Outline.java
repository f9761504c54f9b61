package io.github.sunrow.layout;

import io.github.sunrow.core.Site;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Points on the ground, in order: the edge of a plot or of an exclusion, or the centre line of a
 * corridor. An edge may run either way round, and need not repeat its first point.
 */
public final class Outline {
  private final String name;
  private final double[] degrees;
  private final List<Outline> holes;

  private Outline(String name, double[] degrees, List<Outline> holes) {
    this.name = name;
    this.degrees = degrees;
    this.holes = holes;
  }

  /** An outline through pairs of WGS 84 degrees: latitude, longitude, latitude and so on. */
  public static Outline ofDegrees(double... latitudeLongitudeDeg) {
    double[] degrees = pairs("latitudeLongitudeDeg", latitudeLongitudeDeg);
    for (int i = 0; i < degrees.length; i += 2) {
      Args.inRange("latitudeDeg", degrees[i], -90, 90);
      Args.inRange("longitudeDeg", degrees[i + 1], -180, 180);
    }
    return new Outline("", degrees, List.of());
  }

  /** An outline through pairs of metres from an origin: east, north, east and so on. */
  public static Outline ofOffsetsM(Site origin, double... eastNorthM) {
    LocalFrame frame = new LocalFrame(Args.notNull("origin", origin));
    double[] values = pairs("eastNorthM", eastNorthM);
    for (int i = 0; i < values.length; i += 2) {
      Coordinate at =
          frame.toDegrees(
              Args.inRange("eastM", values[i], -1e5, 1e5),
              Args.inRange("northM", values[i + 1], -1e5, 1e5));
      values[i] = at.y;
      values[i + 1] = at.x;
    }
    return ofDegrees(values);
  }

  private static double[] pairs(String name, double[] values) {
    if (Args.notNull(name, values).length < 4 || values.length % 2 != 0) {
      throw Args.refused(
          "%s must hold two or more pairs, but holds %,d values.", name, values.length);
    }
    return values.clone();
  }

  /** A copy with this name, which warnings show. */
  public Outline withName(String name) {
    return new Outline(Args.notNull("name", name), degrees, holes);
  }

  /** A copy with these holes too. */
  public Outline withHoles(Outline... holes) {
    List<Outline> all = new ArrayList<>(this.holes);
    for (Outline hole : holes) {
      if (!Args.notNull("hole", hole).holes.isEmpty()) {
        throw Args.refused("A hole cannot have holes. Add the land inside it as another plot.");
      }
      all.add(hole);
    }
    return new Outline(name, degrees, List.copyOf(all));
  }

  /** The name; empty unless given. */
  public String name() {
    return name;
  }

  List<Outline> holes() {
    return holes;
  }

  int size() {
    return degrees.length / 2;
  }

  double latitudeDeg(int point) {
    return degrees[2 * point];
  }

  double longitudeDeg(int point) {
    return degrees[2 * point + 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outline outline
        && name.equals(outline.name)
        && Arrays.equals(degrees, outline.degrees)
        && holes.equals(outline.holes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(degrees), holes);
  }

  @Override
  public String toString() {
    return (name.isEmpty() ? "Outline" : name) + " (" + size() + " points)";
  }
}
