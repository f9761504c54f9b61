package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.core.Plant;
import io.github.sunrow.layout.LimitCheck;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.Interval;
import io.github.sunrow.optimizer.internal.space.ParcelDesign;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.DoubleStream;

/** Places designs on a parcel and rates their full plans, each once. It is thread-safe. */
public final class ParcelScorer {
  /** A size is fitted to a constraint until its slack is under this, in at most so many plans. */
  private static final double CLOSE = 0.001;

  private static final int FITS = 4;

  /** A capped plant with more slack than this is not held back by a constraint. */
  private static final double LOOSE = 0.2;

  /** A pinned area is met within this share below it. */
  private static final double ROUGHLY = 0.01;

  private final Scorer scorer;
  private final Siting siting;
  private final Map<ParcelDesign, Optional<PlacedCandidate>> rated = new ConcurrentHashMap<>();
  private final Set<String> refusals = new ConcurrentSkipListSet<>();

  public ParcelScorer(Scorer scorer, Siting siting) {
    this.scorer = scorer;
    this.siting = siting;
  }

  /**
   * Rates the nearest allowed design; empty if none of it fits. Where a constraint such as a budget
   * is broken or nearly met, the plant's size is fitted to it by the secant method.
   */
  public Optional<PlacedCandidate> rate(ParcelDesign design) {
    PlacedCandidate last = onWholeInverters(design).orElse(null);
    if (last == null || !needsFitting(last)) {
      return Optional.ofNullable(last);
    }
    PlacedCandidate best = last;
    double slackPerKwp = -(1 - last.slack()) / last.dcKwp();
    for (int fit = 0; fit < FITS && (last.slack() < 0 || last.slack() > CLOSE); fit++) {
      double kwp = last.dcKwp() + (CLOSE / 2 - last.slack()) / slackPerKwp;
      kwp = new Interval(last.dcKwp() / 10, last.dcKwp() * 10).clamp(kwp);
      PlacedCandidate next =
          onWholeInverters(design.withPower(design.dcAcRatio(), kwp)).orElse(null);
      if (next == null || next.dcKwp() == last.dcKwp()) {
        break;
      }
      best = next.beats(best) ? next : best;
      slackPerKwp = (next.slack() - last.slack()) / (next.dcKwp() - last.dcKwp());
      last = next;
    }
    return Optional.of(best);
  }

  /** Why designs that fit on the land could not be drawn. */
  List<String> refusals() {
    return List.copyOf(refusals);
  }

  private static boolean needsFitting(PlacedCandidate placed) {
    return Double.isFinite(placed.score())
        && (placed.slack() < 0 || (placed.isCapped() && placed.slack() < LOOSE));
  }

  /** Where whole inverters miss the allowed DC/AC, benches are left out until they meet it. */
  private Optional<PlacedCandidate> onWholeInverters(ParcelDesign design) {
    Optional<PlacedCandidate> first = allowed(design);
    Interval ratios = design.family().dcAcRatios();
    if (first.isEmpty() || ratios.contains(first.get().dcAcRatio())) {
      return first;
    }
    PlacedCandidate placed = first.get();
    int inverters = placed.inverterCount() - (placed.dcAcRatio() < ratios.min() ? 1 : 0);
    double kwp = Math.min(placed.dcKwp(), inverters * design.inverterKw() * ratios.max());
    return inverters == 0
        ? first
        : allowed(design.withPower(kwp / (inverters * design.inverterKw()), kwp))
            .filter(trimmed -> trimmed.beats(placed))
            .or(() -> first);
  }

  private Optional<PlacedCandidate> allowed(ParcelDesign wanted) {
    return wanted
        .nearestAllowed()
        .filter(design -> design.capKwp() > 0)
        .flatMap(
            design -> {
              Optional<PlacedCandidate> known = rated.get(design);
              if (known == null) {
                known = place(design);
                rated.put(design, known);
              }
              return known;
            });
  }

  private Optional<PlacedCandidate> place(ParcelDesign design) {
    Plant plant;
    try {
      plant = design.placedOn(siting);
    } catch (IllegalArgumentException refused) {
      if (design.fitsOn(siting)) {
        refusals.add(String.valueOf(refused.getMessage()));
      }
      return Optional.empty();
    }
    DesignFamily family = design.family();
    Rating rating = scorer.rate(plant);
    Interval land = family.range(Variable.LAND_M2);
    Interval landM2 = land.isPoint() ? new Interval((1 - ROUGHLY) * land.min(), land.max()) : land;
    double slack = Math.min(rating.margin(), margin(landM2, plant.landM2()));
    double margin =
        DoubleStream.concat(
                family.limits().violations(plant).stream().mapToDouble(LimitCheck::margin),
                DoubleStream.of(
                    slack,
                    margin(family.range(Variable.DC_POWER_KWP), plant.dcPowerKwp()),
                    margin(family.range(Variable.AC_POWER_KW), plant.acPowerKw()),
                    margin(family.dcAcRatios(), plant.dcPowerKwp() / plant.acPowerKw())))
            .filter(each -> each < 0)
            .sum();
    int inverters = plant.sitePlan().orElseThrow().takeOff().inverterCount();
    return Optional.of(
        new PlacedCandidate(
            siting, design, plant.dcPowerKwp(), inverters, rating.score(), margin, slack));
  }

  /** How far a value is inside a range, as a share of the nearer end; negative outside it. */
  private static double margin(Interval range, double value) {
    double room = Math.min(value / range.min() - 1, 1 - value / range.max());
    return range.contains(value) ? Math.max(0, room) : room;
  }
}
