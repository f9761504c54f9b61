package io.github.sunrow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.finance.Budget;
import io.github.sunrow.finance.BudgetLine;
import io.github.sunrow.finance.Degradation;
import io.github.sunrow.finance.Loan;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.Uncertainty;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** What a client looks for in the summary, the months, the cash flow and the budget. */
class FiguresTest {
  private static final Study STUDY =
      Plants.study("Salto")
          .budget(Budget.of(BudgetLine.perWp("Works", 0.16), BudgetLine.share("EPC", 0.1, "Works")))
          .build();

  /** Twelve sub-parks of 576 modules of 325 Wp: 2,246.4 kWp. */
  private static final Evaluation DESIGN = STUDY.evaluate(Plants.park(Mounting.fixed(0)).build());

  private static final Report REPORT = Report.of(DESIGN).withCurrency("USD");
  private static final Element PAGE = Pages.of(REPORT);

  @Test
  void theSummaryHasTheSiteTheYieldThePriceAndTheWholePlantsCounts() {
    assertThat(PAGE.select("#summary tr").eachText())
        .contains(
            "Site Salto",
            "Latitude 31.3 ° S",
            "Export limit 1,700 kW",
            "Price in year 1 45.00 USD/MWh",
            "Inverter 12 × I160",
            "Modules 6,912",
            "P90 of year 1 not assessed",
            "Specific yield "
                + Text.fixed(DESIGN.production().energyKwh() / 2246.4, 0)
                + " kWh/kWp",
            "Performance ratio " + Text.percent(DESIGN.production().performanceRatio(), 1));
  }

  @Test
  void theSummarysP90IsThatOfItsOwnPlant() {
    Uncertainty error = Uncertainty.none().withEnergy("Data", 0.05);
    Plant other = STUDY.evaluate(Plants.park(Mounting.fixed(30)).build()).plant();
    Study older =
        STUDY.toBuilder().degradation(Degradation.linear(0.005).withFirstYearLoss(0.05)).build();
    Report report =
        REPORT
            .withRisk(STUDY.risk(other, error))
            .withRisk(older.risk(DESIGN.plant(), error))
            .withRisk(STUDY.risk(DESIGN.plant(), error));
    double p90 = DESIGN.appraisal().statement().value(Line.ENERGY_MWH, 1) * (1 - 1.2815516 * 0.05);
    assertThat(Pages.rows(Pages.of(report), "summary-yield"))
        .contains("P90 of year 1 " + Text.fixed(p90, 0) + " MWh");
  }

  @Test
  void levelModulesHaveEachMonthsHorizontalLightInTheirPlane() {
    assertThat(Pages.cells(REPORT, "monthly.csv"))
        .hasSize(13)
        .allSatisfy(
            cells -> {
              double horizontal = Double.parseDouble(cells[1]);
              assertThat(Double.parseDouble(cells[5])).isCloseTo(horizontal, withinPercentage(0.5));
              assertThat(Double.parseDouble(cells[6]))
                  .isCloseTo(
                      100 * Double.parseDouble(cells[4]) / horizontal, withinPercentage(0.5));
            });
  }

  @Test
  void theCashFlowHasEbitdaDebtAndCover() {
    Project.Builder project =
        Project.builder()
            .capex(100_000)
            .firstYearEnergyMwh(1000)
            .ppa(Ppa.of(40, 5))
            .opex(Opex.perYear(10_000))
            .discountRate(0);
    assertThat(Pages.rows(Pages.of(Report.of(project.build().appraise())), "cash-flow").get(0))
        .endsWith("EBITDA (m.u.)");
    List<String> rows =
        Pages.rows(
            Pages.of(Report.of(project.loan(Loan.shareOfCapex(0.6, 0, 3)).build().appraise())),
            "cash-flow");
    assertThat(rows.get(0)).endsWith("EBITDA (m.u.) Debt at year end (m.u.) DSCR");
    assertThat(rows.get(2)).endsWith(" 30,000 40,000 1.50");
    assertThat(rows.get(5)).endsWith(" 30,000 0 –");
  }

  @Test
  void aBudgetLinesQuantityTimesItsPriceIsItsAmount() throws IOException {
    assertThat(Pages.rows(PAGE, "budget"))
        .contains(
            "Item Quantity Unit price Unit Amount (USD)",
            "Works 2,246,400 0.16 USD/Wp 359,424",
            "EPC 359,424 10 % of Works 35,942");
    Map<String, List<Object>> sheet = new Book(REPORT.toXlsx()).rows("Investment", false);
    assertThat((Double) sheet.get("Works").get(0)).isCloseTo(2_246_400, within(1e-6));
    assertThat((Double) sheet.get("EPC").get(0)).isCloseTo(359_424, within(1e-6));
  }

  @Test
  void lossesThatNeverExpireSaySo() {
    assertThat(Pages.rows(PAGE, "financial-inputs"))
        .contains("Tax losses carried forward, and never expire")
        .noneMatch(row -> row.contains("100 years"));
    assertThat(
            Pages.rows(
                Pages.of(Report.of(WorkbookTest.PROJECTS.get("sculpted").appraise())),
                "financial-inputs"))
        .contains("Losses expire after 5 years");
  }

  @Test
  void theBifacialGainSaysHowItDiffersFromTheRearLight() {
    PvModule module = Plants.module("B").toBuilder().bifaciality(0.8).build();
    SubPark park = Plants.park(Mounting.fixed(25)).bench(Bench.portrait(module, 2, 12)).build();
    Element page = Pages.of(Report.of(Plants.simulate(Plants.SOUTH, park)));
    assertThat(Pages.rows(page, "yield"))
        .anyMatch(row -> row.startsWith("Bifacial gain at the meter"));
    assertThat(Pages.note(page, "yield")).contains("monofacial", "rear light", "clipping");
  }

  @Test
  void theRunningTitleCannotLeaveItsStyleRule() {
    Report report =
        Report.of(WorkbookTest.PROJECTS.get("plain").appraise()).withTitle("Añ \"</style>");
    assertThat(Pages.of(report).selectFirst("style").data())
        .contains(
            "@top-left { content: var(--title);",
            "--title: \"A\\f1 \\20 \\22 \\3c \\2f style\\3e \";");
  }
}
