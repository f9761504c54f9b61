package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.space.GeometryRange;
import io.github.sunrow.optimizer.internal.space.Interval;
import io.github.sunrow.optimizer.internal.space.RowGeometry;
import io.github.sunrow.optimizer.internal.space.RowLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Splits the region with the best bound until no region could hold a design of interest. A layout
 * that is left by itself, and could hold one, has its geometry tuned.
 *
 * <p>Each round's work is fixed before it starts and merged in order, so the result does not depend
 * on the number of threads.
 */
final class BranchAndBound {
  private static final int REGIONS_A_ROUND = 24;

  /**
   * A region that is still to be looked at.
   *
   * @param climbed whether the bound is final. Until then it is that of one point, which is enough
   *     to show that the region must be split, but not that it may be left
   * @param share its part of the whole search, by the number of splits that led to it
   */
  private record Node(Region region, Bound bound, boolean climbed, double share) {}

  private record Outcome(List<Node> parts, Optional<Candidate> design) {}

  private final Scorer scorer;
  private final Leaders leaders;

  /** Of equal bounds the smallest region comes first, which keeps the queue short. */
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparing(Node::bound, Rating.BEST_FIRST).thenComparingDouble(Node::share));

  /** Regions of a leader's layout that could not improve on the best by enough to matter. */
  private final List<Node> setAside = new ArrayList<>();

  private long regionCount;

  BranchAndBound(Scorer scorer, Leaders leaders) {
    this.scorer = scorer;
    this.leaders = leaders;
  }

  /** Adds regions, each bounded by a climb from a usual geometry. */
  void add(List<Region> regions, ParallelStage stage) {
    open.addAll(
        stage.map(
            RectangleSearch.TASK,
            regions,
            region -> climbed(region, usualPoint(region), 1.0 / regions.size())));
    regionCount += regions.size();
  }

  /** Takes over what another has found, and the regions that it has left open. */
  void add(BranchAndBound other) {
    open.addAll(other.open);
    open.addAll(other.setAside);
    other.leaders.all().forEach(leaders::offer);

    regionCount += other.regionCount;
  }

  private static GeometryOptimizer.Point usualPoint(Region region) {
    GeometryRange range = region.range();
    Interval tilts = range.tiltsOrPoleSpacings();
    return new GeometryOptimizer.Point(
        range.azimuthsDeg().clamp(0),
        (tilts.min() + tilts.max()) / 2,
        region.benchCounts().logMiddle());
  }

  private Node climbed(Region region, GeometryOptimizer.Point from, double share) {
    return new Node(region, Bound.of(scorer, region, from), true, share);
  }

  /** Goes on until no design could be better than the leaders by more than this share. */
  void refine(double tolerance, ParallelStage stage) {
    // Climbing the bounds takes about as long as the splitting before it, and leaves little to do.
    double splitting = scorer.boundsObjective() ? 0.45 : 0.9;
    ParallelStage left = stage;
    split(tolerance, left.part(0, splitting));
    while (climbAll(left.part(splitting, 0.9))) {
      left = left.part(0.9, 1);
      split(tolerance, left.part(0, splitting));
    }
  }

  /** Splits regions, round by round, until no bound is of interest as it stands. */
  private void split(double tolerance, ParallelStage stage) {
    Estimate progress = new Estimate();
    while (true) {
      double slack =
          leaders
              .first()
              .filter(Rating::isFeasible)
              .map(c -> tolerance * scorer.scaleAt(c.plant()))
              .orElse(0.0);
      List<Node> round = nextRound(slack);
      if (round.isEmpty()) {
        return;
      }
      double done = progress.before(round, slack);
      for (Outcome outcome :
          stage.part(done, done).map(RectangleSearch.TASK, round, this::expand)) {
        outcome.design().ifPresent(leaders::offer);
        open.addAll(outcome.parts());
        regionCount += outcome.parts().size();
      }
    }
  }

  /** Makes every bound final, and says whether there was any that was not. */
  private boolean climbAll(ParallelStage stage) {
    List<Node> rest =
        Stream.concat(open.stream(), setAside.stream()).filter(node -> !node.climbed()).toList();
    open.removeIf(node -> !node.climbed());
    setAside.removeIf(node -> !node.climbed());
    open.addAll(
        stage.map(
            RectangleSearch.TASK,
            rest,
            node -> climbed(node.region(), node.bound().point(), node.share())));
    return !rest.isEmpty();
  }

  private List<Node> nextRound(double slack) {
    List<Node> round = new ArrayList<>();
    while (round.size() < REGIONS_A_ROUND
        && !open.isEmpty()
        && isOfInterest(open.element().bound(), Optional.empty(), slack)) {
      Node node = open.remove();
      Region region = node.region();
      Optional<RowLayout> only = region.isOneLayout() ? region.layoutNear(0) : Optional.empty();
      if (isOfInterest(node.bound(), only, slack)) {
        round.add(node);
      } else {
        setAside.add(node);
      }
    }
    return round;
  }

  /** While nothing is feasible, a design that comes nearer to it is of interest too. */
  private boolean isOfInterest(Bound bound, Optional<RowLayout> layout, double slack) {
    return bound.isFeasible()
        ? bound.score() > leaders.scoreToPass(layout, slack)
        : leaders
            .first()
            .map(best -> bound.margin() > best.margin() + RectangleSearch.COARSE)
            .orElse(true);
  }

  private Outcome expand(Node node) {
    GeometryOptimizer.Point point = node.bound().point();
    List<Region> parts = node.region().split(scorer);
    return new Outcome(
        parts.stream()
            .map(
                part ->
                    new Node(
                        part, Bound.near(scorer, part, point), false, node.share() / parts.size()))
            .toList(),
        node.region()
            .layoutNear(point.inner())
            .map(layout -> design(layout, point, node.region().isOneLayout(), parts.isEmpty())));
  }

  /** Tries a real design where the bound was found, and tunes it if that is promising. */
  private Candidate design(
      RowLayout layout, GeometryOptimizer.Point point, boolean alone, boolean last) {
    RowGeometry near =
        layout.nearest(new RowGeometry(point.tiltOrPoleSpacing(), point.azimuthDeg(), 0));
    RowGeometry middle = near.withPitchM(layout.pitchesM(near.tiltOrPoleSpacing()).logMiddle());
    if (alone && last) {
      return GeometryOptimizer.tune(scorer, layout, middle, GeometryOptimizer.USUAL_STEP);
    }
    Candidate tried = Candidate.of(scorer, layout, middle);
    boolean promising =
        leaders.first().map(tried::beats).orElse(true)
            || (alone && tried.score() > leaders.scoreToPass(Optional.of(layout), 0));
    return promising
        ? GeometryOptimizer.tune(scorer, layout.unconfined(), middle, GeometryOptimizer.USUAL_STEP)
        : tried;
  }

  List<Candidate> leaders() {
    return leaders.all();
  }

  /** The highest score that a design which was not tuned could have. */
  double highestScoreLeft() {
    return Stream.concat(open.stream(), setAside.stream())
        .map(Node::bound)
        .filter(Rating::isFeasible)
        .mapToDouble(Rating::score)
        .reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  long regionCount() {
    return regionCount;
  }

  /** How much of one refinement is done. */
  private final class Estimate {
    /** The work grows as the gap between the best bound and the best design closes. */
    private double widestGap;

    private double done;

    double before(List<Node> round, double slack) {
      double level = leaders.scoreToPass(Optional.empty(), 0);
      double gap = round.get(0).bound().score() - level;
      double lastGap = leaders.scoreToPass(Optional.empty(), slack) - level;
      if (!scorer.boundsObjective()) {
        double left = Stream.concat(open.stream(), round.stream()).mapToDouble(Node::share).sum();
        done = Math.max(done, 1 - left);
      } else if (Double.isFinite(gap) && gap > lastGap && lastGap > 0) {
        widestGap = Math.max(widestGap, gap);
        done = Math.max(done, Math.log(widestGap / gap) / Math.log(widestGap / lastGap));
      }
      return done;
    }
  }
}
