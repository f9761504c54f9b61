package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.Battery;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.optimizer.Axis;
import io.github.sunrow.optimizer.BatteryLife;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Execution;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Sweep;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.report.internal.document.Chart;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import io.github.sunrow.storage.Dispatch;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A design's battery: its figures, its first year of dispatch, and what other sizes are worth. */
final class BatteryChapter {
  private static final int MOST_LISTED = 7;
  private static final int DAY = 24;
  private static final int WEEK = 7 * DAY;

  /** The weeks from these days of the year hold the solstices. */
  private static final int JUNE_DAY = 168;

  private static final int DECEMBER_DAY = 351;

  private final Words words;
  private final Evaluation design;
  private final BatteryLife life;
  private final Dispatch dispatch;
  private final double[] generationKw;
  private final double[] pricePerMwh;
  private final double[] withheldKw;

  /** What reaches the meter; an import is negative. */
  private final double[] exportKw;

  /** What is curtailed, stopped or withheld. */
  private final double[] unusedKw;

  private BatteryChapter(Words words, Evaluation design, BatteryLife life) {
    this.words = words;
    this.design = design;
    this.life = life;
    dispatch = life.dispatch(1);
    generationKw = life.hourlyGenerationKw(1);
    pricePerMwh = life.hourlyPricesPerMwh(1);
    withheldKw = life.hourlyWithheldKw(1);
    exportKw = dispatch.exportKw();
    Arrays.setAll(exportKw, hour -> exportKw[hour] - withheldKw[hour]);
    unusedKw = dispatch.curtailedKw();
    Arrays.setAll(unusedKw, hour -> unusedKw[hour] + withheldKw[hour]);
    // What is withheld earns nothing, so the rest earns the whole hour's revenue.
    Arrays.setAll(
        pricePerMwh,
        hour ->
            withheldKw[hour] > 0
                ? pricePerMwh[hour] * (1 + withheldKw[hour] / exportKw[hour])
                : pricePerMwh[hour]);
  }

  private static Optional<BatteryChapter> find(Contents contents, Words words) {
    return contents
        .evaluation()
        .flatMap(design -> design.battery().map(life -> new BatteryChapter(words, design, life)));
  }

  static List<Part> of(Contents contents, Words words) {
    return find(contents, words).map(chapter -> chapter.parts(contents)).orElse(List.of());
  }

  /** The first year's hours, which are written only as CSV. */
  static Optional<Table> hours(Contents contents, Words words) {
    return find(contents, words).map(BatteryChapter::hours);
  }

  private List<Part> parts(Contents contents) {
    boolean north = design.study().weather().site().latitudeDeg() >= 0;
    List<Part> parts =
        new ArrayList<>(
            List.of(
                figures(),
                balance(),
                week(words.say("A summer week"), north ? JUNE_DAY : DECEMBER_DAY),
                week(words.say("A winter week"), north ? DECEMBER_DAY : JUNE_DAY),
                map()));
    parts.addAll(Sweeps.ofOwn(sizes(), contents, words));
    parts.add(years());
    return parts;
  }

  private Table figures() {
    Battery battery = life.battery();
    Table table =
        new Table(
                words, "battery", words.say("Size and cost"), Table.Trait.FIGURES, Table.Trait.HALF)
            .figure("Battery power", battery.powerKw(), 0, "kW")
            .figure("Energy in the full store", battery.storedEnergyKwh(), 0, "kWh")
            .figure("Energy that it delivers", battery.deliveredEnergyKwh(), 0, "kWh")
            .figure("Stored energy over power", battery.hours(), 2, "h")
            .figure("Coupling", words.say(battery.coupling().name()), "")
            .percent("Round-trip efficiency", battery.roundTripEfficiency(), 1)
            .percent("Fade in a year", battery.fadePerYear(), 2)
            .percent("Fade in 1000 cycles", 1000 * battery.fadePerCycle(), 2)
            .figure("Wear, which only steers the dispatch", battery.wearCostPerMwh(), 2, "¤/MWh")
            .figure("Full cycles in year 1", dispatch.fullCycles(), 0, "");
    return table
        .figure("Levelised cost of storage", life.lcosPerMwh(), 2, "¤/MWh")
        .figure("Of which charging", life.chargingCostPerMwh(), 2, "¤/MWh");
  }

  private Table balance() {
    double[] stored = dispatch.storedKwh();
    double left = stored[stored.length - 1];
    double generated = Arrays.stream(generationKw).sum();
    double withheld = Arrays.stream(withheldKw).sum();
    double supply = generated + dispatch.recoveredClippingKwh() + dispatch.importedKwh();
    return new Table(
            words, "battery-balance", words.say("Energy balance of year 1"), Table.Trait.HALF)
        .column("Item")
        .column("Energy", "MWh", 1)
        .row(words.say("Generated, net of own use"), generated / 1000)
        .row(words.say("Recovered from clipping"), dispatch.recoveredClippingKwh() / 1000)
        .row(words.say("Imported"), dispatch.importedKwh() / 1000)
        .strongRow(words.say("Total in"), supply / 1000)
        .row(words.say("Exported"), (dispatch.exportedKwh() - withheld) / 1000)
        .row(words.say("Curtailed or stopped"), (dispatch.curtailedKwh() + withheld) / 1000)
        .row(
            words.say("Lost in the battery"),
            (dispatch.chargedKwh() - dispatch.dischargedKwh() - left) / 1000)
        .row(words.say("Left in the store"), left / 1000)
        .strongRow(
            words.say("Total out"),
            (dispatch.exportedKwh()
                    + dispatch.curtailedKwh()
                    + dispatch.chargedKwh()
                    - dispatch.dischargedKwh())
                / 1000)
        .row(words.say("Charged"), dispatch.chargedKwh() / 1000)
        .row(words.say("Discharged"), dispatch.dischargedKwh() / 1000)
        .note(
            words.say(
                "What is charged and discharged stays within the plant, and so is in neither total."));
  }

  private Chart week(String title, int firstDay) {
    int from = DAY * (firstDay + (firstDay > 59 && generationKw.length > 365 * DAY ? 1 : 0));
    double[] discharge = inMw(dispatch.dischargeKw(), from);
    double[] direct = inMw(exportKw, from);
    Arrays.setAll(direct, hour -> Math.max(0, direct[hour] - discharge[hour]));
    return new Chart("week", title, 250)
        .set("days", days().subList(from / DAY, from / DAY + 7))
        .set("y", words.withUnit(words.say("Power"), "MW"))
        .set("price", words.withUnit(words.say("Price"), "¤/MWh"))
        .series(words.say("Exported at once"), "amber", false, direct)
        .series(words.say("Discharged"), "green", false, discharge)
        .series(words.say("Charged"), "blue", false, inMw(dispatch.chargeKw(), from))
        .series(words.say("Curtailed or stopped"), "pale", false, inMw(unusedKw, from))
        .series(
            words.say("Price"),
            "navy",
            true,
            rounded(Arrays.stream(pricePerMwh, from, from + WEEK)));
  }

  private static double[] inMw(double[] kw, int from) {
    return rounded(Arrays.stream(kw, from, from + WEEK).map(value -> value / 1000));
  }

  private static double[] rounded(DoubleStream values) {
    return values.map(value -> Math.rint(1000 * value) / 1000).toArray();
  }

  private List<String> days() {
    int count = generationKw.length / DAY;
    Year year = Year.of(count > 365 ? 2000 : 2001);
    return IntStream.rangeClosed(1, count)
        .mapToObj(year::atDay)
        .map(date -> date.getDayOfMonth() + " " + words.month(date.getMonth()))
        .toList();
  }

  private Chart map() {
    double[] in = dispatch.chargeKw();
    double[] out = dispatch.dischargeKw();
    double[] netMw =
        rounded(IntStream.range(0, in.length).mapToDouble(hour -> (out[hour] - in[hour]) / 1000));
    return new Chart("hours", words.say("The battery's hours in year 1"), 280)
        .set("days", days())
        .set("y", words.say("Hour, standard time"))
        .set("most", life.battery().powerKw() / 1000)
        .item(words.withUnit(words.say("Discharge less charge"), "MW"), netMw)
        .key("blue", words.say("Charged"))
        .key("green", words.say("Discharged"))
        .note(words.say("The colour is deepest at the battery's full power."));
  }

  /** The design itself is one of the cells, and the first column has no battery. */
  private Sweep sizes() {
    return design.study().toBuilder()
        .holding(design.plant())
        .execution(Execution.onThreads(1))
        .build()
        .sweep(
            Objective.npv(),
            around(Variable.BATTERY_POWER_KW, 0, 0.5, 0.75, 1, 1.25, 1.5, 2),
            around(Variable.BATTERY_HOURS, 0.5, 0.75, 1, 1.25, 1.5));
  }

  /** The nearest sizes that the study lists, if it lists several; or else multiples of the own. */
  private Axis around(Variable variable, double... factors) {
    double own = design.value(variable).orElseThrow();
    double[] listed = Neighbourhood.otherListed(design, variable).limit(MOST_LISTED).toArray();
    DoubleStream kept =
        variable == Variable.BATTERY_HOURS ? DoubleStream.of(own) : DoubleStream.of(0, own);
    DoubleStream values =
        listed.length > 0
            ? DoubleStream.concat(kept, Arrays.stream(listed)).distinct()
            : Arrays.stream(factors).map(factor -> factor * own);
    return Axis.of(
        variable,
        (variable == Variable.BATTERY_HOURS
                ? values.map(hours -> Math.max(0.1, Math.min(1000, hours)))
                : values)
            .toArray());
  }

  private Table years() {
    Statement statement = design.appraisal().statement();
    Table table =
        new Table(words, "battery-years", words.say("The battery by year"))
            .column("Year")
            .column("Battery store", "kWh", 0)
            .column("Discharged", "MWh", 0)
            .column("Revenue added by the battery", "¤", 0)
            .column("Store added at year end", "kWh", 0);
    for (int year = 1; year <= statement.years(); year++) {
      table.row(
          year,
          life.storedEnergyKwh(year),
          life.dischargedMwh(year),
          statement.value(Statement.Line.BATTERY_REVENUE, year),
          life.addedStoreKwh(year));
    }
    return table;
  }

  private Table hours() {
    Table table =
        new Table(words, "dispatch", "")
            .column("Hour of the year")
            .column("Price", "¤/MWh", 2)
            .column("Generated, net of own use", "kW", 0)
            .column("Charged", "kW", 0)
            .column("Discharged", "kW", 0)
            .column("Exported", "kW", 0)
            .column("Curtailed or stopped", "kW", 0)
            .column("Left in the store", "kWh", 0);
    List<double[]> columns =
        List.of(
            IntStream.rangeClosed(1, pricePerMwh.length).asDoubleStream().toArray(),
            pricePerMwh,
            generationKw,
            dispatch.chargeKw(),
            dispatch.dischargeKw(),
            exportKw,
            unusedKw,
            dispatch.storedKwh());
    IntStream.range(0, pricePerMwh.length)
        .forEach(
            hour ->
                table.row(
                    columns.stream().map(column -> TimeSeries.bare(column[hour])).toList(), false));
    return table;
  }
}
