package io.github.sunrow.optimizer;

import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.finance.Terms;
import io.github.sunrow.finance.TermsBuilder;
import io.github.sunrow.finance.UnitCosts;
import io.github.sunrow.layout.DesignLimits;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.layout.SitingRules;
import io.github.sunrow.optimizer.internal.energy.Exceedance;
import io.github.sunrow.optimizer.internal.energy.LifetimeYield;
import io.github.sunrow.optimizer.internal.energy.Simulations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A site's weather, equipment, prices and a contract or a market: all that it takes to say what a
 * design is worth, and so to find the best one.
 *
 * <pre>{@code
 * Study study = Study.builder()
 *     .weather(weather).module(module).inverter(inverter).subParks(50)
 *     .stringCables(Cable.copper(6, 0.75)).trunkCables(Cable.copper(120, 16.20))
 *     .costs(costs).ppa(Ppa.of(50, 25)).discountRate(0.02)
 *     .build();
 * Evaluation best = study.optimize(Objective.relativeNpv()).best();
 * }</pre>
 *
 * <p>Sweeps, scenarios and sensitivities optimise the design again for each case, unless the study
 * is {@linkplain #holding(Plant) holding} one.
 */
public final class Study {
  private final Simulator simulator;
  private final DesignSpace space;
  private final @Nullable StudyLand land;
  private final UnitCosts costs;
  private final Terms terms;
  private final DesignLimits givenLimits;
  private final DesignLimits limits;
  private final Execution execution;
  private final @Nullable Plant held;
  private final double energyFactor;
  private final @Nullable LendersEnergy lendersEnergy;
  private final LifetimeYield.Conditions conditions;
  private final Appraiser appraiser;

  private Study(Builder builder, Terms given) {
    simulator = builder.builtSimulator();
    simulator.weather().requireWholeYears();
    terms = Appraiser.inZone(given, simulator.weather().site().zoneOffset());
    held = builder.held;
    space = builder.completeSpace();
    land = builder.builtLand();
    ParcelChecks.check(space, land != null, builder.rules != null);
    costs = required("costs", builder.costs);
    PriceCheck.check(space, costs);
    Washes.check(space, simulator, costs);
    BatterySizes.check(space, held, costs, terms);
    givenLimits = builder.limits;
    limits = givenLimits.at(simulator.weather());
    execution = builder.execution;
    energyFactor = builder.energyFactor;
    var expected = LifetimeYield.Conditions.of(simulator, terms, builder.ageing);
    conditions =
        builder.exceedance == null ? expected : expected.at(builder.exceedance.under(expected));
    lendersEnergy =
        builder.lendersEnergy == null ? null : builder.lendersEnergy.under(expected, terms);
    appraiser = new Appraiser(terms, costs, conditions, lendersEnergy);
  }

  private static <T> T required(String name, @Nullable T value) {
    if (value == null) {
      throw Args.refused("Study needs %s.", name);
    }
    return value;
  }

  /**
   * Starts a study. It needs weather, equipment, cables, costs, a contract or market, and a
   * discount rate.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this study. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /**
   * Simulates, prices and appraises a plant of these sub-parks, even if it breaks a limit. On a
   * parcel it is the typical sub-park of a plan that fills the land, up to any cap on power.
   */
  public Evaluation evaluate(SubPark subPark) {
    return evaluate(StudyPlants.of(this, subPark));
  }

  /** Simulates, prices and appraises any plant, even if it breaks a limit. */
  public Evaluation evaluate(Plant plant) {
    return evaluate(Args.notNull("plant", plant), new Simulations());
  }

  Evaluation evaluate(Plant plant, Simulations simulations) {
    return new Evaluation(this, plant, simulations.of(conditions, plant, 1));
  }

  /**
   * Searches the design space.
   *
   * @throws NoFeasibleDesignException saying which limits conflict
   * @throws java.util.concurrent.CancellationException if the {@link Execution} is cancelled
   */
  public Optimum optimize(Objective objective) {
    requireSearchable(objective);
    return execution.run(stage -> Optimum.find(this, objective, stage));
  }

  /** The designs on which one objective cannot gain unless the other loses: at most 12 of them. */
  public ParetoFront paretoFront(Objective first, Objective second) {
    return paretoFront(first, second, 12);
  }

  /** At most so many such designs, each found by a search of its own. */
  public ParetoFront paretoFront(Objective first, Objective second, int count) {
    requireSearchable(first);
    requireSearchable(second);
    Args.count("count", count, 2, 1000);
    return execution.run(stage -> ParetoFront.find(this, first, second, count, stage));
  }

  /** A copy that answers every question for a plant of these sub-parks, and does not search. */
  public Study holding(SubPark subPark) {
    return holding(StudyPlants.of(this, subPark));
  }

  /** A copy that answers every question for this plant, and does not search. */
  public Study holding(Plant plant) {
    return toBuilder().holding(plant).build();
  }

  /** The objective at each value of one variable. */
  public Sweep sweep(Objective objective, Axis x) {
    return Sweep.run(this, objective, List.of(Args.notNull("x", x)));
  }

  /** The objective at each pair of values of two variables. */
  public Sweep sweep(Objective objective, Axis x, Axis y) {
    return Sweep.run(this, objective, List.of(Args.notNull("x", x), Args.notNull("y", y)));
  }

  /** The objective under each of several named changes to this study. */
  public ScenarioResults compare(Objective objective, Scenario... scenarios) {
    return compare(objective, Args.distinct("scenarios", scenarios));
  }

  /** The objective under each of several named changes to this study. */
  public ScenarioResults compare(Objective objective, List<Scenario> scenarios) {
    return ScenarioResults.run(this, objective, List.copyOf(Args.notNull("scenarios", scenarios)));
  }

  /** How the objective answers to each input; with none named, to {@link Input#usual} ones. */
  public Sensitivity sensitivity(Objective objective, Input... inputs) {
    boolean none = Args.notNull("inputs", inputs).length == 0;
    return sensitivity(objective, none ? Input.usual(this) : Args.distinct("inputs", inputs));
  }

  /** How the objective answers to each input, the others being as they are. */
  public Sensitivity sensitivity(Objective objective, List<Input> inputs) {
    return Sensitivity.run(this, objective, List.copyOf(Args.notNull("inputs", inputs)));
  }

  /** How far a plant's energy and worth may fall short, counted from its expected energy. */
  public Risk risk(Plant plant, Uncertainty uncertainty) {
    Builder expected = toBuilder();
    expected.exceedance = null;
    return new Risk(expected.build().evaluate(plant), Args.notNull("uncertainty", uncertainty));
  }

  /** The weather. */
  public Weather weather() {
    return simulator.weather();
  }

  /** What turns a design into energy: the weather, albedo, thermal model and losses. */
  public Simulator simulator() {
    return simulator;
  }

  /** The designs among which it chooses. */
  public DesignSpace designSpace() {
    return space;
  }

  /** The parcel under its rules; empty where the designs are ideal rectangles. */
  public Optional<Siting> siting() {
    return land().map(StudyLand::siting);
  }

  Optional<StudyLand> land() {
    return Optional.ofNullable(land);
  }

  /** The design limits, with the design minimum temperature filled in. */
  public DesignLimits limits() {
    return limits;
  }

  /** The prices of the plant's parts. */
  public UnitCosts costs() {
    return costs;
  }

  /** The contract, running costs, financing and taxes. */
  public Terms terms() {
    return terms;
  }

  /** Where degradation is applied. */
  public Ageing ageing() {
    return conditions.ageing();
  }

  /** The design that it holds in place of a search, if any. */
  public Optional<Plant> heldDesign() {
    return Optional.ofNullable(held);
  }

  /** Where its long calls run. */
  public Execution execution() {
    return execution;
  }

  /** Each input and its description, in a report's order, but for those of the simulator. */
  public Map<String, String> describe() {
    return StudyDescription.of(this, lendersEnergy);
  }

  LifetimeYield.Conditions conditions() {
    return conditions;
  }

  double energyFactor() {
    return energyFactor;
  }

  Appraiser appraiser() {
    return appraiser;
  }

  void requireSearchable(Objective objective) {
    Args.notNull("objective", objective);
    if (held != null) {
      throw Args.refused("The study is holding one design, so there is nothing to search.");
    }
    if (simulator.usesMeasuredInPlane()) {
      throw Args.refused(
          "Measured in-plane light is one built plant's, so nothing can be searched.");
    }
  }

  @Override
  public String toString() {
    return StudyDescription.text(this);
  }

  /** Collects a study; the setters of every financial term are inherited. It is not thread-safe. */
  public static final class Builder extends TermsBuilder<Builder> {
    private Simulator.Builder physics = Simulator.builder();
    private @Nullable Simulator simulator;
    private @Nullable Weather weather;
    private DesignSpace space = DesignSpace.standard();
    private @Nullable Parcel parcel;
    private @Nullable SitingRules rules;
    private @Nullable StudyLand land;
    private List<Cable> stringCables = List.of();
    private List<Cable> trunkCables = List.of();
    private @Nullable UnitCosts costs;
    private DesignLimits limits = DesignLimits.standard();
    private Ageing ageing = Ageing.OF_MODULES;
    private Execution execution = Execution.onAllCores();
    private @Nullable Plant held;
    private @Nullable GridConnection givenConnection;
    private @Nullable Exceedance exceedance;
    private @Nullable LendersEnergy lendersEnergy;
    private double energyFactor = 1;

    private Builder() {}

    private Builder(Study study) {
      terms(study.terms);
      simulator(study.simulator);
      space = study.space;
      land = study.land;
      parcel = study.siting().map(Siting::parcel).orElse(null);
      rules = study.siting().map(Siting::rules).orElse(null);
      stringCables = space.cables(Cabling::stringCable);
      trunkCables = space.cables(Cabling::trunkCable);
      costs = study.costs;
      limits = study.givenLimits;
      ageing = study.ageing();
      execution = study.execution;
      held = study.held;
      exceedance = study.conditions.exceedance();
      lendersEnergy = study.lendersEnergy;
      energyFactor = study.energyFactor;
    }

    @Override
    protected Builder self() {
      return this;
    }

    /** One or more whole years of weather. */
    public Builder weather(Weather weather) {
      this.weather = weather;
      return physics(physics.weather(weather));
    }

    /** The losses; typical ones by default. */
    public Builder losses(Losses losses) {
      return physics(physics.losses(losses));
    }

    /** The ground's albedo; 0.2 by default. */
    public Builder albedo(double albedo) {
      return physics(physics.albedo(albedo));
    }

    /** Weather, albedo, thermal model and losses at once, with every option that they have. */
    public Builder simulator(Simulator simulator) {
      physics(Args.notNull("simulator", simulator).toBuilder());
      this.simulator = simulator;
      weather = simulator.weather();
      return this;
    }

    private Builder physics(Simulator.Builder changed) {
      physics = changed;
      simulator = null;
      return this;
    }

    /** The only module. */
    public Builder module(PvModule module) {
      return modules(module);
    }

    /** The modules to choose among. Each needs a price of its own. */
    public Builder modules(PvModule... modules) {
      return space(space.toBuilder().modules(Args.distinct("modules", modules)));
    }

    /** The only inverter. */
    public Builder inverter(Inverter inverter) {
      return inverters(inverter);
    }

    /** The inverters to choose among. Each needs a price of its own. */
    public Builder inverters(Inverter... inverters) {
      return space(space.withInverters(Args.distinct("inverters", inverters)).toBuilder());
    }

    /** The inverters to choose among, each with any cablings and count of its own. */
    public Builder inverterOptions(InverterOption... options) {
      return space(space.withInverterOptions(Args.distinct("options", options)).toBuilder());
    }

    /** The mountings to choose among; fixed tilt by default. Each needs a price of its own. */
    public Builder mountings(MountingOption... mountings) {
      return space(space.toBuilder().mountings(Args.distinct("mountings", mountings)));
    }

    /** The benches to choose among; by default one string in U, two modules high in portrait. */
    public Builder benchShapes(BenchShape... benchShapes) {
      return space(space.toBuilder().benchShapes(Args.distinct("benchShapes", benchShapes)));
    }

    /** The cables to choose among from strings to combiner boxes; each goes with every trunk. */
    public Builder stringCables(Cable... cables) {
      stringCables = Args.distinct("stringCables", cables);
      return space(space.pairing(stringCables, trunkCables));
    }

    /** The cables to choose among from combiner boxes to the inverter. */
    public Builder trunkCables(Cable... cables) {
      trunkCables = Args.distinct("trunkCables", cables);
      return space(space.pairing(stringCables, trunkCables));
    }

    /** Whole cablings to choose among, as for string inverters or for a stated loss. */
    public Builder cablings(Cabling... cablings) {
      space(space.toBuilder().cablings(Args.distinct("cablings", cablings)));
      stringCables = space.cables(Cabling::stringCable);
      trunkCables = space.cables(Cabling::trunkCable);
      return this;
    }

    /**
     * What lies between the sub-parks and the meter; a direct connection by default. It replaces
     * the connection of a held design.
     */
    public Builder gridConnection(GridConnection gridConnection) {
      Args.notNull("gridConnection", gridConnection);
      givenConnection = gridConnection;
      held = held == null ? null : held.withGridConnection(gridConnection);
      return space(space.toBuilder().gridConnection(gridConnection));
    }

    /**
     * Whether the sub-parks are {@linkplain Plant#withSeparateSubParks separate}, as in the Uruguay
     * paper. By default they stand side by side.
     */
    public Builder separateSubParks(boolean separate) {
      held = held == null ? null : held.withSeparateSubParks(separate);
      return space(space.toBuilder().hasSeparateSubParks(separate));
    }

    /**
     * The ground under every design; level by default. A design that is already held is put on it,
     * and so is a level {@link SubPark} that the study is given. A {@link Plant} keeps its own.
     */
    public Builder slope(Slope slope) {
      Args.notNull("slope", slope);
      held = held == null ? null : HeldDesignEdit.onSlope(held, slope);
      return space(space.toBuilder().slope(slope));
    }

    /**
     * The land that every design is placed on, in place of ideal rectangles. The counts of benches
     * and sub-parks then follow from it. A {@link Plant} that the study is given stays as it is.
     */
    public Builder parcel(Parcel parcel) {
      this.parcel = Args.notNull("parcel", parcel);
      land = null;
      return this;
    }

    /** How the parcel may be used; by the standard rules by default. */
    public Builder siting(SitingRules rules) {
      this.rules = Args.notNull("rules", rules);
      land = null;
      return this;
    }

    /**
     * A kind of battery that a search sizes with the plant, or leaves out. Its own size plays no
     * part: see {@link Variable#BATTERY_POWER_KW} and {@link Variable#BATTERY_HOURS}.
     */
    public Builder battery(Battery battery) {
      return space(space.toBuilder().battery(Args.notNull("battery", battery)));
    }

    /** Pins the number of identical sub-parks. */
    public Builder subParks(int subParks) {
      return pin(Variable.SUB_PARKS, subParks);
    }

    /** Gives a variable one value, in place of what it had. */
    public Builder pin(Variable variable, double value) {
      return list(variable, value);
    }

    /** Keeps a variable between two values, both included, in place of what it had. */
    public Builder bound(Variable variable, double min, double max) {
      return space(space.with(Domain.between(variable, min, max)).toBuilder());
    }

    /** Lets a variable take only these values, in place of what it had. */
    public Builder list(Variable variable, double... values) {
      return space(space.with(Domain.of(variable, values)).toBuilder());
    }

    /** Gives a variable its default again. */
    public Builder free(Variable variable) {
      return space(space.without(Args.notNull("variable", variable)).toBuilder());
    }

    /** All that a design must meet besides the design limits; nothing by default. */
    public Builder constraints(Constraint... constraints) {
      boolean none = Args.notNull("constraints", constraints).length == 0;
      return space(
          space.toBuilder()
              .constraints(none ? List.of() : Args.distinct("constraints", constraints)));
    }

    private Builder space(DesignSpace.Builder changed) {
      space = changed.build();
      return this;
    }

    /** The design limits; the standard ones by default. A synthetic year needs their minimum. */
    public Builder limits(DesignLimits limits) {
      this.limits = Args.notNull("limits", limits);
      return this;
    }

    /** The prices of modules, inverters, structure and land. */
    public Builder costs(UnitCosts costs) {
      this.costs = Args.notNull("costs", costs);
      return this;
    }

    /** Where degradation is applied; on the modules' DC power by default. */
    public Builder ageing(Ageing ageing) {
      this.ageing = Args.notNull("ageing", ageing);
      return this;
    }

    /**
     * Appraises each design at the energy that its life exceeds with this probability, such as 0.9
     * for P90, and not at its expected energy.
     */
    public Builder exceedance(double probability, Uncertainty uncertainty) {
      exceedance = new Exceedance(probability, Args.notNull("uncertainty", uncertainty));
      return this;
    }

    /**
     * Holds one design in place of a search. Equipment and cables then need not be given. A plant
     * that is connected directly takes a {@link #gridConnection} that this builder was given.
     */
    public Builder holding(Plant plant) {
      boolean direct =
          Args.notNull("plant", plant).gridConnection().equals(GridConnection.direct());
      held = direct && givenConnection != null ? plant.withGridConnection(givenConnection) : plant;
      return this;
    }

    /**
     * Sculpts the loan on the energy that each design exceeds in any one year with this
     * probability, such as 0.99 for P99. Equity is appraised as before. A loan that is not sculpted
     * is refused.
     */
    public Builder sculptingOn(double probability, Uncertainty uncertainty) {
      return sculptingOn(probability, uncertainty, 1);
    }

    /** The same for the mean of several years, such as a ten-year P90. */
    public Builder sculptingOn(double probability, Uncertainty uncertainty, int years) {
      lendersEnergy =
          new LendersEnergy(
              new Exceedance(probability, Args.notNull("uncertainty", uncertainty)),
              Args.count("years", years, 1, Ppa.MAX_YEARS));
      return this;
    }

    /** Where long calls run, and who hears of their progress; on all cores by default. */
    public Builder execution(Execution execution) {
      this.execution = Args.notNull("execution", execution);
      return this;
    }

    Builder energyFactor(double factor) {
      energyFactor = factor;
      return this;
    }

    private Simulator builtSimulator() {
      if (simulator == null) {
        required("weather", weather);
        simulator = physics.build();
      }
      return simulator;
    }

    private @Nullable StudyLand builtLand() {
      if (land == null && parcel != null) {
        land = new StudyLand(Siting.of(parcel, rules == null ? SitingRules.standard() : rules));
      }
      return land;
    }

    private DesignSpace completeSpace() {
      return (held == null ? space : space.filledFrom(held.parts().get(0).subPark())).checked();
    }

    /** The study; inputs that are missing or contradict one another are refused by name. */
    public Study build() {
      return new Study(this, buildTerms());
    }
  }
}
