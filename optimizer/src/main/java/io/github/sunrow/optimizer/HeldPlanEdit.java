package io.github.sunrow.optimizer;

import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.optimizer.internal.space.ParcelDesign;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;

/** Places a held design again with other values of some variables. */
final class HeldPlanEdit {
  /** A plant with less than this share of what the land holds was capped. */
  private static final double FILLED = 0.97;

  private static final Set<Variable> SIZES =
      Set.of(Variable.DC_POWER_KWP, Variable.AC_POWER_KW, Variable.DC_AC_RATIO);

  private HeldPlanEdit() {}

  /** Refuses a variable that cannot be given to a placed plant. */
  static void checkApplies(Variable variable, Study study) {
    ParcelChecks.checkApplies(variable);
    if (variable == Variable.LAND_M2) {
      throw Args.refused(
          "LAND_M2 cannot be swept, since the held design's land is its parcel. Sweep DC_POWER_KWP.");
    }
    if (variable != Variable.WASHES_PER_YEAR && study.siting().isEmpty()) {
      throw Args.refused(
          "%s cannot be swept, since the held design would have to be placed again. Give the study its parcel.",
          variable.name());
    }
  }

  /**
   * A plant that fills its parcel fills it again, up to the study's cap on power, and one that does
   * not keeps its DC power. A given power is a cap, and DC/AC is met by the nearest number of
   * inverters.
   *
   * @throws IllegalArgumentException if such a design cannot be built, or does not fit
   */
  static Plant of(Study study, Plant held, Map<Variable, Double> values) {
    Site site = study.weather().site();
    Map<Variable, Double> changes = new HashMap<>(values);
    Double washes = changes.remove(Variable.WASHES_PER_YEAR);
    Plant washed = washes == null ? held : held.withWashesPerYear(washes.intValue());
    changes
        .entrySet()
        .removeIf(
            change ->
                change.getKey().valueIn(held, site).equals(OptionalDouble.of(change.getValue())));
    if (changes.isEmpty()) {
      return washed;
    }
    changes.putAll(values);
    changes.keySet().removeAll(SIZES);
    Siting siting = study.siting().orElseThrow();
    Double dcKwp = values.get(Variable.DC_POWER_KWP);
    Double acKw = values.get(Variable.AC_POWER_KW);
    double ratio =
        dcKwp != null && acKw != null
            ? dcKwp / acKw
            : values.getOrDefault(Variable.DC_AC_RATIO, held.dcPowerKwp() / held.acPowerKw());
    SubPark own = typical(study, held, ratio, Map.of());
    SubPark changed = typical(study, held, ratio, changes);
    GridConnection grid = held.gridConnection();
    if (dcKwp != null || acKw != null) {
      return washed.withSitePlan(
          StudyPlants.plan(
              study,
              changed,
              grid,
              Objects.requireNonNullElse(dcKwp, ParcelDesign.FILL),
              Objects.requireNonNullElse(acKw, ParcelDesign.FILL)));
    }
    boolean capped = held.dcPowerKwp() < FILLED * siting.dcPowerKwp(own, ParcelDesign.FILL);
    return washed.withSitePlan(
        capped
            ? siting.plan(changed, grid, held.dcPowerKwp())
            : StudyPlants.plan(study, changed, grid));
  }

  /**
   * The changed sub-park, in rows as short as whole strings allow, so that DC/AC is met closely.
   */
  private static SubPark typical(
      Study study, Plant held, double ratio, Map<Variable, Double> changes) {
    SubPark park = held.subPark();
    Map<Variable, Double> values = new HashMap<>(changes);
    int series =
        values
            .getOrDefault(Variable.STRING_LENGTH, (double) park.block().modulesInSeries())
            .intValue();
    values.putIfAbsent(Variable.INVERTERS, wantedInverters(study, held.sitePlan().orElseThrow()));
    values.put(Variable.COLUMNS, (double) HeldDesignEdit.columnStep(park, series));
    values.put(Variable.ROWS, values.getOrDefault(Variable.INVERTERS, 1.0));
    values.put(Variable.DC_AC_RATIO, ratio);
    return HeldDesignEdit.of(Plant.of(park, 1), study.weather().site(), values).subPark();
  }

  /**
   * The inverters at a station that the plan was made for, which set the spacing of its lanes. They
   * are shared out evenly, so the fullest station may have fewer than the study asks for.
   */
  private static double wantedInverters(Study study, SitePlan plan) {
    int fullest = plan.stations().stream().mapToInt(Station::inverterCount).max().orElseThrow();
    double asked = study.designSpace().domain(Variable.INVERTERS).map(Domain::min).orElse(1.0);
    boolean givesTheseStations =
        asked * (plan.stations().size() - 1) < plan.takeOff().inverterCount();
    return givesTheseStations ? Math.max(fullest, asked) : fullest;
  }
}
