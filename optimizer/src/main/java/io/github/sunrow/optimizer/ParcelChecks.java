package io.github.sunrow.optimizer;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.StraightRows;
import io.github.sunrow.finance.UnitCosts;
import java.util.List;
import java.util.Set;

/** Finds the inputs that mean nothing on a parcel, and those that mean nothing without one. */
final class ParcelChecks {
  /** The variables that follow from the land. */
  static final Set<Variable> SET_BY_LAND =
      Set.of(Variable.COLUMNS, Variable.ROWS, Variable.SUB_PARKS);

  private ParcelChecks() {}

  static void check(DesignSpace space, boolean hasParcel, boolean hasRules) {
    if (!hasParcel) {
      if (hasRules) {
        throw Args.refused("Study has siting rules, but no parcel.");
      }
      return;
    }
    space.domains().forEach(domain -> checkApplies(domain.variable()));
    if (!space.slope().isLevel()) {
      throw Args.refused(
          "On a parcel the terrain gives the slope, but the study's ground is %s. Use Parcel.withTerrain.",
          space.slope());
    }
    if (space.hasSeparateSubParks()) {
      throw Args.refused("On a parcel the sub-parks stand together, so they cannot be separate.");
    }
    for (MountingOption option : space.mountings()) {
      if (!(option.example() instanceof StraightRows rows && rows.followsGround())) {
        throw Args.refused(
            "Two-axis trackers and tilted axes cannot be placed on a parcel, but a mounting is %s.",
            option);
      }
    }
  }

  /** Refuses a variable that cannot be chosen on a parcel. */
  static void checkApplies(Variable variable) {
    if (SET_BY_LAND.contains(variable)) {
      throw Args.refused(
          "%1$s cannot be set on a parcel, where the counts follow from the land. Use free(Variable.%1$s), and bound DC_POWER_KWP or DC_AC_RATIO instead.",
          variable.name());
    }
  }

  static List<Message> warnings(Study study, Plant plant) {
    if (plant.sitePlan().isPresent()) {
      return study
          .land()
          .map(land -> land.warnings(plant.sitePlan().get(), study.simulator()))
          .orElse(List.of());
    }
    if (study.land().isPresent()) {
      return List.of(
          Message.of(
              "optimizer.not-placed",
              "The study has a parcel, but this design is not placed on it: it is made of ideal rectangles."));
    }
    UnitCosts costs = study.costs();
    return costs.roadPerM() + costs.trenchPerM() + costs.fencePerM() > 0
        ? List.of(
            Message.of(
                "optimizer.works-not-priced",
                "Roads, trenches and fence have prices, but only a plant on a parcel has their lengths. They are not in this cost."))
        : List.of();
  }
}
