package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.TextTable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The prices from which a solar plant's layout is costed. A module, inverter or mounting may have a
 * price of its own; the general price serves those that have none. Cables carry their own prices,
 * and whatever else a project buys goes in its {@link Budget}.
 *
 * <pre>{@code
 * UnitCosts.builder()
 *     .modulePerWp(0.47).inverterPerWac(0.05).structurePerBench(700).landPerM2(0.58)
 *     .structure(Mounting.Tracker.class, StructureCost.perWp(0.14).withOpex(Opex.perKwp(2)))
 *     .build();
 * }</pre>
 */
@AutoValue
public abstract class UnitCosts {
  private static final Map<Class<? extends Mounting>, Message> KINDS =
      Map.of(
          Mounting.Fixed.class, Message.of("finance.fixed-rows", "fixed rows"),
          Mounting.EastWest.class, Message.of("finance.east-west-rows", "east-west rows"),
          Mounting.Tracker.class, Message.of("finance.trackers", "trackers"),
          Mounting.TwoAxis.class, Message.of("finance.two-axis-trackers", "two-axis trackers"));

  /** The parts of a plant's cost. Later releases may add parts. */
  public enum Item {
    /** The modules. */
    MODULES("Modules", Asset.EQUIPMENT),
    /** The inverters. */
    INVERTERS("Inverters", Asset.INVERTERS),
    /** The mounting structure. */
    STRUCTURE("Structure", Asset.EQUIPMENT),
    /** String, trunk and medium-voltage cable. */
    CABLES("Cables", Asset.EQUIPMENT),
    /** What each sub-park needs whatever its size, such as a transformer station. */
    STATIONS("Stations", Asset.EQUIPMENT),
    /** The land. */
    LAND("Land", Asset.LAND),
    /** A site plan's roads; 0 without one. */
    ROADS("Roads", Asset.CIVIL_WORKS),
    /** A site plan's trenches, without their cables; 0 without one. */
    TRENCHES("Trenches", Asset.CIVIL_WORKS),
    /** A site plan's fence; 0 without one. */
    FENCE("Fence", Asset.CIVIL_WORKS),
    /** Any battery, with its converters. */
    BATTERY("Battery", Asset.EQUIPMENT);

    private final String label;
    private final Asset asset;

    Item(String label, Asset asset) {
      this.label = label;
      this.asset = asset;
    }

    /** The name in plain English. */
    public String label() {
      return label;
    }

    /** How it counts for tax and for replacement. */
    public Asset asset() {
      return asset;
    }
  }

  UnitCosts() {}

  /** Starts prices. Modules, inverters, structure and land each need one, which may be 0. */
  public static Builder builder() {
    return new Builder();
  }

  abstract Prices<Double> modules();

  abstract Prices<Double> inverters();

  abstract Prices<StructureCost> structures();

  /** The price of a m² of land. */
  public abstract double landPerM2();

  /** What each sub-park costs whatever its size. */
  public abstract double stationPerSubPark();

  /** The price of a metre of a site plan's road. */
  public abstract double roadPerM();

  /** The price of a metre of a site plan's trench. */
  public abstract double trenchPerM();

  /** The price of a metre of a site plan's fence. */
  public abstract double fencePerM();

  /** The factor on the cables' own prices; 1 unless scaled. */
  public abstract double cablePriceFactor();

  /** What each wash in a year adds to the running costs; no items unless it was given. */
  public abstract Opex wash();

  abstract BatteryPrices battery();

  /** The price of a kW of a battery's power; refused if none was given. */
  public final double batteryPerKw() {
    return battery().ofKw();
  }

  /** The price of a kWh of a battery's stored energy; refused if none was given. */
  public final double batteryPerKwh() {
    return battery().ofKwh();
  }

  /** How the price of a kWh moves from year 1, for augmentation and replacement. */
  public final Escalation batteryEscalation() {
    return battery().path();
  }

  /** What this battery adds to the running costs, as yearly sums. */
  public final Opex opexOf(Battery battery) {
    return battery().opexOf(Args.notNull("battery", battery));
  }

  /** A builder that holds these prices. */
  public final Builder toBuilder() {
    return new Builder(this);
  }

  /** The price of a Wp of this module; one with no price is refused. */
  public final double modulePerWp(PvModule module) {
    return modules().of(module.name());
  }

  /** The price of a W of this inverter's AC power; one with no price is refused. */
  public final double inverterPerWac(Inverter inverter) {
    return inverters().of(inverter.name());
  }

  /** The price of this mounting: its own, its kind's, or the general one. */
  public final StructureCost structure(Mounting mounting) {
    return structures().of(keyOf(mounting));
  }

  /** Whether a price was given for a module of this name. */
  public final boolean hasOwnPrice(PvModule module) {
    return modules().own().containsKey(module.name());
  }

  /** Whether a price was given for an inverter of this name. */
  public final boolean hasOwnPrice(Inverter inverter) {
    return inverters().own().containsKey(inverter.name());
  }

  /** Whether a price was given for this mounting or for its kind. */
  public final boolean hasOwnPrice(Mounting mounting) {
    return structures().own().containsKey(keyOf(mounting));
  }

  /** Whether a price was given for this model of tracker, and not only for its kind. */
  public final boolean hasModelPrice(Mounting.Tracker tracker) {
    return structures().own().containsKey(modelOf(tracker));
  }

  /** A slope-aware tracker with no price of its own is the same model as its plain copy. */
  private String modelOf(Mounting.Tracker tracker) {
    String name = tracker.toString();
    return !tracker.isSlopeAware() || structures().own().containsKey(name)
        ? name
        : Mounting.tracker(tracker.maxTiltDeg())
            .withAxisTiltDeg(tracker.axisTiltDeg())
            .withAxisAzimuth(tracker.axisAzimuth())
            .toString();
  }

  private String keyOf(Mounting mounting) {
    // Naming a model takes a microsecond, so it is left out unless some model has a price.
    return mounting instanceof Mounting.Tracker tracker
            && !KINDS.values().containsAll(structures().options())
            && hasModelPrice(tracker)
        ? modelOf(tracker)
        : kindOf(mounting.getClass()).toString();
  }

  private static Message kindOf(Class<?> type) {
    for (Class<?> kind = type; kind != null; kind = kind.getSuperclass()) {
      Message name = KINDS.get(kind);
      if (name != null) {
        return name;
      }
    }
    throw Args.refused("kind must be a kind of mounting, such as Mounting.Tracker.class.");
  }

  /**
   * What each part of a plant costs, in the order of {@link Item}.
   *
   * @param cableCost what its cables cost at their own prices
   */
  public final Map<Item, Double> itemize(Plant plant, double cableCost) {
    Map<Item, Double> amounts = new EnumMap<>(Item.class);
    for (Item item : Item.values()) {
      amounts.put(item, amount(item, plant, cableCost));
    }
    return Collections.unmodifiableMap(amounts);
  }

  private double amount(Item item, Plant plant, double cableCost) {
    TakeOff placed = plant.sitePlan().map(SitePlan::takeOff).orElse(null);
    return switch (item) {
      case MODULES, INVERTERS, STRUCTURE ->
          plant.hasUnlikeSubParks()
              ? plant.parts().stream().mapToDouble(part -> ofPart(item, part, placed)).sum()
              : ofPart(item, plant, placed);
      case CABLES -> Args.nonNegative("cableCost", cableCost) * cablePriceFactor();
      case STATIONS -> plant.subParkCount() * stationPerSubPark();
      case LAND -> plant.landM2() * landPerM2();
      case ROADS -> placed == null ? 0 : placed.roadM() * roadPerM();
      case TRENCHES -> placed == null ? 0 : placed.trenchM() * trenchPerM();
      case FENCE -> placed == null ? 0 : placed.fenceM() * fencePerM();
      case BATTERY -> plant.battery().isPresent() ? battery().of(plant.battery().get()) : 0;
    };
  }

  /** The modules, the inverters or else the structure of identical sub-parks. */
  private double ofPart(Item item, Plant part, @Nullable TakeOff placed) {
    SubPark park = part.subPark();
    if (item == Item.MODULES) {
      return 1000 * part.dcPowerKwp() * modulePerWp(park.module());
    }
    if (item == Item.INVERTERS) {
      return 1000 * part.acPowerKw() * inverterPerWac(park.inverter());
    }
    StructureCost structure = structure(park.mounting());
    return placed == null
        ? part.subParkCount() * structure.of(park)
        : structure.of(placed, park.module());
  }

  /** The sum of {@link #itemize}, by kind of asset. */
  public final Investment investment(Plant plant, double cableCost) {
    Investment sum = Investment.NONE;
    for (Item item : Item.values()) {
      sum = sum.plus(item.asset(), amount(item, plant, cableCost));
    }
    return sum;
  }

  /** A copy with every price multiplied. */
  public final UnitCosts scaledBy(double factor) {
    UnitCosts scaled = this;
    for (Item item : Item.values()) {
      scaled = scaled.withItemScaledBy(item, factor);
    }
    return scaled;
  }

  /** A copy with one part's prices multiplied, those of every option included. */
  public final UnitCosts withItemScaledBy(Item item, double factor) {
    Args.nonNegative("factor", factor);
    Builder copy = toBuilder();
    switch (Args.notNull("item", item)) {
      case MODULES -> copy.modules = modules().map(price -> price * factor);
      case INVERTERS -> copy.inverters = inverters().map(price -> price * factor);
      case STRUCTURE -> copy.structures = structures().map(price -> price.scaledBy(factor));
      case CABLES -> copy.cablePriceFactor *= factor;
      case STATIONS -> copy.stationPerSubPark(stationPerSubPark() * factor);
      case ROADS -> copy.roadPerM(roadPerM() * factor);
      case TRENCHES -> copy.trenchPerM(trenchPerM() * factor);
      case FENCE -> copy.fencePerM(fencePerM() * factor);
      case LAND -> copy.landPerM2(landPerM2() * factor);
      case BATTERY -> copy.battery = battery().scaledBy(factor);
    }
    return copy.build();
  }

  /** A copy with the running costs of every mounting, of a wash and of a battery multiplied. */
  public final UnitCosts withOpexScaledBy(double factor) {
    Builder copy = toBuilder();
    copy.wash = wash().scaledBy(factor);
    copy.battery = battery().withOpex(battery().opex().scaledBy(factor));
    copy.structures = structures().map(price -> price.withOpex(price.opex().scaledBy(factor)));
    return copy.build();
  }

  /** Each price and its description, in the order in which a report lists them. */
  public final Map<String, String> describe() {
    Map<Message, Message> rows = new LinkedHashMap<>();
    modules().describe(Words::perWp, rows);
    inverters().describe(price -> Message.of("finance.per-wac", "{0} per Wac", price), rows);
    structures().describe(StructureCost::message, rows);
    if (stationPerSubPark() > 0) {
      rows.put(
          Message.of("finance.station-price", "Station price"),
          Message.of("finance.per-sub-park", "{0} a sub-park", stationPerSubPark()));
    }
    if (roadPerM() > 0) {
      rows.put(Message.of("finance.road-price", "Road price"), perM(roadPerM()));
    }
    if (trenchPerM() > 0) {
      rows.put(Message.of("finance.trench-price", "Trench price"), perM(trenchPerM()));
    }
    if (fencePerM() > 0) {
      rows.put(Message.of("finance.fence-price", "Fence price"), perM(fencePerM()));
    }
    if (!wash().items().isEmpty()) {
      rows.put(Message.of("finance.wash-price", "Each wash in a year"), wash().message());
    }
    if (cablePriceFactor() != 1) {
      rows.put(Message.label("Cable prices"), Message.concat("x ", cablePriceFactor()));
    }
    rows.put(Message.of("finance.land-price", "Land price"), Words.perM2(landPerM2()));
    battery().describe(rows);
    return Messages.english(rows);
  }

  private static Message perM(double price) {
    return Message.of("finance.per-metre", "{0} a metre", price);
  }

  @Override
  public final String toString() {
    TextTable table = new TextTable("Unit costs", "ll");
    describe().forEach(table::row);
    return table.toString();
  }

  /** Collects prices. It is not thread-safe. */
  public static final class Builder {
    private Prices<Double> modules =
        Prices.none(Message.of("finance.module-price", "Module price"), "modulePerWp");
    private Prices<Double> inverters =
        Prices.none(Message.of("finance.inverter-price", "Inverter price"), "inverterPerWac");
    private Prices<StructureCost> structures =
        Prices.none(Message.of("finance.structure-price", "Structure price"), "structure");
    private OptionalDouble landPerM2 = OptionalDouble.empty();
    private double stationPerSubPark;
    private double roadPerM;
    private double trenchPerM;
    private double fencePerM;
    private double cablePriceFactor = 1;
    private Opex wash = Opex.none();
    private BatteryPrices battery = BatteryPrices.NONE;

    private Builder() {}

    private Builder(UnitCosts costs) {
      modules = costs.modules();
      inverters = costs.inverters();
      structures = costs.structures();
      landPerM2 = OptionalDouble.of(costs.landPerM2());
      stationPerSubPark = costs.stationPerSubPark();
      roadPerM = costs.roadPerM();
      trenchPerM = costs.trenchPerM();
      fencePerM = costs.fencePerM();
      cablePriceFactor = costs.cablePriceFactor();
      wash = costs.wash();
      battery = costs.battery();
    }

    /** The general price of a Wp of modules. */
    public Builder modulePerWp(double price) {
      modules = modules.withGeneral(Args.nonNegative("modulePerWp", price));
      return this;
    }

    /** The price of a Wp of the module with this one's name. */
    public Builder modulePerWp(PvModule module, double price) {
      String name = Args.notNull("module", module).name();
      modules = modules.with(Message.concat(name), Args.nonNegative("modulePerWp", price));
      return this;
    }

    /** The general price of a W of inverters' AC power. */
    public Builder inverterPerWac(double price) {
      inverters = inverters.withGeneral(Args.nonNegative("inverterPerWac", price));
      return this;
    }

    /** The price of a W of AC power of the inverter with this one's name. */
    public Builder inverterPerWac(Inverter inverter, double price) {
      String name = Args.notNull("inverter", inverter).name();
      inverters = inverters.with(Message.concat(name), Args.nonNegative("inverterPerWac", price));
      return this;
    }

    /** The part of the general price of structure that is paid for each bench. */
    public Builder structurePerBench(double price) {
      double part = StructureCost.perBench(price).pricePerBench();
      return changeStructure(old -> StructureCost.of(part, old.pricePerM2(), old.pricePerWp()));
    }

    /** The part of the general price of structure that is paid for each m² of modules. */
    public Builder structurePerM2(double price) {
      double part = StructureCost.perM2(price).pricePerM2();
      return changeStructure(old -> StructureCost.of(old.pricePerBench(), part, old.pricePerWp()));
    }

    /** The part of the general price of structure that is paid for each Wp. */
    public Builder structurePerWp(double price) {
      double part = StructureCost.perWp(price).pricePerWp();
      return changeStructure(old -> StructureCost.of(old.pricePerBench(), old.pricePerM2(), part));
    }

    private Builder changeStructure(UnaryOperator<StructureCost> change) {
      StructureCost old = structures.general().orElse(StructureCost.perWp(0));
      return structure(change.apply(old).withOpex(old.opex()));
    }

    /** The whole general price of structure. */
    public Builder structure(StructureCost cost) {
      structures = structures.withGeneral(Args.notNull("cost", cost));
      return this;
    }

    /** The price of one kind of mounting, such as {@code Mounting.Tracker.class}. */
    public Builder structure(Class<? extends Mounting> kind, StructureCost cost) {
      structures = structures.with(kindOf(Args.notNull("kind", kind)), Args.notNull("cost", cost));
      return this;
    }

    /**
     * The price of one model of tracker, where models differ in their range or axis. It covers the
     * slope-aware copy too, unless that is given a price of its own.
     */
    public Builder structure(Mounting.Tracker tracker, StructureCost cost) {
      Message model = Message.concat(Args.notNull("tracker", tracker));
      structures = structures.with(model, Args.notNull("cost", cost));
      return this;
    }

    /** The price of a m² of land that is bought. Rent is an {@link Opex#perM2} cost. */
    public Builder landPerM2(double price) {
      landPerM2 = OptionalDouble.of(Args.nonNegative("landPerM2", price));
      return this;
    }

    /** What each sub-park costs whatever its size; 0 by default. */
    public Builder stationPerSubPark(double price) {
      stationPerSubPark = Args.nonNegative("stationPerSubPark", price);
      return this;
    }

    /** The price of a metre of a site plan's road; 0 by default. */
    public Builder roadPerM(double price) {
      roadPerM = Args.nonNegative("roadPerM", price);
      return this;
    }

    /** The price of a metre of a site plan's trench; 0 by default. */
    public Builder trenchPerM(double price) {
      trenchPerM = Args.nonNegative("trenchPerM", price);
      return this;
    }

    /** The price of a metre of a site plan's fence; 0 by default. */
    public Builder fencePerM(double price) {
      fencePerM = Args.nonNegative("fencePerM", price);
      return this;
    }

    /** What one wash of all the modules costs, such as {@code Opex.perKwp(0.8)}. */
    public Builder wash(Opex cost) {
      wash = Args.notNull("cost", cost);
      return this;
    }

    /** The price of a kW of a battery's power. A battery needs it. */
    public Builder batteryPerKw(double price) {
      OptionalDouble perKw = OptionalDouble.of(Args.nonNegative("batteryPerKw", price));
      battery = new BatteryPrices(perKw, battery.perKwh(), battery.opex(), battery.path());
      return this;
    }

    /** The price of a kWh of a battery's stored energy. A battery needs it. */
    public Builder batteryPerKwh(double price) {
      OptionalDouble perKwh = OptionalDouble.of(Args.nonNegative("batteryPerKwh", price));
      battery = new BatteryPrices(battery.perKw(), perKwh, battery.opex(), battery.path());
      return this;
    }

    /**
     * How the price of a kWh moves from year 1, for augmentation and replacement; flat by default.
     */
    public Builder batteryEscalation(Escalation escalation) {
      Args.notNull("escalation", escalation);
      battery = new BatteryPrices(battery.perKw(), battery.perKwh(), battery.opex(), escalation);
      return this;
    }

    /**
     * A battery's running costs; none by default. {@link Opex#perKwAc} is for each kW of the
     * battery, {@link Opex#shareOfCapex} is a share of its price, and {@link Opex#perYear} is paid
     * wherever there is one.
     */
    public Builder batteryOpex(Opex cost) {
      battery = battery.withOpex(Args.notNull("cost", cost));
      return this;
    }

    /** The prices; a missing one is refused by name. */
    public UnitCosts build() {
      return new AutoValue_UnitCosts(
          modules.required(),
          inverters.required(),
          structures.required(),
          landPerM2.orElseThrow(() -> Prices.missing("landPerM2")),
          stationPerSubPark,
          roadPerM,
          trenchPerM,
          fencePerM,
          cablePriceFactor,
          wash,
          battery);
    }
  }
}
