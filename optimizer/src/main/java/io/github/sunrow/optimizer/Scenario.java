package io.github.sunrow.optimizer;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.layout.Siting;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A named change to a study.
 *
 * <pre>{@code Scenario.of("Dear money", study -> study.discountRate(0.08))}</pre>
 */
public final class Scenario {
  private final String name;
  private final UnaryOperator<Study.Builder> change;

  private Scenario(String name, UnaryOperator<Study.Builder> change) {
    this.name = Args.notNull("name", name);
    this.change = Args.notNull("change", change);
  }

  /** A change to a builder that holds the study's inputs. */
  public static Scenario of(String name, UnaryOperator<Study.Builder> change) {
    return new Scenario(name, change);
  }

  /** The study as it is. */
  public static Scenario unchanged(String name) {
    return of(name, builder -> builder);
  }

  /** Its name in tables. */
  public String name() {
    return name;
  }

  Study applyTo(Study base) {
    return changed(name, base, () -> change.apply(base.toBuilder()));
  }

  /** Builds a changed study, and names the change in any refusal. */
  static Study changed(String name, Study base, Supplier<Study.Builder> change) {
    Study study;
    try {
      study = change.get().build();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
    DesignSpace space = study.designSpace();
    if (base.heldDesign().isPresent()
        && base.heldDesign().equals(study.heldDesign())
        && !space.equals(base.designSpace().toBuilder().constraints(space.constraints()).build())) {
      throw Args.refused(
          "%s changes the design space, which would not touch the held design. Give it a design of"
              + " its own with holding(plant).",
          name);
    }
    if (base.heldDesign().isPresent()
        && base.heldDesign().equals(study.heldDesign())
        && !(base.siting().map(Siting::parcel).equals(study.siting().map(Siting::parcel))
            && base.siting().map(Siting::rules).equals(study.siting().map(Siting::rules)))) {
      throw Args.refused(
          "%s changes the parcel or its rules, which would not touch the held design. Give it a plan"
              + " of its own with holding(plant), or compare on a study that holds none.",
          name);
    }
    return study;
  }

  @Override
  public String toString() {
    return name;
  }
}
