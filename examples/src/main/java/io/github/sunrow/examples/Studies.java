package io.github.sunrow.examples;

import io.github.sunrow.core.Weather;
import io.github.sunrow.layout.DesignLimits;

/** What the cases that design a plant have in common. */
final class Studies {

  private Studies() {}

  /** The standard limits, with an assumed design minimum where the weather cannot tell one. */
  static DesignLimits limitsFor(Weather weather, double assumedMinimumC) {
    return weather.isSynthetic() || !weather.hasAirTemperature()
        ? DesignLimits.standard().withMinTemperatureC(assumedMinimumC)
        : DesignLimits.standard();
  }
}
