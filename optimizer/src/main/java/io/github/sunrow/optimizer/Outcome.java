package io.github.sunrow.optimizer;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import io.github.sunrow.optimizer.internal.parallel.ParallelStage;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What came of one case of a sweep, comparison or sensitivity: its design and the objective. */
public final class Outcome {
  private final @Nullable Study study;
  private final @Nullable Plant plant;
  private final OptionalDouble value;
  private final boolean feasible;
  private final Function<OptionalDouble, String> format;
  private final Supplier<List<String>> problems;

  private Outcome(
      @Nullable Study study,
      @Nullable Plant plant,
      OptionalDouble value,
      boolean feasible,
      Function<OptionalDouble, String> format,
      Supplier<List<String>> problems) {
    this.format = format;
    this.study = study;
    this.plant = plant;
    this.value = value;
    this.feasible = feasible;
    this.problems = problems;
  }

  /** The held design's outcome, or else that of a search. */
  static Outcome of(
      Study study, Objective objective, Simulations simulations, ParallelStage stage) {
    Optional<Plant> held = study.heldDesign();
    if (held.isPresent()) {
      return of(
          new Evaluation(study, held.get(), simulations.shared(study.conditions(), held.get())),
          objective);
    }
    SearchRun run = SearchRun.of(study, objective, 1, simulations, stage);
    return run.leaders().isEmpty()
        ? without(run.refusal(false))
        : of(study.evaluate(run.winner().plant()), objective);
  }

  static Outcome of(Evaluation evaluation, Objective objective) {
    return of(
        evaluation.study(),
        evaluation.plant(),
        objective,
        objective.valueOf(evaluation),
        evaluation.isFeasible());
  }

  static Outcome of(
      Study study, Plant plant, Objective objective, OptionalDouble value, boolean feasible) {
    return new Outcome(
        study,
        plant,
        value,
        feasible,
        objective::text,
        () -> feasible ? List.of() : study.evaluate(plant).problems());
  }

  static List<Outcome> ofEach(
      List<Study> studies, Objective objective, Simulations simulations, Execution execution) {
    return execution.run(
        stage ->
            stage.mapNested(
                "Working out cases",
                studies,
                (study, inner) -> of(study, objective, simulations, inner)));
  }

  static Outcome without(IllegalArgumentException reason) {
    Message problem =
        reason instanceof NoFeasibleDesignException none
            ? none.message()
            : Message.concat(String.valueOf(reason.getMessage()));
    return new Outcome(
        null,
        null,
        OptionalDouble.empty(),
        false,
        unused -> "",
        () -> Messages.english(List.of(problem)));
  }

  /** The best of those that are feasible and have a value. */
  static Optional<Outcome> bestOf(Collection<Outcome> outcomes, Objective objective) {
    return outcomes.stream()
        .filter(outcome -> outcome.isFeasible() && outcome.value.isPresent())
        .max(Comparator.comparingDouble(outcome -> objective.score(outcome.value)));
  }

  /** The objective's figure; empty where there is no design, or the design has no such figure. */
  public OptionalDouble value() {
    return value;
  }

  /** The design; empty where none can be built, or a search found none feasible. */
  public Optional<Plant> plant() {
    return Optional.ofNullable(plant);
  }

  /** The design in full. It is evaluated at each call, so that a large sweep stays small. */
  public Optional<Evaluation> evaluation() {
    return study == null || plant == null ? Optional.empty() : Optional.of(study.evaluate(plant));
  }

  /** Whether there is a design, and it keeps every limit and constraint. */
  public boolean isFeasible() {
    return feasible;
  }

  /** Why there is no design, or a sentence for each limit and constraint that it breaks. */
  public List<String> problems() {
    return problems.get();
  }

  /** The figure, starred if the design is not feasible. */
  String cell() {
    return plant == null ? "-" : (isFeasible() ? "" : "*") + format.apply(value);
  }

  /** The first cell, the figure and the design. */
  String[] row(String first) {
    return plant == null ? new String[] {first, cell()} : DesignTable.row(plant, first, cell());
  }

  /** Explains the cells' marks, and warns if their figure is an IRR on almost no equity. */
  static String footnote(Collection<Outcome> outcomes, Objective objective) {
    // Such an IRR is the highest, or there is none, so two evaluations are enough.
    boolean littleEquity =
        objective.isIrr()
            && Stream.of(
                    bestOf(outcomes, objective),
                    outcomes.stream().filter(o -> o.plant != null && o.value.isEmpty()).findFirst())
                .flatMap(outcome -> outcome.flatMap(Outcome::evaluation).stream())
                .anyMatch(design -> design.figures().hasAlmostNoEquity());
    return footnote(outcomes)
        + (littleEquity
            ? "\n  The loan pays for nearly all of some designs, so their IRR means little. Cap it with withGearing."
            : "");
  }

  /** Explains the marks that the outcomes' cells have. */
  static String footnote(Collection<Outcome> outcomes) {
    StringBuilder text = new StringBuilder();
    for (boolean hasDesign : new boolean[] {true, false}) {
      outcomes.stream()
          .filter(outcome -> !outcome.isFeasible() && (outcome.plant != null) == hasDesign)
          .findFirst()
          .ifPresent(
              first ->
                  text.append(hasDesign ? "\n  * not feasible" : "\n  - no design")
                      .append("; the first: ")
                      .append(first.problems().get(0)));
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outcome that
        && Objects.equals(study, that.study)
        && Objects.equals(plant, that.plant)
        && value.equals(that.value)
        && (plant != null || problems().equals(that.problems()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(plant, value);
  }

  @Override
  public String toString() {
    String design = plant == null ? "" : format.apply(value) + ": " + DesignTable.of(plant) + ". ";
    return (design + String.join(" ", problems())).strip();
  }
}
