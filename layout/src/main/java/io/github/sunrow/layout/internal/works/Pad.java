package io.github.sunrow.layout.internal.works;

import io.github.sunrow.core.PlanArea;
import io.github.sunrow.core.internal.Rectangles;
import io.github.sunrow.layout.internal.rows.CableHub;
import io.github.sunrow.layout.internal.rows.RowFrame;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A station's pad, in u and v. Its middle lies in the row of a hub. */
record Pad(CableHub hub, Envelope bounds) {
  Coordinate center() {
    return new Coordinate((bounds.getMinX() + bounds.getMaxX()) / 2, hub.v);
  }

  PlanArea area(RowFrame frame) {
    Coordinate center = center();
    return Rectangles.of(
        frame.point(center.x, center.y),
        frame.frontAzimuthDeg(),
        bounds.getWidth(),
        bounds.getHeight());
  }
}
