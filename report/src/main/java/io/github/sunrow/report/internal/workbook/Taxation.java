package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;
import static io.github.sunrow.report.internal.workbook.Formula.max;
import static io.github.sunrow.report.internal.workbook.Formula.min;
import static io.github.sunrow.report.internal.workbook.Formula.sum;
import static io.github.sunrow.report.internal.workbook.Formula.sumProduct;
import static io.github.sunrow.report.internal.workbook.Formula.when;

import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.finance.Asset;
import io.github.sunrow.finance.Depreciation;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.Tax;
import io.github.sunrow.finance.Vat;
import io.github.sunrow.finance.WealthTax;
import io.github.sunrow.report.internal.document.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Depreciation, income tax with its losses and credits, wealth tax and VAT. */
final class Taxation {
  private final Inputs inputs;
  private final Words words;
  private final Tax tax;
  private final Capital capital;
  private final Formula uplift;
  private final Optional<Schedule> replacements;
  private final YearSheet workings;
  private final IntFunction<Formula> rate;
  private final Formula carryYears;
  private final Formula investmentCredit;
  private final Schedule equipment;
  private final Schedule civilWorks;
  private final Optional<YearSheet.Row> creditsEarned;
  private final Optional<IntFunction<Formula>> wealthTax;
  private final Optional<Consumer<Accounts>> vat;

  /** What has been bought by the end of a year, and its depreciation. */
  private record Schedule(IntFunction<Formula> base, YearSheet.Row depreciation) {
    Formula left(int year) {
      return max(ZERO, base.apply(year).minus(sum(depreciation.upTo(year))));
    }
  }

  /** The construction's financing, a share of the investment, adds to each asset's tax basis. */
  Taxation(
      Inputs inputs,
      Tax tax,
      Capital capital,
      Formula financing,
      Spending spending,
      Accounts accounts) {
    uplift = ONE.plus(financing);
    this.inputs = inputs;
    this.tax = tax;
    this.capital = capital;
    words = inputs.words();
    workings = accounts.workings();
    inputs.heading("Tax");
    rate = rate();
    boolean expire = tax.lossCarryYears() < Ppa.MAX_YEARS;
    String carried = expire ? "carried forward" : "carried forward, and never expire";
    inputs.state("Tax losses", words.say(tax.refundsLosses() ? "refunded at once" : carried));
    carryYears =
        tax.refundsLosses() || !expire
            ? Formula.constant(Ppa.MAX_YEARS)
            : inputs.years("Losses expire after", tax.lossCarryYears(), 0, Ppa.MAX_YEARS);
    boolean credited = tax.investmentCredit() > 0;
    investmentCredit =
        credited ? inputs.amount("Investment credit", tax.investmentCredit(), "%") : ZERO;
    Formula kept =
        credited
            ? ONE.minus(
                investmentCredit.times(
                    inputs.amount(
                        "Credit taken off the depreciable base", tax.creditBasisReduction(), "%")))
            : ONE;
    YearSheet.Row shares = shares("Depreciation by year", tax.depreciation());
    equipment =
        schedule(
            "Depreciation of equipment",
            capital
                .amount(Asset.EQUIPMENT)
                .plus(capital.amount(Asset.INVERTERS))
                .times(uplift)
                .times(kept),
            shares);
    civilWorks =
        schedule(
            "Depreciation of civil works",
            capital.amount(Asset.CIVIL_WORKS).times(uplift).times(kept),
            tax.civilWorksDepreciation().equals(tax.depreciation())
                ? shares
                : shares("Depreciation of civil works by year", tax.civilWorksDepreciation()));
    replacements =
        spending
            .total(Line.REPLACEMENTS)
            .map(bought -> replacements(bought, spending.cycles(), shares));
    creditsEarned =
        credited || tax.productionCreditYears() > 0
            ? Optional.of(creditsEarned(accounts))
            : Optional.empty();
    wealthTax = tax.wealthTax().map(this::wealthTax);
    vat = tax.vat().map(this::vat);
  }

  private IntFunction<Formula> rate() {
    Formula standard = inputs.amount("Income tax rate", tax.rate(), "%");
    int last =
        IntStream.rangeClosed(1, workings.life())
            .filter(year -> tax.rateInYear(year) != tax.rate())
            .max()
            .orElse(0);
    if (last == 0) {
      return year -> standard;
    }
    YearSheet.Row first =
        inputs.shares(words.say("Income tax rate of the first years"), last, tax::rateInYear);
    return year -> year > last ? standard : first.at(year);
  }

  private YearSheet.Row shares(String english, Depreciation schedule) {
    return inputs.shares(words.say(english), workings.life(), schedule::share);
  }

  private Schedule schedule(String english, Formula base, YearSheet.Row shares) {
    return new Schedule(
        year -> base, workings.money(english).operating(year -> base.times(shares.at(year))));
  }

  private Schedule replacements(
      IntFunction<Formula> cost, List<Integer> cycles, YearSheet.Row shares) {
    YearSheet.Row bought = workings.money("Replacements from the reserve").operating(cost);
    return new Schedule(
        year -> sum(bought.upTo(year)),
        workings
            .money("Depreciation of replacements")
            .operating(
                year ->
                    IntStream.rangeClosed(1, year)
                        .filter(start -> cycles.stream().anyMatch(cycle -> start % cycle == 0))
                        .mapToObj(start -> bought.at(start).times(shares.at(year - start + 1)))
                        .reduce(ZERO, Formula::plus)));
  }

  private YearSheet.Row creditsEarned(Accounts accounts) {
    inputs.state(
        "Tax credits", words.say(tax.refundsCredits() ? "refunded at once" : "carried forward"));
    IntFunction<Formula> perMwh =
        tax.productionCreditYears() > 0 ? productionCredit() : year -> ZERO;
    return workings
        .money("Tax credits earned")
        .operating(
            year ->
                perMwh
                    .apply(year)
                    .times(accounts.at(Line.ENERGY_MWH, year))
                    .plus(
                        year == 1
                            ? investmentCredit.times(capital.depreciable()).times(uplift)
                            : ZERO));
  }

  private IntFunction<Formula> productionCredit() {
    String name = words.say("Production credit");
    Escalation escalation = tax.productionCreditEscalation();
    // Levels given by year are known no further than the credit lasts.
    int most =
        escalation.kind() == Escalation.Kind.BY_YEAR ? tax.productionCreditYears() : Ppa.MAX_YEARS;
    int last = Math.min(most, workings.life());
    Formula credit = inputs.named(name, tax.productionCreditPerMwh(), "¤/MWh");
    Formula years =
        inputs.years("Term of the production credit", tax.productionCreditYears(), 0, most);
    IntFunction<Formula> path = inputs.escalation(name, escalation, workings, 0, last);
    return year ->
        year > last
            ? ZERO
            : when(workings.year(year).atMost(years), credit.times(path.apply(year)), ZERO);
  }

  private IntFunction<Formula> wealthTax(WealthTax terms) {
    Formula share =
        inputs.amount(
            terms.isDeductible() ? "Wealth tax, deductible" : "Wealth tax",
            terms.rate(),
            "% a year");
    Formula equipmentWaived = waived("Waived on equipment for", terms.equipmentWaivedYears());
    Formula worksWaived = waived("Waived on civil works for", terms.civilWorksWaivedYears());
    YearSheet.Row base =
        workings
            .money("Assets that pay wealth tax")
            .operating(
                year ->
                    capital
                        .amount(Asset.LAND)
                        .times(uplift)
                        .plus(
                            when(
                                workings.year(year).above(equipmentWaived),
                                equipment
                                    .left(year)
                                    .plus(replacements.map(it -> it.left(year)).orElse(ZERO)),
                                ZERO))
                        .plus(
                            when(
                                workings.year(year).above(worksWaived),
                                civilWorks.left(year),
                                ZERO)));
    return year -> share.times(base.at(year));
  }

  private Formula waived(String english, int years) {
    if (years < Ppa.MAX_YEARS) {
      return inputs.years(english, years, 0, Ppa.MAX_YEARS);
    }
    inputs.state(english, words.say("the whole life"));
    return Formula.constant(years);
  }

  private Consumer<Accounts> vat(Vat terms) {
    Formula share = inputs.amount("VAT on the investment", terms.rate(), "%");
    Formula paid = share.times(capital.depreciable());
    if (terms.refundYears().isPresent()) {
      Formula years =
          inputs.years("VAT is refunded over", terms.refundYears().getAsInt(), 1, workings.life());
      return into ->
          into.once(
              Line.VAT,
              year ->
                  year == 0
                      ? paid
                      : when(into.year(year).atMost(years), ZERO.minus(paid.over(years)), ZERO));
    }
    inputs.state("Recovery of VAT", words.say("offset against sales"));
    return into -> {
      YearSheet.Row row = into.open(Line.VAT);
      row.fill(
          year ->
              year == 0
                  ? paid
                  : ZERO.minus(
                      min(
                          sum(row.upTo(year - 1)),
                          share.times(max(ZERO, into.at(Line.EBITDA, year))))));
    };
  }

  /** Whether every tax is a straight line in the price. */
  boolean isLinear() {
    return tax.refundsLosses()
        && tax.vat().filter(terms -> terms.refundYears().isEmpty()).isEmpty();
  }

  void book(Accounts into, IntFunction<Formula> feeDeducted) {
    into.open(Line.DEPRECIATION)
        .operating(
            year ->
                equipment
                    .depreciation()
                    .at(year)
                    .plus(civilWorks.depreciation().at(year))
                    .plus(replacements.map(it -> it.depreciation().at(year)).orElse(ZERO))
                    .plus(feeDeducted.apply(year)));
    wealthTax.ifPresent(formula -> into.once(Line.WEALTH_TAX, formula));
    boolean deductible = tax.wealthTax().map(WealthTax::isDeductible).orElse(false);
    YearSheet.Row income =
        into.open(Line.TAXABLE_INCOME)
            .operating(
                year ->
                    into.less(
                            into.total(year, Line.EBITDA, Line.RESERVE_INTEREST, Line.SALVAGE),
                            year,
                            Line.OUTLAYS,
                            Line.INTEREST,
                            Line.DEPRECIATION)
                        .minus(deductible ? into.at(Line.WEALTH_TAX, year) : ZERO));
    if (!tax.refundsLosses()) {
      carryLosses(into, income);
    }
    YearSheet.Row due =
        into.open(Line.INCOME_TAX)
            .operating(
                year ->
                    rate.apply(year)
                        .times(
                            tax.refundsLosses()
                                ? income.at(year)
                                : max(ZERO, into.less(income.at(year), year, Line.LOSSES_USED))));
    creditsEarned.ifPresent(
        earned -> {
          YearSheet.Row received = into.open(Line.TAX_CREDITS);
          received.operating(
              year ->
                  tax.refundsCredits()
                      ? earned.at(year)
                      : min(
                          due.at(year),
                          sum(earned.upTo(year)).minus(sum(received.upTo(year - 1)))));
        });
    vat.ifPresent(booking -> booking.accept(into));
  }

  /**
   * Losses leave oldest first, whether used or expired, so one running sum tells which are left.
   */
  private void carryLosses(Accounts into, YearSheet.Row income) {
    YearSheet sheet = into.workings();
    YearSheet.Row losses =
        sheet
            .money("Tax loss of the year")
            .operating(year -> max(ZERO, ZERO.minus(income.at(year))));
    YearSheet.Row gone = sheet.money("Losses used or expired before the year").fill(year -> ZERO);
    YearSheet.Row used = into.open(Line.LOSSES_USED).fill(year -> ZERO);
    for (int year = 1; year <= sheet.life(); year++) {
      Formula expired =
          sumProduct(sheet.year(year).minus(carryYears).above(sheet.years()).times(losses.all()));
      Formula before = gone.set(year, max(gone.at(year - 1).plus(used.at(year - 1)), expired));
      used.set(year, max(ZERO, min(income.at(year), sum(losses.upTo(year - 1)).minus(before))));
    }
  }
}
