package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.Weather;
import io.github.sunrow.layout.LossReview;
import io.github.sunrow.layout.LossTable;
import io.github.sunrow.layout.Production;
import io.github.sunrow.layout.Series;
import io.github.sunrow.report.internal.document.Chart;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The yield, where the light is lost, and the months. */
final class EnergyChapter {
  /** A smaller change would show as 0.00 %. */
  private static final double LEAST_SHARE = 5e-5;

  private EnergyChapter() {}

  static List<Part> of(Production production, Words words) {
    LossTable losses = production.lossTable();
    List<Part> parts =
        new ArrayList<>(
            List.of(
                figures(production, words),
                review(production, words),
                waterfall(losses, words),
                losses(losses, words)));
    parts.addAll(months(production, words));
    return parts;
  }

  static boolean isYearly(Production production) {
    return production.simulator().weather().wholeYears() > 0;
  }

  /** In English. */
  static String title(Production production) {
    return isYearly(production) ? "Yield of a year" : "Yield of the period";
  }

  private static Table figures(Production production, Words words) {
    Table table =
        new Table(
                words, "yield", words.say(title(production)), Table.Trait.FIGURES, Table.Trait.HALF)
            .figure(
                "Horizontal irradiation",
                production.lossTable().startKwh() / production.plant().dcPowerKwp(),
                0,
                "kWh/m²")
            .figure("Incident irradiation", production.incidentKwhPerM2(), 0, "kWh/m²")
            .figure("Effective irradiation", production.effectiveKwhPerM2(), 0, "kWh/m²")
            .figure("Energy at the meter", production.energyKwh() / 1000, 1, "MWh")
            .figure("Specific yield", production.specificYieldKwhPerKwp(), 0, "kWh/kWp")
            .percent("Performance ratio", production.performanceRatio(), 1)
            .percent("Capacity factor, AC", production.capacityFactor(), 1);
    if (production.plant().parts().stream()
        .anyMatch(part -> part.subPark().module().bifaciality() > 0)) {
      table
          .figure("Rear irradiation", production.rearKwhPerM2(), 0, "kWh/m²")
          .percent("Bifacial gain at the meter", production.bifacialGain(), 1)
          .note(
              words.say(
                  "The bifacial gain is over the same plant with monofacial modules. It is what the rear light adds once clipping, any export limit and the other losses have taken their part."));
    }
    if (production.curtailedKwh() > 0) {
      table.figure("Energy curtailed", production.curtailedKwh() / 1000, 1, "MWh");
    }
    return table;
  }

  private static Table review(Production production, Words words) {
    LossReview review = LossReview.of(production);
    Table table =
        new Table(words, "loss-review", words.say("Losses against usual bounds"), Table.Trait.HALF)
            .column("Loss")
            .column("Lost", "%", 2)
            .column("Bound", "%", 2)
            .column("Result");
    for (LossReview.Criterion criterion : LossReview.Criterion.values()) {
      boolean over = review.exceeded().contains(criterion);
      table.row(
          List.of(
              name(criterion, words),
              100 * review.share(criterion),
              100 * review.admissible(criterion),
              words.say(over ? "over" : "within")),
          over);
    }
    return table;
  }

  private static String name(LossReview.Criterion criterion, Words words) {
    return words.say(
        switch (criterion) {
          case SHADING -> "Shading";
          case SOILING -> "Soiling";
          case MISMATCH -> "Mismatch";
          case DC_CABLES -> "DC cables";
          case INVERTER -> "Inverter";
          case AC_CABLES -> "AC cables";
          case TRANSFORMER -> "Transformer";
        });
  }

  private static Chart waterfall(LossTable losses, Words words) {
    List<LossTable.Line> lines =
        losses.lines().stream().filter(line -> Math.abs(line.share()) >= LEAST_SHARE).toList();
    double end = losses.lines().get(losses.lines().size() - 1).remainingKwh() / 1000;
    double start = losses.startKwh() / 1000;
    Scale scale = Scale.ofThousands(start, "MWh", "GWh");
    List<String> names = new ArrayList<>(List.of(words.say("Horizontal light at nameplate")));
    Chart chart =
        new Chart("ranges", words.say("From sunlight to the meter"), 21 * lines.size() + 100);
    chart.item(0, Double.NaN, scale.apply(start), "navy", scale.text(words, start), true);
    for (LossTable.Line line : lines) {
      double after = line.remainingKwh() / 1000;
      chart.item(
          names.size(),
          scale.apply(after + line.lostKwh() / 1000),
          scale.apply(after),
          line.share() < 0 ? "green" : "red",
          words.change(-line.share(), 2),
          true);
      names.add(words.say(line.loss().label()));
    }
    chart.item(names.size(), Double.NaN, scale.apply(end), "navy", scale.text(words, end), true);
    names.add(words.say("Energy at the meter"));
    return chart
        .set("categories", names)
        .set("x", words.withUnit(words.say("Energy"), scale.unit()))
        .note(
            words.say(
                "Each percentage is of what the step before leaves. The axis need not start at zero."));
  }

  private static Table losses(LossTable losses, Words words) {
    Table table =
        new Table(words, "losses", words.say("From sunlight to the meter"), Table.Trait.DATA_ONLY)
            .column("Loss")
            .column("Lost", "%", 2)
            .column("Lost", "MWh", 1)
            .column("Left", "MWh", 1)
            .row(words.say("Horizontal light at nameplate"), "", "", losses.startKwh() / 1000);
    losses
        .lines()
        .forEach(
            line ->
                table.row(
                    words.say(line.loss().label()),
                    100 * line.share(),
                    line.lostKwh() / 1000,
                    line.remainingKwh() / 1000));
    return table;
  }

  /** The year's light on the modules' front, shared among the months as its steps are. */
  private static double[] inPlaneKwhPerM2ByMonth(Production production) {
    Weather weather = production.simulator().weather();
    double[] steps = production.series(Series.INCIDENT_W_PER_M2);
    double[] months = new double[Month.values().length];
    for (int step = 0; step < steps.length; step++) {
      months[weather.localMiddle(step).getMonthValue() - 1] += steps[step];
    }
    double sum = Arrays.stream(months).sum();
    double factor = sum > 0 ? production.incidentKwhPerM2() / sum : 0;
    return Arrays.stream(months).map(month -> factor * month).toArray();
  }

  private static List<Part> months(Production production, Words words) {
    Weather weather = production.simulator().weather();
    double kwp = production.plant().dcPowerKwp();
    Table table =
        new Table(words, "monthly", words.say("The months in figures"))
            .column("Month")
            .column("Horizontal irradiation", "kWh/m²", 1)
            .column("Air temperature", "°C", 1)
            .column("Energy", "MWh", 1)
            .column("Specific yield", "kWh/kWp", 1)
            .column("Incident irradiation, in plane", "kWh/m²", 1)
            .column("Performance ratio", "%", 1);
    double[] inPlane = inPlaneKwhPerM2ByMonth(production);
    double[] mwh =
        Arrays.stream(Month.values())
            .mapToDouble(month -> production.energyKwh(month) / 1000)
            .toArray();
    for (Month month : Month.values()) {
      double energy = mwh[month.getValue() - 1];
      double light = inPlane[month.getValue() - 1];
      table.row(
          words.month(month),
          weather.ghiKwhPerM2(month),
          weather.meanAirTemperatureC(month),
          energy,
          1000 * energy / kwp,
          light,
          100 * (1000 * energy / kwp) / light);
    }
    table.strongRow(
        words.say("Total"),
        Arrays.stream(Month.values()).mapToDouble(weather::ghiKwhPerM2).sum(),
        weather.meanAirTemperatureC(),
        production.energyKwh() / 1000,
        production.specificYieldKwhPerKwp(),
        production.incidentKwhPerM2(),
        100 * production.performanceRatio());
    Chart chart =
        new Chart("columns", words.say("Monthly energy"), 240)
            .set("categories", Arrays.stream(Month.values()).map(words::month).toList())
            .set("y", words.withUnit(words.say("Energy"), "MWh"))
            .set("decimals", 1)
            .item(words.say("Energy at the meter"), "amber", false, mwh);
    return List.of(chart, table);
  }
}
