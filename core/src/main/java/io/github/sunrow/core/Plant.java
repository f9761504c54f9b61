package io.github.sunrow.core;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Extent;
import io.github.sunrow.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Sub-parks and their connection to the grid. Unless they are {@linkplain #withSeparateSubParks
 * separate}, the sub-parks form one field, about as many wide as deep. Every row then takes a whole
 * pitch of land, and only the rows at the field's edge are unshaded.
 *
 * <p>The sub-parks are identical, unless others are added with {@link #plus}. Each kind is then a
 * {@linkplain #parts() part} of the plant, with its own field and its own feeders. The parts do not
 * shade each other, and they share the meter and the export limit.
 *
 * <p>A plant {@linkplain #of(SitePlan) of a site plan} stands where the plan puts it. Its power,
 * land and number of sub-parks are the plan's, and {@link #subPark()} is only the typical one.
 */
@AutoValue
@SuppressWarnings("AutoValueImmutableFields") // The list is unmodifiable.
public abstract class Plant {
  /** So many copies of one sub-park. */
  record Kind(SubPark subPark, int count) {
    Kind {
      Args.notNull("subPark", subPark);
      Args.count("subParkCount", count, 1, 100_000);
    }
  }

  Plant() {}

  /** So many copies of a sub-park, connected {@linkplain GridConnection#direct() directly}. */
  public static Plant of(SubPark subPark, int subParkCount) {
    return new AutoValue_Plant.Builder()
        .kinds(List.of(new Kind(subPark, subParkCount)))
        .gridConnection(GridConnection.direct())
        .hasSeparateSubParks(false)
        .build();
  }

  /** The plant that a plan draws, with the plan's grid connection. */
  public static Plant of(SitePlan plan) {
    return of(Args.notNull("plan", plan).subPark(), 1).withSitePlan(plan);
  }

  abstract List<Kind> kinds();

  /** Where everything stands, if the plant was placed on a parcel. */
  public abstract Optional<SitePlan> sitePlan();

  /**
   * The sub-park that is repeated; for a site plan, a rectangle that approximates its typical
   * sub-park.
   *
   * @throws IllegalStateException if the plant {@linkplain #hasUnlikeSubParks() has unlike ones}
   */
  public SubPark subPark() {
    if (hasUnlikeSubParks()) {
      throw new IllegalStateException(
          "The plant has "
              + kinds().size()
              + " kinds of sub-park, so no one stands for all. Ask each of its parts().");
    }
    return kinds().get(0).subPark();
  }

  /** The number of sub-parks, of every kind. */
  public int subParkCount() {
    return (int) sum(Kind::count);
  }

  /** What lies between the sub-parks and the meter. */
  public abstract GridConnection gridConnection();

  /** Whether the sub-parks stand too far apart to shade each other. */
  public abstract boolean hasSeparateSubParks();

  /**
   * How often a year the modules are washed, on the days on which that saves the most light. Where
   * it is empty, any washes are the dated ones of the simulator's soiling.
   */
  public abstract OptionalInt washesPerYear();

  /** The battery behind the plant's meter, if it has one. A simulation leaves it out. */
  public abstract Optional<Battery> battery();

  abstract Builder toBuilder();

  /** A copy with this battery, in place of any that it had. */
  public final Plant withBattery(Battery battery) {
    return toBuilder().battery(Optional.of(Args.notNull("battery", battery))).build();
  }

  /** A copy with no battery. */
  public final Plant withoutBattery() {
    return battery().isEmpty() ? this : toBuilder().battery(Optional.empty()).build();
  }

  /** A copy that is washed so often a year, in place of the dated washes of any soiling. */
  public final Plant withWashesPerYear(int washes) {
    return toBuilder().washesPerYear(Args.count("washesPerYear", washes, 0, 365)).build();
  }

  /** A copy with this plan's sub-parks and grid connection in place of its own. */
  public final Plant withSitePlan(SitePlan plan) {
    return toBuilder()
        .sitePlan(Args.notNull("plan", plan))
        .kinds(List.of(new Kind(plan.subPark(), plan.takeOff().subParkCount())))
        .gridConnection(plan.gridConnection())
        .hasSeparateSubParks(false)
        .build();
  }

  /**
   * A copy with so many of this sub-park in place of its own, and all else as it is. A plant with a
   * site plan refuses.
   */
  public final Plant withSubParks(SubPark subPark, int subParkCount) {
    requireNoPlan("sub-parks");
    return toBuilder().kinds(List.of(new Kind(subPark, subParkCount))).build();
  }

  /**
   * A copy with so many of this sub-park besides its own, behind the same meter. It may differ from
   * them in anything, such as its orientation, slope or module. If the plant already has this
   * sub-park, the count of that part grows.
   */
  public final Plant plus(SubPark subPark, int subParkCount) {
    requireNoPlan("sub-parks");
    Kind added = new Kind(subPark, subParkCount);
    List<Kind> kinds = new ArrayList<>(kinds());
    int same = kinds.stream().map(Kind::subPark).toList().indexOf(subPark);
    if (same < 0) {
      kinds.add(added);
    } else {
      kinds.set(same, new Kind(subPark, kinds.get(same).count() + subParkCount));
    }
    return toBuilder().kinds(List.copyOf(kinds)).build();
  }

  /** Whether the plant has more than one {@linkplain #parts() part}. */
  public final boolean hasUnlikeSubParks() {
    return kinds().size() > 1;
  }

  /**
   * Each kind of sub-park as a plant of its own, in the order in which they were added. A part
   * keeps all else of this plant, the whole export limit and any battery too. A plant of identical
   * sub-parks is its only part.
   */
  public final List<Plant> parts() {
    return hasUnlikeSubParks()
        ? kinds().stream().map(kind -> withSubParks(kind.subPark(), kind.count())).toList()
        : List.of(this);
  }

  /** A copy with this connection. With a site plan, only its limits may differ. */
  public final Plant withGridConnection(GridConnection gridConnection) {
    Args.notNull("gridConnection", gridConnection);
    if (!feeders(gridConnection).equals(feeders(gridConnection()))) {
      requireNoPlan("feeders");
    }
    return sitePlan()
        .map(plan -> withSitePlan(plan.toBuilder().gridConnection(gridConnection).build()))
        .orElseGet(() -> toBuilder().gridConnection(gridConnection).build());
  }

  private static GridConnection feeders(GridConnection connection) {
    return connection.withExportLimitKw(1).withImportLimitKw(0);
  }

  private void requireNoPlan(String what) {
    if (sitePlan().isPresent()) {
      throw Args.refused(
          "The plant's %s are drawn in its site plan, so they cannot be changed. Make another plan.",
          what);
    }
  }

  /**
   * A copy whose sub-parks are, or are not, separate. Separate ones never shade each other and take
   * only their own {@link SubPark#landM2()}, with none between them, as Bruno, Risso and
   * Alonso-Suárez assume. That understates the land and the shading of a plant on one plot.
   */
  public final Plant withSeparateSubParks(boolean separate) {
    if (separate) {
      requireNoPlan("sub-parks");
    }
    return toBuilder().hasSeparateSubParks(separate).build();
  }

  /** The modules' nameplate, kWp. */
  public final double dcPowerKwp() {
    return sitePlan().isPresent()
        ? sitePlan().get().takeOff().dcPowerKwp()
        : sum(kind -> kind.count() * kind.subPark().dcPowerKwp());
  }

  /** The inverters' nominal power, kW. */
  public final double acPowerKw() {
    return sitePlan().isPresent()
        ? sitePlan().get().takeOff().acPowerKw()
        : sum(kind -> kind.count() * kind.subPark().acPowerKw());
  }

  /**
   * The land, m²: the site plan's, or the sub-parks'. Sub-parks that stand side by side each take
   * one more aisle, to the next sub-park.
   */
  public final double landM2() {
    if (sitePlan().isPresent()) {
      return sitePlan().get().landM2();
    }
    if (hasUnlikeSubParks()) {
      return parts().stream().mapToDouble(Plant::landM2).sum();
    }
    return subParkCount() * Extent.of(this).landM2(subPark(), subPark().pitchM());
  }

  private double sum(ToDoubleFunction<Kind> figure) {
    List<Kind> kinds = kinds();
    double sum = 0;
    for (int i = 0; i < kinds.size(); i++) {
      sum += figure.applyAsDouble(kinds.get(i));
    }
    return sum;
  }

  @Override
  public final String toString() {
    String separate = hasSeparateSubParks() ? "separate " : "";
    String parts =
        sitePlan().isPresent()
            ? "placed on its land in %s, whose nearest rectangle is:\n%s"
                .formatted(
                    subParkCount() == 1 ? "1 sub-park" : subParkCount() + " sub-parks", subPark())
            : kinds().stream()
                .map(kind -> kind.count() + " x " + separate + kind.subPark())
                .collect(Collectors.joining("\nand "));
    return "Plant of %s kWp and %s kW AC (grid: %s), %s"
            .formatted(
                Text.fixed(dcPowerKwp(), 0), Text.fixed(acPowerKw(), 0), gridConnection(), parts)
        + battery().map(battery -> "\n" + battery).orElse("");
  }

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder kinds(List<Kind> kinds);

    abstract Builder gridConnection(GridConnection gridConnection);

    abstract Builder hasSeparateSubParks(boolean separate);

    abstract Builder sitePlan(SitePlan plan);

    abstract Builder washesPerYear(int washes);

    abstract Builder battery(Optional<Battery> battery);

    abstract Plant build();
  }
}
