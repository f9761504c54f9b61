package io.github.sunrow.storage;

/**
 * What to do from some hour on. Only the hour before refers to a plan, so one that is given up
 * takes no memory.
 */
sealed interface Plan {
  /** The trades of its first hour, for a store that starts at this level. */
  Trades at(double levelKwh);

  /** No more hours. */
  record End() implements Plan {
    @Override
    public Trades at(double levelKwh) {
      throw new IllegalStateException("The plan has ended.");
    }
  }

  /** One plan up to a level, and another above it. */
  record Fork(Plan below, double forkKwh, Plan above) implements Plan {
    @Override
    public Trades at(double levelKwh) {
      return (levelKwh <= forkKwh ? below : above).at(levelKwh);
    }
  }

  /** One hour's trades, and the plan that follows. */
  final class Trades implements Plan {
    final Plan next;

    /** For each lot, the level up to which it pays to buy it, or down to which to sell it. */
    final double[] levelKwh = new double[Offers.COUNT];

    Trades(Plan next) {
      this.next = next;
    }

    @Override
    public Trades at(double levelKwh) {
      return this;
    }

    /** The level after the hour, in which the best lot is traded first. */
    double levelAfter(double beforeKwh, Offers offers) {
      double level = beforeKwh;
      for (int lot = Offers.CHEAP_CHARGE; lot >= Offers.DEAR_CHARGE; lot--) {
        if (level < levelKwh[lot]) {
          level = Math.min(levelKwh[lot], level + offers.kwh[lot]);
        }
      }
      for (int lot = Offers.GOOD_DISCHARGE; lot <= Offers.POOR_DISCHARGE; lot++) {
        if (level > levelKwh[lot]) {
          level = Math.max(levelKwh[lot], level - offers.kwh[lot]);
        }
      }
      return level;
    }
  }
}
