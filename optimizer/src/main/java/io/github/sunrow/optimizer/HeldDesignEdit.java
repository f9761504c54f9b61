package io.github.sunrow.optimizer;

import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Extent;
import io.github.sunrow.core.internal.Parts;
import io.github.sunrow.layout.Simulator;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Gives some variables of a held design other values, and keeps the rest. */
final class HeldDesignEdit {
  private static final double FAR_M = 1e6;

  private HeldDesignEdit() {}

  /** Refuses a variable that the design lacks, or that would turn it out of a measured plane. */
  static void checkApplies(Variable variable, Plant plant, Simulator simulator) {
    if (plant.hasUnlikeSubParks()) {
      throw Args.refused(
          "%s cannot be swept, since the held design has unlike sub-parks. Compare scenarios that each hold a plant of their own.",
          variable.name());
    }
    if (variable.valueIn(plant, simulator.weather().site()).isEmpty()) {
      throw Args.refused(
          "%s cannot be swept, since the held design is %s.",
          variable.name(), plant.subPark().mounting());
    }
    boolean turnsModules =
        plant.subPark().mounting() instanceof Mounting.Tracker tracker
            ? tracker.backtracks() && means(variable) == Variable.PITCH_M
            : variable == Variable.TILT_DEG || variable == Variable.AZIMUTH_DEG;
    if (turnsModules && simulator.usesMeasuredInPlane()) {
      throw Args.refused(
          "%s cannot be swept, since it turns the modules out of the plane in which the light was measured.",
          variable.name());
    }
  }

  /**
   * GCR and land are met by the pitch, DC power and DC/AC by the nearest number of rows, and AC
   * power by the nearest number of sub-parks.
   *
   * @throws IllegalArgumentException if such a design cannot be built
   */
  static Plant of(Plant plant, Site site, Map<Variable, Double> values) {
    ToDoubleFunction<Variable> value =
        variable -> values.getOrDefault(variable, variable.valueIn(plant, site).orElse(0));
    SubPark park = plant.subPark();
    SubPark.Builder changed =
        strung(park, (int) value.applyAsDouble(Variable.STRING_LENGTH))
            .columns((int) value.applyAsDouble(Variable.COLUMNS))
            .rows((int) value.applyAsDouble(Variable.ROWS))
            .inverterCount((int) value.applyAsDouble(Variable.INVERTERS))
            .pitchM(FAR_M);
    if (values.keySet().stream().anyMatch(Variable::isOfMounting)) {
      boolean onPoles = park.mounting() instanceof Mounting.TwoAxis;
      double tiltOrPoleSpacing =
          value.applyAsDouble(onPoles ? Variable.POLE_SPACING_M : Variable.TILT_DEG);
      changed.mounting(
          MountingOption.freeing(park.mounting())
              .at(tiltOrPoleSpacing, value.applyAsDouble(Variable.AZIMUTH_DEG)));
    }
    park = changed.build();
    double subParks = value.applyAsDouble(Variable.SUB_PARKS);
    if (values.containsKey(Variable.AC_POWER_KW)) {
      subParks =
          nearestCount(value.applyAsDouble(Variable.AC_POWER_KW), park.acPowerKw(), "sub-park");
    }
    if (values.containsKey(Variable.DC_AC_RATIO)) {
      changed.rows(rowsFor(park, value.applyAsDouble(Variable.DC_AC_RATIO) * park.acPowerKw()));
    } else if (values.containsKey(Variable.DC_POWER_KWP)) {
      changed.rows(rowsFor(park, value.applyAsDouble(Variable.DC_POWER_KWP) / subParks));
    }
    park = changed.build();
    double pitchM = value.applyAsDouble(Variable.PITCH_M);
    if (values.containsKey(Variable.GROUND_COVER_RATIO)) {
      pitchM = park.groundCoverRatio() * FAR_M / value.applyAsDouble(Variable.GROUND_COVER_RATIO);
    } else if (values.containsKey(Variable.LAND_M2)) {
      Extent extent = Extent.of(plant.withSubParks(park, (int) subParks));
      pitchM = extent.pitchM(park, value.applyAsDouble(Variable.LAND_M2) / subParks);
    }
    Plant edited = plant.withSubParks(changed.pitchM(pitchM).build(), (int) subParks);
    Double washes = values.get(Variable.WASHES_PER_YEAR);
    return washes == null ? edited : edited.withWashesPerYear(washes.intValue());
  }

  /** The same plant with every sub-park on this ground. */
  static Plant onSlope(Plant plant, Slope slope) {
    if (plant.sitePlan().isPresent() && !slope.isLevel()) {
      throw Args.refused("The held design stands on its parcel's terrain, so it takes no slope.");
    }
    return Parts.changed(plant, park -> park.toBuilder().slope(slope).build());
  }

  /** Refuses two variables that would both set the same thing. */
  static void checkIndependent(Variable one, Variable other) {
    if (means(one) == means(other)) {
      throw Args.refused(
          "%s and %s cannot be swept together: both would set the %s.",
          one.name(), other.name(), means(one).label());
    }
  }

  private static Variable means(Variable variable) {
    return switch (variable) {
      case GROUND_COVER_RATIO, LAND_M2 -> Variable.PITCH_M;
      case DC_AC_RATIO, DC_POWER_KWP -> Variable.ROWS;
      case AC_POWER_KW -> Variable.SUB_PARKS;
      default -> variable;
    };
  }

  private static int rowsFor(SubPark park, double dcKwp) {
    return nearestCount(dcKwp, park.dcPowerKwp() / park.rows(), "row");
  }

  private static int nearestCount(double askedKw, double eachKw, String what) {
    int count = (int) Math.rint(askedKw / eachKw);
    if (count == 0) {
      throw Args.refused(
          "%,.0f kW is too little for one %s, which has %,.0f kW.", askedKw, what, eachKw);
    }
    return count;
  }

  /** The fewest columns that hold whole strings of this length. */
  static int columnStep(SubPark park, int series) {
    int along = Math.max(1, series / shapeOf(park).tiersSpanned());
    BigInteger perTier = BigInteger.valueOf(benchFor(park, series).modulesPerTier());
    return along / perTier.gcd(BigInteger.valueOf(along)).intValue();
  }

  private static SubPark.Builder strung(SubPark park, int series) {
    return park.toBuilder().bench(benchFor(park, series)).block(shapeOf(park).block(series));
  }

  /** A bench that is one string wide stays so. */
  private static Bench benchFor(SubPark park, int series) {
    BenchShape shape = shapeOf(park);
    boolean follows =
        shape.bench(park.module(), park.block().modulesInSeries()).equals(park.bench());
    return follows ? shape.bench(park.module(), series) : park.bench();
  }

  private static BenchShape shapeOf(SubPark park) {
    Bench bench = park.bench();
    BenchShape shape =
        (bench.isPortrait()
                ? BenchShape.portrait(bench.tiers())
                : BenchShape.landscape(bench.tiers()))
            .withGapM(bench.gapM());
    return park.block().isInU() ? shape : shape.withStringsAlongTiers();
  }
}
