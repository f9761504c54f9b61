package io.github.sunrow.examples;

import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Text;
import io.github.sunrow.finance.Annuity;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Asset;
import io.github.sunrow.finance.Degradation;
import io.github.sunrow.finance.Depreciation;
import io.github.sunrow.finance.Energy;
import io.github.sunrow.finance.Investment;
import io.github.sunrow.finance.Lcoe;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.Tax;
import io.github.sunrow.finance.Vat;
import io.github.sunrow.finance.WealthTax;
import io.github.sunrow.report.Report;

/** The course's LCOE exercises: the simple formula, Lazard's method, and Uruguay's tax regime. */
final class LazardCase implements Case {
  private static final double MILLION = 1e6;

  @Override
  public String name() {
    return "lazard";
  }

  @Override
  public String summary() {
    return "LCOE of wind and solar, by the simple formula and by Lazard's";
  }

  @Override
  public void run(CaseRun run) {
    run.introduce("The levelised cost of energy (LCOE) of wind and sun, after a Uruguayan course.");
    run.compare("Annuity factors")
        .add("annuity.5pct.25y", "5 % over 25 years", "14.1", Annuity.factor(0.05, 25))
        .add("annuity.10pct.20y", "10 % over 20 years", "8.5", Annuity.factor(0.10, 20))
        .add("annuity.15pct.40y", "15 % over 40 years", "6.6", Annuity.factor(0.15, 40))
        .print();
    wind(run);
    solar(run);
    promotion(run);
    planningCosts(run);
    Appraisal wind = Lazard.wind(21).appraise();
    run.screen().print(wind.equityLcoe());
    run.screen().warn(wind.warnings());
    run.conclude(
        Report.of(wind)
            .withTitle("A wind farm of 175 MW")
            .withSubtitle("Its LCOE by Lazard's method, as a Uruguayan course works it")
            .withNote("The solar plant's inputs are assumed: the course's text leaves them out.")
            .withComparison("Wind, by Lazard's method", wind)
            .withComparison("Wind, the course's recount", Lazard.windRecounted().appraise())
            .withComparison("Wind, by the simple formula", Lazard.simpleWind().appraise())
            .withComparison("Solar, by Lazard's method", Lazard.solar().appraise()),
        "A wind farm of 175 MW has an LCOE of %s USD/MWh by the simple formula, and of %s by Lazard's method, which counts its loan and its taxes."
            .formatted(
                Text.fixed(run.figure("wind.simple_lcoe"), 1),
                Text.fixed(run.figure("wind.lazard_lcoe"), 1)),
        "By Lazard's method, a solar plant has an LCOE of %s USD/MWh."
            .formatted(Text.fixed(run.figure("solar.lazard_lcoe"), 1)));
  }

  private static void wind(CaseRun run) {
    Appraisal lazard = Lazard.wind(21).appraise();
    Lcoe lcoe = lazard.equityLcoe();
    double[] flows = lazard.statement().values(Line.CASH_FLOW);
    Appraisal recount = Lazard.windRecounted().appraise();
    double equityValue = recount.npv() + recount.capex() - recount.debt();
    double simple = Lazard.simpleWind().appraise().nominalLcoePerMwh();
    run.compare("A wind farm of 175 MW")
        .add("wind.simple_lcoe", "Simple LCOE, USD/MWh", "58.4", simple)
        .add("wind.lazard_lcoe", "Lazard's LCOE, USD/MWh", "49.9", lcoe.nominalPerMwh())
        .add("wind.equity_flow.year_1_musd", "Equity, year 1, MUSD", "22.9", flows[1] / MILLION)
        .add("wind.equity_flow.year_2_musd", "Equity, year 2, MUSD", "34.1", flows[2] / MILLION)
        .add("wind.equity_flow.last_musd", "Equity, last year, MUSD", "-2.2", flows[21] / MILLION)
        .add("wind.equity_value_20y_musd", "Equity's value, MUSD", "92.0", equityValue / MILLION)
        .print(
            "Lazard's column \"year 20\" matches the 21st, so its rows use 21 flows and payments.",
            "Equity's value is the course's recount over 20 years, against 94.5 MUSD put in.");
  }

  private static void solar(CaseRun run) {
    Project aged = Lazard.solar().toBuilder().degradation(Degradation.compoundTo(0.86, 30)).build();
    run.compare("Exercise 15: solar, low case, USD/MWh")
        .add("solar.lazard_lcoe", "Lazard's LCOE", "30", equityLcoe(Lazard.solar()))
        .addUnpublished(
            "solar.degraded_lcoe", "With 14 % less in the last year", equityLcoe(aged), 1)
        .print("Assumed: 150 MW, 950 USD/kW, 13 USD/kW a year, 34 %, 30 years, a 30-year loan.");
  }

  private static void promotion(CaseRun run) {
    Project wind = Lazard.windRecounted();
    Investment assets =
        Investment.of(Asset.EQUIPMENT, 0.8 * wind.capex())
            .plus(Asset.CIVIL_WORKS, 0.2 * wind.capex());
    WealthTax wealthTax = WealthTax.of(0.015);
    Tax general =
        Tax.of(0.25, Depreciation.straightLine(20))
            .withLossesCarriedForward(5)
            .withWealthTax(wealthTax)
            .withVat(Vat.offsetAgainstSales(0.22));
    Tax promoted =
        general
            .withReducedRate(0.10, 14)
            .withWealthTax(wealthTax.withEquipmentWaived().withCivilWorksWaivedFor(10));
    double without = equityLcoe(wind.toBuilder().capex(assets).tax(general).build());
    double with = equityLcoe(wind.toBuilder().capex(assets).tax(promoted).build());
    run.compare("The wind farm under Uruguay's taxes, equity LCOE in USD/MWh")
        .addUnpublished("uruguay.general_lcoe", "General regime", without, 1)
        .addUnpublished("uruguay.promoted_lcoe", "Investment promotion", with, 1)
        .print(
            "Assumed: a fifth is civil works, depreciation over 20 years, losses kept 5 years,",
            "and VAT of 22 % recovered from sales.");
  }

  private static void planningCosts(CaseRun run) {
    Ppa falling = Ppa.of(40, 10).withEscalation(Escalation.falling(0.03));
    run.compare("Costs for planning, USD/MWh")
        .add("irena.wind_with_grid", "IRENA's wind, with grid", "41", moved(33, 0.392, 0.40, 9))
        .add("irena.solar_with_grid", "IRENA's solar, with grid", "53", moved(48, 0.172, 0.21, 14))
        .add("price_path.2033", "40 in 2024, in 2033", "30.7", falling.priceInYearPerMwh(10))
        .print();
  }

  /** A plant whose costs are all fixed, at Uruguay's capacity factor. Rate and life cancel out. */
  private static double moved(double lcoe, double worldFactor, double localFactor, double grid) {
    double costPerYear = lcoe * Energy.ofCapacityFactor(1, worldFactor).firstYearMwh();
    return Project.builder()
        .capex(costPerYear * Annuity.factor(0.10, 20))
        .energy(Energy.ofCapacityFactor(1, localFactor))
        .opex(Opex.gridPerMwh(grid))
        .lifeYears(20)
        .discountRate(0.10)
        .build()
        .appraise()
        .nominalLcoePerMwh();
  }

  private static double equityLcoe(Project project) {
    return project.appraise().equityLcoe().nominalPerMwh();
  }
}
