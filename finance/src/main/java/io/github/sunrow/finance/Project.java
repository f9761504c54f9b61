package io.github.sunrow.finance;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.TextTable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A power plant as an investment: what it costs, what it yields, and the {@link Terms} on which it
 * is sold, financed and taxed.
 *
 * <pre>{@code
 * Project.builder()
 *     .capex(100e6)
 *     .firstYearEnergyMwh(192_720)
 *     .opex(Opex.perYear(1.5e6))
 *     .ppa(Ppa.of(55, 25))
 *     .discountRate(0.07)
 *     .build()
 *     .appraise();
 * }</pre>
 */
@AutoValue
public abstract class Project {
  Project() {}

  /** Starts a project. An investment, energy, a discount rate and a contract or life are needed. */
  public static Builder builder() {
    return new Builder();
  }

  /** The contract, running costs, financing and taxes. */
  public abstract Terms terms();

  /** The investment that was given outright, without the budget's lines. */
  public abstract Investment plantInvestment();

  /** The whole investment: what was given outright, and the budget's lines. */
  public abstract Investment investment();

  /** What the plant yields. */
  public abstract Energy energy();

  /** The sizes that unit costs are multiplied by. */
  public abstract PlantSize size();

  /** The total of {@link #investment()}. */
  public final double capex() {
    return investment().total();
  }

  /** The budget priced for this plant, line by line, if there is one. */
  public final Optional<Estimate> estimate() {
    return terms().budget().map(budget -> Estimate.of(budget, size(), plantInvestment()));
  }

  /** Works out the yearly statement and its figures. */
  public final Appraisal appraise() {
    return new Appraisal(this);
  }

  /** A builder that starts from this project. */
  public final Builder toBuilder() {
    return builder().terms(terms()).capex(plantInvestment()).energy(energy()).size(size());
  }

  /** A builder that starts from this project at the energy that its loan is sized on. */
  final Builder atSizingEnergy() {
    return toBuilder().energy(energy().scaledBy(sizingEnergyFactor()));
  }

  final double sizingEnergyFactor() {
    return terms().loan().isPresent() ? terms().loan().get().sizingEnergyFactor() : 1;
  }

  /** Each input and its description, in the order in which a report lists them. */
  public final Map<String, String> describe() {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("Investment", investment().toString());
    if (!size().equals(PlantSize.unknown())) {
      rows.put("Size", size().toString());
    }
    rows.put("Energy", energy().toString());
    rows.putAll(terms().describe());
    return Collections.unmodifiableMap(rows);
  }

  @Override
  public final String toString() {
    TextTable table = new TextTable("Project", "ll");
    describe().forEach(table::row);
    return table.toString();
  }

  /** Builds a {@link Project}; the financial terms' setters are inherited. */
  public static final class Builder extends TermsBuilder<Builder> {
    private Investment capex = Investment.NONE;
    private @Nullable Energy energy;
    private PlantSize size = PlantSize.unknown();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** The money spent in year 0, all taken as equipment. */
    public Builder capex(double capex) {
      return capex(Investment.of(Asset.EQUIPMENT, Args.positive("capex", capex)));
    }

    /** The money spent in year 0, by kind of asset. */
    public Builder capex(Investment capex) {
      this.capex = Args.notNull("capex", capex);
      return this;
    }

    /**
     * The first year's delivery before any degradation, even before {@link
     * Degradation#withFirstYearLoss}.
     */
    public Builder firstYearEnergyMwh(double firstYearEnergyMwh) {
      Args.nonNegative("firstYearEnergyMwh", firstYearEnergyMwh);
      return energy(Energy.ofFirstYearMwh(firstYearEnergyMwh));
    }

    /** The energy in any form: by year, by hour, from a capacity factor, with curtailment. */
    public Builder energy(Energy energy) {
      this.energy = Args.notNull("energy", energy);
      return this;
    }

    /** The sizes that costs per kWp, kW or m² are multiplied by. */
    public Builder size(PlantSize size) {
      this.size = Args.notNull("size", size);
      return this;
    }

    /** The project; inputs that are missing or contradict one another are refused by name. */
    public Project build() {
      Terms terms = buildTerms();
      Investment whole =
          terms.budget().map(budget -> Estimate.of(budget, size, capex).investment()).orElse(capex);
      if (!(whole.total() > 0)) {
        throw Args.refused("capex or a budget must be given, and come to more than 0.");
      }
      Args.finite("capex", whole.total());
      terms.opex().items().forEach(item -> item.firstYearCost(size, whole.total()));
      terms.otherIncome().forEach(income -> income.firstYear(size));
      terms.market().ifPresent(Market::years);
      terms.outlays().forEach(outlay -> outlay.cost(size, whole));
      terms.reserves().replacements().forEach(outlay -> outlay.cost(size, whole));
      return new AutoValue_Project(terms, capex, whole, energyFor(terms), size);
    }

    private Energy energyFor(Terms terms) {
      if (energy == null) {
        throw Args.refused("firstYearEnergyMwh or energy must be given.");
      }
      if (energy.isGivenByYear() && energy.delivered().size() != terms.lifeYears()) {
        throw Args.refused(
            "energy is given for %d years, but the project lasts %d.",
            energy.delivered().size(), terms.lifeYears());
      }

      if (terms.needsHourlyShape() && !energy.hasHourlyShape()) {
        throw Args.refused(
            "Hourly prices and net metering need the energy's hours: give energy withHourlyShape.");
      }
      BatteryYears battery = energy.battery().orElse(null);
      return battery == null ? energy : energy.withBattery(battery.under(terms));
    }
  }
}
