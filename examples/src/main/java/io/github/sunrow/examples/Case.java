package io.github.sunrow.examples;

import java.io.IOException;

/** A study that the launcher can run. Register one in {@link Launcher#CASES}. */
interface Case {
  /** The word that selects it on the command line. */
  String name();

  /** One line for the help. */
  String summary();

  /** Whether it can run on a weather file. If not, the launcher refuses {@code --weather}. */
  default boolean takesWeather() {
    return false;
  }

  /** Whether it places a plant on land. If not, the launcher refuses a parcel and a terrain. */
  default boolean takesLand() {
    return false;
  }

  /** Whether it sells at a market's prices. If not, the launcher refuses {@code --prices}. */
  default boolean takesPrices() {
    return false;
  }

  /** Computes and prints the case; the launcher then writes the figures that it recorded. */
  void run(CaseRun run) throws IOException;
}
