package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Escalation;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Text;
import java.util.OptionalInt;

/**
 * Income beside the sale of energy, such as a capacity payment or certificates. It is part of the
 * EBITDA, so it is taxed and serves the debt. It lowers no LCOE.
 *
 * <pre>{@code Income.perKwAc(20).withName("Capacity payment").withYears(15)}</pre>
 */
@AutoValue
public abstract class Income {
  /** What the amount is multiplied by. Later releases may add bases. */
  public enum Basis {
    /** Nothing: a yearly sum. */
    PER_YEAR,
    /** The plant's AC power, in kW. */
    PER_KW_AC,
    /** The MWh delivered. */
    PER_MWH,
    /** The power of the battery, in kW; 0 where there is none. */
    PER_BATTERY_KW
  }

  Income() {}

  /** A sum each year. */
  public static Income perYear(double amountPerYear) {
    return of(Basis.PER_YEAR, Args.nonNegative("amountPerYear", amountPerYear));
  }

  /** A sum each year for each kW of the plant's AC power, whatever its export limit. */
  public static Income perKwAc(double amountPerKwYear) {
    return of(Basis.PER_KW_AC, Args.nonNegative("amountPerKwYear", amountPerKwYear));
  }

  /** A sum each year for each kW of the battery's power. A plant with none earns nothing. */
  public static Income perBatteryKw(double amountPerKwYear) {
    return of(Basis.PER_BATTERY_KW, Args.nonNegative("amountPerKwYear", amountPerKwYear));
  }

  /** A sum for each MWh delivered. It does not keep the plant running at a negative price. */
  public static Income perMwh(double amountPerMwh) {
    return of(Basis.PER_MWH, Args.nonNegative("amountPerMwh", amountPerMwh));
  }

  private static Income of(Basis basis, double amount) {
    return new AutoValue_Income(
        Statement.Line.OTHER_INCOME.label(), basis, amount, Escalation.none(), OptionalInt.empty());
  }

  /** Its name in reports. */
  public abstract String name();

  /** What the amount is multiplied by. */
  public abstract Basis basis();

  /** What one unit of the basis earns in year 1. */
  public abstract double amount();

  /** How the amount moves from year 2 on; flat unless given. */
  public abstract Escalation escalation();

  /** For how many years from the first it is paid; empty for the whole life. */
  public abstract OptionalInt years();

  /** A copy with another name in reports. */
  public final Income withName(String name) {
    return new AutoValue_Income(Words.name("name", name), basis(), amount(), escalation(), years());
  }

  /** A copy whose amount follows this path. */
  public final Income withEscalation(Escalation escalation) {
    return new AutoValue_Income(
        name(), basis(), amount(), Args.notNull("escalation", escalation), years());
  }

  /** A copy that is paid only for so many years from the first. */
  public final Income withYears(int years) {
    OptionalInt paid = OptionalInt.of(Args.count("years", years, 1, Ppa.MAX_YEARS));
    return new AutoValue_Income(name(), basis(), amount(), escalation(), paid);
  }

  /** A copy with the amount multiplied. */
  public final Income scaledBy(double factor) {
    double amount = amount() * Args.nonNegative("factor", factor);
    return new AutoValue_Income(name(), basis(), amount, escalation(), years());
  }

  /** The income of year 1; where it is paid by the MWh or the battery's kW, that of one. */
  final double firstYear(PlantSize size) {
    return amount() * (basis() == Basis.PER_KW_AC ? size.acKwFor(name()) : 1);
  }

  final void book(Project project, Statement statement) {
    double first = firstYear(project.size());
    if (basis() == Basis.PER_BATTERY_KW) {
      first *= project.energy().battery().map(BatteryYears::powerKw).orElse(0.0);
    }
    statement.addYearly(
        Statement.Line.OTHER_INCOME,
        first,
        escalation().factors(years().orElse(statement.years())),
        basis() == Basis.PER_MWH);
  }

  @Override
  public final String toString() {
    String unit =
        switch (basis()) {
          case PER_YEAR -> " a year";
          case PER_KW_AC -> " per kW a year";
          case PER_MWH -> " per MWh";
          case PER_BATTERY_KW -> " per kW of battery a year";
        };
    return name()
        + ": "
        + Text.number(amount())
        + unit
        + (years().isPresent() ? " for " + years().getAsInt() + " years" : "")
        + Words.suffix(escalation());
  }
}
