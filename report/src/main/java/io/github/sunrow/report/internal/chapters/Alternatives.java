package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Leeway;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.ParetoFront;
import io.github.sunrow.optimizer.ScenarioResults;
import io.github.sunrow.optimizer.Variable;
import io.github.sunrow.optimizer.internal.text.DesignDifferences;
import io.github.sunrow.report.internal.document.Cell;
import io.github.sunrow.report.internal.document.Chart;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What else could have been built: maps, rivals, fronts, scenarios and other appraisals. */
final class Alternatives {
  private final Contents contents;
  private final Words words;
  private final List<Part> parts = new ArrayList<>();

  private Alternatives(Contents contents, Words words) {
    this.contents = contents;
    this.words = words;
  }

  static List<Part> of(Contents contents, Words words) {
    Alternatives chapter = new Alternatives(contents, words);
    chapter.parts.addAll(Sweeps.of(contents, words));
    contents.optimum().ifPresent(chapter::search);
    contents.all(ParetoFront.class).forEach(front -> chapter.front(front.value()));
    contents.all(ScenarioResults.class).forEach(chapter::scenarios);
    chapter.parts.addAll(Comparisons.of(contents, words));
    return chapter.parts;
  }

  private void search(Optimum optimum) {
    if (optimum.bestByOption().size() > 1) {
      Map<String, Evaluation> options = new LinkedHashMap<>();
      Map<String, Evaluation> best = optimum.bestByOption();
      for (Message name : Messages.in(best).keySet()) {
        options.put(words.retell(name), best.get(name.toString()));
      }
      ranking("options", "The best design of each option", optimum.objective(), options);
    }
    if (!optimum.runnersUp().isEmpty()) {
      Map<String, Evaluation> rivals =
          new LinkedHashMap<>(Map.of(words.say("Best"), optimum.best()));
      optimum
          .runnersUp()
          .forEach(
              rival ->
                  rivals.put(
                      (rivals.size() + 1) + differences(rival.subPark(), optimum.best().subPark()),
                      rival));
      ranking("runners-up", "Runners-up", optimum.objective(), rivals);
    }
    leeway(optimum);
    Table table =
        new Table(words, "bindings", words.say("What keeps out a better design"))
            .column("Limit")
            .note(
                words.say(
                    "A better design lies one step away, but would break these. Counts move in whole steps, so the optimum need not touch a limit that holds it back."));
    optimum.bindings().forEach(binding -> table.row(words.retell(binding)));
    if (!table.rows().isEmpty()) {
      parts.add(table);
    }
  }

  private String differences(SubPark rival, SubPark best) {
    return DesignDifferences.of(rival, best).stream()
        .map(part -> " · " + words.retell(part))
        .collect(Collectors.joining());
  }

  private void ranking(
      String id, String title, Objective objective, Map<String, Evaluation> ranked) {
    Scale scale =
        Scale.of(
            objective,
            ranked.values().stream().flatMapToDouble(e -> objective.valueOf(e).stream()));
    Table table =
        new Table(words, id, words.say(title))
            .column("Design")
            .headed(
                scale.heading(words, objective), scale.decimals() + (objective.isShare() ? 0 : 1));
    Designs designs = new Designs(words, table, ranked.values().stream().map(Evaluation::plant));
    ranked.forEach(
        (name, e) ->
            designs.add(
                Optional.of(e.plant()),
                table.rows().isEmpty(),
                name,
                scale.apply(objective.valueOf(e))));
    parts.add(
        noteIrr(
            table, ranked.values().stream().anyMatch(e -> IrrWithoutEquity.isOf(e, objective))));
  }

  private Table noteIrr(Table table, boolean hasAlmostNoEquity) {
    return hasAlmostNoEquity ? table.note(words.say(IrrWithoutEquity.NOTE)) : table;
  }

  private void leeway(Optimum optimum) {
    List<Leeway> near = optimum.leeway(0.001);
    List<Leeway> far = optimum.leeway(0.01);
    Table table =
        new Table(words, "leeway", words.say("How firm the optimum is"))
            .column("Variable")
            .column("Best")
            .column("Lowest for 0.1 %")
            .column("Highest for 0.1 %")
            .column("Lowest for 1 %")
            .column("Highest for 1 %")
            .note(
                words.say(
                    "How far each variable can move by itself, within the limits, for that loss of the objective."));
    for (int i = 0; i < near.size(); i++) {
      Variable variable = near.get(i).variable();
      List<Object> cells = new ArrayList<>(List.of(Sweeps.heading(variable, words)));
      DoubleStream.of(
              near.get(i).best(),
              near.get(i).min(),
              near.get(i).max(),
              far.get(i).min(),
              far.get(i).max())
          .forEach(value -> cells.add(Cell.of(words, value, Sweeps.decimals(variable))));
      table.row(cells, false);
    }
    if (!near.isEmpty()) {
      parts.add(table);
    }
  }

  private void front(ParetoFront front) {
    Scale y =
        Scale.of(front.first(), front.points().stream().mapToDouble(ParetoFront.Point::first));
    Scale x =
        Scale.of(front.second(), front.points().stream().mapToDouble(ParetoFront.Point::second));
    Table table =
        new Table(words, "pareto-front", words.say("The designs on the front"))
            .headed(y.heading(words, front.first()), y.decimals())
            .headed(x.heading(words, front.second()), x.decimals());
    Designs designs =
        new Designs(words, table, front.points().stream().map(p -> p.evaluation().plant()));
    Chart chart =
        new Chart("curve", words.say("Pareto front"), 290)
            .set("x", x.heading(words, front.second()))
            .set("y", y.heading(words, front.first()))
            .key(
                "blue",
                words.say("Designs on which neither figure can gain unless the other loses"));
    for (ParetoFront.Point point : front.points()) {
      Plant plant = point.evaluation().plant();
      designs.add(Optional.of(plant), false, y.apply(point.first()), x.apply(point.second()));
      chart.item(
          x.apply(point.second()), y.apply(point.first()), true, Designs.describe(plant, words));
    }
    contents
        .evaluation()
        .filter(
            e ->
                front.points().stream()
                    .limit(1)
                    .allMatch(point -> SameInputs.hold(point.evaluation().study(), e)))
        .filter(e -> front.first().valueOf(e).isPresent() && front.second().valueOf(e).isPresent())
        .ifPresent(
            e ->
                chart
                    .set(
                        "mark",
                        List.of(
                            x.apply(front.second().valueOf(e)), y.apply(front.first().valueOf(e))))
                    .key("red", words.say("This design")));
    boolean noEquity =
        front.points().stream()
            .map(ParetoFront.Point::evaluation)
            .anyMatch(
                e ->
                    IrrWithoutEquity.isOf(e, front.first())
                        || IrrWithoutEquity.isOf(e, front.second()));
    parts.addAll(List.of(chart, noteIrr(table, noEquity)));
  }

  private void scenarios(Contents.Titled<ScenarioResults> titled) {
    ScenarioResults results = titled.value();
    Scale scale =
        Scale.of(
            results.objective(),
            results.outcomes().values().stream().flatMapToDouble(o -> o.value().stream()));
    Table table =
        new Table(words, "scenarios", titled.titleOr(words.say("Scenarios")))
            .column("Scenario")
            .headed(scale.heading(words, results.objective()), scale.decimals());
    Designs designs =
        new Designs(
            words, table, results.outcomes().values().stream().flatMap(o -> o.plant().stream()));
    results
        .outcomes()
        .forEach(
            (name, outcome) -> {
              String status = Designs.status(outcome, words);
              designs.add(
                  outcome.plant(),
                  false,
                  status.isEmpty() ? name : name + " (" + status + ")",
                  scale.apply(outcome.value()));
            });
    parts.add(
        noteIrr(table, IrrWithoutEquity.isAmong(results.outcomes().values(), results.objective())));
  }
}
