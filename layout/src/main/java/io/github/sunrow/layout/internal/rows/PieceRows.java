package io.github.sunrow.layout.internal.rows;

import io.github.sunrow.layout.internal.rows.PreparedLand.Piece;
import io.github.sunrow.layout.internal.rows.RowCutter.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The rows of one piece of land, at their best offsets and without the units that are too steep.
 */
public final class PieceRows {
  private final Piece piece;
  private final RowShape shape;
  private final ServiceLanes lanes;
  private final List<CableHub> hubs = new ArrayList<>();
  private final List<List<BenchRun>> rows = new ArrayList<>();
  private final double firstRowV;
  private int steepUnits;

  private PieceRows(Piece piece, PreparedLand land, RowShape shape) {
    this.piece = piece;
    this.shape = shape;
    Offsets offsets = Offsets.best(piece.buildable().getGeometry(), shape, land.rules());
    lanes = offsets.columns().lanes();
    firstRowV =
        offsets.spans().stream()
            .findFirst()
            .map(span -> span.v() - span.row() * shape.pitchM())
            .orElse(0.0);
    IdentityHashMap<Span, List<CableHub>> spanHubs = placeHubs(offsets.spans());
    Slopes slopes = new Slopes(land.relief(), shape);
    Columns.Visitor placing =
        (span, u) -> {
          if (slopes.allow(u, span.v(), land.rules())) {
            List<CableHub> near = spanHubs.getOrDefault(span, List.of());
            long nearest = Math.round((u - near.get(0).u) / lanes.spacingM());
            CableHub hub = near.get((int) Math.max(0, Math.min(near.size() - 1, nearest)));
            rows.get(span.row()).add(new BenchRun(hub, u));
          } else {
            steepUnits++;
          }
        };
    offsets.columns().fill(offsets.spans(), placing);
  }

  /** A field for each piece that has buildable land. */
  public static List<PieceRows> on(PreparedLand land, RowShape shape) {
    return buildablePieces(land).stream().map(piece -> new PieceRows(piece, land, shape)).toList();
  }

  /** The units that {@link #on} would place. */
  public static int count(PreparedLand land, RowShape shape) {
    Slopes slopes = new Slopes(land.relief(), shape);
    int[] count = {0};
    for (Piece piece : buildablePieces(land)) {
      Offsets offsets = Offsets.best(piece.buildable().getGeometry(), shape, land.rules());
      Columns.Visitor counting =
          (span, u) -> count[0] += slopes.allow(u, span.v(), land.rules()) ? 1 : 0;
      offsets.columns().fill(offsets.spans(), counting);
    }
    return count[0];
  }

  private static List<Piece> buildablePieces(PreparedLand land) {
    return land.pieces().stream().filter(p -> !p.buildable().getGeometry().isEmpty()).toList();
  }

  private IdentityHashMap<Span, List<CableHub>> placeHubs(List<Span> spans) {
    IdentityHashMap<Span, List<CableHub>> spanHubs = new IdentityHashMap<>();
    List<CableHub> unfollowed = new ArrayList<>();
    int rowStart = 0;
    for (Span span : spans) {
      while (rows.size() <= span.row()) {
        rows.add(new ArrayList<>());
        unfollowed = new ArrayList<>(hubs.subList(rowStart, hubs.size()));
        rowStart = hubs.size();
      }
      List<CableHub> placed = new ArrayList<>();
      for (int lane = lanes.firstFrom(span.from()); lane < lanes.firstFrom(span.to()); lane++) {
        placed.add(new CableHub(this, span, lane, lanes.centerU(lane)));
      }
      if (placed.isEmpty() && shape.unitsIn(span.to() - span.from()) > 0) {
        placed.add(new CableHub(this, span, CableHub.NO_LANE, (span.from() + span.to()) / 2));
      }
      for (CableHub hub : placed) {
        follow(hub, unfollowed);
      }
      hubs.addAll(placed);
      spanHubs.put(span, placed);
    }
    return spanHubs;
  }

  /** A hub off the lanes stays in line with the one behind it while that is within both spans. */
  private static void follow(CableHub hub, List<CableHub> unfollowed) {
    for (int i = 0; i < unfollowed.size(); i++) {
      CableHub behind = unfollowed.get(i);
      double from = Math.max(hub.fromU, behind.fromU);
      double to = Math.min(hub.toU, behind.toU);
      if (behind.lane == hub.lane && from < to) {
        hub.behind = behind;
        hub.first = behind.first;
        hub.u = Math.max(from, Math.min(to, behind.u));
        unfollowed.remove(i);
        return;
      }
    }
  }

  public Piece piece() {
    return piece;
  }

  public ServiceLanes lanes() {
    return lanes;
  }

  /** In order of row and u, whether or not any unit runs to them. */
  public List<CableHub> hubs() {
    return hubs;
  }

  /** The units of each row in order of u, those that are no longer kept too. */
  public List<List<BenchRun>> rows() {
    return rows;
  }

  /** The units that would fit but for the slope. */
  public int steepUnits() {
    return steepUnits;
  }

  /** The units that are kept, in order of row and u. */
  public List<BenchRun> units() {
    List<BenchRun> units = new ArrayList<>();
    for (List<BenchRun> row : rows) {
      for (BenchRun unit : row) {
        if (unit.kept) {
          units.add(unit);
        }
      }
    }
    return units;
  }

  /** Whether a kept unit of a row, or the gap beside it, lies at u. */
  public boolean hasUnitAt(int row, double u) {
    if (row < 0 || row >= rows.size()) {
      return false;
    }
    List<BenchRun> units = rows.get(row);
    double reachM = (shape.unitM() + shape.gapM()) / 2 + RowShape.ROUNDING_M;
    for (int i = firstFrom(units, u - reachM); i < units.size(); i++) {
      if (units.get(i).u > u + reachM || units.get(i).kept) {
        return units.get(i).u <= u + reachM;
      }
    }
    return false;
  }

  /** The index of a row's first unit whose middle is at or after u. */
  public static int firstFrom(List<BenchRun> row, double u) {
    int low = 0;
    int high = row.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (row.get(middle).u < u) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The kept units whose footprint, with a margin, meets an area in u and v. */
  public List<BenchRun> unitsNear(Envelope area, double marginM) {
    double halfU = shape.unitM() / 2 + marginM - RowShape.ROUNDING_M;
    double halfV = shape.footprintM() / 2 + marginM - RowShape.ROUNDING_M;
    List<BenchRun> near = new ArrayList<>();
    int first = Math.max(0, (int) Math.ceil((area.getMinY() - halfV - firstRowV) / shape.pitchM()));
    int last =
        Math.min(
            rows.size() - 1,
            (int) Math.floor((area.getMaxY() + halfV - firstRowV) / shape.pitchM()));
    for (int row = first; row <= last; row++) {
      List<BenchRun> units = rows.get(row);
      int end = firstFrom(units, area.getMaxX() + halfU);
      for (int i = firstFrom(units, area.getMinX() - halfU); i < end; i++) {
        if (units.get(i).kept) {
          near.add(units.get(i));
        }
      }
    }
    return near;
  }

  /** Drops the {@link #unitsNear} an area. */
  public void clear(Envelope area, double marginM) {
    unitsNear(area, marginM).forEach(unit -> unit.kept = false);
  }
}
