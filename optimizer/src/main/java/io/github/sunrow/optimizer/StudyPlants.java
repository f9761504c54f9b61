package io.github.sunrow.optimizer;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.layout.DesignLimits;
import io.github.sunrow.optimizer.internal.space.ParcelDesign;
import java.util.Optional;

/** Makes the plant that a study means by one sub-park. */
final class StudyPlants {
  private StudyPlants() {}

  /** The cap that a study's bounds on DC and AC power put on a plan of such sub-parks. */
  static double mostKwp(DesignSpace space, SubPark typical) {
    double inverterKw = typical.inverter().acPowerKw();
    double acKw = most(space, Variable.AC_POWER_KW);
    if (acKw < inverterKw) {
      throw Args.refused(
          "AC_POWER_KW is at most %s, but one inverter has %s kW.", acKw, inverterKw);
    }
    return ParcelDesign.mostKwp(
        most(space, Variable.DC_POWER_KWP), acKw, inverterKw, typical.dcAcRatio());
  }

  private static double most(DesignSpace space, Variable variable) {
    return space.domain(variable).map(Domain::max).orElse(ParcelDesign.FILL);
  }

  static Plant of(Study study, SubPark given) {
    DesignSpace space = study.designSpace();
    DesignLimits limits = study.limits();
    Plant held = study.heldDesign().orElse(null);
    StudyLand land = study.land().orElse(null);
    boolean level = Args.notNull("subPark", given).slope().isLevel();
    SubPark subPark = level ? given.toBuilder().slope(space.slope()).build() : given;
    if (land != null) {
      double mostKwp = mostKwp(space, subPark);
      SitePlan plan =
          land.siting()
              .plan(
                  subPark, held == null ? space.gridConnection() : held.gridConnection(), mostKwp);
      return held == null
          ? BatterySizes.pinnedIn(space, Washes.pinnedIn(space, Plant.of(plan)))
          : held.withSitePlan(plan);
    }
    if (held != null) {
      if (held.hasUnlikeSubParks()) {
        throw Args.refused("The study is holding a plant of unlike sub-parks: give a whole Plant.");
      }
      return held.withSubParks(subPark, held.subParkCount());
    }
    Optional<Domain> counts = space.domain(Variable.SUB_PARKS);
    if (counts
        .map(domain -> domain.min() != domain.max())
        .orElse(space.toSearchSpace(limits).sizesThePlant())) {
      throw Args.refused(
          "The study leaves the number of sub-parks free: give a Plant, which has one.");
    }
    int count = counts.map(domain -> (int) domain.min()).orElse(1);
    return BatterySizes.pinnedIn(
        space, Washes.pinnedIn(space, space.toSearchSpace(limits).plantOf(subPark, count)));
  }
}
