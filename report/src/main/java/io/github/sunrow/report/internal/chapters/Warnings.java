package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Risk;
import io.github.sunrow.optimizer.ScenarioResults;
import io.github.sunrow.optimizer.Sweep;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Every warning of everything in a report, each once. */
final class Warnings {
  private Warnings() {}

  static Table of(Contents contents, Words words) {
    Set<String> all = new LinkedHashSet<>();
    Consumer<List<String>> retell =
        warnings -> Messages.in(warnings).forEach(warning -> all.add(words.retell(warning)));
    contents
        .evaluation()
        .ifPresent(
            design -> {
              design
                  .violations()
                  .forEach(
                      check -> all.add(words.say("Limit broken: {}", words.retell(check) + ".")));
              design
                  .brokenConstraints()
                  .forEach(
                      broken -> all.add(words.say("Constraint broken: {}.", words.retell(broken))));
              retell.accept(design.warnings());
            });
    contents
        .production()
        .ifPresent(
            production -> {
              retell.accept(production.warnings());
              if (production.simulator().weather().isSynthetic()) {
                all.add(words.say("The weather is synthetic: it was generated, not measured."));
              }
            });
    contents.appraisal().map(Appraisal::warnings).ifPresent(retell);
    contents.optimum().map(Optimum::warnings).ifPresent(retell);
    for (Contents.Titled<Sweep> sweep : contents.all(Sweep.class)) {
      retell.accept(sweep.value().warnings());
    }
    contents.all(Risk.class).forEach(risk -> retell.accept(risk.value().warnings()));
    for (Contents.Titled<Appraisal> other : contents.all(Appraisal.class)) {
      Messages.in(other.value().warnings()).stream()
          .map(words::retell)
          .filter(w -> !all.contains(w))
          .forEach(w -> all.add(other.title() + ": " + w));
    }
    for (Contents.Titled<ScenarioResults> results : contents.all(ScenarioResults.class)) {
      results
          .value()
          .outcomes()
          .forEach(
              (name, outcome) ->
                  Messages.in(outcome.problems())
                      .forEach(problem -> all.add(name + ": " + words.retell(problem))));
    }
    Table table =
        new Table(words, "warnings", words.say("What deserves a second look")).column("Warning");
    all.forEach(table::row);
    return table;
  }
}
