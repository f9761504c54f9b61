package io.github.sunrow.optimizer.internal.search;

import io.github.sunrow.layout.Siting;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.Interval;
import io.github.sunrow.optimizer.internal.space.ParcelDesign;
import io.github.sunrow.optimizer.internal.space.RowGeometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best plans of a parcel by a scan and a pattern search (Hooke and Jeeves, 1961).
 *
 * <p>Rows, inverters and roads come in whole numbers, so the objective is a broad hill with many
 * small teeth. Long steps find the hill of each family. Shorter ones are then taken from several of
 * the best plans at once, so that the search does not end on the first tooth that it meets. Each
 * family is searched as it would be alone, so that more options never give a worse result.
 */
public final class ParcelSearch {
  /** Shares of the longest step: for the hill, and then for its teeth. */
  private static final double[] LONG_STEPS = {1, 0.5, 0.25};

  private static final double[] SHORT_STEPS = {1 / 8.0, 1 / 16.0, 1 / 32.0, 1 / 64.0, 1 / 128.0};

  /** The values in a scan of the pitch. */
  private static final int SCANNED = 7;

  /** The best plans from which each short step is taken. */
  private static final int FOLLOWED = 10;

  /** The best azimuths from which long steps are taken. */
  private static final int AZIMUTHS_FOLLOWED = 4;

  private static final double FIRST_TILT_DEG = 20;
  private static final double FIRST_DC_AC = 1.25;

  private final ParcelScorer scorer;

  /** Every plan so far, best first. */
  private final List<PlacedCandidate> found = new ArrayList<>();

  private ParcelSearch(ParcelScorer scorer) {
    this.scorer = scorer;
  }

  /** Searches as {@link RectangleSearch#run} does, but with no bound on what is left. */
  public static SearchResult run(
      Scorer rater,
      Siting siting,
      List<List<DesignFamily>> options,
      int leaderCount,
      ParallelStage stage) {
    ParcelScorer scorer = new ParcelScorer(rater, siting);
    ParcelSearch all = new ParcelSearch(scorer);
    stage
        .mapNested(
            RectangleSearch.TASK,
            options.stream().flatMap(List::stream).toList(),
            (family, inner) -> new ParcelSearch(scorer).explore(family, inner))
        .forEach(all::add);
    return new SearchResult(
        List.copyOf(all.best(leaderCount, ParcelSearch::counts)),
        List.copyOf(all.best(options.size(), placed -> placed.design().family().equipment())),
        Double.POSITIVE_INFINITY,
        scorer.refusals());
  }

  /** A design of each string length that keeps the voltage limits, the longest first. */
  public static List<ParcelDesign> starts(DesignFamily family) {
    int[] counts = family.inverterCounts();
    Interval dc = family.range(Variable.DC_POWER_KWP);
    Interval ac = family.range(Variable.AC_POWER_KW);
    double ratio = new Interval(dc.min() / ac.max(), dc.max() / ac.min()).clamp(FIRST_DC_AC);
    return Arrays.stream(family.stringLengths())
        .filter(series -> family.voltageViolations(series).isEmpty())
        .boxed()
        .sorted(Comparator.reverseOrder())
        .map(
            series ->
                new ParcelDesign(
                    family,
                    family.space().cablings().get(0),
                    series,
                    counts[counts.length / 2],
                    new RowGeometry(FIRST_TILT_DEG, 0, 0),
                    ratio,
                    ParcelDesign.FILL))
        .flatMap(
            design ->
                design
                    .nearestAllowed()
                    .map(allowed -> allowed.withPower(ratio, ParcelDesign.FILL))
                    .stream())
        .toList();
  }

  /** Finds a family's hill with one string length, scans it with every one, and tries its teeth. */
  private List<PlacedCandidate> explore(DesignFamily family, ParallelStage stage) {
    List<ParcelDesign> starts = starts(family);
    ParallelStage early = stage.part(0, 0);
    for (int i = 0; i < starts.size() && found.isEmpty(); i++) {
      rate(scanAllPitches(starts.get(i)), early);
    }
    if (found.isEmpty()) {
      return found;
    }
    rate(Azimuths.worthTrying(found.get(0)).mapToObj(found.get(0).start()::withAzimuthDeg), early);
    for (PlacedCandidate first :
        best(AZIMUTHS_FOLLOWED, placed -> placed.design().geometry().azimuthDeg())) {
      add(new ParcelSearch(scorer).findHill(first, early));
    }
    ParcelDesign top = found.get(0).start();
    double reach = (SCANNED - 1) * SHORT_STEPS[0] * PlacedCandidate.PITCH_STEP;
    rate(
        starts.stream()
            .flatMap(start -> scan(top.withSeries(start.series()), top.geometry().pitchM(), reach)),
        stage.part(0, 0.5));
    for (int i = 0; i < SHORT_STEPS.length; i++) {
      double step = SHORT_STEPS[i];
      ParallelStage part =
          stage.part(0.5, 1).part((double) i / SHORT_STEPS.length, (i + 1.0) / SHORT_STEPS.length);
      rate(
          best(FOLLOWED, Rating::score).stream()
              .flatMap(best -> best.nearestNeighbours(step).stream()),
          part);
      climb(step, part.part(1, 1));
    }
    return found;
  }

  /**
   * Takes long steps. A wide pitch may have been best only because it made the plant smaller, so
   * the pitches are scanned again at the size that was reached, until that gains nothing.
   */
  private List<PlacedCandidate> findHill(PlacedCandidate first, ParallelStage stage) {
    found.add(first);
    PlacedCandidate top = null;
    while (!found.get(0).equals(top)) {
      for (double step : LONG_STEPS) {
        climb(step, stage);
      }
      top = found.get(0);
      rate(scanAllPitches(top.design().withPower(top.dcAcRatio(), top.dcKwp())), stage);
    }
    return found;
  }

  private static Stream<ParcelDesign> scanAllPitches(ParcelDesign design) {
    Interval pitchesM = design.pitchesM();
    return scan(design, pitchesM.logMiddle(), pitchesM.logWidth() / 2);
  }

  /** Pitches in equal ratios, out to a logarithm of {@code reach} each side of the middle. */
  private static Stream<ParcelDesign> scan(ParcelDesign design, double middleM, double reach) {
    return IntStream.range(0, SCANNED)
        .mapToObj(
            i -> design.withPitchM(middleM * Math.exp(reach * (2.0 * i / (SCANNED - 1) - 1))));
  }

  /** Moves to the best neighbour for as long as one is better. */
  private void climb(double step, ParallelStage stage) {
    PlacedCandidate from = null;
    while (!found.isEmpty() && !found.get(0).equals(from)) {
      from = found.get(0);
      rate(from.neighbours(step).stream(), stage);
    }
  }

  private void rate(Stream<ParcelDesign> designs, ParallelStage stage) {
    List<ParcelDesign> allowed =
        designs.flatMap(design -> design.nearestAllowed().stream()).distinct().toList();
    add(
        stage.map(RectangleSearch.TASK, allowed, scorer::rate).stream()
            .flatMap(Optional::stream)
            .toList());
  }

  private void add(List<PlacedCandidate> more) {
    found.addAll(more);
    found.sort(Rating.BEST_FIRST);
  }

  /** The best few plans, of which no two are of one kind. */
  private List<PlacedCandidate> best(int count, Function<PlacedCandidate, Object> kind) {
    Map<Object, PlacedCandidate> best = new LinkedHashMap<>();
    found.forEach(placed -> best.putIfAbsent(kind.apply(placed), placed));
    return best.values().stream().limit(count).toList();
  }

  private static Object counts(PlacedCandidate placed) {
    ParcelDesign design = placed.design();
    return List.of(
        design.family().equipment(),
        design.cabling(),
        design.series(),
        design.inverters(),
        placed.inverterCount());
  }
}
