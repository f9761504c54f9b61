package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Required;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.core.internal.TextTable;

/**
 * The counts and lengths of a whole plant on its land, and the losses and currents of its cables.
 * Cable lengths are of single conductors, with their slack. Lengths are those on the map.
 */
@AutoValue
public abstract class TakeOff {
  TakeOff() {}

  /** An empty builder. Every value is needed. */
  public static Builder builder() {
    return new AutoValue_TakeOff.Builder();
  }

  /** The number of benches; an east-west roof is two. */
  public abstract int benchCount();

  /** The number of modules. */
  public abstract int moduleCount();

  /** The number of strings. */
  public abstract int stringCount();

  /** The number of inverters. */
  public abstract int inverterCount();

  /** The number of combiner boxes; 0 with string inverters, or if no cables are laid out. */
  public abstract int combinerBoxCount();

  /** The number of sub-parks, each with one station. */
  public abstract int subParkCount();

  /** The strings of the fullest inverter. */
  public abstract int maxStringsPerInverter();

  /** The modules' nameplate, kWp. */
  public abstract double dcPowerKwp();

  /** The inverters' nominal power, kW. */
  public abstract double acPowerKw();

  /** Road, m. */
  public abstract double roadM();

  /** Trench for trunk and medium-voltage cable, m. Cables that share a trench count once. */
  public abstract double trenchM();

  /** Fence, m. */
  public abstract double fenceM();

  /** The land inside the fence, less its exclusions, m². */
  public abstract double fencedM2();

  /** String cable, m. */
  public abstract double stringCableM();

  /** Trunk cable, m. */
  public abstract double trunkCableM();

  /** Medium-voltage cable, m. */
  public abstract double mvCableM();

  /** The share of the nameplate that the DC cables lose at STC. */
  public abstract double dcLossAtStc();

  /** The share of the nominal AC power that string inverters' trunks lose at that power. */
  public abstract double acLossAtNominal();

  /** The share of the nominal AC power that the medium-voltage cables lose at that power. */
  public abstract double mvLossAtNominal();

  /** The strings on the fullest trunk; 0 if no cables are laid out. */
  public abstract int maxStringsPerTrunk();

  /**
   * The largest current of a medium-voltage circuit at the inverters' greatest output, A; 0 without
   * feeders.
   */
  public abstract double maxMvCurrentA();

  @Override
  public final String toString() {
    return TextTable.ofFigures("Take-off")
        .row("DC power", Text.fixed(dcPowerKwp(), 0), "kWp")
        .row("AC power", Text.fixed(acPowerKw(), 0), "kW")
        .row("Benches", Text.fixed(benchCount(), 0), "")
        .row("Sub-parks", Text.fixed(subParkCount(), 0), "")
        .row("Road", Text.fixed(roadM(), 0), "m")
        .row("Trench", Text.fixed(trenchM(), 0), "m")
        .row("Fence", Text.fixed(fenceM(), 0), "m")
        .row("String cable", Text.fixed(stringCableM(), 0), "m")
        .row("Trunk cable", Text.fixed(trunkCableM(), 0), "m")
        .row("MV cable", Text.fixed(mvCableM(), 0), "m")
        .toString();
  }

  /** Collects the values, which the getters of the same names describe. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link TakeOff#benchCount()}. */
    public abstract Builder benchCount(int benchCount);

    /** Sets {@link TakeOff#moduleCount()}. */
    public abstract Builder moduleCount(int moduleCount);

    /** Sets {@link TakeOff#stringCount()}. */
    public abstract Builder stringCount(int stringCount);

    /** Sets {@link TakeOff#inverterCount()}. */
    public abstract Builder inverterCount(int inverterCount);

    /** Sets {@link TakeOff#combinerBoxCount()}. */
    public abstract Builder combinerBoxCount(int combinerBoxCount);

    /** Sets {@link TakeOff#subParkCount()}. */
    public abstract Builder subParkCount(int subParkCount);

    /** Sets {@link TakeOff#maxStringsPerInverter()}. */
    public abstract Builder maxStringsPerInverter(int maxStringsPerInverter);

    /** Sets {@link TakeOff#dcPowerKwp()}. */
    public abstract Builder dcPowerKwp(double dcPowerKwp);

    /** Sets {@link TakeOff#acPowerKw()}. */
    public abstract Builder acPowerKw(double acPowerKw);

    /** Sets {@link TakeOff#roadM()}. */
    public abstract Builder roadM(double roadM);

    /** Sets {@link TakeOff#trenchM()}. */
    public abstract Builder trenchM(double trenchM);

    /** Sets {@link TakeOff#fenceM()}. */
    public abstract Builder fenceM(double fenceM);

    /** Sets {@link TakeOff#fencedM2()}. */
    public abstract Builder fencedM2(double fencedM2);

    /** Sets {@link TakeOff#stringCableM()}. */
    public abstract Builder stringCableM(double stringCableM);

    /** Sets {@link TakeOff#trunkCableM()}. */
    public abstract Builder trunkCableM(double trunkCableM);

    /** Sets {@link TakeOff#mvCableM()}. */
    public abstract Builder mvCableM(double mvCableM);

    /** Sets {@link TakeOff#dcLossAtStc()}. */
    public abstract Builder dcLossAtStc(double dcLossAtStc);

    /** Sets {@link TakeOff#acLossAtNominal()}. */
    public abstract Builder acLossAtNominal(double acLossAtNominal);

    /** Sets {@link TakeOff#mvLossAtNominal()}. */
    public abstract Builder mvLossAtNominal(double mvLossAtNominal);

    /** Sets {@link TakeOff#maxStringsPerTrunk()}. */
    public abstract Builder maxStringsPerTrunk(int maxStringsPerTrunk);

    /** Sets {@link TakeOff#maxMvCurrentA()}. */
    public abstract Builder maxMvCurrentA(double maxMvCurrentA);

    abstract TakeOff autoBuild();

    /** Makes the value. */
    public final TakeOff build() {
      return Required.built("TakeOff", this::autoBuild);
    }
  }
}
