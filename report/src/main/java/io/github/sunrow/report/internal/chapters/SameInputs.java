package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.layout.Siting;
import io.github.sunrow.optimizer.DesignSpace;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Study;

/** Whether a result that was added to a report rests on the inputs of the report's own design. */
final class SameInputs {
  private SameInputs() {}

  /**
   * Whether another study has the design's prices, terms, limits and land, and gives it the same
   * accounts, which it does only with the same weather and losses.
   */
  static boolean hold(Study other, Evaluation design) {
    Study own = design.study();
    return other.costs().equals(own.costs())
        && other.terms().equals(own.terms())
        && other.limits().equals(own.limits())
        && other.siting().map(Siting::parcel).equals(own.siting().map(Siting::parcel))
        && other.siting().map(Siting::rules).equals(own.siting().map(Siting::rules))
        && other.evaluate(design.plant()).appraisal().equals(design.appraisal());
  }

  /**
   * Whether another study holds this design under the same constraints, or searches among the same
   * options as the design's own.
   */
  static boolean isAbout(Study other, Evaluation design) {
    DesignSpace own = design.study().designSpace();
    // Constraints that were written twice are unequal objects, but read alike.
    String constraints = other.designSpace().constraints().toString();
    return other
        .heldDesign()
        .map(
            held -> held.equals(design.plant()) && constraints.equals(own.constraints().toString()))
        .orElseGet(() -> other.designSpace().equals(own));
  }
}
