package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The money spent in year 0, by kind of asset.
 *
 * <pre>{@code Investment.of(Asset.EQUIPMENT, 80e6).plus(Asset.CIVIL_WORKS, 20e6)}</pre>
 */
@AutoValue
public abstract class Investment {
  static final Investment NONE = new AutoValue_Investment(0, 0, 0, 0);

  Investment() {}

  /** An investment in one kind of asset. */
  public static Investment of(Asset asset, double amount) {
    return NONE.plus(asset, amount);
  }

  abstract double equipment();

  abstract double inverters();

  abstract double civilWorks();

  abstract double land();

  /** The whole investment. */
  public final double total() {
    return depreciable() + land();
  }

  final double depreciable() {
    return equipment() + inverters() + civilWorks();
  }

  /** The part spent on one kind of asset. */
  public final double amount(Asset asset) {
    return switch (Args.notNull("asset", asset)) {
      case EQUIPMENT -> equipment();
      case INVERTERS -> inverters();
      case CIVIL_WORKS -> civilWorks();
      case LAND -> land();
    };
  }

  /** A copy with this much more spent on one kind of asset. */
  public final Investment plus(Asset asset, double amount) {
    Args.notNull("asset", asset);
    if (Args.nonNegative("amount", amount) == 0) {
      return this;
    }
    return new AutoValue_Investment(
        equipment() + (asset == Asset.EQUIPMENT ? amount : 0),
        inverters() + (asset == Asset.INVERTERS ? amount : 0),
        civilWorks() + (asset == Asset.CIVIL_WORKS ? amount : 0),
        land() + (asset == Asset.LAND ? amount : 0));
  }

  /** The sum of this and another, asset by asset. */
  final Investment plus(Investment other) {
    return new AutoValue_Investment(
        equipment() + other.equipment(),
        inverters() + other.inverters(),
        civilWorks() + other.civilWorks(),
        land() + other.land());
  }

  /** A copy with every part multiplied. */
  public final Investment scaledBy(double factor) {
    Args.nonNegative("factor", factor);
    return new AutoValue_Investment(
        equipment() * factor, inverters() * factor, civilWorks() * factor, land() * factor);
  }

  @Override
  public final String toString() {
    List<String> parts = new ArrayList<>();
    for (Asset asset : Asset.values()) {
      if (amount(asset) > 0) {
        String name = asset.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        parts.add(name + " " + Text.number(amount(asset)));
      }
    }
    return Text.number(total())
        + (equipment() == total() ? "" : " (" + String.join("; ", parts) + ")");
  }
}
