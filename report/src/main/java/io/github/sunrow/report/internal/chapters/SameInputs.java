package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.finance.Statement;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.optimizer.DesignSpace;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Risk;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.Uncertainty;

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

  /**
   * Whether a risk is of the report's plant, with its energy when new and its expected energy in
   * year 1. That is not the energy in the accounts if they are at a level such as P90.
   */
  static boolean isOf(Risk risk, Contents contents) {
    Evaluation assessed = risk.expected();
    return contents.production().stream()
            .allMatch(
                own ->
                    own.plant().equals(assessed.plant())
                        && own.energyKwh() == assessed.production().energyKwh())
        && contents.evaluation().stream()
            .map(own -> own.study().risk(own.plant(), Uncertainty.none()))
            .allMatch(own -> firstYearMwh(own) == firstYearMwh(risk));
  }

  private static double firstYearMwh(Risk risk) {
    return risk.expected().appraisal().statement().value(Statement.Line.ENERGY_MWH, 1);
  }
}
