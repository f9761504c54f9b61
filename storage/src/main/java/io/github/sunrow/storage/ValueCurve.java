package io.github.sunrow.storage;

import java.util.Arrays;

/**
 * What the hours to come will earn, as a function of the energy now in the store. It covers a range
 * of levels, and is concave and piecewise linear: a first value, and segments whose slopes fall.
 * Values are kWh times prices per MWh. A curve is overwritten and reused, so that a year allocates
 * little.
 */
final class ValueCurve {
  /** A segment shorter than this share of the store is a rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  double fromKwh;
  double toKwh;

  /** The value at {@link #fromKwh}. */
  double firstValue;

  int count;
  double[] kwh = new double[8];
  double[] slope = new double[8];

  /** The plan that earns this. */
  Plan plan = new Plan.End();

  private final double capacityKwh;

  /**
   * While segments are appended: the length still to drop before the range, and that left in it.
   */
  private double skippedKwh;

  private double roomKwh;

  ValueCurve(double capacityKwh) {
    this.capacityKwh = capacityKwh;
  }

  /** Becomes the curve at the end of a plan, where stored energy is worth nothing. */
  void setWorthless() {
    plan = new Plan.End();
    fromKwh = 0;
    toKwh = capacityKwh;
    firstValue = 0;
    count = 1;
    kwh[0] = capacityKwh;
    slope[0] = 0;
  }

  /**
   * Becomes the curve one hour before another, where that hour's lots from {@code first} to {@code
   * last} may be traded. Merging the lots into the later curve's segments by price gives the value
   * at every level, even those below empty and above full, and those ends are cut off.
   */
  void setBefore(ValueCurve later, Offers offers, int first, int last) {
    Plan.Trades trades = new Plan.Trades(later.plan);
    plan = trades;
    double[] levels = trades.levelKwh;
    reserve(later.count + Offers.COUNT);
    double lowestKwh = later.fromKwh;
    double highestKwh = later.toKwh;
    firstValue = later.firstValue;
    for (int lot = first; lot <= last; lot++) {
      if (Offers.isCharge(lot)) {
        lowestKwh -= offers.kwh[lot];
        firstValue -= offers.kwh[lot] * offers.price[lot];
      } else {
        highestKwh += offers.kwh[lot];
      }
    }
    start(
        lowestKwh,
        lowestKwh > 0 ? lowestKwh : 0,
        highestKwh < capacityKwh ? highestKwh : capacityKwh);
    int i = 0;
    double level = later.fromKwh;
    for (int lot = 0; lot < Offers.COUNT; lot++) {
      boolean charge = Offers.isCharge(lot);
      if (lot < first || lot > last || offers.kwh[lot] == 0) {
        levels[lot] = charge ? 0 : capacityKwh;
        continue;
      }
      double price = offers.price[lot];
      // Where a trade gains nothing the battery rests, but it does take free energy.
      boolean holdsOnTie = !charge || price == 0;
      while (i < later.count
          && (later.slope[i] > price || (holdsOnTie && later.slope[i] == price))) {
        level += later.kwh[i];
        append(later.kwh[i], later.slope[i]);
        i++;
      }
      levels[lot] = i == later.count || level > later.toKwh ? later.toKwh : level;
      append(offers.kwh[lot], price);
    }
    for (; i < later.count; i++) {
      append(later.kwh[i], later.slope[i]);
    }
  }

  /** Becomes a curve, which may be this one, at only these levels of its range. */
  void setPart(ValueCurve whole, double lowestKwh, double highestKwh) {
    int segments = whole.count;
    reserve(segments);
    plan = whole.plan;
    firstValue = whole.firstValue;
    start(whole.fromKwh, lowestKwh, highestKwh);
    for (int i = 0; i < segments; i++) {
      append(whole.kwh[i], whole.slope[i]);
    }
  }

  /** Takes in the curve of the next levels if it stays concave, and says whether it did. */
  boolean join(ValueCurve above) {
    if (count > 0 && above.count > 0 && above.slope[0] > slope[count - 1]) {
      return false;
    }
    reserve(count + above.count);
    plan = new Plan.Fork(plan, toKwh, above.plan);
    toKwh = above.toKwh;
    skippedKwh = 0;
    roomKwh = toKwh - above.fromKwh;
    for (int i = 0; i < above.count; i++) {
      append(above.kwh[i], above.slope[i]);
    }
    return true;
  }

  /** The next level at which the slope changes, or the range ends. */
  double bendAbove(double levelKwh) {
    double bend = fromKwh;
    for (int i = 0; i + 1 < count; i++) {
      bend += kwh[i];
      if (bend > levelKwh) {
        return bend;
      }
    }
    return toKwh;
  }

  /** The value with so much in the store. */
  double valueAt(double levelKwh) {
    double value = firstValue;
    double left = levelKwh - fromKwh;
    for (int i = 0; i < count && left > 0; i++) {
      value += slope[i] * (left < kwh[i] ? left : kwh[i]);
      left -= kwh[i];
    }
    return value;
  }

  private void reserve(int segments) {
    if (kwh.length < segments) {
      kwh = Arrays.copyOf(kwh, 2 * segments);
      slope = Arrays.copyOf(slope, kwh.length);
    }
  }

  /** Awaits segments from one level on, of which it keeps what lies between two others. */
  private void start(double firstKwh, double lowestKwh, double highestKwh) {
    count = 0;
    fromKwh = lowestKwh;
    toKwh = highestKwh;
    skippedKwh = lowestKwh - firstKwh;
    roomKwh = highestKwh - lowestKwh;
  }

  private void append(double lengthKwh, double price) {
    double length = lengthKwh;
    if (skippedKwh > 0) {
      double dropped = length < skippedKwh ? length : skippedKwh;
      skippedKwh -= dropped;
      firstValue += dropped * price;
      length -= dropped;
    }
    length = length < roomKwh ? length : roomKwh;
    if (length > NEGLIGIBLE * capacityKwh) {
      roomKwh -= length;
      if (count > 0 && slope[count - 1] == price) {
        kwh[count - 1] += length;
      } else {
        kwh[count] = length;
        slope[count++] = price;
      }
    }
  }
}
