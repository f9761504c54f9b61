package io.github.sunrow.layout;

import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.layout.internal.works.CableRules;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cables of a plant of identical sub-parks or of a site plan, as {@link Wiring} describes them.
 */
final class SubParkCables {

  final Plant plant;
  private final SubPark subPark;
  private final Cabling cabling;
  private final MvNetwork feeders;

  /** Null for rectangles. A site plan has counted its cables already. */
  private final @Nullable TakeOff takeOff;

  /** In one sub-park. */
  private final double stringM;

  private final double trunkM;

  SubParkCables(Plant plant) {
    this.plant = plant;
    subPark = plant.subPark();
    cabling = subPark.cabling();
    takeOff = plant.sitePlan().map(SitePlan::takeOff).orElse(null);
    feeders = MvNetwork.of(plant);
    if (cabling.stringCable().isEmpty()) {
      stringM = 0;
      trunkM = 0;
    } else if (hasStringInverters()) {
      double[] hubs = hubOffsetsM();
      stringM = alongRowsM() + toInvertersM(hubs);
      trunkM = 3 * Arrays.stream(hubs).map(hub -> Math.abs(hub) + CableRules.SLACK_M).sum();
    } else {
      stringM = alongRowsM();
      // In pitches, the distances of n rows from the middle add up to n² / 4, rounded down.
      long rows = subPark.rows();
      trunkM = 2 * (Math.floorDiv(rows * rows, 4) * subPark.pitchM() + rows * CableRules.SLACK_M);
    }
  }

  private double alongRowsM() {
    int strings = stringsAlongRow();
    double widthM = subPark.widthM();
    double conductorsM = 0;
    for (int i = 0; i < strings; i++) {
      conductorsM +=
          CableRules.stringM(subPark, endM(i, strings, widthM), endM(i + 1, strings, widthM));
    }
    return conductorsM * subPark.stringCount() / strings;
  }

  /** Strings go on along the centre line to a string inverter; a combiner box is on their row. */
  private double toInvertersM(double[] hubs) {
    double[] conductorsM = {0};
    forEachAllocation(
        (inverter, row, strings) ->
            conductorsM[0] += 2 * strings * Math.abs(rowOffsetM(row) - hubs[inverter]));
    return conductorsM[0];
  }

  double[] rowOffsetsM() {
    double[] offsets = new double[subPark.rows()];
    for (int row = 0; row < offsets.length; row++) {
      offsets[row] = rowOffsetM(row);
    }
    return offsets;
  }

  double[] stringEndOffsetsM() {
    int strings = stringsAlongRow();
    double[] offsets = new double[strings + 1];
    Arrays.setAll(offsets, i -> endM(i, strings, subPark.widthM()));
    return offsets;
  }

  private int stringsAlongRow() {
    return subPark.columns()
        * subPark.bench().modulesPerTier()
        / CableRules.modulesAlongRow(subPark);
  }

  private static double endM(int end, int strings, double widthM) {
    return widthM * ((double) end / strings - 0.5);
  }

  double[] hubOffsetsM() {
    if (cabling.stringCable().isEmpty()) {
      return new double[0];
    }
    if (!hasStringInverters()) {
      return rowOffsetsM();
    }
    double[] offsets = new double[subPark.inverterCount()];
    forEachAllocation(
        (inverter, row, strings) ->
            offsets[inverter] +=
                rowOffsetM(row) * strings / (firstString(inverter + 1) - firstString(inverter)));
    return offsets;
  }

  double stringCableM() {
    return takeOff != null ? takeOff.stringCableM() : plant.subParkCount() * stringM;
  }

  double trunkCableM() {
    return takeOff != null ? takeOff.trunkCableM() : plant.subParkCount() * trunkM;
  }

  double mvCableM() {
    return takeOff != null ? takeOff.mvCableM() : feeders.conductorsM();
  }

  double cost() {
    return cost(cabling.stringCable(), stringCableM())
        + cost(cabling.trunkCable(), trunkCableM())
        + cost(plant.gridConnection().mvCable(), mvCableM());
  }

  double dcLossAtStc() {
    if (takeOff != null) {
      return takeOff.dcLossAtStc();
    }
    if (cabling.stringCable().isEmpty()) {
      return cabling.statedLossAtStc();
    }
    double stringA = subPark.module().powerW() / subPark.module().vmpV();
    double trunkA = hasStringInverters() ? 0 : stringA * stringsPerRow();
    double watts =
        heatW(cabling.stringCable(), stringM, stringA)
            + heatW(cabling.trunkCable(), trunkM, trunkA);
    return watts / (1000 * subPark.dcPowerKwp());
  }

  double acLossAtNominal() {
    if (takeOff != null) {
      return takeOff.acLossAtNominal();
    }
    return hasStringInverters()
        ? heatW(cabling.trunkCable(), trunkM, inverterA()) / (1000 * subPark.acPowerKw())
        : 0;
  }

  double mvLossAtNominal() {
    return takeOff != null
        ? takeOff.mvLossAtNominal()
        : feeders.heatW() / (1000 * plant.acPowerKw());
  }

  private boolean hasStringInverters() {
    return cabling.acVoltageV().isPresent();
  }

  private int stringsPerRow() {
    return subPark.stringCount() / subPark.rows();
  }

  /** A string inverter's output current at nominal power. */
  private double inverterA() {
    return CableRules.threePhaseA(
        subPark.inverter().acPowerKw(), cabling.acVoltageV().orElseThrow());
  }

  private double rowOffsetM(int row) {
    return (row - (subPark.rows() - 1) / 2.0) * subPark.pitchM();
  }

  private int firstString(int inverter) {
    return (int) ((long) inverter * subPark.stringCount() / subPark.inverterCount());
  }

  /** Is told how many of one row's strings go to one inverter. */
  private interface StringAllocation {
    void accept(int inverter, int row, int strings);
  }

  /** Strings go to the inverters in order, row by row. */
  private void forEachAllocation(StringAllocation allocation) {
    int perRow = stringsPerRow();
    for (int inverter = 0; inverter < subPark.inverterCount(); inverter++) {
      int end = firstString(inverter + 1);
      int string = firstString(inverter);
      while (string < end) {
        int row = string / perRow;
        int next = Math.min(end, (row + 1) * perRow);
        allocation.accept(inverter, row, next - string);
        string = next;
      }
    }
  }

  private static double cost(Optional<Cable> cable, double lengthM) {
    return cable.isPresent() ? cable.get().pricePerM() * lengthM : 0;
  }

  private static double heatW(Optional<Cable> cable, double lengthM, double amps) {
    return cable.orElseThrow().resistanceOhmPerM() * lengthM * amps * amps;
  }
}
