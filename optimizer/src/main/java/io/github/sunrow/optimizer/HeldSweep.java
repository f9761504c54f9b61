package io.github.sunrow.optimizer;

import io.github.sunrow.core.Plant;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The cells of a sweep of a held design. Only their figures are kept, so a million fit in a small
 * heap; a cell's design is made again when it is asked for.
 */
final class HeldSweep extends AbstractList<Outcome> implements RandomAccess {
  private static final int CELLS_A_JOB = 50;

  private final Study study;
  private final Objective objective;
  private final IntFunction<Map<Variable, Double>> valuesAt;

  /** NaN where a cell has no figure. */
  private final double[] figures;

  private final boolean[] feasible;

  HeldSweep(
      Study study,
      Objective objective,
      int count,
      IntFunction<Map<Variable, Double>> valuesAt,
      ParallelStage stage) {
    this.study = study;
    this.objective = objective;
    this.valuesAt = valuesAt;
    figures = new double[count];
    feasible = new boolean[count];
    List<Integer> firsts =
        IntStream.iterate(0, i -> i < count, i -> i + CELLS_A_JOB).boxed().toList();
    stage.map("Sweeping", firsts, this::evaluateFrom);
  }

  private int evaluateFrom(int first) {
    for (int cell = first; cell < Math.min(size(), first + CELLS_A_JOB); cell++) {
      Outcome outcome = outcome(cell, plant -> Outcome.of(study.evaluate(plant), objective));
      figures[cell] = outcome.value().orElse(Double.NaN);
      feasible[cell] = outcome.isFeasible();
    }
    return first;
  }

  private Outcome outcome(int cell, Function<Plant, Outcome> ofDesign) {
    Map<Variable, Double> values = valuesAt.apply(cell);
    Plant plant =
        BatterySizes.edited(study.heldDesign().orElseThrow(), study.designSpace(), values);
    try {
      if (!values.keySet().stream().allMatch(Variable::isOfBattery)) {
        Plant edited =
            plant.sitePlan().isPresent()
                ? HeldPlanEdit.of(study, plant, values)
                : HeldDesignEdit.of(plant, study.weather().site(), values);
        plant = plant.battery().map(edited::withBattery).orElse(edited);
      }
    } catch (IllegalArgumentException cannotBeBuilt) {
      return Outcome.without(cannotBeBuilt);
    }
    return ofDesign.apply(plant);
  }

  @Override
  public Outcome get(int cell) {
    OptionalDouble value =
        Double.isNaN(figures[cell]) ? OptionalDouble.empty() : OptionalDouble.of(figures[cell]);
    return outcome(cell, plant -> Outcome.of(study, plant, objective, value, feasible[cell]));
  }

  @Override
  public int size() {
    return figures.length;
  }
}
