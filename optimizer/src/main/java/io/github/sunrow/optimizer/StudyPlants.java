package io.github.sunrow.optimizer;

import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.layout.DesignLimits;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.optimizer.internal.space.ParcelDesign;
import java.util.Optional;

/** Makes the plant that a study means by one sub-park. */
final class StudyPlants {
  /** A plan with too many inverters shrinks by this share of one inverter's modules at a time. */
  private static final double STEP = 0.05;

  private static final double ROUNDING_KW = 1e-6;

  private StudyPlants() {}

  /** The plan of such sub-parks within the study's bounds on DC and AC power. */
  static SitePlan plan(Study study, SubPark typical, GridConnection grid) {
    DesignSpace space = study.designSpace();
    return plan(
        study,
        typical,
        grid,
        most(space, Variable.DC_POWER_KWP),
        most(space, Variable.AC_POWER_KW));
  }

  /** The plan of such sub-parks that has at most these powers. */
  static SitePlan plan(
      Study study, SubPark typical, GridConnection grid, double dcKwp, double acKw) {
    double inverterKw = typical.inverter().acPowerKw();
    if (acKw < inverterKw) {
      throw Args.refused(
          "AC_POWER_KW is at most %s, but one inverter has %s kW.", acKw, inverterKw);
    }
    Siting siting = study.siting().orElseThrow();
    double ratio = typical.dcAcRatio();
    SitePlan plan =
        siting.plan(typical, grid, ParcelDesign.mostKwp(dcKwp, acKw, inverterKw, ratio));
    // Each separate part of the land rounds its own number of inverters, so the sum may be too
    // high.
    while (plan.takeOff().acPowerKw() > acKw + ROUNDING_KW) {
      plan = siting.plan(typical, grid, plan.takeOff().dcPowerKwp() - STEP * ratio * inverterKw);
    }
    return plan;
  }

  private static double most(DesignSpace space, Variable variable) {
    return space.domain(variable).map(Domain::max).orElse(ParcelDesign.FILL);
  }

  static Plant of(Study study, SubPark given) {
    DesignSpace space = study.designSpace();
    DesignLimits limits = study.limits();
    Plant held = study.heldDesign().orElse(null);

    boolean level = Args.notNull("subPark", given).slope().isLevel();
    SubPark subPark = level ? given.toBuilder().slope(space.slope()).build() : given;
    if (study.land().isPresent()) {
      SitePlan plan =
          plan(study, subPark, held == null ? space.gridConnection() : held.gridConnection());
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
