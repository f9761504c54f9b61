package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.finance.Appraisal;
import io.github.sunrow.finance.Irr;
import io.github.sunrow.finance.Loan;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Statement;
import io.github.sunrow.finance.Statement.Line;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.layout.Production;
import io.github.sunrow.optimizer.Evaluation;
import io.github.sunrow.optimizer.Objective;
import io.github.sunrow.optimizer.Optimum;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** The first page: the design and its economics. */
final class Summary {
  private final Words words;
  private final List<Part.Headline> headlines = new ArrayList<>();

  private Summary(Words words) {
    this.words = words;
  }

  static List<Part> of(Contents contents, Words words, int warnings) {
    Summary summary = new Summary(words);
    List<Table> tables = new ArrayList<>();
    contents.production().ifPresent(p -> tables.add(summary.design(p)));
    if (contents.appraisal().isPresent()) {
      tables.add(summary.economics(contents.appraisal().get(), contents.production().isEmpty()));
    }
    if (contents.production().isEmpty()) {
      contents.appraisal().ifPresent(appraisal -> tables.add(0, summary.project(appraisal)));
    }
    if (contents.production().isPresent()) {
      Production production = contents.production().get();
      if (contents.appraisal().isEmpty()) {
        summary.addYieldHeadlines(production);
      }
      tables.add(PlantSummary.energy(production, contents, words));
      tables.add(PlantSummary.site(production, words));
    }
    contents
        .production()
        .map(Production::plant)
        .filter(Plant::hasUnlikeSubParks)
        .ifPresent(
            plant ->
                PlantPart.of(plant, words)
                    .forEach(
                        part -> tables.add(part.name(PlantSummary.design(part.plant(), words)))));
    List<Part> parts = new ArrayList<>(List.of(new Part.Headlines(summary.headlines)));
    contents
        .optimum()
        .ifPresent(
            optimum ->
                parts.add(new Part.Paragraph(summary.found(optimum, contents.currency()), false)));
    if (contents.evaluation().filter(design -> !design.isFeasible()).isPresent()) {
      parts.add(
          new Part.Paragraph(words.say("This design breaks a limit: see the warnings."), true));
    }
    contents
        .evaluation()
        .flatMap(summary::exceedanceLevel)
        .ifPresent(
            level ->
                parts.add(
                    new Part.Paragraph(
                        words.say(
                            "The economics are those of the energy at the {}, not of the expected energy.",
                            level),
                        true)));
    contents.all(String.class).forEach(note -> parts.add(new Part.Paragraph(note.value(), false)));
    parts.addAll(tables);
    if (contents.appraisal().isPresent() && contents.currency().isEmpty()) {
      parts.add(
          new Part.Paragraph(
              words.say("Money is in monetary units (¤): the currency of the prices given."),
              false));
    }
    if (warnings > 0) {
      String count =
          warnings == 1 ? "The last chapter has a warning." : "The last chapter has {#} warnings.";
      parts.add(new Part.Paragraph(words.say(count, warnings), true));
    }
    return parts;
  }

  private String found(Optimum optimum, String currency) {
    Objective objective = optimum.objective();
    StringJoiner text = new StringJoiner(" ");
    String name = words.name(objective.name());
    if (optimum.best().plant().sitePlan().isPresent()) {
      // The search of a parcel counts its plans in its own assurance.
      text.add(
          words.say(
              objective.isMaximized()
                  ? "The search was for the highest {}."
                  : "The search was for the lowest {}.",
              name));
    } else {
      text.add(
          words.say(
              objective.isMaximized()
                  ? "This is the design with the highest {} found in {} simulations."
                  : "This is the design with the lowest {} found in {} simulations.",
              name,
              words.fixed((double) optimum.simulationCount(), 0)));
    }
    List<String> assurance =
        new ArrayList<>(Messages.in(optimum.assurance()).stream().map(words::retell).toList());
    if (optimum.gap().isPresent() && Scale.isMoney(objective) && !currency.isEmpty()) {
      // The first sentence ends in the gap, and the search knows no currency.
      String gap = assurance.get(0);
      assurance.set(0, gap.substring(0, gap.length() - 1) + " " + currency + ".");
    }
    assurance.forEach(text::add);
    return text.toString();
  }

  /** The level, such as the P90 of the life, where the study appraises its designs at one. */
  private Optional<String> exceedanceLevel(Evaluation design) {
    return Messages.in(design.study().describe()).entrySet().stream()
        .filter(row -> row.getKey().toString().equals("Energy appraised at"))
        .map(row -> words.retell(row.getValue()))
        .findFirst();
  }

  private void headline(String english, double value, Scale scale) {
    String text = Double.isFinite(value) ? scale.text(words, value) : "–";
    headlines.add(new Part.Headline(words.say(english), text, words.say(scale.unit())));
  }

  private Table design(Production production) {
    Plant plant = production.plant();
    double energyMwh = production.energyKwh() / 1000;
    boolean whole = EnergyChapter.isYearly(production);
    headline("DC power", plant.dcPowerKwp(), Scale.ofThousands(plant.dcPowerKwp(), "kWp", "MWp"));
    headline(
        "Energy when new",
        energyMwh,
        Scale.ofThousands(energyMwh, whole ? "MWh a year" : "MWh", whole ? "GWh a year" : "GWh"));
    return PlantSummary.design(plant, words);
  }

  private void addYieldHeadlines(Production production) {
    headline("Specific yield", production.specificYieldKwhPerKwp(), new Scale(1, "kWh/kWp", 0));
    headline("Performance ratio", production.performanceRatio(), new Scale(100, "%", 1));
  }

  private Table project(Appraisal appraisal) {
    Project project = appraisal.project();
    Statement statement = appraisal.statement();
    Table table =
        new Table(
            words,
            "project",
            words.say("Project"),
            Table.Trait.FIGURES,
            Table.Trait.HALF,
            Table.Trait.LIVE);
    project.size().dcKwp().ifPresent(kwp -> table.figure("DC power", kwp, 0, "kWp"));
    project.size().acKw().ifPresent(kw -> table.figure("AC power", kw, 0, "kW"));
    table
        .figure("Years of operation", statement.years(), "")
        .figure("Energy in year 1", statement.value(Line.ENERGY_MWH, 1), 0, "MWh")
        .figure("Energy over the life", statement.total(Line.ENERGY_MWH), 0, "MWh");
    return addPrice(table, statement)
        .figure("Revenue in year 1", statement.value(Line.REVENUE, 1), 0, "¤")
        .figure("EBITDA in year 1", statement.value(Line.EBITDA, 1), 0, "¤");
  }

  private static Table addPrice(Table table, Statement statement) {
    return table.figure(
        Economics.hasOnePrice(statement) ? "Price in year 1" : "Captured price in year 1",
        statement.value(Line.CAPTURED_PRICE_PER_MWH, 1),
        2,
        "¤/MWh");
  }

  private Table economics(Appraisal appraisal, boolean alone) {
    Terms terms = appraisal.project().terms();
    boolean priced = Economics.hasRevenue(appraisal);
    boolean equity = terms.loan().isPresent() || terms.tax().isPresent();
    Scale price = new Scale(1, "¤/MWh", 2);
    Table table =
        new Table(
            words,
            "economics",
            words.say("Economics"),
            Table.Trait.FIGURES,
            Table.Trait.HALF,
            Table.Trait.LIVE);
    double mwh = appraisal.statement().value(Line.ENERGY_MWH, 1);
    if (alone) {
      headline("Energy in year 1", mwh, Scale.ofThousands(mwh, "MWh", "GWh"));
    } else {
      table
          .figure("Years of operation", terms.lifeYears(), "")
          .figure("Energy appraised in year 1", mwh, 0, "MWh");
      double withheldMwh = appraisal.statement().value(Line.WITHHELD_MWH, 1);
      if (withheldMwh > 0) {
        table.figure("Withheld at negative prices in year 1", withheldMwh, 0, "MWh");
      }
      if (priced) {
        addPrice(table, appraisal.statement());
      }
    }
    headline("Investment", appraisal.capex(), Scale.ofMoney(appraisal.capex()));
    table.figure("Investment", appraisal.capex(), 0, "¤");
    appraisal
        .project()
        .size()
        .dcKwp()
        .ifPresent(
            kwp -> table.figure("Unit investment", appraisal.capex() / kwp / 1000, 3, "¤/Wp"));
    table.percent("Nominal discount rate", terms.discountRate(), 2);
    table.figure(priced ? "NPV" : "NPV, with no revenue", appraisal.npv(), 0, "¤");
    if (priced) {
      headline("NPV", appraisal.npv(), Scale.ofMoney(appraisal.npv()));
      headline(
          terms.loan().isPresent() ? "Equity IRR" : "IRR",
          appraisal.irr().meaningfulRate().orElse(Double.NaN),
          new Scale(100, "%", 1));
      addReturns(table, appraisal);
    }
    headline("Project LCOE", appraisal.nominalLcoePerMwh(), price);
    table.figure("Project LCOE, nominal", appraisal.nominalLcoePerMwh(), 2, "¤/MWh");
    if (terms.inflation().ratePerYear() != 0) {
      table.figure("Project LCOE, real", appraisal.realLcoePerMwh(), 2, "¤/MWh");
    }
    if (equity) {
      double lcoe = appraisal.equityLcoe().nominalPerMwh();
      table.figure("Equity LCOE, nominal", lcoe, 2, "¤/MWh");
      if (alone) {
        headline("Equity LCOE", lcoe, price);
      }
    }
    table.figure("Break-even price in year 1", appraisal.breakEvenPricePerMwh(), 2, "¤/MWh");
    appraisal
        .debtLimit()
        .ifPresent(
            limit ->
                table.figure(
                    limit == Loan.Limit.DSCR ? "Debt, set by the DSCR" : "Debt, set by the gearing",
                    appraisal.debt(),
                    0,
                    "¤"));
    appraisal.minDscr().ifPresent(dscr -> table.figure("Least DSCR", dscr, 2, ""));
    if (terms.loan().filter(loan -> loan.sizingEnergyFactor() != 1).isPresent()) {
      appraisal
          .lendersCase()
          .minDscr()
          .ifPresent(dscr -> table.figure("Least DSCR at the lender's energy", dscr, 2, ""));
    }
    appraisal.llcr().ifPresent(llcr -> table.figure("Loan-life cover ratio", llcr, 2, ""));
    return table.note(note(appraisal));
  }

  private String note(Appraisal appraisal) {
    Terms terms = appraisal.project().terms();
    String view =
        words.say(
            terms.loan().isPresent()
                ? "Flows are those of equity"
                : "Flows are those of the project");
    StringJoiner note =
        new StringJoiner(" ")
            .add(view + words.say(terms.tax().isPresent() ? ", after tax." : ", before tax."));
    if (Economics.hasRevenue(appraisal)) {
      note.add(words.say("Relative NPV is the NPV over the investment."));
      if (IrrWithoutEquity.isOf(appraisal)) {
        note.add(words.say("The loan pays for nearly the whole project, so the IRR means little."));
      }
    }
    return note.toString();
  }

  private void addReturns(Table table, Appraisal appraisal) {
    table
        .figure("Relative NPV", appraisal.relativeNpv(), 3, "")
        .figure("Undiscounted balance", appraisal.balance(), 0, "¤");
    addIrr(table, "IRR", appraisal.irr());
    if (appraisal.project().terms().loan().isPresent()) {
      addIrr(table, "IRR without the loan", appraisal.unlevered().irr());
    }
    addYears(table, "Payback", appraisal.paybackYears());
    addYears(table, "Discounted payback", appraisal.discountedPaybackYears());
  }

  private void addIrr(Table table, String english, Irr irr) {
    List<Double> rates = irr.rates();
    if (rates.isEmpty()) {
      table.figure(english, words.say("none"), "");
    }
    for (int i = rates.size() - 1; i >= 0; i--) {
      table.percent(i == rates.size() - 1 ? english : "Another IRR", rates.get(i), 2);
    }
  }

  private void addYears(Table table, String english, OptionalDouble years) {
    if (years.isPresent()) {
      table.figure(english, years.getAsDouble(), 1, "years");
    } else {
      table.figure(english, words.say("never"), "");
    }
  }
}
