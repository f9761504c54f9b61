package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.optimizer.Distribution;
import io.github.sunrow.optimizer.MonteCarlo;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Outcome;
import io.github.sunrow.optimizer.Risk;
import io.github.sunrow.optimizer.Sensitivity;
import io.github.sunrow.optimizer.Uncertainty;
import io.github.sunrow.report.internal.document.Cell;
import io.github.sunrow.report.internal.document.Chart;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tornadoes, the energy at each level of confidence, and the spread of the results. */
final class RiskChapter {
  private static final List<Integer> LEVELS = List.of(50, 75, 90, 99);
  private static final int BINS = 24;

  private final Words words;
  private final List<Part> parts = new ArrayList<>();

  private RiskChapter(Words words) {
    this.words = words;
  }

  static List<Part> of(Contents contents, Words words) {
    RiskChapter chapter = new RiskChapter(words);
    contents.all(Sensitivity.class).forEach(chapter::tornado);
    for (Contents.Titled<Risk> risk : contents.all(Risk.class)) {
      chapter.exceedance(risk.value(), SameInputs.isOf(risk.value(), contents));
    }
    contents.all(MonteCarlo.class).forEach(lives -> chapter.spread(lives.value()));
    return chapter.parts;
  }

  private void tornado(Contents.Titled<Sensitivity> titled) {
    Sensitivity sensitivity = titled.value();
    Objective objective = sensitivity.objective();
    List<Sensitivity.Response> responses = sensitivity.responses();
    Scale scale =
        Scale.of(
            objective,
            responses.stream()
                .flatMap(r -> r.outcomes().values().stream())
                .flatMapToDouble(o -> o.value().stream()));
    String title = titled.titleOr(words.say("Sensitivity: {}", words.name(objective.name())));
    String figure = scale.heading(words, objective);
    double base = scale.apply(sensitivity.base().value());
    Table table =
        new Table(words, "sensitivity", title, Table.Trait.DATA_ONLY)
            .column("Input")
            .column("Change", "%", 1)
            .headed(figure, scale.decimals())
            .column("Remark");
    Chart chart =
        new Chart("ranges", title, 24 * responses.size() + 60).set("x", figure).set("base", base);
    List<String> names = new ArrayList<>();
    for (Sensitivity.Response response : responses) {
      String name = words.name(response.name());
      response
          .outcomes()
          .forEach(
              (factor, outcome) ->
                  table.row(
                      name,
                      100 * (factor - 1),
                      scale.apply(outcome.value()),
                      Designs.status(outcome, words)));
      bars(
          chart,
          names.size(),
          base,
          scale.apply(response.low().value()),
          scale.apply(response.high().value()),
          scale.decimals());
      names.add(
          name
              + " ("
              + span(response.outcomes().firstKey() - 1, response.outcomes().lastKey() - 1)
              + ")");
    }
    String from =
        words.say(
            "The bars start from {}.",
            (Cell.of(words, base, scale.decimals()).text() + " " + words.say(scale.unit()))
                .strip());
    String design =
        words.say(
            sensitivity.study().heldDesign().isPresent()
                ? "The design is held."
                : "The design is optimised again for each change.");
    List<Outcome> outcomes =
        responses.stream().flatMap(r -> r.outcomes().values().stream()).toList();
    String caution =
        IrrWithoutEquity.isAmong(outcomes, objective) ? " " + words.say(IrrWithoutEquity.NOTE) : "";
    chart
        .set("categories", names)
        .key("blue", words.say("The input is lower"))
        .key("amber", words.say("The input is higher"))
        .note(from + " " + design + caution);
    parts.addAll(List.of(chart, table));
  }

  private String span(double down, double up) {
    return Math.abs(down + up) < 1e-9
        ? "±" + words.number(100 * up) + " %"
        : words.change(down, 0) + ", " + words.change(up, 0);
  }

  /** Where both bars go one way, the shorter is drawn last and has no label to collide. */
  private void bars(Chart chart, int row, double base, double low, double high, int decimals) {
    boolean oneWay = (low - base) * (high - base) >= 0;
    boolean lowFirst = !(Math.abs(high - base) > Math.abs(low - base));
    for (boolean isLow : new boolean[] {lowFirst, !lowFirst}) {
      double end = isLow ? low : high;
      if (Double.isFinite(end)) {
        double from = Double.isFinite(base) ? base : end;
        chart.item(
            row,
            from,
            end,
            isLow ? "blue" : "amber",
            oneWay && isLow != lowFirst ? "" : words.fixed(end, decimals),
            end >= from);
      }
    }
  }

  private void exceedance(Risk risk, boolean isOwn) {
    String energy = words.withUnit(words.say("Energy in year 1"), "MWh");
    Chart chart =
        new Chart("curve", words.say("Probability of exceeding an energy"), 250)
            .set("x", energy)
            .set("y", words.withUnit(words.say("Probability"), "%"))
            .set("mark", List.of(risk.firstYearEnergyMwh(0.9), 90.0))
            .key("red", "P90: " + words.fixed(risk.firstYearEnergyMwh(0.9), 0) + " MWh");
    IntStream.of(99, 97, 95, 90, 85, 80, 75, 70, 60, 50, 40, 30, 25, 20, 15, 10, 5, 3, 1)
        .forEach(
            level -> chart.item(risk.firstYearEnergyMwh(level / 100.0), level, true, "P" + level));
    Table table =
        new Table(words, "exceedance", words.say("Energy exceeded"), Table.Trait.HALF)
            .column("Level")
            .column("Year 1", "MWh", 0)
            .column("Whole life", "MWh", 0);
    LEVELS.forEach(
        level ->
            table.row(
                List.of(
                    "P" + level,
                    risk.firstYearEnergyMwh(level / 100.0),
                    risk.lifetimeEnergyMwh(level / 100.0)),
                level == 90));
    if (!isOwn) {
      String note =
          words.say(
              "This is not the energy of this report's design: the plant or its inputs differ.");
      chart.note(note);
      table.note(note);
    }
    Uncertainty stated = risk.uncertainty();
    Table errors =
        new Table(
            words,
            "uncertainty",
            words.say("Standard deviations"),
            Table.Trait.FIGURES,
            Table.Trait.HALF);
    stated
        .irradiance()
        .forEach(
            (source, sigma) ->
                errors.row(words.say("Light: {}", source), Cell.of(words, 100 * sigma, 1), "%"));
    stated
        .energy()
        .forEach((source, sigma) -> errors.row(source, Cell.of(words, 100 * sigma, 1), "%"));
    errors
        .percent("Energy from year to year", risk.yearToYear(), 1)
        .percent("Investment", stated.capex(), 1)
        .percent("Running costs", stated.opex(), 1)
        .percent("Energy price", stated.energyPrice(), 1);
    if (stated.marketPrice() > 0) {
      errors.percent("Market price", stated.marketPrice(), 1);
    }
    parts.addAll(List.of(chart, table, errors));
  }

  private void spread(MonteCarlo lives) {
    double[] npvs = lives.npv().values();
    DoubleSummaryStatistics range = Arrays.stream(npvs).summaryStatistics();
    Scale money = Scale.ofMoney(Math.max(Math.abs(range.getMin()), Math.abs(range.getMax())));
    int bins = range.getMax() - range.getMin() > 1e-9 * Math.abs(range.getMax()) ? BINS : 1;
    double width = (range.getMax() - range.getMin()) / bins;
    double[] shares = new double[bins];
    for (double npv : npvs) {
      shares[bins == 1 ? 0 : Math.min(bins - 1, (int) ((npv - range.getMin()) / width))] +=
          100.0 / npvs.length;
    }
    parts.add(
        new Chart("columns", words.say("Spread of the NPV"), 240)
            .set(
                "categories",
                IntStream.range(0, bins)
                    .mapToObj(i -> money.text(words, range.getMin() + (i + 0.5) * width))
                    .toList())
            .set("x", words.withUnit(words.say("NPV"), money.unit()))
            .set("y", words.withUnit(words.say("Share of the lives"), "%"))
            .set("decimals", 1)
            .item(words.say("Share of the lives"), "blue", false, shares)
            .note(
                words.say(
                    "{#} random lives, from seed {}. The NPV is negative in {} of them.",
                    lives.draws(),
                    String.valueOf(lives.seed()),
                    words.percent(lives.probabilityOfLoss(), 1))));
    Table table =
        new Table(words, "monte-carlo", words.say("Results over the random lives"))
            .column("Item")
            .column("Mean")
            .note(words.say("P90 is the value that 90 % of the lives reach or beat."));
    LEVELS.forEach(level -> table.headed("P" + level, 0));
    addLevels(table, "NPV", lives.npv(), money, true);
    addLevels(table, "Project LCOE, nominal", lives.lcoePerMwh(), new Scale(1, "¤/MWh", 2), false);
    lives
        .minDscr()
        .ifPresent(dscr -> addLevels(table, "Least DSCR", dscr, new Scale(1, "", 2), true));
    parts.add(table);
  }

  private void addLevels(
      Table table, String english, Distribution draws, Scale scale, boolean moreIsBetter) {
    List<Object> cells = new ArrayList<>(List.of(words.withUnit(words.say(english), scale.unit())));
    DoubleStream.concat(
            DoubleStream.of(draws.mean()),
            LEVELS.stream()
                .mapToDouble(level -> draws.quantile((moreIsBetter ? 100 - level : level) / 100.0)))
        .forEach(value -> cells.add(Cell.of(words, scale.apply(value), scale.decimals())));
    table.row(cells, false);
  }
}
