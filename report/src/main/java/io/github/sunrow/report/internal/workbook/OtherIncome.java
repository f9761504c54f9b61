package io.github.sunrow.report.internal.workbook;

import static io.github.sunrow.report.internal.workbook.Formula.ONE;
import static io.github.sunrow.report.internal.workbook.Formula.ZERO;

import io.github.sunrow.finance.BatteryYears;
import io.github.sunrow.finance.Income;
import io.github.sunrow.finance.Project;
import io.github.sunrow.finance.Statement.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** Income beside the sale of energy: a row of workings for each item. */
final class OtherIncome {
  private final List<BiFunction<Accounts, Integer, Formula>> items = new ArrayList<>();
  private final Subtotals subtotals;

  OtherIncome(Inputs inputs, Project project, Capital capital, YearSheet workings) {
    subtotals = inputs.subtotals();
    List<Income> incomes = project.terms().otherIncome();
    if (!incomes.isEmpty()) {
      inputs.heading("Other income");
    }
    for (Income income : incomes) {
      String name = inputs.words().name(income.name());
      boolean byEnergy = income.basis() == Income.Basis.PER_MWH;
      boolean byBattery = income.basis() == Income.Basis.PER_BATTERY_KW;
      boolean byPower = byBattery || income.basis() == Income.Basis.PER_KW_AC;
      Formula rate =
          inputs.named(
              name, income.amount(), byEnergy ? "¤/MWh" : byPower ? "¤/kW a year" : "¤ a year");
      income.years().ifPresent(years -> inputs.state("Years of payment", years));
      double batteryKw = project.energy().battery().map(BatteryYears::powerKw).orElse(0.0);
      Formula first =
          rate.times(
              byBattery
                  ? inputs.amount("Battery power", batteryKw, "kW")
                  : byPower ? capital.size("kW") : ONE);
      int last = income.years().orElse(workings.life());
      IntFunction<Formula> path = inputs.escalation(name, income.escalation(), workings, 0, last);
      YearSheet.Row row =
          workings
              .row(name, byEnergy ? "¤/MWh" : "¤", Format.decimals(2), Sheet.Role.PLAIN)
              .operating(year -> year > last ? ZERO : first.times(path.apply(year)));
      items.add((in, year) -> row.at(year).times(byEnergy ? in.at(Line.ENERGY_MWH, year) : ONE));
    }
  }

  /** Books the line at these accounts' energy, if there is any such income. */
  void book(Accounts into) {
    if (!items.isEmpty()) {
      into.fix(
          Line.OTHER_INCOME,
          year -> subtotals.sum(items.stream().map(item -> item.apply(into, year))));
    }
  }
}
