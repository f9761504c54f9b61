package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Lcoe;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.report.internal.document.Chart;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Several appraisals side by side. */
final class Comparisons {
  private static final List<String> TONES =
      List.of("blue", "amber", "green", "red", "violet", "grey");

  private Comparisons() {}

  /** The report's own project comes first, unless it was added under a name. */
  static List<Part> of(Contents contents, Words words) {
    List<Contents.Titled<Appraisal>> appraisals = new ArrayList<>(contents.all(Appraisal.class));
    if (appraisals.isEmpty()) {
      return List.of();
    }
    contents
        .appraisal()
        .filter(own -> appraisals.stream().noneMatch(added -> added.value().equals(own)))
        .ifPresent(own -> appraisals.add(0, new Contents.Titled<>(words.say("This project"), own)));
    Chart chart =
        new Chart("columns", words.say("Project LCOE compared"), 26 * appraisals.size() + 70)
            .set("lying", true)
            .set("categories", appraisals.stream().map(Contents.Titled::title).toList())
            .set("y", words.withUnit(words.say("Project LCOE, nominal"), "¤/MWh"))
            .set("decimals", 2);
    for (Lcoe.Part part : Lcoe.Part.values()) {
      double[] values =
          appraisals.stream()
              .mapToDouble(a -> a.value().projectLcoe().nominalPerMwh(part))
              .toArray();
      if (Arrays.stream(values).anyMatch(value -> value != 0)) {
        chart.series(
            words.say(part.label()), TONES.get(chart.keys().size() % TONES.size()), false, values);
      }
    }
    return List.of(chart, table(appraisals, contents.appraisal(), words));
  }

  private static Table table(
      List<Contents.Titled<Appraisal>> appraisals, Optional<Appraisal> own, Words words) {
    Scale money =
        Scale.ofMoney(appraisals.stream().mapToDouble(a -> a.value().capex()).max().orElseThrow());
    boolean priced = appraisals.stream().anyMatch(a -> Economics.hasRevenue(a.value()));
    Table table =
        new Table(words, "comparison", words.say("Appraisals compared"))
            .column("Project")
            .column("Investment", money.unit(), money.decimals())
            .column("Energy in year 1", "MWh", 0)
            .column("Project LCOE, nominal", "¤/MWh", 2)
            .column("Equity LCOE, nominal", "¤/MWh", 2)
            .column("Break-even price", "¤/MWh", 2);
    if (priced) {
      table.column("NPV", money.unit(), money.decimals()).column("IRR", "%", 2);
    }
    for (Contents.Titled<Appraisal> titled : appraisals) {
      Appraisal appraisal = titled.value();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  titled.title(),
                  money.apply(appraisal.capex()),
                  appraisal.statement().value(Line.ENERGY_MWH, 1),
                  appraisal.nominalLcoePerMwh(),
                  appraisal.equityLcoe().nominalPerMwh(),
                  appraisal.breakEvenPricePerMwh()));
      if (Economics.hasRevenue(appraisal)) {
        cells.add(money.apply(appraisal.npv()));
        cells.add(100 * appraisal.irr().meaningfulRate().orElse(Double.NaN));
      }
      table.row(cells, own.equals(Optional.of(appraisal)));
    }
    return priced && appraisals.stream().anyMatch(a -> IrrWithoutEquity.isOf(a.value()))
        ? table.note(words.say(IrrWithoutEquity.NOTE))
        : table;
  }
}
