package io.github.sunrow.report;

import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.PriceSeries;
import io.github.sunrow.finance.Asset;
import io.github.sunrow.finance.Budget;
import io.github.sunrow.finance.BudgetLine;
import io.github.sunrow.finance.Construction;
import io.github.sunrow.finance.Degradation;
import io.github.sunrow.finance.Depreciation;
import io.github.sunrow.finance.Discounting;
import io.github.sunrow.finance.Energy;
import io.github.sunrow.finance.Income;
import io.github.sunrow.finance.Inflation;
import io.github.sunrow.finance.Investment;
import io.github.sunrow.finance.Loan;
import io.github.sunrow.finance.Market;
import io.github.sunrow.finance.NetMetering;
import io.github.sunrow.finance.Opex;
import io.github.sunrow.finance.Outlay;
import io.github.sunrow.finance.PlantSize;
import io.github.sunrow.finance.PriceIndex;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Reserves;
import io.github.sunrow.finance.Salvage;
import io.github.sunrow.finance.Tax;
import io.github.sunrow.finance.Vat;
import io.github.sunrow.finance.Wacc;
import io.github.sunrow.finance.WealthTax;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Projects that use every financial option between them. */
final class Projects {
  private final double k;

  /** Two sets with different {@code k} have the same options, and differ in every number. */
  Projects(double k) {
    this.k = k;
  }

  private Project.Builder base() {
    return Project.builder()
        .capex(
            Investment.of(Asset.EQUIPMENT, 70e6 * k)
                .plus(Asset.INVERTERS, 6e6 / k)
                .plus(Asset.CIVIL_WORKS, 20e6 * k)
                .plus(Asset.LAND, 4e6 / k))
        .size(PlantSize.ofDcKwp(1e5 * k).withAcKw(8e4 / k).withLandM2(2e6 * k))
        .firstYearEnergyMwh(190_000 / k)
        .degradation(Degradation.compound(0.005 * k).withFirstYearLoss(0.02 * k))
        .opex(Opex.perYear(1.5e6 * k))
        .ppa(Ppa.of(55 * k * k, 25).withCompoundEscalation(0.01 * k))
        .discountRate(0.07 / k);
  }

  /** So many running costs, incomes and budget lines, with a share of every other line. */
  static Project itemised(int count) {
    List<BudgetLine> lines = new ArrayList<>();
    List<Opex.Item> costs = new ArrayList<>();
    Income[] incomes = new Income[count];
    for (int i = 0; i < count; i++) {
      lines.add(BudgetLine.lumpSum("line " + i, 100 + i));
      costs.addAll(Opex.perYear(i + 1).withName("cost " + i).items());
      incomes[i] = Income.perYear(2 * i + 1).withName("income " + i);
    }
    String[] even =
        IntStream.range(0, count / 2).mapToObj(i -> "line " + 2 * i).toArray(String[]::new);
    return Project.builder()
        .budget(Budget.of(lines).plus(BudgetLine.share("share", 0.1, even)))
        .opex(Opex.of(costs))
        .otherIncome(incomes)
        .firstYearEnergyMwh(2000)
        .ppa(Ppa.of(50, 2))
        .discountRate(0.05)
        .build();
  }

  private int years(int years) {
    return k == 1 ? years : years - 2;
  }

  Map<String, Project> all() {
    Map<String, Project.Builder> all = new LinkedHashMap<>();
    all.put("plain", base());
    all.put("costs", costs());
    all.put(
        "budget", base().budget(budget()).outlays(Outlay.inverterReplacement(12)).tax(promoted()));
    all.put(
        "wacc",
        base()
            .discountRate(Wacc.ofEquity(0.1 * k).withDebt(0.7 / k, 0.05 * k).withTaxRate(0.27 * k))
            .inflation(Inflation.of(0.02 * k, 2021))
            .investmentYear(2024)
            .discounting(Discounting.MID_YEAR));
    all.put(
        "lazard",
        base()
            .loan(Loan.shareOfCapex(0.6 * k, 0.08 / k, years(25)))
            .tax(
                Tax.of(0.4 / k, Depreciation.macrs(5))
                    .withLossesRefunded()
                    .withInvestmentCredit(0.2 * k, 0.5 * k))
            .discounting(Discounting.MID_YEAR));
    all.put(
        "principal",
        base()
            .loan(
                Loan.shareOfCapex(0.7, 0.06 * k, years(12))
                    .withEqualPrincipal()
                    .withFeeShare(0.02 * k))
            .tax(promoted().withVat(Vat.refundedOver(0.22 / k, years(5)))));
    all.put(
        "sculpted",
        base()
            .loan(Loan.sculpted(1.3 * k, 0.06 / k, years(18)).withFeeShare(0.01))
            .tax(promoted()));
    all.put(
        "capped",
        base().loan(Loan.sculpted(1.1, 0.03, years(20)).withGearing(0.5 * k)).tax(credited()));
    all.put(
        "credits",
        base()
            .tax(
                credited()
                    .withCreditsRefunded()
                    .withProductionCredit(10 * k, 3, Escalation.byYear(1, k, 2)))
            .loan(Loan.shareOfCapex(0.5, 0, years(10))));
    all.put(
        "losing",
        base()
            .ppa(Ppa.of(12 * k, 25).withEscalation(Escalation.falling(0.04)))
            .loan(Loan.sculpted(1.2, 0.05, 25))
            .tax(promoted()));
    all.put(
        "unpriced",
        Project.builder()
            .capex(1e6 * k)
            .firstYearEnergyMwh(2000 / k)
            .lifeYears(20)
            .discountRate(0.1 - k / 10));
    all.put("one-year", base().ppa(Ppa.of(900 * k, 1)));
    all.put(
        "given",
        base()
            .energy(
                Energy.byYearMwh(9e5 * k, 8e5, 7e5 / k, 6e5).withCurtailedMwh(1e4, 2e4 * k, 0, 5e3))
            .ppa(
                Ppa.of(40 * k, 2)
                    .withEscalation(Escalation.byYear(1, 1.2 * k).withIndexedShare(0.5))
                    .withPayment(Ppa.Payment.ENERGY_AVAILABLE)
                    .withPriceAfterContract(30 / k, 2, Escalation.byYear(k, 0.5))));
    addHourly(all);
    addMarkets(all);
    addLenders(all);
    Map<String, Project> projects = new LinkedHashMap<>();
    all.forEach((name, builder) -> projects.put(name, builder.build()));
    return projects;
  }

  private void addLenders(Map<String, Project.Builder> all) {
    Loan share =
        Loan.shareOfTotalCost(0.6 * k, 0.06 / k, years(18))
            .withFeeShare(0.02 * k)
            .withClosingCost(5e5 * k);
    Loan sculpted = Loan.sculpted(1.2 * k, 0.05 * k, years(20)).withFeeShare(0.02 / k);
    all.put("lender-level", financed(base()).loan(share.withMinDscr(1.2)).tax(credited()));
    all.put(
        "lender-grace",
        financed(base())
            .loan(share.withEqualPrincipal().withGraceYears(years(2) + 1))
            .salvage(Salvage.of(3e6 * k))
            .tax(promoted()));
    all.put(
        "lender-p90",
        financed(costs())
            .loan(sculpted.withGraceYears(years(3)).withSizingEnergyFactor(0.95 / k))
            .tax(promoted()));
    all.put("lender-capped", financed(base()).loan(sculpted.withGearing(0.3 * k)));
    all.put("lender-none", financed(base()).tax(credited()));
    Loan signed =
        base().loan(sculpted.withGraceYears(2)).build().appraise().signedLoan().orElseThrow();
    all.put("lender-signed", financed(base()).loan(signed));
    all.put(
        "lender-net",
        base()
            .ppa(Ppa.of(60 * k, 6))
            .energy(Energy.ofFirstYearMwh(5e5 * k).withHourlyShape(hours(8760, 12, 1)))
            .netMetering(NetMetering.of(hours(8760, 10, 7e4), NetMetering.Period.MONTH, 20 * k))
            .loan(Loan.sculpted(2, 0.05, 5).withSizingEnergyFactor(0.9 / k)));
  }

  private Project.Builder financed(Project.Builder project) {
    return project
        .construction(Construction.of(years(14), 0.07 * k).withFeeShare(0.01 * k))
        .salvage(Salvage.shareOfCapex(0.05 * k))
        .reserves(
            Reserves.none()
                .withDebtServiceMonths(6 * k)
                .withWorkingCapitalMonths(3 / k)
                .withInterestRate(0.02 * k)
                .withReplacement(2e6 * k, 5, Escalation.compound(0.02 * k))
                .withInverterReplacement(0.7 * k, 12, Escalation.linear(0.01 / k)));
  }

  private void addMarkets(Map<String, Project.Builder> all) {
    double[] prices = new Random(1).doubles(2 * 8760, -30 / k, 300 * k).toArray();
    Market market =
        Market.of(
                PriceSeries.of(Instant.parse("2021-01-01T00:00:00Z"), Duration.ofHours(1), prices)
                    .withSource("2021.csv"))
            .withZoneOffset(ZoneOffset.UTC)
            .withEscalation(Escalation.compound(0.02 * k));
    Energy shaped = Energy.ofFirstYearMwh(2e5 * k).withHourlyShape(hours(8760, 12, 1));
    Ppa part = Ppa.of(90 * k, 4).withShareOfEnergy(0.6 * k);
    all.put("market", base().ppa(Ppa.of(0, 6)).market(market.scaledBy(k)).energy(shaped));
    all.put(
        "market-share",
        base()
            .ppa(part)
            .market(market)
            .lifeYears(6)
            .energy(shaped)
            .opex(Opex.perMwh(2 * k))
            .otherIncome(
                Income.perKwAc(20 * k).withYears(3),
                Income.perMwh(3 * k).withName("REC").withEscalation(Escalation.linear(0.1 * k)),
                Income.perYear(1e5 * k).withName("Z"))
            .loan(Loan.sculpted(2, 0.05, 5).withSizingEnergyFactor(0.9 / k)));
    all.put(
        "market-lender",
        financed(base())
            .ppa(part)
            .market(market)
            .lifeYears(6)
            .energy(shaped)
            .opex(Opex.perMwh(2 * k))
            .otherIncome(Income.perKwAc(20 * k).withYears(3), Income.perMwh(3 * k).withName("REC"))
            .loan(Loan.sculpted(2, 0.05, 5).withGraceYears(1).withSizingEnergyFactor(0.9 / k))
            .tax(credited().withVat(Vat.offsetAgainstSales(0.22 * k)))
            .inflation(Inflation.of(0.02 * k))
            .discounting(Discounting.MID_YEAR));
    all.put(
        "market-stop",
        base()
            .ppa(part.withPayment(Ppa.Payment.ENERGY_AVAILABLE))
            .market(market.withNegativePrices(Market.NegativePrices.STOP))
            .lifeYears(5)
            .energy(
                Energy.byYearMwh(2e5 * k, 2e5, 2e5 / k, 1e5, 9e4)
                    .withCurtailedMwh(1e4, 2e4 * k, 0, 5e3, 1e3)
                    .withHourlyShape(hours(8784, 12, 1))));
  }

  private void addHourly(Map<String, Project.Builder> all) {
    Ppa hourly =
        Ppa.of(60 * k, 4)
            .withLinearEscalation(0.02)
            .withHourlyFactors(factors())
            .withPriceAfterContract(40 * k, 2, Escalation.linear(0.03 * k));
    Energy shaped = Energy.ofFirstYearMwh(5e5 * k).withHourlyShape(hours(8760, 12, 1));
    all.put(
        "hourly",
        base()
            .ppa(hourly.withPayment(Ppa.Payment.ENERGY_AVAILABLE))
            .energy(shaped.withCurtailedMwh(2e4 / k).withCurtailedHourlyShape(hours(8760, 14, 1))));
    all.put(
        "net-hour",
        base()
            .ppa(hourly)
            .energy(shaped)
            .netMetering(NetMetering.of(hours(8784, 10, 9e4), NetMetering.Period.HOUR, 20 * k)));
    all.put(
        "net-month",
        base()
            .ppa(hourly)
            .energy(shaped.withHourlyShape(hours(8784, 12, 1)))
            .netMetering(NetMetering.of(hours(8760, 10, 9e4), NetMetering.Period.MONTH, 20 * k)));
    all.put(
        "net-year",
        base()
            .ppa(Ppa.of(60 * k, 6))
            .energy(shaped)
            .netMetering(NetMetering.of(hours(8760, 10, 9e4), NetMetering.Period.YEAR, 20 * k)));
  }

  private Project.Builder costs() {
    return base()
        .degradation(Degradation.linear(0.007 * k))
        .ppa(
            Ppa.of(80 * k, 15)
                .withEscalation(Escalation.compound(0.02).withIndexedShare(0.6 * k))
                .withPriceAfterContract(70 * k, 15, Escalation.compound(0.01 * k)))
        .opex(
            Opex.perKwp(5 * k)
                .withLinearEscalation(0.01 * k)
                .plus(Opex.perKwAc(3 * k))
                .plus(Opex.perM2(0.1 * k))
                .plus(Opex.shareOfCapex(0.005 * k))
                .plus(Opex.perMwh(k).withCompoundEscalation(0.02 / k))
                .plus(Opex.fuelPerMwh(2 * k))
                .plus(Opex.gridPerMwh(3 / k)))
        .outlays(
            Outlay.inverterReplacement(10, 20)
                .scaledBy(0.8 * k)
                .withEscalation(Escalation.compound(0.02)),
            Outlay.replacement(1e6 * k, 7),
            Outlay.closing(2e6 * k),
            Outlay.closingPerKwp(30 * k),
            Outlay.closingShareOfCapex(0.2 * k))
        .inflation(Inflation.of(0.025 * k));
  }

  private Budget budget() {
    return Budget.of()
        .plusGroup(
            "A",
            BudgetLine.perWp("a1", 0.02 * k).withIndex(PriceIndex.of("CPI", 1.1 * k)),
            BudgetLine.perWac("a2", 0.01 * k).withAsset(Asset.INVERTERS))
        .plusGroup(
            "B",
            BudgetLine.lumpSum("b1", 45 * k).withQuantity(12_000 / k).withAsset(Asset.CIVIL_WORKS),
            BudgetLine.perM2("b2", 0.5 * k).withAsset(Asset.LAND))
        .plus(
            BudgetLine.share("c", 0.1 * k, "A", "b2"),
            BudgetLine.share("d", 0.05 * k, "a1", Budget.PLANT)
                .withIndex(PriceIndex.of("PPI", 1.2 / k)),
            BudgetLine.share("e", 0.02 * k, "B").withAsset(Asset.INVERTERS),
            BudgetLine.share("f", 0.03 * k));
  }

  private Tax promoted() {
    return Tax.of(0.25 * k, Depreciation.straightLine(years(8)))
        .withCivilWorksDepreciation(Depreciation.straightLineHalfYear(30))
        .withReducedRate(0.1 * k, 14)
        .withLossesCarriedForward(years(5))
        .withWealthTax(
            WealthTax.of(0.015 * k)
                .withEquipmentWaivedFor(years(4))
                .withCivilWorksWaivedFor(years(10))
                .withDeduction())
        .withVat(Vat.offsetAgainstSales(0.22 * k));
  }

  private Tax credited() {
    return Tax.of(0.3 / k, Depreciation.macrs(7))
        .withInvestmentCredit(0.05 * k)
        .withProductionCredit(2 * k, years(10), Escalation.compound(0.02 * k))
        .withWealthTax(WealthTax.of(0.005 * k));
  }

  private double[][] factors() {
    double[][] factors = new double[12][24];
    for (int month = 0; month < 12; month++) {
      for (int hour = 0; hour < 24; hour++) {
        factors[month][hour] = 0.5 + month * k / 20 + hour / 30.0;
      }
    }
    return factors;
  }

  /** A hump in each day, which swells and shrinks over the year. */
  private double[] hours(int count, int peakHour, double height) {
    return IntStream.range(0, count)
        .mapToDouble(
            i ->
                height
                    * Math.max(0, 1 + k / 3 - Math.abs(i % 24 - peakHour) / 8.0)
                    * (1 + Math.sin(i * k * peakHour / 9000) / 2))
        .toArray();
  }
}
