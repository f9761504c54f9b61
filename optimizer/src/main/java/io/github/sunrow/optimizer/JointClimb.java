package io.github.sunrow.optimizer;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Plant;
import io.github.sunrow.optimizer.internal.energy.AgedHours;
import io.github.sunrow.optimizer.internal.energy.BatteryRun;
import io.github.sunrow.optimizer.internal.energy.LifetimeYield;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.search.BatteryCandidate;
import io.github.sunrow.optimizer.internal.search.Candidate;
import io.github.sunrow.optimizer.internal.search.JointDesign;
import io.github.sunrow.optimizer.internal.search.LinearStep;
import io.github.sunrow.optimizer.internal.search.Neighbours;
import io.github.sunrow.optimizer.internal.search.PlacedCandidate;
import io.github.sunrow.optimizer.internal.search.RatedDesign;
import io.github.sunrow.optimizer.internal.search.Rating;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Improves a plant and its battery together by a compass search: a step each way along each
 * variable, and a shorter step once none gains. Along constraints it takes a {@link LinearStep}.
 * Every design is dispatched in each year of its life.
 */
final class JointClimb {
  /** Steps are logarithms of a ratio. */
  static final double LONG_STEP = 0.4;

  static final double SHORT_STEP = LONG_STEP / 9;
  private static final double LEAST_STEP = 0.004;

  /** A climb towards no battery ends at this share of the inverters' power. */
  private static final double LEAST_POWER_SHARE = 0.005;

  /** A step must gain this share of the score. */
  private static final double NOISE = 1e-7;

  /** A mix of steps is tried, and corrected, at most so many times. */
  private static final int MOST_MIXES = 4;

  private static final String TASK = "Sizing the battery";

  /** A point's rating, and the margin of each constraint; NaN where its figure does not exist. */
  private record Trial(RatedDesign design, RealVector margins) {}

  private record Simulated(
      RatedDesign design, Plant plant, LifetimeYield energy, AgedHours hours) {}

  private final Study study;
  private final Battery cells;
  private final StudyScorer scorer;
  private final Simulations simulations;
  private final Map<JointDesign, Trial> rated = new ConcurrentHashMap<>();
  private final Set<RatedDesign> tried = new LinkedHashSet<>();
  private JointDesign at;

  /** The plant of the best point, whose hours serve every battery that is tried beside it. */
  private Simulated simulated;

  /** Starts at a plant, with a four-hour battery of half the power that it can export. */
  JointClimb(Study study, StudyScorer scorer, Simulations simulations, RatedDesign start) {
    this.study = study;
    this.scorer = scorer;
    this.simulations = simulations;
    cells = study.designSpace().battery().orElseThrow();
    simulated = simulate(start);
    Plant plant = simulated.plant();
    double exportKw =
        Math.min(
            plant.acPowerKw(), plant.gridConnection().exportLimitKw().orElse(Double.MAX_VALUE));
    at =
        new JointDesign(
            start,
            nearest(Variable.BATTERY_POWER_KW, exportKw / 2),
            nearest(Variable.BATTERY_HOURS, 4));
  }

  RatedDesign best() {
    return rate(at).design();
  }

  /** The best design, and then every feasible one that was dispatched, in the order of trial. */
  Stream<RatedDesign> all() {
    return Stream.concat(Stream.of(best()), tried.stream().filter(Rating::isFeasible));
  }

  /** Moves to the best of these plants, at its own geometry or the present one, if that gains. */
  boolean tryPlants(List<RatedDesign> plants, ParallelStage stage) {
    List<JointDesign> points = new ArrayList<>();
    for (RatedDesign plant : plants) {
      points.add(resized(plant, 0, 0));
      if (plant instanceof Candidate other && at.plant() instanceof Candidate now) {
        points.add(resized(Neighbours.at(other.layout(), now.geometry()), 0, 0));
      }
    }
    return moveToBest(points, stage);
  }

  /**
   * Climbs until no step gains, from a first step of this length.
   *
   * @param estimating fits the size of a parcel's plans to the constraints
   */
  void climb(double firstStep, StudyScorer estimating, ParallelStage stage) {
    climbBySteps(firstStep, estimating, stage);
    while (changeCountAndBattery(estimating, stage)) {
      climbBySteps(SHORT_STEP, estimating, stage);
    }
  }

  private void climbBySteps(double firstStep, StudyScorer estimating, ParallelStage stage) {
    for (double step = firstStep; step > LEAST_STEP; step /= 3) {
      boolean moved = true;
      while (moved) {
        moved =
            sizeBattery(step, stage)
                || moveToBest(otherGeometries(step), stage)
                || moveToBest(otherCounts(step, estimating), stage)
                || (best().margin() < step
                    && moveToBest(alongConstraints(step, estimating, stage), stage));
      }
    }
  }

  /**
   * A plant that is one count away may gain only with another battery. Each gets its own, in steps
   * as long as its change in size, and this says whether one of them gains.
   */
  private boolean changeCountAndBattery(StudyScorer estimating, ParallelStage stage) {
    JointDesign from = at;
    List<JointDesign> sized = new ArrayList<>();
    for (RatedDesign other : Neighbours.inCounts(from.plant(), LEAST_STEP, estimating)) {
      double step = Math.abs(Math.log(Neighbours.dcKwp(other) / Neighbours.dcKwp(from.plant())));
      if (step > LEAST_STEP) {
        at = new JointDesign(other, from.powerKw(), from.hours());
        simulated = simulatedOf(other);
        sizeBattery(step, stage);
        sized.add(at);
      }
    }
    at = from;
    return moveToBest(sized, stage);
  }

  /** Moves the hours, the power for the same store, or the power, and says whether one gained. */
  private boolean sizeBattery(double step, ParallelStage stage) {
    return sizeBattery(0, step, stage)
        || sizeBattery(step, -step, stage)
        || sizeBattery(step, 0, stage);
  }

  /** Steps either way in one direction for as long as that gains, and says whether it did. */
  private boolean sizeBattery(double powerStep, double hoursStep, ParallelStage stage) {
    boolean moved = false;
    while (moveToBest(
        List.of(
            resized(at.plant(), powerStep, hoursStep), resized(at.plant(), -powerStep, -hoursStep)),
        stage)) {
      moved = true;
    }
    return moved;
  }

  private JointDesign resized(RatedDesign plant, double powerStep, double hoursStep) {
    return new JointDesign(
        plant,
        stepped(Variable.BATTERY_POWER_KW, at.powerKw(), powerStep),
        stepped(Variable.BATTERY_HOURS, at.hours(), hoursStep));
  }

  private List<JointDesign> otherGeometries(double step) {
    return Neighbours.inGeometry(at.plant(), step).stream()
        .map(plant -> resized(plant, 0, 0))
        .toList();
  }

  /**
   * A larger plant wastes more and so wants a larger battery. Each is therefore also tried with a
   * power, and then with hours too, that grow as it does.
   */
  private List<JointDesign> otherCounts(double step, StudyScorer estimating) {
    List<JointDesign> points = new ArrayList<>();
    for (RatedDesign other : Neighbours.inCounts(at.plant(), step, estimating)) {
      double growth = Math.log(Neighbours.dcKwp(other) / simulated.plant().dcPowerKwp());
      points.addAll(
          List.of(resized(other, 0, 0), resized(other, growth, 0), resized(other, growth, growth)));
    }
    return points;
  }

  /**
   * Where constraints such as a budget bind, no single step gains. These designs mix the steps in
   * the continuous variables, from the present design and from each that is a count or a listed
   * size away.
   */
  private List<JointDesign> alongConstraints(
      double step, StudyScorer estimating, ParallelStage stage) {
    List<JointDesign> starts = new ArrayList<>(List.of(at));
    Neighbours.inCounts(at.plant(), step, estimating)
        .forEach(plant -> starts.add(resized(plant, 0, 0)));
    List<LinearStep.Move> moves = new ArrayList<>();
    otherGeometries(step).forEach(point -> moves.add(moveTo(point, 1)));
    // The first of the battery's sizes that is free may take a long step, to pay for a count.
    double most = LONG_STEP / step;
    for (Variable size : List.of(Variable.BATTERY_POWER_KW, Variable.BATTERY_HOURS)) {
      Domain domain = domain(size);
      for (double signed : new double[] {step, -step}) {
        JointDesign point = at.with(size, stepped(size, at.value(size), signed));
        if (!domain.values().isEmpty()) {
          starts.add(point);
        } else if (!point.equals(at)) {
          double room = (signed > 0 ? domain.max() : domain.min()) - at.value(size);
          moves.add(moveTo(point, Math.min(most, room / (point.value(size) - at.value(size)))));
        }
      }
      most = domain.values().isEmpty() ? 1 : most;
    }
    LinearStep linear = new LinearStep(moves);
    return stage
        .map(TASK, starts.stream().distinct().toList(), start -> mixed(start, linear))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private LinearStep.Move moveTo(JointDesign point, double most) {
    return new LinearStep.Move(
        point.variables().subtract(at.variables()),
        rate(point).design().score() - best().score(),
        rate(point).margins().subtract(rate(at).margins()),
        most);
  }

  /** The best mix from a start, and then its corrections for what the trial of each showed. */
  private List<JointDesign> mixed(JointDesign start, LinearStep linear) {
    List<JointDesign> points = new ArrayList<>();
    double score = rate(start).design().score();
    RealVector margins = rate(start).margins();
    while (points.size() < MOST_MIXES) {
      LinearStep.Mix mix = linear.best(margins).orElse(null);
      if (mix == null || (best().isFeasible() && !gains(score + mix.score(), 0))) {
        break;
      }
      JointDesign moved = start.movedBy(mix.variables());
      JointDesign point =
          new JointDesign(
              moved.plant(),
              nearest(Variable.BATTERY_POWER_KW, moved.powerKw()),
              nearest(Variable.BATTERY_HOURS, moved.hours()));
      points.add(point);
      if (gains(rate(point).design().score(), rate(point).design().margin())) {
        break;
      }
      score = rate(point).design().score() - mix.score();
      margins = rate(point).margins().subtract(mix.margins());
    }
    return points;
  }

  private Domain domain(Variable variable) {
    return BatterySizes.domain(study.designSpace(), variable, simulated.plant());
  }

  /** A step along a list goes at least to its next value. */
  private double stepped(Variable variable, double value, double step) {
    double nearest = nearest(variable, value * Math.exp(step));
    return nearest != value
        ? nearest
        : domain(variable).values().stream()
            .filter(listed -> listed > 0 && (listed - value) * step > 0)
            .min(Comparator.comparingDouble(listed -> Math.abs(listed - value)))
            .orElse(value);
  }

  /** The allowed value above 0 that is nearest to a wanted one. */
  private double nearest(Variable variable, double wanted) {
    Domain domain = domain(variable);
    double least =
        domain.min() > 0 ? domain.min() : LEAST_POWER_SHARE * simulated.plant().acPowerKw();
    return domain.values().stream()
        .filter(listed -> listed > 0)
        .min(Comparator.comparingDouble(listed -> Math.abs(listed - wanted)))
        .orElse(Math.min(domain.max(), Math.max(least, wanted)));
  }

  private boolean moveToBest(List<JointDesign> points, ParallelStage stage) {
    stage.map(
        TASK,
        points.stream().distinct().filter(point -> !rated.containsKey(point)).toList(),
        this::rate);
    JointDesign from = at;
    for (JointDesign point : points) {
      RatedDesign design = rate(point).design();
      tried.add(design);
      at = gains(design.score(), design.margin()) ? point : at;
    }
    simulated = simulatedOf(at.plant());
    return !at.equals(from);
  }

  private boolean gains(double score, double margin) {
    Rating best = best();
    double needed = best.score() + NOISE * Math.abs(best.score());
    return new Rating.Plain(score, margin).beats(new Rating.Plain(needed, best.margin()));
  }

  private Simulated simulatedOf(RatedDesign design) {
    return design.equals(simulated.design()) ? simulated : simulate(design);
  }

  private Simulated simulate(RatedDesign design) {
    Plant plant = design.plant();
    LifetimeYield energy = simulations.of(study.conditions(), plant, 1);
    return new Simulated(
        design, plant, energy, new AgedHours(study.conditions(), energy.production(), 1));
  }

  private Trial rate(JointDesign point) {
    Trial known = rated.get(point);
    if (known == null) {
      known = dispatch(point);
      rated.put(point, known);
    }
    return known;
  }

  private Trial dispatch(JointDesign point) {
    Simulated own = simulatedOf(point.plant());
    double mostKw =
        BatterySizes.domain(study.designSpace(), Variable.BATTERY_POWER_KW, own.plant()).max();
    Battery battery = cells.withSize(Math.min(mostKw, point.powerKw()), point.hours());
    Plant plant = own.plant().withBattery(battery);
    Evaluation design =
        new Evaluation(
            study, plant, own.energy(), new BatteryRun(study.terms(), plant, own.hours()));
    Rating rating = scorer.rate(design);
    // A plan can also break a design limit or a bound, which only its own rating knows.
    boolean broken = point.plant() instanceof PlacedCandidate && !point.plant().isFeasible();
    double margin =
        broken ? point.plant().margin() + Math.min(0, rating.margin()) : rating.margin();
    double[] margins =
        study.designSpace().constraints().stream()
            .mapToDouble(it -> it.margin(design).orElse(Double.NaN))
            .toArray();
    return new Trial(
        new BatteryCandidate(point.plant(), battery, rating.score(), margin),
        new ArrayRealVector(margins));
  }
}
