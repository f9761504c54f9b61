package io.github.sunrow.storage;

import io.github.sunrow.core.Battery;
import java.util.Arrays;

/**
 * What the hours to come will earn at each level of the store: a row of concave {@link ValueCurve}s
 * that cover it from empty to full. Most hours have only one. It is overwritten and reused.
 */
final class ValueFunction {
  /** A lead smaller than a full store and an hour's power at this price is a rounding error. */
  private static final double NEGLIGIBLE_PRICE = 1e-7;

  private final double capacityKwh;
  private final double negligible;

  /** The first {@link #count} are in use, in the order of their levels. */
  private ValueCurve[] curves;

  private int count;

  ValueFunction(Battery battery) {
    capacityKwh = battery.storedEnergyKwh();
    negligible = NEGLIGIBLE_PRICE * (capacityKwh + battery.powerKw());
    curves = new ValueCurve[] {new ValueCurve(capacityKwh)};
  }

  /** Becomes the function at the end of a plan, where stored energy is worth nothing. */
  void setWorthless() {
    count = 1;
    curves[0].setWorthless();
  }

  /**
   * Becomes the function one hour before another, where that hour's lots from {@code first} to
   * {@code last} may be traded. A store that starts the hour fuller never does best to end it
   * emptier. So the curves keep their order, and each takes the lead from those before it at most
   * once.
   */
  void setBefore(ValueFunction later, Offers offers, int first, int last) {
    curves[0].setBefore(later.curves[0], offers, first, last);
    count = 1;
    for (int i = 1; i < later.count; i++) {
      spare().setBefore(later.curves[i], offers, first, last);
      addSpareWhereItLeads();
    }
  }

  private void addSpareWhereItLeads() {
    ValueCurve added = curves[count];
    for (; count > 0; count--) {
      ValueCurve top = curves[count - 1];
      double level = overtaking(top, added, Math.max(top.fromKwh, added.fromKwh), top.toKwh);
      if (level >= added.toKwh) {
        return;
      }
      if (level > top.fromKwh) {
        top.setPart(top, top.fromKwh, level);
        added.setPart(added, level, added.toKwh);
        break;
      }
      curves[count - 1] = added;
      curves[count] = top;
    }
    count++;
  }

  /** Becomes the higher of two others at each level. */
  void setHigherOf(ValueFunction one, ValueFunction other) {
    count = 0;
    int i = 0;
    int j = 0;
    boolean oneLeads = true;
    ValueCurve leader = one.curves[0];
    double since = 0;
    double level = 0;
    while (level < capacityKwh) {
      ValueCurve ahead = oneLeads ? one.curves[i] : other.curves[j];
      ValueCurve behind = oneLeads ? other.curves[j] : one.curves[i];
      double end = Math.min(ahead.toKwh, behind.toKwh);
      double until = overtaking(ahead, behind, level, end);
      if (until > level && ahead != leader) {
        add(leader, since, level);
        leader = ahead;
        since = level;
      }
      oneLeads ^= until < end;
      level = until;
      i += one.curves[i].toKwh <= level ? 1 : 0;
      j += other.curves[j].toKwh <= level ? 1 : 0;
    }
    add(leader, since, level);
  }

  /** Joins a curve to the last where they are concave together, or ties would multiply them. */
  private void add(ValueCurve curve, double fromKwh, double toKwh) {
    if (fromKwh < toKwh) {
      spare().setPart(curve, fromKwh, toKwh);
      if (count == 0 || !curves[count - 1].join(curves[count])) {
        count++;
      }
    }
  }

  /** The first level of a range from which another curve is the higher, or the range's end. */
  private double overtaking(ValueCurve ahead, ValueCurve other, double fromKwh, double toKwh) {
    double level = fromKwh;
    double lag = ahead.valueAt(level) - other.valueAt(level);
    if (-lag > negligible) {
      return level;
    }
    while (level < toKwh) {
      double next = Math.min(toKwh, Math.min(ahead.bendAbove(level), other.bendAbove(level)));
      double lead = other.valueAt(next) - ahead.valueAt(next);
      if (lead > negligible) {
        return lag > 0 ? Math.min(next, level + (next - level) * lag / (lag + lead)) : level;
      }
      level = next;
      lag = -lead;
    }
    return toKwh;
  }

  /** The curve after those in use. */
  private ValueCurve spare() {
    if (count == curves.length) {
      curves = Arrays.copyOf(curves, 2 * count);
      for (int i = count; i < curves.length; i++) {
        curves[i] = new ValueCurve(capacityKwh);
      }
    }
    return curves[count];
  }

  /** The best plan from a level. */
  Plan planAt(double levelKwh) {
    int i = 0;
    while (i + 1 < count && curves[i].toKwh < levelKwh) {
      i++;
    }
    return curves[i].plan;
  }
}
