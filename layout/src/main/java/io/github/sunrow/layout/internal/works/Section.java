package io.github.sunrow.layout.internal.works;

import io.github.sunrow.layout.internal.rows.BenchRun;
import io.github.sunrow.layout.internal.rows.CableHub;
import io.github.sunrow.layout.internal.rows.PieceRows;
import io.github.sunrow.layout.internal.rows.RowShape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Consecutive rows of units whose hubs lie in one line. */
final class Section {
  /** More empty ground than this between two rows ends a section. */
  private static final double MAX_BREAK_M = 30;

  final PieceRows field;

  /** In order of row and u. */
  final List<BenchRun> units = new ArrayList<>();

  /** The extent of the units' footprints in u (x) and v (y). */
  final Envelope bounds = new Envelope();

  private Section(PieceRows field) {
    this.field = field;
  }

  /** The kept units in sections, each at most about this deep. */
  static List<Section> of(List<PieceRows> fields, RowShape shape, double maxDepthM) {
    List<Section> sections = new ArrayList<>();
    IdentityHashMap<CableHub, Section> open = new IdentityHashMap<>();
    for (PieceRows field : fields) {
      for (BenchRun unit : field.units()) {
        Section section = open.get(unit.hub.first);
        if (section == null || section.endsBefore(unit, shape, maxDepthM)) {
          section = new Section(field);
          sections.add(section);
          open.put(unit.hub.first, section);
        }
        section.units.add(unit);
        section.bounds.expandToInclude(unit.u - shape.unitM() / 2, unit.v - shape.footprintM() / 2);
        section.bounds.expandToInclude(unit.u + shape.unitM() / 2, unit.v + shape.footprintM() / 2);
      }
    }
    return sections;
  }

  private boolean endsBefore(BenchRun unit, RowShape shape, double maxDepthM) {
    return unit.v - units.get(units.size() - 1).v > shape.pitchM() + MAX_BREAK_M
        || unit.v - units.get(0).v > maxDepthM;
  }

  double distanceM(Coordinate at) {
    return distanceM(at.x, at.y);
  }

  /** From this section's extent to a point, along and across the rows. */
  double distanceM(double u, double v) {
    double du = Math.max(0, Math.max(bounds.getMinX() - u, u - bounds.getMaxX()));
    double dv = Math.max(0, Math.max(bounds.getMinY() - v, v - bounds.getMaxY()));
    return du + dv;
  }
}
