package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The sizes that unit costs are multiplied by. A cost whose size is missing is refused. */
@AutoValue
public abstract class PlantSize {
  private static final PlantSize UNKNOWN =
      new AutoValue_PlantSize(
          OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  PlantSize() {}

  /** No size; enough for costs that are lump sums. */
  public static PlantSize unknown() {
    return UNKNOWN;
  }

  /** A plant with this DC nameplate power. */
  public static PlantSize ofDcKwp(double dcKwp) {
    return UNKNOWN.withDcKwp(dcKwp);
  }

  /** A plant with this AC power: inverters, turbines or generators. */
  public static PlantSize ofAcKw(double acKw) {
    return UNKNOWN.withAcKw(acKw);
  }

  /** The modules' nameplate power. */
  public abstract OptionalDouble dcKwp();

  /** The power of the inverters, turbines or generators. */
  public abstract OptionalDouble acKw();

  /** The land that the plant takes. */
  public abstract OptionalDouble landM2();

  /** A copy with this DC nameplate power. */
  public final PlantSize withDcKwp(double dcKwp) {
    return new AutoValue_PlantSize(
        OptionalDouble.of(Args.positive("dcKwp", dcKwp)), acKw(), landM2());
  }

  /** A copy with this AC power. */
  public final PlantSize withAcKw(double acKw) {
    return new AutoValue_PlantSize(
        dcKwp(), OptionalDouble.of(Args.positive("acKw", acKw)), landM2());
  }

  /** A copy with this much land. */
  public final PlantSize withLandM2(double landM2) {
    return new AutoValue_PlantSize(
        dcKwp(), acKw(), OptionalDouble.of(Args.nonNegative("landM2", landM2)));
  }

  final double dcKwpFor(String cost) {
    return dcKwp().orElseThrow(() -> missing(cost, "dcKwp"));
  }

  final double acKwFor(String cost) {
    return acKw().orElseThrow(() -> missing(cost, "acKw"));
  }

  final double landM2For(String cost) {
    return landM2().orElseThrow(() -> missing(cost, "landM2"));
  }

  private static IllegalArgumentException missing(String cost, String size) {
    return Args.refused("\"%s\" needs the plant's %s, which was not given.", cost, size);
  }

  @Override
  public final String toString() {
    List<String> parts = new ArrayList<>();
    dcKwp().ifPresent(size -> parts.add(Text.number(size) + " kWp DC"));
    acKw().ifPresent(size -> parts.add(Text.number(size) + " kW AC"));
    landM2().ifPresent(size -> parts.add(Text.number(size) + " m2 of land"));
    return parts.isEmpty() ? "unknown" : String.join(", ", parts);
  }
}
