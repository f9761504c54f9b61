package io.github.sunrow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Income;
import io.github.sunrow.finance.Loan;
import io.github.sunrow.finance.Market;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.optimizer.Axis;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.optimizer.Sweep;
import io.github.sunrow.optimizer.Uncertainty;
import io.github.sunrow.optimizer.Variable;
import java.io.IOException;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class BatteryReportTest {
  static Evaluation inAMarket() {
    Plant alone = Plant.of(Plants.park(Mounting.fixed(25)).build(), 1);
    Battery cells =
        Battery.builder()
            .powerKw(alone.acPowerKw() / 3)
            .storedEnergyKwh(alone.acPowerKw())
            .chargeEfficiency(0.9)
            .dischargeEfficiency(0.9)
            .coupling(Battery.Coupling.DC)
            .build();
    Study study = Plants.study("A").build();
    return study.toBuilder()
        .terms(
            Terms.builder()
                .market(WorkbookTest.PROJECTS.get("market-stop").terms().market().orElseThrow())
                .lifeYears(2)
                .discountRate(0.06)
                .build())
        .costs(study.costs().toBuilder().batteryPerKw(90).batteryPerKwh(130).build())
        .build()
        .evaluate(
            alone
                .withBattery(cells)
                .withGridConnection(
                    GridConnection.direct()
                        .withExportLimitKw(alone.acPowerKw() / 2)
                        .withImportLimitKw(50)));
  }

  @Test
  void theChapterBalancesItsEnergyAndShowsItsDispatch() {
    Evaluation design = inAMarket();
    Element page = Pages.of(Report.of(design));
    assertThat(Pages.rows(page, "design")).contains("Battery power 53 kW", "Battery store 160 kWh");
    assertThat(page.select("#single-line text").eachText()).contains("Battery, DC-coupled");
    assertThat(Pages.rows(page, "sales").get(0)).contains("Revenue added by the battery");
    Element chapter = page.selectFirst("#storage");
    assertThat(chapter.select("figcaption").last().text()).contains("This design");
    assertThat(chapter.select("[data-chart]")).hasSize(4);
    assertThat(chapter.selectFirst("tr:contains(Total in)").child(1).text())
        .isNotEmpty()
        .isEqualTo(chapter.selectFirst("tr:contains(Total out)").child(1).text());
    assertThat(chapter.select("[data-chart]").get(0).attr("data-chart"))
        .contains(design.study().weather().site().latitudeDeg() < 0 ? "21 Dec" : "21 Jun");
    assertThat(Jsoup.parse(Report.of(design).withLanguage(Language.SPANISH).toHtml()).text())
        .contains("Una semana de verano")
        .doesNotContainIgnoringCase("battery");
  }

  @Test
  void theMapOfSizesHasThoseThatTheStudyLists() {
    Evaluation free = inAMarket();
    Battery cells = free.plant().battery().orElseThrow();
    Evaluation design =
        free.study().toBuilder()
            .battery(cells)
            .list(Variable.BATTERY_POWER_KW, 40, 70)
            .list(Variable.BATTERY_HOURS, 2, 5)
            .build()
            .evaluate(free.plant().withBattery(cells.withSize(40, 5)));
    assertThat(Pages.cells(Report.of(design), "sweep.csv"))
        .extracting(row -> row[0] + " kW " + row[1] + " h")
        .containsExactly(
            "0 kW 2 h", "40 kW 2 h", "70 kW 2 h", "0 kW 5 h", "40 kW 5 h", "70 kW 5 h");
  }

  @Test
  void theSummarySaysThatItsP90CountsTheBattery() {
    Evaluation design = inAMarket();
    Report report =
        Report.of(design).withRisk(design.study().risk(design.plant(), Uncertainty.none()));
    assertThat(Pages.note(Pages.of(report), "summary-yield"))
        .endsWith("The P50 and P90 count the battery.");
  }

  @Test
  void aSweepUnderTermsThatAllowNoBatteryIsStillDrawn() {
    Evaluation design = inAMarket();
    Sweep sweep =
        design.study().toBuilder()
            .terms(
                Terms.builder()
                    .discountRate(0.06)
                    .ppa(Ppa.of(50, 2).withPayment(Ppa.Payment.ENERGY_AVAILABLE))
                    .build())
            .holding(design.plant().withoutBattery())
            .build()
            .sweep(Objective.npv(), Axis.of(Variable.TILT_DEG, 20, 30));
    assertThat(
            Pages.of(Report.of(design).withSweep(sweep)).select("#alternatives figcaption").text())
        .contains("not those of this report's design");
  }

  @Test
  void theHoursAddUpToTheStatementWhereTheMarketsShareIsWithheld() {
    Evaluation merchant = inAMarket();
    Evaluation design =
        merchant.study().toBuilder()
            .ppa(Ppa.of(50, 2).withShareOfEnergy(0.6))
            .market(
                merchant
                    .study()
                    .terms()
                    .market()
                    .orElseThrow()
                    .withNegativePrices(Market.NegativePrices.STOP_UNCONTRACTED))
            .build()
            .evaluate(merchant.plant());
    Statement statement = design.appraisal().statement();
    double mwh = 0;
    double revenue = 0;
    for (String row : Report.of(design).toCsv().get("dispatch.csv").lines().skip(1).toList()) {
      String[] cells = row.split(",", -1);
      mwh += Double.parseDouble(cells[5]) / 1000;
      revenue += Double.parseDouble(cells[5]) / 1000 * Double.parseDouble(cells[1]);
    }
    assertThat(statement.value(Line.WITHHELD_MWH, 1)).isGreaterThan(0.01 * mwh);
    assertThat(mwh).isCloseTo(statement.value(Line.ENERGY_MWH, 1), withinPercentage(0.05));
    assertThat(revenue).isCloseTo(statement.value(Line.REVENUE, 1), withinPercentage(0.05));
  }

  @Test
  void aBatteryReachesTheWorkbookUnderAContractAMarketOrBoth() throws IOException {
    Plant alone = Plant.of(Plants.park(Mounting.fixed(25)).build(), 1);
    Battery cells =
        Battery.builder()
            .powerKw(alone.acPowerKw() / 3)
            .storedEnergyKwh(alone.acPowerKw())
            .chargeEfficiency(0.94)
            .dischargeEfficiency(0.94)
            .fadePerYear(0.02)
            .augmentedEveryYears(4)
            .build();
    Plant plant =
        alone
            .withBattery(cells)
            .withGridConnection(GridConnection.direct().withExportLimitKw(alone.acPowerKw() / 2));
    Study study = Plants.study("A").build();
    UnitCosts costs =
        study.costs().toBuilder()
            .batteryPerKw(90)
            .batteryPerKwh(130)
            .batteryOpex(Opex.perKwAc(4))
            .build();
    Terms market = WorkbookTest.PROJECTS.get("market-stop").terms();
    Ppa hourly =
        WorkbookTest.PROJECTS.get("hourly").terms().ppa().withPayment(Ppa.Payment.ENERGY_DELIVERED);
    for (Terms.Builder terms :
        List.of(
            market.toBuilder().ppa(Ppa.of(0, market.lifeYears())),
            market.toBuilder()
                .ppa(hourly.withPriceAfterContract(0, 0).withShareOfEnergy(0.5))
                .loan(Loan.sculpted(1.3, 0.05, 5).withSizingEnergyFactor(0.9)),
            Terms.builder().discountRate(0.06).ppa(hourly.withPriceAfterContract(30, 3)))) {
      Appraisal appraisal =
          study.toBuilder()
              .terms(terms.otherIncome(Income.perBatteryKw(20)).build())
              .costs(costs)
              .build()
              .evaluate(plant)
              .appraisal();
      assertThat(appraisal.statement().total(Line.BATTERY_REVENUE)).isPositive();
      WorkbookTest.assertAgrees("battery", WorkbookTest.book(appraisal.project()), appraisal);
    }
  }
}
