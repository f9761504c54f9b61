package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Required;
import io.github.sunrow.core.internal.Text;
import java.util.OptionalInt;

/**
 * A battery. Power and wear are counted at its AC terminals. Charging stores the energy times the
 * charge efficiency. Discharging removes the energy divided by the discharge efficiency.
 */
@AutoValue
public abstract class Battery {
  /** Where a battery joins its plant. */
  public enum Coupling {
    /** Beside the plant's inverters, through converters of its own. */
    AC,
    /** Behind the plant's inverters: it can also take what they clip, and shares their limit. */
    DC
  }

  Battery() {}

  /** Starts a battery. It needs a power, a stored energy and both efficiencies. */
  public static Builder builder() {
    return new AutoValue_Battery.Builder()
        .wearCostPerMwh(0)
        .fadePerYear(0)
        .fadePerCycle(0)
        .coupling(Coupling.AC);
  }

  /** A builder that holds this battery's values. */
  public abstract Builder toBuilder();

  /** The most at which it charges or discharges, kW. */
  public abstract double powerKw();

  /** The usable energy in the full store, before the loss of discharging, kWh. */
  public abstract double storedEnergyKwh();

  /** The share of the charge that reaches the store. */
  public abstract double chargeEfficiency();

  /** The share of what leaves the store that reaches the terminals. */
  public abstract double dischargeEfficiency();

  /** What each MWh discharged is taken to cost in wear. A cycle that earns less is not made. */
  public abstract double wearCostPerMwh();

  /** Where it joins its plant. */
  public abstract Coupling coupling();

  /** The share of the original capacity that is lost each year, however the battery is used. */
  public abstract double fadePerYear();

  /** The share of the original capacity that is lost in each full cycle of that capacity. */
  public abstract double fadePerCycle();

  /** After every so many years, as much is added to the store as has faded. */
  public abstract OptionalInt augmentedEveryYears();

  /** After every so many years, the whole store is bought again. Its converters are kept. */
  public abstract OptionalInt replacedEveryYears();

  /**
   * The stored energy over the power. Discharging has losses, so full power lasts for less time
   * than this.
   */
  public final double hours() {
    return storedEnergyKwh() / powerKw();
  }

  /** A copy of this power, whose store holds so many {@link #hours()} of it. */
  public final Battery withSize(double powerKw, double hours) {
    return toBuilder()
        .powerKw(powerKw)
        .storedEnergyKwh(powerKw * Args.positive("hours", hours))
        .build();
  }

  /** What the full store delivers at the terminals, kWh. */
  public final double deliveredEnergyKwh() {
    return storedEnergyKwh() * dischargeEfficiency();
  }

  /** The share of the charge that comes back. */
  public final double roundTripEfficiency() {
    return chargeEfficiency() * dischargeEfficiency();
  }

  @Override
  public final String toString() {
    return String.format(
        "%s-coupled battery of %s kW that stores %s kWh and delivers %s kWh, %s round trip%s",
        coupling(),
        Text.number(powerKw()),
        Text.number(storedEnergyKwh()),
        Text.number(deliveredEnergyKwh()),
        Text.percent(roundTripEfficiency(), 1),
        wearCostPerMwh() == 0 ? "" : ", wear at " + Text.number(wearCostPerMwh()) + " per MWh");
  }

  /** Collects a battery's values. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** The most at which it charges or discharges, kW. */
    public abstract Builder powerKw(double powerKw);

    /** The usable energy in the full store, before the loss of discharging, kWh. */
    public abstract Builder storedEnergyKwh(double storedEnergyKwh);

    /** The share of the charge that reaches the store, such as 0.94. */
    public abstract Builder chargeEfficiency(double chargeEfficiency);

    /** The share of what leaves the store that reaches the terminals, such as 0.94. */
    public abstract Builder dischargeEfficiency(double dischargeEfficiency);

    /** What each MWh discharged is taken to cost in wear; 0 by default. */
    public abstract Builder wearCostPerMwh(double wearCostPerMwh);

    /** Where it joins its plant; {@link Coupling#AC} by default. */
    public abstract Builder coupling(Coupling coupling);

    /** The share of the original capacity that is lost each year, such as 0.01; 0 by default. */
    public abstract Builder fadePerYear(double fadePerYear);

    /** The share that a full cycle costs, such as 0.2 / 6000; 0 by default. */
    public abstract Builder fadePerCycle(double fadePerCycle);

    /** How often what has faded is added again; never by default. */
    public abstract Builder augmentedEveryYears(int years);

    /** How often the whole store is bought again; never by default. */
    public abstract Builder replacedEveryYears(int years);

    abstract Battery autoBuild();

    /** Checks the values and makes the battery. */
    public final Battery build() {
      Battery battery = Required.built("Battery", this::autoBuild);
      Args.positive("powerKw", battery.powerKw());
      Args.positive("storedEnergyKwh", battery.storedEnergyKwh());
      Args.fraction("chargeEfficiency", battery.chargeEfficiency(), 0.1, 1);
      Args.fraction("dischargeEfficiency", battery.dischargeEfficiency(), 0.1, 1);
      Args.nonNegative("wearCostPerMwh", battery.wearCostPerMwh());
      Args.fraction("fadePerYear", battery.fadePerYear());
      Args.fraction("fadePerCycle", battery.fadePerCycle(), 0, 0.01);
      battery
          .augmentedEveryYears()
          .ifPresent(n -> Args.count("augmentedEveryYears", n, 1, Ppa.MAX_YEARS));
      battery
          .replacedEveryYears()
          .ifPresent(n -> Args.count("replacedEveryYears", n, 1, Ppa.MAX_YEARS));
      return battery;
    }
  }
}
