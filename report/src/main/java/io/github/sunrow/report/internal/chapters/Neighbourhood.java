package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.TiltLimits;
import io.github.sunrow.optimizer.Axis;
import io.github.sunrow.optimizer.Domain;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Execution;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.Sweep;
import io.github.sunrow.optimizer.Variable;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sweep of tilt and pitch about a design, with all else held. */
final class Neighbourhood {
  private static final int TILTS_EACH_WAY = 7;
  private static final double TILT_STEP_DEG = 2.5;
  private static final int PITCHES_EACH_WAY = 6;
  private static final double PITCH_STEP = 0.07;

  private static final double ROUNDING = 1e-9;

  private Neighbourhood() {}

  /**
   * Unlike sub-parks have no one tilt and pitch. A placed plant has like neighbours only in a study
   * with a parcel, and ideal rectangles only in a study without one.
   */
  static boolean exists(Evaluation design) {
    return !design.plant().hasUnlikeSubParks()
        && design.plant().sitePlan().isPresent() == design.study().siting().isPresent();
  }

  /** The design itself is one of the cells. A tracker has no tilt, so it gets a curve. */
  static Sweep of(Evaluation design, Objective objective) {
    Study held =
        design.study().toBuilder()
            .holding(design.plant())
            .execution(Execution.onThreads(1))
            .build();
    SubPark park = design.subPark();
    OptionalDouble tilt = design.value(Variable.TILT_DEG);
    double leastPitch = Math.min(park.pitchM(), park.footprintM());
    // Each cell of a placed plant's map is a whole plan, so the map has every other row and column.
    int stride = tilt.isPresent() && design.plant().sitePlan().isPresent() ? 2 : 1;
    Axis pitches =
        about(
            design,
            Variable.PITCH_M,
            stride * PITCH_STEP * park.pitchM(),
            PITCHES_EACH_WAY / stride,
            leastPitch,
            Double.MAX_VALUE);
    if (tilt.isEmpty()) {
      return held.sweep(objective, pitches);
    }
    double steepest = TiltLimits.steepestDeg(park.mounting());
    return held.sweep(
        objective,
        about(
            design,
            Variable.TILT_DEG,
            stride * TILT_STEP_DEG,
            TILTS_EACH_WAY / stride,
            0,
            steepest),
        pitches);
  }

  /**
   * Even steps about the design's value; what a bound cuts off one side is added to the other. Any
   * values that the study lists come before them, so that the map has the designs that were
   * allowed.
   */
  private static Axis about(
      Evaluation design, Variable variable, double step, int eachWay, double least, double most) {
    double own = design.value(variable).orElseThrow();
    List<Double> listed = listed(design, variable);
    DoubleStream steps =
        IntStream.rangeClosed(-2 * eachWay, 2 * eachWay)
            .filter(i -> i != 0)
            .boxed()
            .sorted(Comparator.comparingInt(Math::abs))
            .mapToDouble(i -> own + i * step)
            .filter(
                value ->
                    value >= least
                        && listed.stream().allMatch(other -> Math.abs(value - other) > step / 2));
    return Axis.of(
        variable,
        Stream.of(DoubleStream.of(own), otherListed(design, variable), steps)
            .flatMapToDouble(values -> values)
            .filter(value -> value <= most)
            .limit(2L * eachWay + 1)
            .toArray());
  }

  /** The values that the study lists beside the design's own, the nearest first. */
  static DoubleStream otherListed(Evaluation design, Variable variable) {
    double own = design.value(variable).orElseThrow();
    return listed(design, variable).stream()
        .filter(value -> Math.abs(value - own) > ROUNDING * Math.max(1, own))
        .sorted(Comparator.comparingDouble(value -> Math.abs(value - own)))
        .mapToDouble(value -> value);
  }

  private static List<Double> listed(Evaluation design, Variable variable) {
    return design.study().designSpace().domain(variable).map(Domain::values).orElse(List.of());
  }
}
