package io.github.sunrow.layout;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Text;
import java.util.OptionalInt;

/** The result of checking one design against one limit. It prints as a sentence. */
public abstract class LimitCheck {
  /** A design placed exactly on a limit must not break it by rounding. */
  private static final double ROUNDING = 1e-12;

  private static final int MOST_DECIMALS = 12;

  LimitCheck() {}

  static LimitCheck of(Limit limit, double value, double bound) {
    return new AutoValue_LimitCheck_Value(limit, value, bound, OptionalInt.empty());
  }

  final LimitCheck inPart(int index) {
    return new AutoValue_LimitCheck_Value(limit(), value(), bound(), OptionalInt.of(index));
  }

  /** The rule. */
  public abstract Limit limit();

  /** What the design reaches, in {@link #unit()}. */
  public abstract double value();

  /** What the rule allows, in {@link #unit()}. */
  public abstract double bound();

  /** In a plant of unlike sub-parks, the index among its parts of the one that was checked. */
  public abstract OptionalInt partIndex();

  /** "V", "A" or "m"; empty for a ratio. */
  public final String unit() {
    return limit().unit;
  }

  /** The room that is left, as a share of the bound; negative where the limit is broken. */
  public final double margin() {
    double room = limit().ceiling ? bound() - value() : value() - bound();
    return room / bound();
  }

  /** Whether the design keeps to the limit. */
  public final boolean holds() {
    return margin() >= -ROUNDING;
  }

  abstract Message message();

  @Override
  public final String toString() {
    return message().toString();
  }

  @AutoValue
  abstract static class Value extends LimitCheck implements Message.Worded {
    @Override
    public final Message message() {
      return partIndex().isEmpty() ? finding() : inPart(partIndex().getAsInt(), finding());
    }

    private boolean printAlike(int decimals) {
      return Text.fixed(value(), decimals).equals(Text.fixed(bound(), decimals));
    }

    private Message finding() {
      int decimals = decimals();
      // A broken limit shows as many decimals as tell the two figures apart.
      while (!holds() && decimals < MOST_DECIMALS && printAlike(decimals)) {
        decimals++;
      }
      Message value = figure(value(), decimals);
      Message bound = figure(bound(), decimals);
      if (holds() && printAlike(decimals)) {
        return Message.of(
            "layout.at-limit",
            "{0} is {1}, at {2} of {3}",
            limit().quantity,
            value,
            limit().bound,
            bound);
      }
      return limit().ceiling == holds()
          ? Message.of(
              "layout.under-limit",
              "{0} is {1}, under {2} of {3}",
              limit().quantity,
              value,
              limit().bound,
              bound)
          : Message.of(
              "layout.over-limit",
              "{0} is {1}, over {2} of {3}",
              limit().quantity,
              value,
              limit().bound,
              bound);
    }
  }

  /** Says which part of a plant a message is about. */
  static Message inPart(int index, Message message) {
    return Message.of("layout.in-part", "Part {0}: {1}", index + 1, message);
  }

  final int decimals() {
    return unit().isEmpty() ? 3 : unit().equals("m") ? 2 : 1;
  }

  final Message figure(double number) {
    return figure(number, decimals());
  }

  final Message figure(double number, int decimals) {
    return Message.concat(Message.fixed(number, decimals), unit().isEmpty() ? "" : " " + unit());
  }
}
