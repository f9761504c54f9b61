package io.github.sunrow.optimizer;

import io.github.sunrow.optimizer.internal.energy.BatteryEstimate;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.search.BatteryCandidate;
import io.github.sunrow.optimizer.internal.search.Candidate;
import io.github.sunrow.optimizer.internal.search.PlacedCandidate;
import io.github.sunrow.optimizer.internal.search.RatedDesign;
import io.github.sunrow.optimizer.internal.search.Rating;
import io.github.sunrow.optimizer.internal.search.SearchResult;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.ElectricalSizing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Searches for plant and battery together. The usual search rates too many designs to dispatch
 * each, so for each option of equipment two steps take turns until neither gains: that search, with
 * the present battery's effect {@linkplain BatteryEstimate estimated}, and a {@link JointClimb}
 * from the best of its leaders. The best plant with no battery competes with the result.
 */
final class JointSearch {
  /** So many leaders of each estimated search are dispatched, however many the caller wants. */
  private static final int LEADERS = 6;

  private JointSearch() {}

  static SearchResult run(
      Study study,
      StudyScorer scorer,
      List<List<DesignFamily>> options,
      int leaderCount,
      Simulations simulations,
      ParallelStage stage) {
    Set<String> refusals = new ConcurrentSkipListSet<>();
    List<List<RatedDesign>> each =
        stage.mapNested(
            "Searching",
            options,
            (families, inner) -> leaders(study, scorer, families, simulations, refusals, inner));
    return new SearchResult(
        each.stream().flatMap(List::stream).sorted(Rating.BEST_FIRST).limit(leaderCount).toList(),
        each.stream().flatMap(leaders -> leaders.stream().limit(1)).toList(),
        Double.POSITIVE_INFINITY,
        List.copyOf(refusals));
  }

  /**
   * The best design found with each layout of one option, best first. It adds why any plan could
   * not be drawn.
   */
  private static List<RatedDesign> leaders(
      Study study,
      StudyScorer scorer,
      List<DesignFamily> families,
      Simulations simulations,
      Set<String> refusals,
      ParallelStage stage) {
    BiFunction<StudyScorer, ParallelStage, List<RatedDesign>> bestPlants =
        (rating, part) -> {
          SearchResult search = SearchRun.plants(study, rating, List.of(families), LEADERS, part);
          refusals.addAll(search.refusals());
          return search.leaders();
        };
    List<RatedDesign> alone = bestPlants.apply(scorer, stage.part(0, 0.2));
    if (alone.isEmpty()) {
      return alone;
    }
    JointClimb climb = new JointClimb(study, scorer, simulations, alone.get(0));
    double left = 0.8;
    for (boolean first = true; ; first = false) {
      BatteryEstimate estimate =
          new BatteryEstimate(study.terms(), study.conditions(), climb.best().plant(), simulations);
      StudyScorer estimating = new StudyScorer(scorer, estimate);
      ParallelStage searching = stage.part(1 - left, 1 - left / 2);
      left /= 2;
      ParallelStage climbing = stage.part(1 - left, 1 - left);
      List<RatedDesign> plants = bestPlants.apply(estimating, searching);
      if (!climb.tryPlants(plants, climbing) && !first) {
        break;
      }
      climb.climb(first ? JointClimb.LONG_STEP : JointClimb.SHORT_STEP, estimating, climbing);
    }
    boolean mayHaveNone =
        study
            .designSpace()
            .domain(Variable.BATTERY_POWER_KW)
            .map(power -> power.min() == 0)
            .orElse(true);
    List<RatedDesign> leaders = new ArrayList<>();
    for (RatedDesign next :
        Stream.concat(mayHaveNone ? alone.stream() : Stream.empty(), climb.all())
            .sorted(Rating.BEST_FIRST)
            .toList()) {
      if (leaders.stream().noneMatch(leader -> counts(leader).equals(counts(next)))) {
        leaders.add(next);
      }
    }
    return leaders;
  }

  /** What sets a runner-up apart. */
  private static Object counts(RatedDesign design) {
    RatedDesign plant = BatteryCandidate.plantOf(design);
    ElectricalSizing sizing = plant.sizing();
    return List.of(
        sizing.family(),
        sizing.cabling(),
        sizing.series(),
        sizing.inverters(),
        sizing.subParks(),
        plant instanceof Candidate rectangles
            ? rectangles.layout().rectangle()
            : ((PlacedCandidate) plant).inverterCount());
  }
}
