package io.github.sunrow.gis.internal.plan;

import io.github.sunrow.core.SitePlan;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of thing in a plan, from the bottom of the drawing up. Their names are stored. */
enum Layer {
  BOUNDARY("Boundary", "ffffff", false, 7),
  EXCLUSION("Exclusions", "d62728", true, 1),
  CORRIDOR("Corridors", "e377c2", true, 6),
  FENCE("Fence", "2ca02c", false, 3),
  ROAD("Roads", "b0a08a", true, 8),
  TRENCH("Trenches", "8c564b", false, 34),
  BENCH("Benches", "1f4e9c", true, 5),
  MV_CABLE("MV cables", "ff7f0e", false, 30),
  STATION("Stations", "ffd700", true, 2),
  CONNECTION("Point of connection", "00e5ff", false, 4);

  final String title;
  final String rgb;
  final boolean filled;

  /** Its number in AutoCAD's index of colours. */
  final int colourIndex;

  Layer(String title, String rgb, boolean filled, int colourIndex) {
    this.title = title;
    this.rgb = rgb;
    this.filled = filled;
    this.colourIndex = colourIndex;
  }

  /** Its {@code kind} in GeoJSON. */
  String kind() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Layer> ofKind(String kind) {
    return Arrays.stream(values()).filter(layer -> layer.kind().equals(kind)).findFirst();
  }

  /** How many things of this kind a plan has. */
  int countIn(SitePlan plan) {
    return switch (this) {
      case BOUNDARY -> plan.boundary().size();
      case EXCLUSION -> plan.exclusions().size();
      case CORRIDOR -> plan.corridors().size();
      case FENCE -> plan.fences().size();
      case ROAD -> plan.roads().size();
      case TRENCH -> plan.trenches().size();
      case BENCH -> plan.benches().size();
      case MV_CABLE -> plan.mvCircuits().size();
      case STATION -> plan.stations().size();
      case CONNECTION -> 1;
    };
  }
}
