package io.github.sunrow.optimizer.internal.space;

import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Extent;
import io.github.sunrow.layout.Limit;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.optimizer.Variable;
import java.util.Optional;

/**
 * The choices that make a plant on a parcel. Its counts follow from the land.
 *
 * @param inverters at each station
 * @param dcAcRatio the wanted one; a plan has the whole number of inverters that comes nearest
 * @param capKwp the most DC power to place, or {@link #FILL}
 */
public record ParcelDesign(
    DesignFamily family,
    Cabling cabling,
    int series,
    int inverters,
    RowGeometry geometry,
    double dcAcRatio,
    double capKwp) {
  /** The cap of a design that fills the parcel. */
  public static final double FILL = Double.MAX_VALUE;

  public ParcelDesign withCabling(Cabling other) {
    return new ParcelDesign(family, other, series, inverters, geometry, dcAcRatio, capKwp);
  }

  public ParcelDesign withSeries(int other) {
    return new ParcelDesign(family, cabling, other, inverters, geometry, dcAcRatio, capKwp);
  }

  public ParcelDesign withInverters(int other) {
    return new ParcelDesign(family, cabling, series, other, geometry, dcAcRatio, capKwp);
  }

  public ParcelDesign withTiltDeg(double tiltDeg) {
    return with(geometry.withTiltOrPoleSpacing(tiltDeg));
  }

  public ParcelDesign withAzimuthDeg(double azimuthDeg) {
    return with(geometry.withAzimuthDeg(azimuthDeg));
  }

  public ParcelDesign withPitchM(double pitchM) {
    return with(geometry.withPitchM(pitchM));
  }

  private ParcelDesign with(RowGeometry other) {
    return new ParcelDesign(family, cabling, series, inverters, other, dcAcRatio, capKwp);
  }

  public ParcelDesign withPower(double ratio, double mostKwp) {
    return new ParcelDesign(family, cabling, series, inverters, geometry, ratio, mostKwp);
  }

  public double tiltDeg() {
    return geometry.tiltOrPoleSpacing();
  }

  public double inverterKw() {
    return family.equipment().inverter().acPowerKw();
  }

  public ElectricalSizing sizing() {
    return new ElectricalSizing(family, cabling, series, inverters, 1);
  }

  /** The geometries that the study allows; empty if rows of this string cannot stand. */
  public Optional<GeometryRange> range() {
    SpacingRules spacing = sizing().spacing();
    return spacing.narrow(spacing.given(), new Extent(0, 1), Extent.ENDLESS);
  }

  /** The pitches that the study allows at this tilt. */
  public Interval pitchesM() {
    ElectricalSizing sizing = sizing();
    return sizing.spacing().pitchesWithoutLandM(sizing.sampleRow(tiltDeg()));
  }

  /** The nearest design whose geometry, wanted DC/AC and cap the study allows. */
  public Optional<ParcelDesign> nearestAllowed() {
    return range()
        .map(
            range ->
                withTiltDeg(range.tiltsOrPoleSpacings().clamp(tiltDeg()))
                    .withAzimuthDeg(range.azimuthsDeg().clamp(geometry.azimuthDeg())))
        .map(turned -> turned.withPitchM(turned.pitchesM().clamp(geometry.pitchM())))
        .map(ParcelDesign::withAllowedPower);
  }

  private ParcelDesign withAllowedPower() {
    Interval ratios = family.dcAcRatios();
    double step = ratioOfOneRow();
    int fewest = (int) Math.max(fewestRows(), Math.ceil(ratios.min() / step));
    int rows = Math.max(fewest, (int) Math.min(rows(), ratios.max() / step));
    while (rows > fewest && overloadsAnInverter(rows)) {
      rows--;
    }
    double ratio = rows * step;
    double mostKwp =
        mostKwp(
            family.range(Variable.DC_POWER_KWP).max(),
            family.range(Variable.AC_POWER_KW).max(),
            inverterKw(),
            ratio);
    return withPower(ratio, Math.min(capKwp, mostKwp));
  }

  /** The DC power that caps on DC and on AC leave to whole inverters at a DC/AC. */
  public static double mostKwp(double dcKwp, double acKw, double inverterKw, double ratio) {
    return Math.min(dcKwp, ratio * (Math.floor(acKw / inverterKw + 1e-9) * inverterKw));
  }

  private boolean overloadsAnInverter(int rows) {
    return family.limits().violations(typical(rows)).stream()
        .anyMatch(
            check -> check.limit() == Limit.INPUT_CURRENT || check.limit() == Limit.DC_AC_RATIO);
  }

  /** The nameplate of the fewest benches that hold whole strings. */
  public double unitKwp() {
    return sizing().sampleRow().dcPowerKwp();
  }

  private double ratioOfOneRow() {
    return unitKwp() / (inverters * inverterKw());
  }

  /** Each inverter needs a string. */
  private int fewestRows() {
    return (inverters - 1) / sizing().sampleRow().stringCount() + 1;
  }

  private int rows() {
    return (int) Math.max(fewestRows(), Math.round(dcAcRatio / ratioOfOneRow()));
  }

  /**
   * A plan reads only the size of its typical sub-park, so rows of one unit are the finest step.
   */
  private Plant typical(int rows) {
    ElectricalSizing sizing = sizing();
    return sizing.plant(new Rectangle(sizing.columnStep(), rows), geometry);
  }

  /** Whether the land has room for any of it. */
  public boolean fitsOn(Siting siting) {
    Plant typical = typical(rows());
    return siting.dcPowerKwp(typical.subPark(), capKwp) > 0;
  }

  /**
   * The plant, whether or not the study allows it.
   *
   * @throws IllegalArgumentException if it cannot be built, or none of it fits
   */
  public Plant placedOn(Siting siting) {
    Plant typical = typical(rows());
    return typical.withSitePlan(siting.plan(typical.subPark(), typical.gridConnection(), capKwp));
  }
}
