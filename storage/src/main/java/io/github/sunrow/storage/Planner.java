package io.github.sunrow.storage;

import io.github.sunrow.core.Battery;

/**
 * Plans a battery exactly, by dynamic programming. Going back from the last hour, it carries what
 * stored energy is worth as a {@link ValueFunction}, and notes the levels at which each hour's
 * trades stop paying. Going forward, it trades to those levels.
 *
 * <p>In some hours, such as those of a negative price with imports, it would pay to charge and
 * discharge at once, which is not allowed. The value is then the higher of that with charging alone
 * and that with discharging alone.
 */
final class Planner {
  private final Connection connection;
  private final Offers offers = new Offers();
  private final double[] storedKwh;
  private final ValueFunction charging;
  private final ValueFunction discharging;
  private ValueFunction value;
  private ValueFunction earlier;

  Planner(Battery battery, Connection connection, int hours) {
    this.connection = connection;
    storedKwh = new double[hours];
    charging = new ValueFunction(battery);
    discharging = new ValueFunction(battery);
    value = new ValueFunction(battery);
    earlier = new ValueFunction(battery);
  }

  /** The energy in the store at the end of each hour that has been followed; not a copy. */
  double[] storedKwh() {
    return storedKwh;
  }

  /**
   * Plans the hours from {@code from} to before {@code horizon}, and follows to before {@code to}.
   */
  void follow(int from, int to, int horizon) {
    value.setWorthless();
    for (int hour = horizon - 1; hour >= from; hour--) {
      stepBack(hour);
    }
    double level = from == 0 ? 0 : storedKwh[from - 1];
    Plan plan = value.planAt(level);
    for (int hour = from; hour < to; hour++) {
      connection.offer(hour, offers);
      Plan.Trades trades = plan.at(level);
      level = trades.levelAfter(level, offers);
      storedKwh[hour] = level;
      plan = trades.next;
    }
  }

  private void stepBack(int hour) {
    connection.offer(hour, offers);
    if (offers.rewardsBothAtOnce()) {
      charging.setBefore(value, offers, Offers.DEAR_CHARGE, Offers.CHEAP_CHARGE);
      discharging.setBefore(value, offers, Offers.GOOD_DISCHARGE, Offers.POOR_DISCHARGE);
      value.setHigherOf(charging, discharging);
    } else {
      ValueFunction later = value;
      earlier.setBefore(later, offers, Offers.DEAR_CHARGE, Offers.POOR_DISCHARGE);
      value = earlier;
      earlier = later;
    }
  }
}
