package io.github.sunrow.layout.internal.works;

import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.PreparedLand;
import io.github.sunrow.layout.internal.rows.RowShape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Where the land went. Each square metre is counted once, so the rows add up to the parcel. */
final class LandUse {
  private final Map<Message, Double> rows = new LinkedHashMap<>();

  /** The buildable land that no row of the table has yet. */
  private double leftM2;

  private LandUse() {}

  /** The roads' lines are in the land's frame. Roads along a perimeter count as setback. */
  static Map<String, Double> of(
      Placement placement, List<PlacedBench> benches, Geometry roadLines) {
    PreparedLand land = placement.land;
    RowShape shape = placement.design.shape();
    Geometry usable = land.land().usable();
    double corridorsM2 = shared(usable, land.corridors()).getArea();
    LandUse use = new LandUse();
    use.leftM2 = land.buildable().getArea();
    double setbackM2 = usable.getArea() - corridorsM2 - use.leftM2;
    double widthM = shape.bench().widthM() / shape.mounting().sides();
    long aisles = benches.stream().filter(PlacedBench::hasRowInFront).count();
    int steep = placement.fields.stream().mapToInt(PieceRows::steepUnits).sum();
    use.take(Message.label("Under benches"), benches.size() * widthM * shape.footprintM());
    use.take(
        Message.label("Between rows"), aisles * widthM * (shape.pitchM() - shape.footprintM()));
    use.take(
        Message.label("Roads among the rows"),
        shared(roadLines, land.buildable()).getLength() * land.rules().roadWidthM());
    use.take(
        Message.label("Stations"),
        placement.parks.size() * land.rules().padLengthM() * land.rules().padWidthM());
    use.take(Message.label("Too steep"), steep * shape.unitM() * shape.pitchM());
    use.take(Message.label("Unused"), use.leftM2);
    use.put(Message.label("Setback"), setbackM2);
    use.put(Message.label("Corridors"), corridorsM2);
    use.put(Message.label("Exclusions"), land.land().boundary().getArea() - usable.getArea());
    return Messages.english(use.rows, m2 -> m2);
  }

  private static Geometry shared(Geometry first, Geometry second) {
    return OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION);
  }

  private void take(Message name, double m2) {
    put(name, Math.min(m2, leftM2));
    leftM2 -= Math.min(m2, leftM2);
  }

  private void put(Message name, double m2) {
    rows.put(name, Math.max(0, m2));
  }
}
