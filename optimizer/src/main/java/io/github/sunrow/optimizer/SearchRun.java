package io.github.sunrow.optimizer;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.HourlyYear;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.search.ParcelSearch;
import io.github.sunrow.optimizer.internal.search.RatedDesign;
import io.github.sunrow.optimizer.internal.search.Rating;
import io.github.sunrow.optimizer.internal.search.RectangleSearch;
import io.github.sunrow.optimizer.internal.search.SearchResult;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One search of a study: its best designs, and why some options have none that is feasible. */
final class SearchRun {
  private static final Logger LOG = LoggerFactory.getLogger(SearchRun.class);

  /** The share of the objective's scale by which a climb may stop short of a small peak. */
  private static final double CLIMB_SHORTFALL = 1e-4;

  private final Study study;
  private final Objective objective;
  private final Map<EquipmentOption, List<DesignFamily>> families;
  private final StudyScorer scorer;
  private final SearchResult search;

  private SearchRun(
      Study study,
      Objective objective,
      StudyScorer scorer,
      int leaderCount,
      Simulations simulations,
      ParallelStage stage) {
    this.study = study;
    this.objective = objective;
    this.scorer = scorer;
    families = familiesOf(study);
    List<List<DesignFamily>> options = List.copyOf(families.values());
    search =
        BatterySizes.areSearched(study.designSpace())
            ? JointSearch.run(study, scorer, options, leaderCount, simulations, stage)
            : plants(study, scorer, options, leaderCount, stage);
  }

  /** Searches the plants alone, on the study's parcel if it has one. */
  static SearchResult plants(
      Study study,
      StudyScorer scorer,
      List<List<DesignFamily>> options,
      int leaderCount,
      ParallelStage stage) {
    return study.siting().isPresent()
        ? ParcelSearch.run(scorer, study.siting().get(), options, leaderCount, stage)
        : RectangleSearch.run(scorer, options, leaderCount, stage);
  }

  /** Searches for so many of the best designs. */
  static SearchRun of(
      Study study,
      Objective objective,
      int leaderCount,
      Simulations simulations,
      ParallelStage stage) {
    Function<Boolean, SearchRun> search =
        withBounds ->
            new SearchRun(
                study,
                objective,
                new StudyScorer(
                    study,
                    objective.forSearch(),
                    simulations,
                    stage::checkNotCancelled,
                    withBounds),
                leaderCount,
                simulations,
                stage);
    SearchRun run = search.apply(study.siting().isEmpty() && !paysToExport(study));
    Optional<Plant> best = run.search.leaders().stream().findFirst().map(RatedDesign::plant);
    if (best.isEmpty()) {
      return run;
    }
    if (objective.isIrr() && study.evaluate(best.get()).figures().hasAlmostNoEquity()) {
      LOG.debug("Equity's IRR has no limit, so the search starts again without the loan.");
      return of(study, Objective.unleveredIrr(), leaderCount, simulations, stage);
    }
    if (!run.scorer.boundsHoldAt(best.get().withoutBattery())) {
      LOG.debug("More energy or less cost makes the best design worse, so no bound is used.");
      return search.apply(false);
    }
    return run;
  }

  /** Whether exporting costs money in some hour, so that more energy may be worth less. */
  private static boolean paysToExport(Study study) {
    return study.conditions().weights().stream()
        .flatMapToDouble(weights -> Arrays.stream(weights.toArray(HourlyYear.LEAP_HOURS)))
        .anyMatch(weight -> weight < 0);
  }

  /** Translates a study into the search's terms. */
  static Map<EquipmentOption, List<DesignFamily>> familiesOf(Study study) {
    Map<EquipmentOption, List<DesignFamily>> families = new LinkedHashMap<>();
    for (EquipmentOption option : EquipmentOption.allIn(study.designSpace())) {
      families.put(option, option.familiesIn(option.spaceIn(study), study.limits()));
    }
    return families;
  }

  /** What the designs were ranked by, which is not always what was asked for. */
  Objective objective() {
    return objective;
  }

  /** The best feasible designs, best first. */
  List<RatedDesign> leaders() {
    return search.leaders().stream().filter(Rating::isFeasible).toList();
  }

  /** The best design; a study with none is refused, with the nearest that could be built. */
  RatedDesign winner() {
    return leaders().stream().findFirst().orElseThrow(() -> refusal(true));
  }

  /**
   * How far the best score could be exceeded; empty where some figure had no bound, or a battery
   * was sized.
   */
  OptionalDouble gap() {
    if (!scorer.boundsAll() || BatterySizes.areSearched(study.designSpace())) {
      return OptionalDouble.empty();
    }
    double leftOpen = Math.max(0, search.highestScoreLeft() - winner().score());
    return OptionalDouble.of(leftOpen + CLIMB_SHORTFALL * scorer.scaleAt(winner().plant()));
  }

  /** The best design of each option that has a feasible one, best first. */
  Map<EquipmentOption, RatedDesign> bestByOption() {
    Map<EquipmentOption, RatedDesign> best = new LinkedHashMap<>();
    search.bestOfEach().stream()
        .filter(Rating::isFeasible)
        .sorted(Rating.BEST_FIRST)
        .forEach(candidate -> best.put(optionOf(candidate), candidate));
    return best;
  }

  EquipmentOption optionOf(RatedDesign candidate) {
    return families.entrySet().stream()
        .filter(entry -> entry.getValue().contains(candidate.sizing().family()))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  /** Says why no design is feasible. Finding the nearest that could be built takes some time. */
  NoFeasibleDesignException refusal(boolean withNearest) {
    Map<Message, Message> reasons = reasons(withNearest);
    List<Message> text = new ArrayList<>();
    reasons.forEach(
        (name, why) ->
            text.add(
                reasons.size() == 1
                    ? why
                    : Message.concat(
                        "\n  ", Message.of("optimizer.with-option", "With {0}, {1}", name, why))));
    return new NoFeasibleDesignException(Message.join("", text));
  }

  /** By the name of each option that has no feasible design, why it has none. */
  Map<Message, Message> reasons(boolean withNearest) {
    Set<EquipmentOption> feasible = bestByOption().keySet();
    Map<Message, Message> reasons = new LinkedHashMap<>();
    for (EquipmentOption option : families.keySet()) {
      if (!feasible.contains(option)) {
        reasons.put(
            option.nameIn(study.designSpace()),
            search.bestOfEach().stream()
                .filter(candidate -> optionOf(candidate).equals(option))
                .findFirst()
                .map(this::whyNot)
                .orElseGet(() -> withoutLayout(option, withNearest)));
      }
    }
    return reasons;
  }

  /** Says so if designs were left out because their plans could not be drawn. */
  Optional<Message> undrawn() {
    return search.refusals().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "optimizer.undrawn",
                "Designs that fit on the parcel could not be drawn, and the best may be among them. {0}",
                String.join(" ", search.refusals())));
  }

  private Message whyNot(RatedDesign nearest) {
    Evaluation design = study.evaluate(nearest.plant());
    return ParcelReasons.outOfBounds(design, nearest.sizing().family())
        .orElseGet(() -> InfeasibilityReason.of(design, objective));
  }

  private Message withoutLayout(EquipmentOption option, boolean withNearest) {
    if (study.siting().isPresent()) {
      return undrawn().orElseGet(() -> ParcelReasons.withoutPlan(study, option));
    }
    List<Message> text = new ArrayList<>(List.of(InfeasibilityReason.of(study, option)));
    if (withNearest) {
      text.addAll(new NearestDesigns(study, option).find());
    }
    return Message.join(" ", text);
  }
}
