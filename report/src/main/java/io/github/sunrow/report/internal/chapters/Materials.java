package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Asset;
import io.github.sunrow.finance.BudgetLine;
import io.github.sunrow.finance.Estimate;
import io.github.sunrow.finance.Investment;
import io.github.sunrow.finance.PlantSize;
import io.github.sunrow.finance.PriceIndex;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.report.internal.document.Assets;
import io.github.sunrow.report.internal.document.Counts;
import io.github.sunrow.report.internal.document.Material;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What a plant is made of, and a budget's lines. */
final class Materials {
  private final Words words;
  private final Optional<UnitCosts> costs;
  private final List<Material> list = new ArrayList<>();

  private Materials(Words words, Plant plant, Optional<UnitCosts> costs) {
    this.words = words;
    this.costs = costs;
    PlantPart.of(plant, words).forEach(this::addEquipment);
    add(
        UnitCosts.Item.STATIONS,
        words.say("Stations"),
        words.say("one in each sub-park"),
        plant.subParkCount(),
        "pcs",
        UnitCosts::stationPerSubPark);
    plant.sitePlan().map(SitePlan::takeOff).ifPresent(this::addWorks);
    String land =
        plant
            .sitePlan()
            .map(plan -> words.say(plan.hasFencedLandOnly() ? "Fenced land" : "Parcel"))
            .orElse("");
    add(UnitCosts.Item.LAND, words.say("Land"), land, plant.landM2(), "m²", UnitCosts::landPerM2);
    plant.battery().ifPresent(this::addBattery);
  }

  private void addWorks(TakeOff takeOff) {
    add(UnitCosts.Item.ROADS, words.say("Roads"), "", takeOff.roadM(), "m", UnitCosts::roadPerM);
    add(
        UnitCosts.Item.TRENCHES,
        words.say("Trenches"),
        words.say("a shared one counts once"),
        takeOff.trenchM(),
        "m",
        UnitCosts::trenchPerM);
    add(UnitCosts.Item.FENCE, words.say("Fence"), "", takeOff.fenceM(), "m", UnitCosts::fencePerM);
  }

  private void addBattery(Battery battery) {
    UnitCosts.Item item = UnitCosts.Item.BATTERY;
    add(item, words.say("Battery power"), "", battery.powerKw(), "kW", UnitCosts::batteryPerKw);
    double kwh = battery.storedEnergyKwh();
    add(item, words.say("Battery store"), "", kwh, "kWh", UnitCosts::batteryPerKwh);
  }

  private void addEquipment(PlantPart part) {
    Plant plant = part.plant();
    SubPark park = plant.subPark();
    PvModule module = park.module();
    Counts counts = Counts.ofWhole(plant);
    add(
        UnitCosts.Item.MODULES,
        part.name(words.say("Modules")),
        module.name(),
        counts.modules(),
        "pcs",
        c -> c.modulePerWp(module) * module.powerW());
    add(
        UnitCosts.Item.INVERTERS,
        part.name(words.say("Inverters")),
        park.inverter().name(),
        counts.inverters(),
        "pcs",
        c -> 1000 * c.inverterPerWac(park.inverter()) * park.inverter().acPowerKw());
    double benches = counts.benches();
    add(
        UnitCosts.Item.STRUCTURE,
        part.name(words.say("Structure")),
        words.retell(park.bench()),
        benches,
        "benches",
        c -> c.itemize(plant, 0).getOrDefault(UnitCosts.Item.STRUCTURE, 0.0) / benches);
    Wiring wiring = Wiring.of(plant);
    cable(
        part.name(words.say("String cable")), park.cabling().stringCable(), wiring.stringCableM());
    cable(part.name(words.say("Trunk cable")), park.cabling().trunkCable(), wiring.trunkCableM());
    cable(part.name(words.say("MV cable")), plant.gridConnection().mvCable(), wiring.mvCableM());
    if (park.cabling().stringCable().isPresent() && park.cabling().acVoltageV().isEmpty()) {
      add(
          UnitCosts.Item.CABLES,
          part.name(words.say("Combiner boxes")),
          plant.sitePlan().isPresent()
              ? words.say("where the rows meet their trunks")
              : words.say("one in each row"),
          plant
              .sitePlan()
              .map(plan -> plan.takeOff().combinerBoxCount())
              .orElse(plant.subParkCount() * park.rows()),
          "pcs",
          c -> 0);
    }
  }

  /** The priced parts of a design, which add up to its own investment. */
  static List<Material> of(Words words, Evaluation design) {
    return new Materials(words, design.plant(), Optional.of(design.study().costs())).list;
  }

  private void cable(String name, Optional<Cable> cable, double lengthM) {
    cable.ifPresent(
        c ->
            add(
                UnitCosts.Item.CABLES,
                name,
                words.retell(c),
                lengthM,
                "m",
                prices -> c.pricePerM() * prices.cablePriceFactor()));
  }

  private void add(
      UnitCosts.Item item,
      String name,
      String detail,
      double quantity,
      String unit,
      ToDoubleFunction<UnitCosts> price) {
    list.add(
        new Material(
            name,
            detail,
            quantity,
            unit,
            costs.map(price::applyAsDouble).orElse(0.0),
            item.asset()));
  }

  static List<Part> chapter(Contents contents, Words words) {
    List<Part> parts = new ArrayList<>();
    contents
        .production()
        .ifPresent(
            p ->
                parts.add(
                    new Materials(
                            words, p.plant(), contents.evaluation().map(e -> e.study().costs()))
                        .table()));
    contents
        .appraisal()
        .map(Appraisal::project)
        .ifPresent(
            project -> {
              project.estimate().ifPresent(estimate -> parts.add(budget(project, estimate, words)));
              if (contents.production().isEmpty()) {
                parts.add(assets(project.investment(), words));
              }
            });
    return parts;
  }

  private Table table() {
    String title = words.say("The whole plant");
    Table table =
        costs.isPresent()
            ? new Table(words, "bill-of-materials", title, Table.Trait.LIVE)
            : new Table(words, "bill-of-materials", title);
    table
        .column("Item")
        .column("Description")
        .column("Quantity", "", 0)
        .column("Unit")
        .note(words.say("Cable lengths are those of single conductors, with their slack."));
    double total = list.stream().mapToDouble(m -> m.quantity() * m.price()).sum();
    if (costs.isPresent()) {
      table.column("Unit price", "¤", 2).column("Amount", "¤", 0).column("Share", "%", 1);
    }
    for (Material material : list) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  material.name(),
                  material.detail(),
                  material.quantity(),
                  words.say(material.unit())));
      double amount = material.quantity() * material.price();
      if (amount > 0) {
        cells.addAll(List.of(material.price(), amount, 100 * amount / total));
      } else if (costs.isPresent()) {
        cells.add(words.say("not priced"));
      }
      table.row(cells, false);
    }
    return costs.isPresent()
        ? table.strongRow(words.say("Total"), "", "", "", "", total, total > 0 ? 100 : Double.NaN)
        : table;
  }

  private static Table budget(Project project, Estimate estimate, Words words) {
    Table table =
        new Table(words, "budget", words.say("Budget lines"), Table.Trait.LIVE)
            .column("Group")
            .column("Item")
            .column("Quantity")
            .column("Unit price")
            .column("Unit")
            .column("Index", "", 4)
            .column("Amount", "¤", 0);
    if (project.plantInvestment().total() > 0) {
      table.row("", words.say("Plant"), "", "", "", "", project.plantInvestment().total());
    }
    Map<String, Double> amounts = estimate.amountsByLine();
    for (BudgetLine line : project.terms().budget().orElseThrow().lines()) {
      double amount = amounts.getOrDefault(line.name(), 0.0);
      boolean share = line.basis() == BudgetLine.Basis.SHARE;
      String base =
          line.shareOf().isEmpty() ? words.say("all above") : String.join(" + ", line.shareOf());
      table.row(
          line.group(),
          line.name(),
          quantity(line, project.size(), amount),
          share ? 100 * line.price() : line.price(),
          share ? words.say("% of {}", base) : words.say(Assets.basis(line)),
          line.index().<Object>map(PriceIndex::factor).orElse(""),
          amount);
    }
    return table.strongRow("", words.say("Total"), "", "", "", "", estimate.total());
  }

  /**
   * What a line's price is multiplied by: its Wp, Wac or m², or the money that it is a share of.
   */
  private static double quantity(BudgetLine line, PlantSize size, double amount) {
    double index = line.index().map(PriceIndex::factor).orElse(1.0);
    return switch (line.basis()) {
      case LUMP_SUM -> line.quantity();
      case PER_WP -> line.quantity() * 1000 * size.dcKwp().orElseThrow();
      case PER_WAC -> line.quantity() * 1000 * size.acKw().orElseThrow();
      case PER_M2 -> line.quantity() * size.landM2().orElseThrow();
      case SHARE -> amount / (line.price() * index);
    };
  }

  private static Table assets(Investment investment, Words words) {
    Table table =
        new Table(words, "investment", words.say("Investment by kind of asset"), Table.Trait.LIVE)
            .column("Item")
            .column("Amount", "¤", 0)
            .column("Share", "%", 1);
    Arrays.stream(Asset.values())
        .filter(asset -> investment.amount(asset) > 0)
        .forEach(
            asset ->
                table.row(
                    Assets.name(words, asset),
                    investment.amount(asset),
                    100 * investment.amount(asset) / investment.total()));
    return table.strongRow(words.say("Total"), investment.total(), 100);
  }
}
