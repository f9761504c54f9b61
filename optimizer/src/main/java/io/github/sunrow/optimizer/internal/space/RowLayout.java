package io.github.sunrow.optimizer.internal.space;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Extent;
import io.github.sunrow.layout.LimitCheck;
import java.util.List;
import java.util.Optional;

/**
 * A sizing's design with its columns and rows chosen, and a range of geometry that is open to it.
 */
public record RowLayout(ElectricalSizing sizing, Rectangle rectangle, GeometryRange range) {
  /** The layout, if its rows can stand anywhere in the range. It may still break a limit. */
  public static Optional<RowLayout> within(
      ElectricalSizing sizing, Rectangle rectangle, GeometryRange range) {
    RowLayout wanted = new RowLayout(sizing, rectangle, range);
    return sizing
        .spacing()
        .narrow(range, wanted.fitting(), wanted.filling())
        .map(open -> new RowLayout(sizing, rectangle, open));
  }

  /** The layout, if its rows can stand anywhere that the study allows. */
  public static Optional<RowLayout> of(ElectricalSizing sizing, Rectangle rectangle) {
    return within(sizing, rectangle, sizing.spacing().given());
  }

  /** The same layout with all the geometry that the study allows it. */
  public RowLayout unconfined() {
    return of(sizing, rectangle).orElse(this);
  }

  public DesignFamily family() {
    return sizing.family();
  }

  public int columns() {
    return rectangle.columns();
  }

  public int rows() {
    return rectangle.rows();
  }

  /** Whether the other differs in nothing but its range of geometry. */
  public boolean isSameAs(RowLayout other) {
    return sizing.equals(other.sizing) && rectangle.equals(other.rectangle);
  }

  public Interval pitchesM(double tiltOrPoleSpacing) {
    return sizing
        .spacing()
        .pitchesM(sizing.sampleRow(tiltOrPoleSpacing), range, fitting(), filling());
  }

  private Extent fitting() {
    return sizing.spacing().extent(rectangle.benchCount(), rows());
  }

  private Extent filling() {
    return sizing.spacing().filling(columns(), rows());
  }

  /** The allowed geometry that is nearest to a given one. */
  public RowGeometry nearest(RowGeometry wanted) {
    double tiltOrPoleSpacing = range.tiltsOrPoleSpacings().clamp(wanted.tiltOrPoleSpacing());
    return new RowGeometry(
        tiltOrPoleSpacing,
        range.azimuthsDeg().clamp(wanted.azimuthDeg()),
        pitchesM(tiltOrPoleSpacing).clamp(wanted.pitchM()));
  }

  /** The design limits that it breaks at every geometry. */
  public List<LimitCheck> violations() {
    return sizing.violations(rectangle);
  }

  public Plant plant(RowGeometry geometry) {
    return sizing.plant(rectangle, geometry);
  }
}
