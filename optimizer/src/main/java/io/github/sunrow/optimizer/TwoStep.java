package io.github.sunrow.optimizer;

import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.optimizer.internal.energy.LifetimeYield;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import io.github.sunrow.optimizer.internal.search.Candidate;
import io.github.sunrow.optimizer.internal.search.LineSearch;
import io.github.sunrow.optimizer.internal.search.Rating;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.Interval;
import io.github.sunrow.optimizer.internal.space.LayoutGrid;
import io.github.sunrow.optimizer.internal.space.RowGeometry;
import io.github.sunrow.optimizer.internal.space.RowLayout;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * The two-step method of Bruno, Risso and Alonso-Suárez, for a tool that cannot simulate inside its
 * search: fit a {@link YieldCurve} to a grid of simulations, then search on the curve. It takes
 * fixed rows of one module, inverter and bench.
 *
 * <pre>{@code TwoStep.search(study, Objective.relativeNpv(), YieldCurve.fit(TwoStep.grid(study)))}
 * </pre>
 */
public final class TwoStep {
  private final YieldCurve curve;
  private final Evaluation design;
  private final double valueOnCurve;
  private final Optimum direct;

  private TwoStep(YieldCurve curve, Evaluation design, double valueOnCurve, Optimum direct) {
    this.curve = curve;
    this.design = design;
    this.valueOnCurve = valueOnCurve;
    this.direct = direct;
  }

  /**
   * The 16,836 simulations of the first step. Unless the study bounds them, tilts go from 0 to 60°,
   * pitches from the least over three slants more, and DC/AC from 1 to the inverter's cap or 1.4.
   */
  public static List<YieldSample> grid(Study study) {
    DesignFamily family = onlyFamily(study);
    return study.execution().run(stage -> YieldGrid.simulate(study, family, stage));
  }

  /** Searches on a curve, within the ranges of its samples, and also directly, to compare. */
  public static TwoStep search(Study study, Objective objective, YieldCurve curve) {
    DesignFamily family = onlyFamily(study);
    study.requireSearchable(objective);
    Args.notNull("curve", curve);
    if (study.terms().needsHourlyShape() || study.conditions().exceedance() != null) {
      throw Args.refused(
          "A yield curve knows only a year's expected energy, so it cannot serve hourly prices, net"
              + " metering or an exceedance level.");
    }
    return study.execution().run(stage -> search(study, objective, curve, family, stage));
  }

  private static TwoStep search(
      Study study,
      Objective objective,
      YieldCurve curve,
      DesignFamily family,
      ParallelStage stage) {
    Optimum direct = Optimum.find(study, objective, stage.part(0, 0.5));
    List<RowLayout> layouts =
        family.sizings().stream()
            .flatMap(List::stream)
            .flatMap(sizing -> new LayoutGrid(sizing).layouts())
            .toList();
    Candidate best =
        stage
            .part(0.5, 1)
            .map(
                "Searching on the curve",
                layouts,
                layout -> onCurve(study, objective, curve, layout))
            .stream()
            .flatMap(Optional::stream)
            .min(Candidate.BEST_FIRST)
            .filter(Candidate::isFeasible)
            .orElseThrow(
                () ->
                    new NoFeasibleDesignException(
                        Message.of(
                            "optimizer.none-within-samples",
                            "none lies within the pitches and ratios of the samples.")));
    double value = objective.isMaximized() ? best.score() : -best.score();
    return new TwoStep(curve, study.evaluate(best.plant()), value, direct);
  }

  /** The best pitch of a layout by the curve. Its cables' loss is simulated once, as a share. */
  private static Optional<Candidate> onCurve(
      Study study, Objective objective, YieldCurve curve, RowLayout layout) {
    DoubleFunction<RowGeometry> at =
        pitchM -> layout.nearest(new RowGeometry(curve.bestTiltDeg(pitchM), 0, pitchM));
    Interval pitchesM =
        layout.pitchesM(at.apply(curve.pitchesM().min()).tiltOrPoleSpacing()).and(curve.pitchesM());
    if (pitchesM.isEmpty()) {
      return Optional.empty();
    }
    Plant wired = layout.plant(at.apply(pitchesM.min()));
    double ratio = wired.subPark().dcAcRatio();
    if (!curve.dcAcRatios().contains(ratio)) {
      return Optional.empty();
    }
    SubPark bare = wired.subPark().toBuilder().cabling(Cabling.none()).build();
    double kept =
        study.simulator().simulate(wired).energyKwh()
            / study.simulator().simulate(bare).energyKwh();
    Function<Plant, Evaluation> estimate =
        plant -> {
          double pitchM = pitchesM.clamp(plant.subPark().pitchM());
          double kwh =
              curve.kwhPerModule(pitchM, curve.dcAcRatios().clamp(ratio))
                  * bare.moduleCount()
                  * kept;
          return new Evaluation(
              study, plant, new LifetimeYield(kwh / 1000, study.conditions(), plant));
        };
    StudyScorer scorer = new StudyScorer(study, objective);
    DoubleFunction<Candidate> rated =
        pitchM -> {
          RowGeometry geometry = at.apply(pitchM);
          Rating rating = scorer.rate(estimate.apply(layout.plant(geometry)));
          return new Candidate(layout, geometry, rating.score(), rating.margin());
        };
    double step = (pitchesM.max() - pitchesM.min()) / 8;
    return Optional.of(
        new LineSearch<>(rated, pitchesM, pitchesM.min() + step).climb(step, step / 100));
  }

  private static DesignFamily onlyFamily(Study study) {
    if (Args.notNull("study", study).siting().isPresent()) {
      throw Args.refused("The two-step method takes ideal rectangles, but the study has a parcel.");
    }
    if (study.designSpace().battery().isPresent()) {
      throw Args.refused("The two-step method knows no battery. Use Study.optimize.");
    }
    List<DesignFamily> families =
        SearchRun.familiesOf(study).values().stream().flatMap(List::stream).toList();
    if (families.size() > 1
        || !study.designSpace().mountings().equals(List.of(MountingOption.fixedTilt()))) {
      throw Args.refused(
          "The two-step method takes fixed rows of one module, inverter and bench, with no lists of"
              + " tilts, pitches or ratios.");
    }
    return families.get(0);
  }

  /** The curve, and how well it fits. */
  public YieldCurve curve() {
    return curve;
  }

  /** The best design by the curve, evaluated by the full model. */
  public Evaluation design() {
    return design;
  }

  /** What the curve takes that design's objective to be. */
  public double valueOnCurve() {
    return valueOnCurve;
  }

  /** The direct search's result. */
  public Optimum direct() {
    return direct;
  }

  /** The share of the direct optimum that the curve's design loses; empty if it has no figure. */
  public OptionalDouble loss() {
    Objective objective = direct.objective();
    double loss =
        (objective.score(direct.best()) - objective.score(design)) / Math.abs(direct.value());
    return Double.isFinite(loss) ? OptionalDouble.of(loss) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    Objective objective = direct.objective();
    TextTable table =
        new TextTable("Two steps against the direct search", "l")
            .row(DesignTable.heading("", objective.heading()))
            .row(
                DesignTable.row(
                    design.plant(),
                    "Two steps, by the curve",
                    objective.text(OptionalDouble.of(valueOnCurve))))
            .row(Outcome.of(design, objective).row("The same, simulated"))
            .row(Outcome.of(direct.best(), objective).row("Direct"));
    OptionalDouble loss = loss();
    return curve
        + "\n"
        + table
        + (loss.isPresent()
            ? "\n  Two steps lose " + Text.percent(loss.getAsDouble(), 2) + "."
            : "");
  }
}
