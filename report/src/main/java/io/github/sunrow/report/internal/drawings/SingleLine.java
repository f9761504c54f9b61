package io.github.sunrow.report.internal.drawings;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.report.internal.document.Counts;
import io.github.sunrow.report.internal.document.Drawing;
import io.github.sunrow.report.internal.document.Words;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** The path of the power from a string to the grid, from the top down. */
public final class SingleLine {
  private static final double X = 70;
  private static final double HALF = 15;
  private static final double STEP_PX = 56;
  private static final int LONGEST_NAME = 48;

  private final Words words;
  private final Drawing drawing;
  private double y = 30 - STEP_PX;
  private boolean started;

  private SingleLine(Words words, int symbols) {
    this.words = words;
    drawing = new Drawing("single-line", words.say("Single-line diagram"), symbols * STEP_PX + 4);
  }

  /** Draws one part of the whole plant, which may be all of it. */
  public static Drawing of(Plant plant, Plant whole, Words words) {
    SubPark park = plant.subPark();
    Cabling cabling = park.cabling();
    boolean stringInverters = cabling.acVoltageV().isPresent();
    boolean boxes = cabling.stringCable().isPresent() && !stringInverters;
    Optional<Battery> battery = whole.battery();
    SingleLine diagram = new SingleLine(words, (boxes ? 6 : 5) + (battery.isPresent() ? 1 : 0));
    Counts counts = Counts.ofSubParkOrPlan(plant);
    diagram.strings(park, counts);
    diagram.cable("String cable", cabling.stringCable(), "DC");
    if (boxes) {
      diagram.boxes(plant);
      diagram.cable("Trunk cable", cabling.trunkCable(), "DC");
    }
    battery.filter(it -> it.coupling() == Battery.Coupling.DC).ifPresent(diagram::battery);
    diagram.inverters(plant, counts);
    if (stringInverters) {
      diagram.cable("Trunk cable", cabling.trunkCable(), "AC");
    }
    diagram.transformer(plant);
    diagram.cable("MV cable", plant.gridConnection().mvCable(), "AC");
    battery.filter(it -> it.coupling() == Battery.Coupling.AC).ifPresent(diagram::battery);
    diagram.grid(whole);
    return diagram.drawing.note(
        words.say(
            plant.sitePlan().isPresent()
                ? "Counts are those of the whole plant. Protection and earthing are not shown."
                : "Counts inside the dashed frame are those of one sub-park. Protection and earthing are not shown."));
  }

  private void next(String title, String detail) {
    y += STEP_PX;
    if (started) {
      drawing.line("wire", X, y - STEP_PX + HALF, X, y - HALF);
    }
    started = true;
    drawing.label(title, "strong", X + 34, y - 3).label(detail, "", X + 34, y + 12);
  }

  private void cable(String english, Optional<Cable> cable, String current) {
    double middle = y + STEP_PX / 2 + 3;
    cable.ifPresent(
        c ->
            drawing
                .line("leader", X, middle, X + 420, middle)
                .label(
                    words.say(english) + ", " + words.say(current) + ": " + words.retell(c),
                    "",
                    X + 428,
                    middle + 4));
  }

  private void strings(SubPark park, Counts counts) {
    PvModule module = park.module();
    int series = park.block().modulesInSeries();
    next(
        words.say("Strings: {#} × {#} modules", counts.strings(), series),
        words.say(
            "{}; at STC, Vmp {} V, Voc {} V, Isc {} A",
            shortened(module.name()),
            words.fixed(series * module.vmpV(), 0),
            words.fixed(series * module.vocV(), 0),
            words.fixed(module.iscA(), 2)));
    drawing
        .box("symbol", X, y, 1.4 * HALF, 2 * HALF)
        .line("wire", X - 0.7 * HALF, y - HALF, X, y - 3, X + 0.7 * HALF, y - HALF);
  }

  private void boxes(Plant plant) {
    SubPark park = plant.subPark();
    Optional<SitePlan> plan = plant.sitePlan();
    int strings =
        plan.map(p -> p.takeOff().maxStringsPerTrunk()).orElse(park.stringCount() / park.rows());
    next(
        plan.isPresent()
            ? words.say("Combiner boxes")
            : words.say("Combiner boxes: {#}", park.rows()),
        words.say(
            plan.isPresent()
                ? "Strings in the fullest: {#}; Isc {} A"
                : "Strings in each: {#}; Isc {} A",
            strings,
            words.fixed(strings * park.module().iscA(), 1)));
    drawing
        .box("symbol", X, y, 2 * HALF, 2 * HALF)
        .line("wire", X - 8, y - 9, X - 8, y, X + 8, y, X + 8, y - 9)
        .line("wire", X, y - HALF, X, y + HALF);
  }

  private void inverters(Plant plant, Counts counts) {
    Inverter inverter = plant.subPark().inverter();
    next(
        words.say("Inverters: {#} × {#} kW", counts.inverters(), inverter.acPowerKw()),
        words.say(
            "{}; MPPT from {#} to {#} V; DC/AC {}",
            shortened(inverter.name()),
            inverter.mpptMinV(),
            inverter.mpptMaxV(),
            words.fixed(plant.dcPowerKwp() / plant.acPowerKw(), 2)));
    drawing
        .box("symbol", X, y, 2 * HALF, 2 * HALF)
        .line("wire", X - HALF, y + HALF, X + HALF, y - HALF)
        .line("wire", X - 11, y - 9, X - 2, y - 9)
        .line("wire", X - 11, y - 5, X - 2, y - 5)
        .line("wire", X + 1, y + 9, X + 4, y + 5, X + 8, y + 10, X + 11, y + 6);
  }

  /** It stands on a branch of the line. */
  private void battery(Battery battery) {
    next(
        words.say("Battery, {}-coupled", words.say(battery.coupling().name())),
        words.say(
            "Whole plant: {} kW, {} kWh",
            words.fixed(battery.powerKw(), 0),
            words.fixed(battery.storedEnergyKwh(), 0)));
    drawing
        .line("wire", X, y - HALF, X, y + HALF)
        .line("wire", X, y, X - 20, y)
        .line("wire", X - 20, y - 12, X - 20, y + 12)
        .line("wire", X - 26, y - 6, X - 26, y + 6)
        .line("wire", X - 26, y, X - 34, y)
        .circle("north", X, y, 3);
  }

  private void transformer(Plant plant) {
    Optional<SitePlan> plan = plant.sitePlan();
    StringJoiner detail =
        new StringJoiner("; ")
            .add(
                plan.isPresent()
                    ? words.say("The largest for {#} kW", largestKw(plan.get()))
                    : words.say("For {#} kW", plant.subPark().acPowerKw()));
    plant
        .subPark()
        .cabling()
        .acVoltageV()
        .ifPresent(volts -> detail.add(words.say("low side {#} V", volts)));
    plant
        .gridConnection()
        .mvVoltageKv()
        .ifPresent(kv -> detail.add(words.say("high side {#} kV", kv)));
    int count = plant.subParkCount();
    next(
        plan.isPresent() ? words.say("Transformers: {#}", count) : words.say("Transformer"),
        detail.toString());
    drawing.circle("wire", X, y - 6, 9).circle("wire", X, y + 6, 9);
    if (plan.isEmpty()) {
      double right = Drawing.WIDTH_PX - 2;
      drawing
          .polygon("frame", 24, 4, right, 4, right, y + 21, 24, y + 21)
          .label(words.say("Sub-park × {#}", count), "end strong", right - 10, y + 10);
    }
  }

  private static double largestKw(SitePlan plan) {
    return plan.stations().stream().mapToDouble(Station::acPowerKw).max().orElse(0);
  }

  private void grid(Plant plant) {
    next(
        words.say("Meter"),
        words.say(
            "Whole plant: {} kWp, {} kW AC",
            words.fixed(plant.dcPowerKwp(), 0),
            words.fixed(plant.acPowerKw(), 0)));
    drawing.circle("symbol", X, y, HALF).label("Wh", "middle", X, y + 4);
    OptionalDouble limit = plant.gridConnection().exportLimitKw();
    next(
        words.say("Grid"),
        limit.isPresent()
            ? words.say("Takes up to {#} kW", limit.getAsDouble())
            : words.say("No export limit"));
    drawing
        .box("symbol", X, y, 2 * HALF, 2 * HALF)
        .polygon("wire", X, y - HALF, X + HALF, y, X, y + HALF, X - HALF, y)
        .line("wire", X - HALF, y - HALF, X + HALF, y + HALF)
        .line("wire", X - HALF, y + HALF, X + HALF, y - HALF);
  }

  /** The tables have the whole name. */
  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
  }
}
