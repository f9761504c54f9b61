package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.internal.Equity;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Outcome;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Stream;

/** The footnote of a table in which an IRR is that of almost no equity. */
final class IrrWithoutEquity {
  static final String NOTE =
      "The loan pays for nearly all of some designs, so their IRR means little.";

  private IrrWithoutEquity() {}

  /** Such an IRR is the highest, or there is none, so two evaluations are enough. */
  static boolean isAmong(Collection<Outcome> outcomes, Objective objective) {
    return isIrr(objective)
        && Stream.of(
                outcomes.stream()
                    .filter(o -> o.value().isPresent())
                    .max(Comparator.comparingDouble(o -> o.value().orElseThrow())),
                outcomes.stream()
                    .filter(o -> o.plant().isPresent() && o.value().isEmpty())
                    .findFirst())
            .flatMap(outcome -> outcome.flatMap(Outcome::evaluation).stream())
            .anyMatch(design -> isOf(design.appraisal()));
  }

  /** Whether the objective's figure for this design is such an IRR. */
  static boolean isOf(Evaluation design, Objective objective) {
    return isIrr(objective) && isOf(design.appraisal());
  }

  static boolean isOf(Appraisal appraisal) {
    return Equity.isAlmostNone(appraisal.equity(), appraisal.debt());
  }

  private static boolean isIrr(Objective objective) {
    return objective.name().equals(Objective.irr().name());
  }
}
