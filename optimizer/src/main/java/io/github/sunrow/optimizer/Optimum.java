package io.github.sunrow.optimizer;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.search.BatteryCandidate;
import io.github.sunrow.optimizer.internal.search.Candidate;
import io.github.sunrow.optimizer.internal.search.PlacedCandidate;
import io.github.sunrow.optimizer.internal.search.RatedDesign;
import io.github.sunrow.optimizer.internal.text.DesignDifferences;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The best design of a study, and why: its rivals, what holds it back, and how firm it is. */
public final class Optimum {
  private static final double NEAR = 0.001;
  private static final double FAR = 0.01;

  /** The best design and its runners-up. */
  private static final int LEADERS = 6;

  private final Objective objective;
  private final RatedDesign winner;
  private final Evaluation best;
  private final List<Evaluation> runnersUp;
  private final Map<Message, Evaluation> bestByOption = new LinkedHashMap<>();
  private final List<Message> warnings = new ArrayList<>();
  private final OptionalDouble gap;
  private final long simulationCount;

  private Optimum(Study study, Objective asked, SearchRun run, Simulations simulations) {
    objective = run.objective();
    winner = BatteryCandidate.plantOf(run.winner());
    best = study.evaluate(run.winner().plant());
    runnersUp = run.leaders().stream().skip(1).map(next -> study.evaluate(next.plant())).toList();
    run.bestByOption()
        .forEach(
            (option, design) ->
                bestByOption.put(
                    option.nameIn(study.designSpace()), study.evaluate(design.plant())));
    run.reasons(true)
        .forEach(
            (name, why) ->
                warnings.add(
                    Message.of(
                        "optimizer.option-infeasible",
                        "No feasible design with {0}: {1}",
                        name,
                        why)));
    run.undrawn().ifPresent(warnings::add);
    warnings.addAll(SearchWarnings.of(best, asked, objective));
    gap = run.gap();
    simulationCount = simulations.count();
  }

  static Optimum find(Study study, Objective objective, ParallelStage stage) {
    Simulations simulations = new Simulations();
    SearchRun run = SearchRun.of(study, objective, LEADERS, simulations, stage);
    return new Optimum(study, objective, run, simulations);
  }

  /** The study that was searched. */
  public Study study() {
    return best.study();
  }

  /**
   * What it was searched for; see {@link Objective#irr()} for the one case in which that changes.
   */
  public Objective objective() {
    return objective;
  }

  /** The best design, evaluated by the full model. */
  public Evaluation best() {
    return best;
  }

  /** The objective's figure for the best design. */
  public double value() {
    return objective.valueOf(best).orElseThrow();
  }

  /**
   * The most by which any allowed design could be better than {@link #value()}, in the objective's
   * unit. It is empty where the objective or a constraint has no bound, as a user's own has none,
   * on a parcel, and where a battery was sized.
   */
  public OptionalDouble gap() {
    return gap;
  }

  /** How far from the best this design can be, and on what that rests. */
  public List<String> assurance() {
    if (BatterySizes.areSearched(study().designSpace())) {
      return Messages.english(
          List.of(
              Message.of(
                  "optimizer.with-battery-no-gap",
                  "No bound covers a battery. Plants were searched with its effect estimated from their energy; the best of them and the battery were then tuned together, each design dispatched in every year, until no step gained. That finds a peak, which is no worse than any allowed plant without a battery, but may not be the highest.")));
    }
    if (winner instanceof PlacedCandidate) {
      return Messages.english(
          List.of(
              Message.of(
                  "optimizer.parcel-search",
                  "This is the best of {0} full plans, found by a scan and a pattern search. Nothing proves that none is better: rows, inverters and roads come in whole numbers, so a plan that was not tried may be slightly better, and more so on a small parcel.",
                  Message.fixed((double) simulationCount, 0))));
    }
    Message climbs =
        Message.of(
            "optimizer.rests-on-climbs",
            "It assumes that tilt, azimuth and pole spacing each have one peak within 45°, or within"
                + " their range.");
    if (gap.isEmpty()) {
      return Messages.english(
          List.of(
              Message.of(
                  "optimizer.no-gap",
                  "The objective or a constraint has no bound, so each layout that could be the best"
                      + " was optimised from one start. Shading makes small peaks along the pitch, on"
                      + " which that can stop short by about 0.05 % of the energy."),
              climbs));
    }
    return Messages.english(
        List.of(
            Message.of(
                "optimizer.gap",
                "No allowed design is better by more than {0}.",
                objective.isShare()
                    ? Message.of(
                        "optimizer.percentage-points",
                        "{0} percentage points",
                        roundedUp(100 * gap.getAsDouble()))
                    : objective.withUnitAppended(roundedUp(gap.getAsDouble()))),
            Message.of(
                "optimizer.rests-on-bounds",
                "That rests on bounds: a wider pitch, fewer rows and less cable loss never lower the"
                    + " yield, and more yield and less cost never make a design worse."),
            climbs));
  }

  /** To two significant digits. */
  private static Message roundedUp(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2, RoundingMode.UP));
    return Message.fixed(rounded.doubleValue(), Math.max(0, rounded.stripTrailingZeros().scale()));
  }

  /**
   * Up to five next best designs, best first. Each differs in its counts, cables, equipment or a
   * listed value.
   */
  public List<Evaluation> runnersUp() {
    return runnersUp;
  }

  /**
   * The best design found for each combination of module, inverter, mounting and bench, best first,
   * under a name for it. Those that could not win are found to within 0.5 % of the objective, or of
   * what their energy adds to it; on a parcel, only by the long steps of its search.
   */
  public Map<String, Evaluation> bestByOption() {
    return Messages.english(bestByOption, design -> design);
  }

  /**
   * Whether the study's mountings and the values that it gives each variable, or their defaults,
   * allow a variant of the best design, such as a cell of a sweep. For design limits and
   * constraints, see {@link Evaluation#isFeasible()}.
   */
  public boolean isWithinBounds(Plant variant) {
    return new VariableBounds(best, winner).contain(Args.notNull("variant", variant));
  }

  /** The limits, bounds and constraints that keep out a better design next to the best. */
  public List<Binding> bindings() {
    return new BindingFinder(best, objective, winner).find();
  }

  /**
   * How far each free variable can move by itself, within the limits, before the objective loses a
   * share of its best value. The pitch gives way where the aisle or the land demands it.
   *
   * @param loss such as 0.001 for 0.1 %
   */
  public List<Leeway> leeway(double loss) {
    Args.fraction("loss", loss);
    double score = objective.score(best);
    double enough = score - loss * Math.abs(score);
    StudyScorer scorer = new StudyScorer(best, objective);
    List<Leeway> ofPlant =
        winner instanceof Candidate rectangles
            ? new LeewayFinder(scorer, rectangles, enough).measure()
            : new ParcelLeeway(scorer, (PlacedCandidate) winner, enough).measure();
    return Stream.concat(ofPlant.stream(), BatterySizes.leeway(best, scorer, enough).stream())
        .toList();
  }

  /** Options that had no feasible design, and what may have biased the search. */
  public List<String> warnings() {
    return Messages.english(warnings);
  }

  /** How many designs the search simulated, each for every step of the weather. */
  public long simulationCount() {
    return simulationCount;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    text.add(
        "The %s is %s, after %s simulations"
            .formatted(
                objective,
                objective.withUnitAppended(objective.message(objective.valueOf(best))),
                Text.fixed((double) simulationCount, 0)));
    text.add(best.toString());
    if (bestByOption.size() > 1) {
      TextTable options =
          new TextTable("Best of each option", "l")
              .row(DesignTable.heading("", objective.heading()));
      bestByOption().forEach((name, e) -> options.row(DesignTable.row(e.plant(), name, figure(e))));
      text.add(options.toString());
    }
    if (!runnersUp.isEmpty()) {
      TextTable rivals = new TextTable("Runners-up", "rrrrrrrrl");
      rivals.row(
          DesignTable.with(DesignTable.heading(objective.heading()), "Other than the best's"));
      runnersUp.forEach(
          e -> rivals.row(DesignTable.with(DesignTable.row(e.plant(), figure(e)), differences(e))));
      text.add(rivals.toString());
    }
    text.add(leewayTable());
    text.add(String.join(" ", assurance()));
    bindings().forEach(binding -> text.add("Binds: " + binding));
    warnings.forEach(warning -> text.add("Warning: " + warning));
    return text.toString();
  }

  private String figure(Evaluation evaluation) {
    return objective.text(objective.valueOf(evaluation));
  }

  private String differences(Evaluation other) {
    return DesignDifferences.of(other.subPark(), best.subPark()).stream()
        .map(Object::toString)
        .collect(Collectors.joining("; "));
  }

  private String leewayTable() {
    TextTable table = new TextTable("Leeway", "l").row("", "Best", "For 0.1 %", "For 1 %");
    List<Leeway> near = leeway(NEAR);
    List<Leeway> far = leeway(FAR);
    for (int i = 0; i < near.size(); i++) {
      Variable variable = near.get(i).variable();
      table.row(
          variable.label(),
          variable.format(near.get(i).best()),
          near.get(i).rangeText(),
          far.get(i).rangeText());
    }
    return table.toString();
  }
}
