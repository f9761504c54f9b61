package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;
import static io.github.sunrow.report.internal.workbook.Formula.constant;
import static io.github.sunrow.report.internal.workbook.Formula.max;
import static io.github.sunrow.report.internal.workbook.Formula.sumProduct;
import static io.github.sunrow.report.internal.workbook.Formula.when;

import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.Degradation;
import io.github.sunrow.finance.Energy;
import io.github.sunrow.finance.NetMetering;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.report.internal.document.LineNames;
import io.github.sunrow.report.internal.document.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The energy of each year, how much of it is billed, and at what price. */
final class Selling {
  private final Inputs inputs;
  private final Words words;
  private final Accounts accounts;
  private final YearSheet workings;
  private final Ppa ppa;
  private final Hours hours;
  private final Optional<MarketSelling> market;
  private final Optional<BatterySelling> battery;
  private final boolean inMarketAlone;
  private final OtherIncome otherIncome;
  private final Formula firstPrice;
  private final YearSheet.Row level;
  private final IntFunction<Formula> afterContract;
  private final Consumer<Accounts> billing;

  /** Books every line down to the surplus, but for the price. */
  Selling(Inputs inputs, Project project, Capital capital, Accounts accounts) {
    this.inputs = inputs;
    this.accounts = accounts;
    words = inputs.words();
    workings = accounts.workings();
    ppa = project.terms().ppa();
    hours = new Hours(words, ppa);
    market = project.terms().market().map(it -> new MarketSelling(inputs, project, it, workings));
    inMarketAlone = market.isPresent() && !project.terms().hasContract();
    inputs.heading("Energy");
    Formula scale = inputs.lever(words.say("Factor on all energy"), 1, Format.PRICE);
    battery = project.energy().battery().map(it -> new BatterySelling(inputs, project, it, scale));
    battery.ifPresent(it -> accounts.once(Line.BATTERY_MWH, it::addedMwh));
    bookEnergy(project, scale);
    firstPrice = inMarketAlone ? ZERO : contract();
    IntFunction<Formula> path =
        inMarketAlone
            ? year -> ZERO
            : inputs.escalation(words.say("Price"), ppa.escalation(), workings, 0, ppa.years());
    level =
        workings
            .row("Price over that of year 1", "", Format.FACTOR)
            .operating(year -> year > ppa.years() ? ZERO : path.apply(year));
    afterContract = ppa.yearsAfterContract() == 0 ? year -> ZERO : afterContract();
    Optional<NetMetering> metering = project.terms().netMetering();
    billing = metering.isPresent() ? netted(metering.get(), project.energy()) : billed(project);
    otherIncome = new OtherIncome(inputs, project, capital, workings);
    bill(accounts);
  }

  /** States the contract, and returns its price in year 1. */
  private Formula contract() {
    inputs.heading("Contract");
    Formula price = inputs.amount("Price in year 1", ppa.pricePerMwh(), "¤/MWh");
    inputs.state("Years of contract", ppa.years());
    inputs.state(
        "Paid for", words.say(paysCurtailment() ? "energy available" : "energy delivered"));
    return price;
  }

  /** Books what some accounts' energy earns, as far as that does not depend on the price. */
  void bill(Accounts into) {
    billing.accept(into);
    market.ifPresent(
        it ->
            into.fix(
                Line.MARKET_MWH,
                year -> year == 0 ? ZERO : offered(into, year).times(it.soldShare(year))));
    otherIncome.book(into);
  }

  private void bookEnergy(Project project, Formula scale) {
    Energy energy = project.energy();
    Statement given = project.appraise().statement();
    IntFunction<Formula> remaining =
        energy.isGivenByYear() ? year -> ONE : degradation(project.terms().degradation());
    if (energy.isGivenByYear()) {
      inputs.state("Energy", words.say("given for each year, degradation included"));
    }
    for (Line line : List.of(Line.ENERGY_MWH, Line.CURTAILED_MWH)) {
      boolean delivered = line == Line.ENERGY_MWH;
      if (!delivered && given.total(line) == 0) {
        continue;
      }
      IntFunction<Formula> mwh;
      if (energy.isGivenByYear()) {
        mwh =
            inputs.series(
                    delivered && battery.isPresent()
                        ? words.say("Energy of the plant alone")
                        : delivered && market.isPresent()
                            ? words.say("Energy before any is withheld")
                            : LineNames.name(words, line),
                    "MWh",
                    Format.AMOUNT,
                    workings.life(),
                    year -> delivered ? offeredMwh(given, year) : given.value(line, year))
                ::at;
      } else {
        Formula undegraded =
            delivered
                ? inputs.amount("Energy before degradation", energy.firstYearMwh(), "MWh a year")
                : inputs.amount(
                    "Curtailed before degradation", energy.firstYearCurtailedMwh(), "MWh a year");
        mwh = year -> undegraded;
      }
      IntFunction<Formula> aged =
          year -> year == 0 ? ZERO : mwh.apply(year).times(remaining.apply(year)).times(scale);
      if (delivered && market.isPresent()) {
        accounts.once(
            Line.WITHHELD_MWH,
            year -> year == 0 ? ZERO : aged.apply(year).times(market.get().withheldShare(year)));
        accounts.once(
            line,
            year ->
                accounts
                    .less(aged.apply(year), year, Line.WITHHELD_MWH)
                    .plus(accounts.at(Line.BATTERY_MWH, year)));
      } else {
        accounts.once(
            line,
            year -> aged.apply(year).plus(delivered ? accounts.at(Line.BATTERY_MWH, year) : ZERO));
      }
    }
  }

  private IntFunction<Formula> degradation(Degradation degradation) {
    boolean linear = degradation.kind() == Degradation.Kind.LINEAR;
    Formula start =
        ONE.minus(inputs.amount("Degradation in year 1", degradation.firstYearLoss(), "%"));
    Formula rate =
        inputs.amount(
            linear ? "Linear degradation" : "Compound degradation",
            degradation.ratePerYear(),
            "% a year");
    return workings
            .row("Energy left after degradation", "%", Format.PERCENT)
            .operating(
                year -> {
                  Formula steps = workings.year(year).minus(ONE);
                  return linear
                      ? max(ZERO, start.minus(rate.times(steps)))
                      : start.times(ONE.minus(rate).toThe(steps));
                })
        ::at;
  }

  private IntFunction<Formula> afterContract() {
    String name = words.say("Price after the contract");
    Formula price = inputs.named(name, ppa.priceAfterContractPerMwh(), "¤/MWh");
    IntFunction<Formula> path =
        inputs.escalation(
            name, ppa.escalationAfterContract(), workings, ppa.years(), ppa.totalYears());
    return workings
            .row("Price after the contract", "¤/MWh", Format.PRICE)
            .operating(year -> year > ppa.years() ? price.times(path.apply(year)) : ZERO)
        ::at;
  }

  private boolean paysCurtailment() {
    return ppa.payment() == Ppa.Payment.ENERGY_AVAILABLE;
  }

  private Consumer<Accounts> billed(Project project) {
    Energy energy = project.energy();
    Statement all = billedInFull(project, ppa.payment());
    Statement delivery = billedInFull(project, Ppa.Payment.ENERGY_DELIVERED);
    Formula mean = meanFactor("Hours", energy.hourlyShape(), "Mean hourly factor");
    IntFunction<Formula> delivered =
        byYear(
            mean,
            "Change in the mean hourly factor",
            year -> delivery.value(Line.BILLED_MWH, year) / offeredMwh(delivery, year));
    double[] own = energy.curtailedHourlyShape();
    IntFunction<Formula> curtailed =
        !paysCurtailment() || !accounts.has(Line.CURTAILED_MWH)
            ? year -> ZERO
            : byYear(
                own.length == 0
                    ? mean
                    : meanFactor("Curtailed hours", own, "Mean hourly factor of curtailment"),
                "Change in the mean hourly factor of curtailment",
                year ->
                    (all.value(Line.BILLED_MWH, year) - delivery.value(Line.BILLED_MWH, year))
                        / all.value(Line.CURTAILED_MWH, year));
    return into ->
        billDuringContract(
            into,
            year ->
                offered(into, year)
                    .times(delivered.apply(year))
                    .plus(into.at(Line.CURTAILED_MWH, year).times(curtailed.apply(year)))
                    .times(market.map(it -> it.contractShare(year)).orElse(ONE)));
  }

  /** The library's statement had the contract taken all the energy, and paid for it in this way. */
  private Statement billedInFull(Project project, Ppa.Payment payment) {
    Ppa whole = ppa.withPricePerMwh(1).withShareOfEnergy(1).withPayment(payment);
    return project.toBuilder()
        .energy(project.energy().withoutBattery())
        .ppa(whole)
        .build()
        .appraise()
        .statement();
  }

  /**
   * A mean factor in each year. Ageing and unpaid hours move it from that of the new plant's hours,
   * by amounts that are yearly inputs.
   */
  private IntFunction<Formula> byYear(Formula mean, String label, IntToDoubleFunction appraised) {
    IntToDoubleFunction change =
        year -> {
          double factor = appraised.applyAsDouble(year);
          return Double.isFinite(factor) ? factor - mean.value() : 0;
        };
    if (IntStream.rangeClosed(1, ppa.years())
        .allMatch(year -> Math.abs(change.applyAsDouble(year)) < 1e-10)) {
      return year -> mean;
    }
    YearSheet.Row changes = inputs.series(words.say(label), "", Format.FACTOR, ppa.years(), change);
    return year -> mean.plus(changes.at(year));
  }

  private Formula meanFactor(String sheet, double[] shape, String label) {
    return ppa.hasHourlyFactors()
        ? workings.single(
            label, "", Format.FACTOR, hours.new Shape(sheet, shape, new double[0]).meanFactor())
        : ONE;
  }

  private Consumer<Accounts> netted(NetMetering metering, Energy energy) {
    inputs.state(
        "Net metering",
        words.say(
            switch (metering.period()) {
              case HOUR -> "by the hour";
              case MONTH -> "by the month";
              case YEAR -> "by the year";
            }));
    inputs.state(
        "Yearly load", words.number(Arrays.stream(metering.loadKwByHour()).sum() / 1000) + " MWh");
    Formula price =
        inputs.amount("Price of the surplus in year 1", metering.surplusPricePerMwh(), "¤/MWh");
    Hours.Shape shape = hours.new Shape("Hours", energy.hourlyShape(), metering.loadKwByHour());
    Formula mean = workings.single("Mean hourly factor", "", Format.FACTOR, shape.meanFactor());
    Formula weight =
        workings.single("Sum of the hours' weights", "", Format.PRICE, shape.totalWeight());
    Hours.Periods periods = shape.periods(metering.period());
    return into -> bookNetted(into, periods, weight, mean, price);
  }

  private void bookNetted(
      Accounts into, Hours.Periods periods, Formula weight, Formula mean, Formula price) {
    YearSheet.Row perWeight =
        into.workings()
            .row("Energy for each unit of weight", "MWh", Format.GENERAL)
            .operating(year -> when(weight.above(ZERO), energy(into, year).over(weight), ZERO));
    IntFunction<Formula> beyondLoad =
        year -> {
          Formula excess =
              perWeight
                  .at(year)
                  .times(periods.weights())
                  .minus(periods.loadKwh().over(constant(1000)));
          return excess.above(ZERO).times(excess);
        };
    YearSheet.Row surplus =
        into.workings()
            .row("Surplus", "MWh", Format.AMOUNT)
            .operating(year -> year > ppa.years() ? ZERO : sumProduct(beyondLoad.apply(year)));
    billDuringContract(
        into,
        year ->
            ppa.hasHourlyFactors()
                ? energy(into, year)
                    .times(mean)
                    .minus(sumProduct(beyondLoad.apply(year), periods.factors()))
                : energy(into, year).minus(surplus.at(year)));
    into.fix(Line.SURPLUS_REVENUE, year -> surplus.at(year).times(price).times(level.at(year)));
  }

  private void billDuringContract(Accounts into, IntFunction<Formula> mwh) {
    IntFunction<Formula> after = year -> market.isPresent() ? ZERO : offered(into, year);
    into.fix(
        Line.BILLED_MWH,
        year -> year == 0 ? ZERO : year > ppa.years() ? after.apply(year) : mwh.apply(year));
  }

  private static Formula energy(Accounts in, int year) {
    return in.at(Line.ENERGY_MWH, year);
  }

  /** The plant's own energy, before any battery and before any is withheld at a negative price. */
  private static Formula offered(Accounts in, int year) {
    return in.less(in.total(year, Line.ENERGY_MWH, Line.WITHHELD_MWH), year, Line.BATTERY_MWH);
  }

  static double offeredMwh(Statement statement, int year) {
    return statement.value(Line.ENERGY_MWH, year)
        + statement.value(Line.WITHHELD_MWH, year)
        - statement.value(Line.BATTERY_MWH, year);
  }

  /** Books the revenue at the project's own prices. */
  void bookRevenue(Accounts into) {
    bookRevenue(into, firstPrice, ONE);
    into.open(Line.CAPTURED_PRICE_PER_MWH)
        .operating(
            year ->
                when(
                    energy(into, year).above(ZERO),
                    into.at(Line.REVENUE, year).over(energy(into, year)),
                    ZERO));
  }

  private void bookRevenue(Accounts into, Formula price, Formula marketFactor) {
    YearSheet.Row prices =
        into.open(Line.PRICE_PER_MWH)
            .operating(
                year ->
                    year > ppa.years() ? afterContract.apply(year) : price.times(level.at(year)));
    market.ifPresent(
        it ->
            into.open(Line.MARKET_PRICE_PER_MWH)
                .operating(year -> it.price(year).times(marketFactor)));
    battery.ifPresent(
        it ->
            into.open(Line.BATTERY_REVENUE)
                .operating(
                    year ->
                        it.revenue(
                                year,
                                prices.at(year),
                                market
                                    .map(sold -> sold.level(year).times(marketFactor))
                                    .orElse(ZERO))
                            .times(into.energyFactor())));
    into.open(Line.REVENUE)
        .operating(
            year ->
                into.at(Line.BILLED_MWH, year)
                    .times(prices.at(year))
                    .plus(into.total(year, Line.SURPLUS_REVENUE, Line.BATTERY_REVENUE))
                    .plus(
                        into.at(Line.MARKET_MWH, year)
                            .times(into.at(Line.MARKET_PRICE_PER_MWH, year))));
  }

  /** Books the revenue had the contract, or with none the market, paid this price in year 1. */
  void bookBreakEven(Accounts into, Formula price) {
    if (inMarketAlone) {
      Formula captured = accounts.at(Line.CAPTURED_PRICE_PER_MWH, 1);
      bookRevenue(into, ZERO, when(captured.above(ZERO), price.over(captured), ZERO));
    } else {
      bookRevenue(into, price, ONE);
    }
  }

  /** Books the revenue of one price for every MWh delivered, with no other income. */
  void bookFlat(Accounts into, Formula price) {
    into.open(Line.REVENUE).operating(year -> energy(into, year).times(price));
    if (into.has(Line.OTHER_INCOME)) {
      into.open(Line.OTHER_INCOME).fill(year -> ZERO);
    }
  }

  List<Sheet> sheets() {
    return hours.sheets();
  }
}
