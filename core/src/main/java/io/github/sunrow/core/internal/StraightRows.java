package io.github.sunrow.core.internal;

import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Site;
import java.util.function.Function;

/** A mounting whose benches stand end to end in rows: every kind but two-axis trackers. */
public interface StraightRows {
  /** The direction across the rows that is called their front, in degrees clockwise from north. */
  double frontAzimuthDeg(Site site);

  /** The ground under a row, across it, m; a tracker's when it lies flat. */
  double footprintM(Bench bench);

  /** The benches that stand back to back at each place of a row. */
  default int sides() {
    return 1;
  }

  /** Whether the rows turn about their axis. */
  default boolean tracks() {
    return false;
  }

  /** Whether a row runs parallel to the ground, rather than at a slope of its own. */
  default boolean followsGround() {
    return true;
  }

  /** The answer for this kind of rows. A new kind adds an argument, so no caller can miss it. */
  <T> T byKind(
      Function<Mounting.Fixed, T> fixed,
      Function<Mounting.EastWest, T> roof,
      Function<Mounting.Tracker, T> tracker);
}
