package io.github.sunrow.finance;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Numbers;
import io.github.sunrow.core.internal.Text;
import java.util.List;
import java.util.OptionalDouble;

/** The internal rates of return of yearly flows: every rate above -1 at which their NPV is zero. */
public sealed interface Irr {
  /** The rates of flows at the end of each year; the first flow is year 0's. */
  static Irr of(double... flows) {
    return of(Discounting.YEAR_END, flows);
  }

  /** The rates of flows with this timing; the first flow is year 0's. */
  static Irr of(Discounting discounting, double... flows) {
    double[] powers = Numbers.finite("flows", flows).toArray();
    Args.count("The number of flows", powers.length, 1, 1000);
    int stepsPerYear = Args.notNull("discounting", discounting) == Discounting.MID_YEAR ? 2 : 1;
    if (stepsPerYear == 2) {
      double[] yearly = powers;
      powers = new double[2 * yearly.length];
      for (int year = 0; year < yearly.length; year++) {
        powers[Math.max(0, 2 * year - 1)] = yearly[year];
      }
    }
    List<Double> rates =
        Roots.positiveLogs(powers).stream()
            .map(log -> Math.expm1(0 - stepsPerYear * log))
            .filter(rate -> rate > -1 && Double.isFinite(rate))
            .sorted()
            .toList();
    return switch (rates.size()) {
      case 0 -> new None();
      case 1 -> new Single(rates.get(0));
      default -> new Several(rates);
    };
  }

  /** Every rate, in ascending order. */
  List<Double> rates();

  /**
   * The rate to quote: the only one, or the highest where all the others are negative, which
   * happens when dismantling makes the last flow negative. Empty where there is none, or two are 0
   * or more; judge by the NPV then.
   */
  default OptionalDouble meaningfulRate() {
    List<Double> rates = rates();
    int count = rates.size();
    return count == 1 || (count > 1 && rates.get(count - 2) < 0)
        ? OptionalDouble.of(rates.get(count - 1))
        : OptionalDouble.empty();
  }

  /** No rate makes the NPV zero, or every flow is zero. */
  record None() implements Irr {
    @Override
    public List<Double> rates() {
      return List.of();
    }

    @Override
    public String toString() {
      return "none";
    }
  }

  /**
   * Exactly one rate does.
   *
   * @param rate a yearly fraction
   */
  record Single(double rate) implements Irr {
    /** Refuses a rate that is not finite. */
    public Single {
      Args.finite("rate", rate);
    }

    @Override
    public List<Double> rates() {
      return List.of(rate);
    }

    @Override
    public String toString() {
      return Text.percent(rate, 2);
    }
  }

  /**
   * Two or more rates do.
   *
   * @param rates yearly fractions, in ascending order
   */
  record Several(List<Double> rates) implements Irr {
    /** Sorts the rates, and refuses fewer than two. */
    public Several {
      Args.count("The number of rates", Args.notNull("rates", rates).size(), 2, Integer.MAX_VALUE);
      rates = rates.stream().map(rate -> Args.finite("rate", rate)).sorted().toList();
    }

    @Override
    public String toString() {
      List<String> all = rates.stream().map(rate -> Text.percent(rate, 2)).toList();
      int last = all.size() - 1;
      return meaningfulRate().isPresent()
          ? all.get(last) + " (also " + String.join(", ", all.subList(0, last)) + ")"
          : String.join(" or ", all);
    }
  }
}
