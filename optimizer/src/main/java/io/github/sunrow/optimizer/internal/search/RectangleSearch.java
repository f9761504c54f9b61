package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.Equipment;
import io.github.sunrow.optimizer.internal.space.RowGeometry;
import io.github.sunrow.optimizer.internal.space.RowLayout;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds a study's best ideal rectangles. Every layout's geometry is tuned, unless a bound shows
 * that the layout cannot be feasible or cannot be among the best.
 */
public final class RectangleSearch {
  static final String TASK = "Searching";

  /** The best design of each option is found to within this share of the objective's scale. */
  static final double COARSE = 5e-3;

  /** The best design of all is found to within this share. */
  private static final double FINE = 2e-5;

  /** The leaders are tuned again from pitches this far apart, as a share, and so many each way. */
  private static final double RESTART_SPACING = 0.03;

  private static final int RESTARTS_EACH_WAY = 5;

  private static final Logger LOG = LoggerFactory.getLogger(RectangleSearch.class);

  private RectangleSearch() {}

  /**
   * Searches the designs of several options of equipment.
   *
   * @param options the families of each
   * @param leaderCount how many of the best designs are wanted
   */
  public static SearchResult run(
      Scorer scorer, List<List<DesignFamily>> options, int leaderCount, ParallelStage stage) {

    double first = scorer.boundsObjective() ? 0.9 - 0.45 / Math.sqrt(options.size()) : 0.95;
    List<BranchAndBound> each =
        stage
            .part(0, first)
            .mapNested(
                TASK,
                options,
                (families, inner) -> {
                  BranchAndBound search =
                      new BranchAndBound(scorer, new Leaders(leaderCount, false));
                  search.add(
                      families.stream().flatMap(f -> Region.allOf(f).stream()).toList(),
                      inner.part(0, 0.05));
                  search.refine(COARSE, inner.part(0.05, 1));
                  return search;
                });
    BranchAndBound all = new BranchAndBound(scorer, new Leaders(leaderCount, true));
    each.forEach(all::add);
    LOG.debug("Bounded {} regions to rank {} options.", all.regionCount(), options.size());
    all.refine(FINE, stage.part(first, 0.95));
    LOG.debug("Bounded {} regions in all to find the best layouts.", all.regionCount());
    List<Candidate> leaders = polished(scorer, all.leaders(), stage.part(0.95, 1));
    LOG.debug("Tuned the best {} layouts again from other pitches.", leaders.size());
    Map<Equipment, Candidate> bestOfEach = new LinkedHashMap<>();
    Stream.concat(leaders.stream(), each.stream().flatMap(search -> search.leaders().stream()))
        .forEach(best -> bestOfEach.putIfAbsent(best.layout().family().equipment(), best));
    return new SearchResult(
        List.copyOf(leaders), List.copyOf(bestOfEach.values()), all.highestScoreLeft(), List.of());
  }

  /**
   * Hourly sun positions cluster, so shading sets in by steps and the objective has several small
   * peaks along the pitch. Each leader is tuned finely from the pitches around its own.
   */
  private static List<Candidate> polished(
      Scorer scorer, List<Candidate> leaders, ParallelStage stage) {
    record Start(RowLayout layout, RowGeometry geometry) {}
    Set<Start> starts = new LinkedHashSet<>();
    for (Candidate leader : leaders) {
      RowLayout layout = leader.layout().unconfined();
      RowGeometry own = leader.geometry();
      // Bounds have already ruled out the runners-up at other pitches.
      int reach = scorer.boundsAll() && !starts.isEmpty() ? 0 : RESTARTS_EACH_WAY;
      for (int i = -reach; i <= reach; i++) {
        double pitchM = own.pitchM() * Math.exp(i * RESTART_SPACING);
        starts.add(new Start(layout, layout.nearest(own.withPitchM(pitchM))));
      }
    }
    Leaders best = new Leaders(leaders.size(), true);
    leaders.forEach(
        leader ->
            best.offer(
                new Candidate(
                    leader.layout().unconfined(),
                    leader.geometry(),
                    leader.score(),
                    leader.margin())));
    double step = GeometryOptimizer.USUAL_STEP / 4;
    stage
        .map(
            "Polishing",
            List.copyOf(starts),
            start -> GeometryOptimizer.tune(scorer, start.layout(), start.geometry(), step))
        .forEach(best::offer);
    return best.all();
  }
}
