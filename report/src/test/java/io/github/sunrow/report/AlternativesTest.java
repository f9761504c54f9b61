package io.github.sunrow.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.PriceSeries;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Loan;
import io.github.sunrow.finance.Market;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.optimizer.Axis;
import io.github.sunrow.optimizer.Constraint;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Input;
import io.github.sunrow.optimizer.MountingOption;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.optimizer.Risk;
import io.github.sunrow.optimizer.Scenario;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.Sweep;
import io.github.sunrow.optimizer.Uncertainty;
import io.github.sunrow.optimizer.Variable;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class AlternativesTest {
  private static final Study STUDY = small().build();
  private static final Optimum OPTIMUM = STUDY.optimize(Objective.npv());
  private static final Axis TILTS = Axis.of(Variable.TILT_DEG, 0, 20, 60);
  private static final Axis PITCHES = Axis.of(Variable.PITCH_M, 6, 30);

  private static Study.Builder small() {
    return Plants.study("M").pin(Variable.ROWS, 6);
  }

  /** The tilts of the allowed cells, none of which may beat the optimum. */
  private static List<Double> allowedTilts(Study.Builder study) {
    Optimum optimum = study.build().optimize(Objective.lcoe());
    Map<Boolean, List<String[]>> byAllowed =
        Pages.cells(Report.of(optimum), "sweep.csv").stream()
            .filter(cells -> !cells[2].startsWith("–"))
            .collect(Collectors.partitioningBy(cells -> cells[3].isEmpty()));
    Predicate<String[]> better = cells -> Double.parseDouble(cells[2]) < 0.9999 * optimum.value();
    assertThat(byAllowed.get(false)).anyMatch(better);
    assertThat(byAllowed.get(true)).noneMatch(better);
    return byAllowed.get(true).stream().map(cells -> Double.valueOf(cells[0])).distinct().toList();
  }

  @Test
  void theMapAllowsOnlyTheTiltsThatTheStudyDid() {
    assertThat(allowedTilts(small().list(Variable.TILT_DEG, 10, 40)))
        .containsExactlyInAnyOrder(10.0, 40.0);
    assertThat(allowedTilts(small().bound(Variable.TILT_DEG, 0, 15)))
        .hasSize(7)
        .allMatch(tilt -> tilt <= 15);
    assertThat(
            allowedTilts(
                small()
                    .mountings(MountingOption.exactly(Mounting.fixed(10, Azimuth.fromNorth(5))))))
        .containsExactly(10.0);
  }

  @Test
  void anAddedSweepAllowsOnlyWhatTheSearchCouldChoose() {
    Sweep turned =
        STUDY
            .holding(OPTIMUM.best().plant())
            .sweep(Objective.npv(), Axis.of(Variable.AZIMUTH_DEG, -5, 0, 5));
    assertThat(Pages.cells(Report.of(OPTIMUM).withSweep(turned), "sweep-2.csv"))
        .extracting(cells -> cells[2])
        .containsExactly("outside the study's bounds", "", "outside the study's bounds");
  }

  private static List<String> captions(Study.Builder swept) {
    Sweep sweep =
        swept.holding(OPTIMUM.best().plant()).build().sweep(Objective.npv(), TILTS, PITCHES);
    return Pages.of(Report.of(OPTIMUM).withSweep(sweep))
        .select("#alternatives figcaption")
        .eachText();
  }

  @Test
  void theDesignIsMarkedOnlyOnASweepOfItsOwnInputs() {
    assertThat(captions(small())).singleElement().asString().contains("The optimum");
    for (Study.Builder other :
        List.of(
            small().costs(STUDY.costs().scaledBy(0.5)),
            small().ppa(Ppa.of(70, 20)),
            small().albedo(0.5))) {
      List<String> captions = captions(other);
      assertThat(captions).hasSize(2);
      assertThat(captions.get(1))
          .contains("The best cell", "not those of this report's design")
          .doesNotContain("The optimum");
    }
  }

  @Test
  void aMapOfAnotherPlantOrOtherConstraintsSaysSoAndLeavesTheReportsOwn() {
    Plant other = STUDY.evaluate(Plants.park(Mounting.fixed(5)).rows(3).build()).plant();
    for (Study held :
        List.of(
            STUDY.holding(other),
            small().constraints(Constraint.budget(1e9)).holding(OPTIMUM.best().plant()).build())) {
      List<String> captions =
          Pages.of(Report.of(OPTIMUM).withSweep(held.sweep(Objective.npv(), TILTS, PITCHES)))
              .select("#alternatives figcaption")
              .eachText();
      assertThat(captions).hasSize(2);
      assertThat(captions.get(0)).contains("The optimum");
      assertThat(captions.get(1)).contains("another design").doesNotContain("The optimum");
    }
  }

  @Test
  void aCurveShowsTheDcAcThatWholeRowsReach() {
    Study held = STUDY.holding(OPTIMUM.best().plant());
    double sixRows = OPTIMUM.best().subPark().dcAcRatio();
    Sweep exact =
        held.sweep(Objective.npv(), Axis.of(Variable.DC_AC_RATIO, sixRows * 5 / 6, sixRows));
    assertThat(exact.warnings()).isEmpty();
    assertThat(
            held.sweep(Objective.npv(), Axis.of(Variable.AC_POWER_KW, 50, 160)).at(0, 0).problems())
        .containsExactly("50 kW is too little for one sub-park, which has 160 kW.");
    double asked = sixRows * 5.4 / 6;
    Sweep rounded = held.sweep(Objective.irr(), Axis.of(Variable.DC_AC_RATIO, asked, sixRows));
    assertThat(rounded.warnings()).singleElement().asString().contains("DC/AC", "in place of");
    String warning = rounded.warnings().get(0);
    assertThat(rounded.toString()).contains(warning);
    Report report = Report.of(OPTIMUM).withSweep(rounded);
    assertThat(report.toCsv().get("warnings.csv")).contains(warning);
    Element page = Pages.of(report);
    assertThat(page.select("#alternatives figcaption").get(1).text())
        .contains(warning, "This design")
        .doesNotContain("The optimum");
    assertThat(page.select("#alternatives .chart").get(1).attr("data-chart"))
        .contains(String.valueOf(sixRows * 5 / 6).substring(0, 4))
        .doesNotContain("[" + String.valueOf(asked).substring(0, 4));
  }

  @Test
  void theSummarySaysWhatItsMoneyRestsOn() {
    Element summary = Pages.of(Report.of(OPTIMUM).withCurrency("USD")).selectFirst("#summary");
    assertThat(summary.text())
        .containsPattern("by more than [\\d,.]+ USD\\. ")
        .contains("Equity IRR")
        .doesNotContain("expected energy", "Withheld");
    Uncertainty doubts = Uncertainty.none().withEnergy("Model", 0.05);
    Plant plant = OPTIMUM.best().plant();
    Study cautious = small().exceedance(0.9, doubts).build();
    Element atP90 =
        Pages.of(Report.of(cautious.evaluate(plant)).withRisk(cautious.risk(plant, doubts)));
    assertThat(atP90.select("#summary").text())
        .contains("energy at the P90 of the life, not of the expected energy")
        .doesNotContain("not assessed");
    assertThat(Pages.note(atP90, "exceedance")).isEmpty();
    Risk brighter = small().albedo(0.5).build().risk(plant, doubts);
    assertThat(Pages.note(Pages.of(Report.of(OPTIMUM).withRisk(brighter)), "exceedance"))
        .contains("not the energy of this report's design");
    double[] prices = new double[8760];
    Arrays.setAll(prices, hour -> hour % 24 == 15 ? -5 : 60);
    Market market =
        Market.of(
            PriceSeries.of(Instant.parse("2023-01-01T00:00:00Z"), Duration.ofHours(1), prices));
    Evaluation merchant =
        small().ppa(Ppa.of(45, 20).withShareOfEnergy(0.5)).market(market).build().evaluate(plant);
    double withheldMwh = merchant.appraisal().statement().value(Statement.Line.WITHHELD_MWH, 1);
    assertThat(Pages.rows(Pages.of(Report.of(merchant)), "economics"))
        .contains("Withheld at negative prices in year 1 " + Text.fixed(withheldMwh, 0) + " MWh");
  }

  @Test
  void aComparisonHasTheReportsOwnProjectOnce() {
    Appraisal own = WorkbookTest.PROJECTS.get("plain").appraise();
    Report report =
        Report.of(own).withComparison("Other", WorkbookTest.PROJECTS.get("costs").appraise());
    assertThat(Pages.cells(report, "comparison.csv"))
        .extracting(cells -> cells[0])
        .containsExactly("This project", "Other");
    assertThat(Pages.of(report).select("#alternatives .chart").attr("data-chart"))
        .contains("This project");
    assertThat(
            Pages.of(report.withComparison("Ours", own))
                .select("[data-table=comparison] tr.strong")
                .eachText())
        .singleElement()
        .asString()
        .startsWith("Ours");
  }

  @Test
  void anIrrIsAPercentageEverywhereAndHasAFootnoteWithoutEquity() {
    Study rich =
        Plants.study("M")
            .ppa(Ppa.of(150, 20))
            .loan(Loan.sculpted(1.1, 0.03, 20))
            .constraints(Constraint.atLeast(Objective.irr(), 0.1))
            .build();
    Optimum optimum = rich.optimize(Objective.irr());
    Study held = rich.holding(optimum.best().plant());
    Element page =
        Pages.of(
            Report.of(optimum)
                .withScenarios("S", held.compare(Objective.irr(), Scenario.unchanged("Base")))
                .withSensitivity(held.sensitivity(Objective.irr(), Input.opex()))
                .withSweep(held.sweep(Objective.irr(), TILTS, PITCHES))
                .withComparison("Other", OPTIMUM.best().appraisal()));
    String percent =
        Text.percent(
            optimum.best().appraisal().unlevered().irr().meaningfulRate().orElseThrow(), 2);
    assertThat(Pages.rows(page, "economics")).contains("IRR without the loan " + percent);
    assertThat(page.select("#summary .text").text()).contains("percentage points");
    assertThat(Pages.rows(page, "study")).contains("Constraints IRR at least 10 %");
    assertThat(optimum.toString()).startsWith("The highest IRR without the loan is " + percent);
    assertThat(page.select("[data-table=runners-up] th").eachText())
        .contains("IRR without the loan (%)");
    assertThat(
            List.of(
                Pages.note(page, "economics"),
                Pages.note(page, "scenarios"),
                Pages.note(page, "comparison"),
                page.select("#alternatives figcaption").text(),
                page.select("#risk figcaption").text()))
        .allMatch(note -> note.contains("IRR means little"));
  }
}
