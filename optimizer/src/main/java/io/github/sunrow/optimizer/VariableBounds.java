package io.github.sunrow.optimizer;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.optimizer.internal.search.RatedDesign;
import io.github.sunrow.optimizer.internal.space.DesignFamily;
import io.github.sunrow.optimizer.internal.space.GeometryRange;
import io.github.sunrow.optimizer.internal.space.Interval;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The values that a search allowed each variable about its best design: given ones, or defaults.
 */
final class VariableBounds {
  private static final double ROUNDING = 1e-9;

  private final Evaluation best;
  private final RatedDesign winner;
  private final DesignFamily family;
  private final DesignSpace space;

  VariableBounds(Evaluation best, RatedDesign winner) {
    this.best = best;
    this.winner = winner;
    family = winner.sizing().family();
    space = best.study().designSpace().narrowedTo(best.subPark().inverter());
  }

  boolean isGiven(Variable variable) {
    return space.restricts(variable);
  }

  /** What the study gave, or else the default where that is a range. */
  Optional<Domain> domain(Variable variable) {
    return space.domain(variable).or(() -> defaultRange(variable));
  }

  /** Rows of a pinned pitch leave a pinned area partly empty. */
  boolean allows(Domain domain, double value) {
    return domain.contains(value)
        || (domain.variable() == Variable.LAND_M2
            && value <= domain.max()
            && value >= best.plant().landM2());
  }

  /** Whether the search could have come to this variant of the best design. */
  boolean contain(Plant variant) {
    return !variant.hasUnlikeSubParks()
        && space.mountings().stream().anyMatch(option -> offers(option, variant))
        && Arrays.stream(Variable.values())
            .filter(variable -> !variable.isOfMounting())
            .allMatch(variable -> keeps(variable, variant));
  }

  private boolean offers(MountingOption option, Plant variant) {
    Mounting mounting = variant.subPark().mounting();
    Site site = best.study().weather().site();
    return option.example().getClass() == mounting.getClass()
        && Arrays.stream(Variable.values())
            .filter(Variable::isOfMounting)
            .allMatch(
                variable ->
                    option.frees(variable)
                        ? keeps(variable, variant)
                        : isSame(
                            variable.valueIn(mounting, site),
                            variable.valueIn(option.example(), site)));
  }

  private boolean keeps(Variable variable, Plant variant) {
    OptionalDouble value = Evaluation.value(variable, variant, best.study());
    // The best design may meet a pinned value only roughly.
    if (value.isEmpty() || isSame(value, best.value(variable))) {
      return true;
    }
    if (variable == Variable.AZIMUTH_DEG && !isGiven(variable)) {
      return isSame(value, OptionalDouble.of(0));
    }
    return domain(variable)
        .map(domain -> allows(domain, value.getAsDouble()))
        .orElse(!isFixedByDefault(variable));
  }

  private boolean isFixedByDefault(Variable variable) {
    boolean onParcel = best.plant().sitePlan().isPresent();
    return switch (variable) {
      case INVERTERS, WASHES_PER_YEAR -> true;
      case SUB_PARKS -> !onParcel && !family.space().sizesThePlant();
      default -> false;
    };
  }

  private static boolean isSame(OptionalDouble one, OptionalDouble other) {
    return (one.isEmpty() || other.isEmpty())
        ? one.equals(other)
        : Math.abs(one.getAsDouble() - other.getAsDouble())
            <= ROUNDING * Math.max(1, Math.abs(other.getAsDouble()));
  }

  private Optional<Domain> defaultRange(Variable variable) {
    if (variable.isOfBattery()) {
      return Optional.of(BatterySizes.domain(space, variable, best.plant()));
    }
    GeometryRange given = winner.sizing().spacing().given();
    Interval range =
        switch (variable) {
          case DC_AC_RATIO -> family.dcAcRatios();
          case PITCH_M -> given.pitchesM();
          case POLE_SPACING_M -> given.tiltsOrPoleSpacings();
          default -> Interval.NONE;
        };
    return range.isEmpty() || range.isPoint()
        ? Optional.empty()
        : Optional.of(Domain.between(variable, range.min(), range.max()));
  }
}
