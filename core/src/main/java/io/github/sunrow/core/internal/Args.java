package io.github.sunrow.core.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks an argument and returns it. NaN and the infinities fail every range. */
public final class Args {
  private Args() {}

  /** Refuses null. */
  public static <T> T notNull(String name, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException(name + " must not be null.");
    }
    return value;
  }

  /** Refuses at once a result that could never fit in this JVM's heap. */
  public static void fitsInHeap(String name, long count, long bytesEach) {
    long most = (long) (0.85 * Runtime.getRuntime().maxMemory() / bytesEach);
    if (count > most) {
      throw refused(
          "%s must be at most %,d in this heap of %,d MB, since each takes %,d bytes, but is %,d. Ask for fewer, or raise -Xmx.",
          name, most, Runtime.getRuntime().maxMemory() >> 20, bytesEach, count);
    }
  }

  /** One or more values, none of them null, without their repeats. */
  public static <T> List<T> distinct(String name, T[] values) {
    if (notNull(name, values).length == 0) {
      throw refused("%s needs at least one value.", name);
    }
    return Arrays.stream(values)
        .map(value -> notNull("Each of " + name, value))
        .distinct()
        .toList();
  }

  /** Any finite number. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(name, "a finite number", value);
    }
    return value;
  }

  /** Above 0. */
  public static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw refusal(name, "a finite number above 0", value);
    }
    return value;
  }

  /** 0 or more. */
  public static double nonNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw refusal(name, "a finite number, 0 or more", value);
    }
    return value;
  }

  /** From {@code min} to {@code max}, both included. */
  public static double inRange(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw refusal(name, "from " + Text.number(min) + " to " + Text.number(max), value);
    }
    return value;
  }

  /** A count from {@code min} to {@code max}, both included. */
  public static int count(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw refused("%s must be from %,d to %,d, but is %d.", name, min, max, value);
    }
    return value;
  }

  /** A share from 0 to 1. */
  public static double fraction(String name, double value) {
    return fraction(name, value, 0, 1);
  }

  /** A share from {@code min} to {@code max}; a value that looks like a percentage gets a hint. */
  public static double fraction(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      String range = "a fraction from " + Text.number(min) + " to " + Text.number(max);
      throw refusalWithHint(name, range, value, value / 100 >= min && value / 100 <= max);
    }
    return value;
  }

  /** A yearly rate above -1 and at most 1. */
  public static double rate(String name, double value) {
    if (!(value > -1 && value <= 1)) {
      throw refusalWithHint(
          name, "a fraction above -1 and at most 1", value, value > -100 && value <= 100);
    }
    return value;
  }

  /** Refuses an array of another length; returns a copy. */
  public static double[] sized(String name, double[] values, int length) {
    return ofLength(name, values, length).clone();
  }

  /** Like {@link #sized}, but gives the array itself. */
  public static double[] ofLength(String name, double[] values, int length) {
    if (notNull(name, values).length != length) {
      throw refused("%s must hold %,d values, but holds %,d.", name, length, values.length);
    }
    return values;
  }

  /** A refusal in the caller's words, formatted the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of core.
  public static IllegalArgumentException refused(String format, Object... arguments) {
    return new IllegalArgumentException(String.format(Locale.ROOT, format, arguments));
  }

  private static IllegalArgumentException refusal(String name, String range, double value) {
    return refusalWithHint(name, range, value, false);
  }

  private static IllegalArgumentException refusalWithHint(
      String name, String range, double value, boolean looksLikePercent) {
    String message = name + " must be " + range + ", but is " + value + ".";
    if (looksLikePercent) {
      BigDecimal percent = BigDecimal.valueOf(value).stripTrailingZeros();
      String share = percent.movePointLeft(2).stripTrailingZeros().toPlainString();
      message += " For " + percent.toPlainString() + " %, write " + share + ".";
    }
    return new IllegalArgumentException(message);
  }
}
