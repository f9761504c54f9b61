package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.report.internal.document.Words;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A unit in which figures of some size read well.
 *
 * @param unit in English
 */
record Scale(double factor, String unit, int decimals) {
  private static final int DIGITS = 4;

  /** Money in millions or thousands, to four digits of the largest amount. */
  static Scale ofMoney(double largest) {
    double size = Math.abs(largest);
    if (size >= 1e6) {
      return of(1e-6, "million ¤", size);
    }
    return size >= 1e4 ? of(1e-3, "thousand ¤", size) : of(1, "¤", size);
  }

  /** A quantity in its unit, or in the one that is a thousand times as large. */
  static Scale ofThousands(double value, String unit, String thousand) {
    return Math.abs(value) >= 1000 ? of(1e-3, thousand, value) : of(1, unit, value);
  }

  static Scale of(double factor, String unit, double largest) {
    double size = Math.abs(factor * largest);
    int whole = size > 0 && Double.isFinite(size) ? 1 + (int) Math.floor(Math.log10(size)) : 1;
    return new Scale(factor, unit, Math.max(0, Math.min(6, DIGITS - whole)));
  }

  /** The unit of an objective. The library's own have none for money and for shares. */
  static Scale of(Objective objective, DoubleStream values) {
    double largest = values.map(Math::abs).max().orElse(0);
    if (!objective.unit().isEmpty()) {
      return of(1, objective.unit().equals("per MWh") ? "¤/MWh" : objective.unit(), largest);
    }
    if (isMoney(objective)) {
      return ofMoney(largest);
    }
    return objective.isShare() ? new Scale(100, "%", 2) : of(1, "", largest);
  }

  /** Whether an objective is one of the library's own sums of money. */
  static boolean isMoney(Objective objective) {
    return objective.unit().isEmpty()
        && Stream.of(Objective.npv(), Objective.balance(), Objective.capex())
            .anyMatch(other -> other.name().equals(objective.name()));
  }

  /** NaN where there is no value. */
  double apply(OptionalDouble value) {
    return factor * value.orElse(Double.NaN);
  }

  double apply(double value) {
    return factor * value;
  }

  double[] apply(double[] values) {
    return Arrays.stream(values).map(this::apply).toArray();
  }

  String text(Words words, double value) {
    return words.fixed(apply(value), decimals);
  }

  String heading(Words words, Objective objective) {
    return words.withUnit(Words.capital(words.name(objective.name())), unit);
  }
}
