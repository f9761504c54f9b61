package io.github.sunrow.optimizer;

import com.google.auto.value.AutoValue;
import io.github.sunrow.core.Battery;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.TextTable;
import io.github.sunrow.core.internal.TiltLimits;
import io.github.sunrow.layout.DesignLimits;
import io.github.sunrow.optimizer.internal.space.SearchSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The designs among which a study chooses: every combination of its options, within its domains. It
 * is set through {@link Study.Builder}.
 */
@AutoValue
public abstract class DesignSpace {
  DesignSpace() {}

  static DesignSpace standard() {
    return new AutoValue_DesignSpace.Builder()
        .modules(List.of())
        .inverters(List.of())
        .inverterOptions(List.of())
        .mountings(List.of(MountingOption.fixedTilt()))
        .benchShapes(List.of(BenchShape.portrait(2)))
        .cablings(List.of())
        .gridConnection(GridConnection.direct())
        .hasSeparateSubParks(false)
        .slope(Slope.level())
        .domains(List.of())
        .constraints(List.of())
        .build();
  }

  /** The modules on offer. */
  public abstract List<PvModule> modules();

  /** The inverters on offer. */
  public abstract List<Inverter> inverters();

  /** The same inverters, each with any cablings and count of its own. */
  public abstract List<InverterOption> inverterOptions();

  /** The mountings on offer. */
  public abstract List<MountingOption> mountings();

  /** The kinds of bench on offer. */
  public abstract List<BenchShape> benchShapes();

  /** The ways to wire a sub-park whose inverter has none of its own. */
  public abstract List<Cabling> cablings();

  /** What lies between the sub-parks and the meter. */
  public abstract GridConnection gridConnection();

  /** Whether the sub-parks are {@linkplain Study.Builder#separateSubParks separate}. */
  public abstract boolean hasSeparateSubParks();

  /** The ground. */
  public abstract Slope slope();

  /** The kind of battery on offer, if any. Its own size plays no part. */
  public abstract Optional<Battery> battery();

  /** The variables that were pinned, bounded or listed; the others have their defaults. */
  public abstract List<Domain> domains();

  /** What a design must meet besides the design limits. */
  public abstract List<Constraint> constraints();

  abstract Builder toBuilder();

  /** How a variable was pinned, bounded or listed; empty where it has its default. */
  public final Optional<Domain> domain(Variable variable) {
    for (Domain domain : domains()) {
      if (domain.variable() == variable) {
        return Optional.of(domain);
      }
    }
    return Optional.empty();
  }

  final boolean restricts(Variable variable) {
    return domain(variable).isPresent();
  }

  final DesignSpace without(Variable variable) {
    return toBuilder()
        .domains(domains().stream().filter(domain -> domain.variable() != variable).toList())
        .build();
  }

  final DesignSpace with(Domain domain) {
    Stream<Domain> all =
        Stream.concat(without(domain.variable()).domains().stream(), Stream.of(domain));
    return toBuilder().domains(all.sorted(Comparator.comparing(Domain::variable)).toList()).build();
  }

  final DesignSpace withInverterOptions(List<InverterOption> options) {
    return toBuilder()
        .inverters(options.stream().map(InverterOption::inverter).toList())
        .inverterOptions(options)
        .build();
  }

  /** An inverter that is on offer already keeps its own cablings and count. */
  final DesignSpace withInverters(List<Inverter> inverters) {
    return withInverterOptions(inverters.stream().map(this::optionOf).toList());
  }

  private InverterOption optionOf(Inverter inverter) {
    return inverterOptions().stream()
        .filter(option -> option.inverter().equals(inverter))
        .findFirst()
        .orElse(InverterOption.of(inverter));
  }

  /** This space with an inverter's own cablings and count in place of the study's. */
  final DesignSpace narrowedTo(Inverter inverter) {
    InverterOption option = optionOf(inverter);
    DesignSpace counted = option.counts().map(this::with).orElse(this);
    return option.cablings().isEmpty()
        ? counted
        : counted.toBuilder().cablings(option.cablings()).build();
  }

  /** This space in the search's terms. */
  final SearchSpace toSearchSpace(DesignLimits limits) {
    Map<Variable, SearchSpace.Range> ranges = new EnumMap<>(Variable.class);
    for (Variable variable : Variable.values()) {
      ranges.put(
          variable,
          new SearchSpace.Range(SearchSpace.Restriction.NONE, List.of(variable.extent())));
    }
    for (Domain domain : domains()) {
      SearchSpace.Restriction restriction =
          domain.values().isEmpty()
              ? SearchSpace.Restriction.BOUNDED
              : SearchSpace.Restriction.LISTED;
      ranges.put(domain.variable(), new SearchSpace.Range(restriction, domain.intervals()));
    }
    return new SearchSpace(
        ranges, limits, cablings(), gridConnection(), slope(), hasSeparateSubParks());
  }

  /** The distinct cables that the cablings have in one role. */
  final List<Cable> cables(Function<Cabling, Optional<Cable>> role) {
    return cablings().stream().flatMap(cabling -> role.apply(cabling).stream()).distinct().toList();
  }

  /** Every string cable with every trunk; cablings for string inverters stay so. */
  final Builder pairing(List<Cable> stringCables, List<Cable> trunkCables) {
    OptionalDouble acV =
        cablings().isEmpty() ? OptionalDouble.empty() : cablings().get(0).acVoltageV();
    List<Cabling> pairs = new ArrayList<>();
    for (Cable string : stringCables) {
      for (Cable trunk : trunkCables) {
        pairs.add(
            acV.isEmpty()
                ? Cabling.of(string, trunk)
                : Cabling.forStringInverters(string, trunk, acV.getAsDouble()));
      }
    }
    return toBuilder().cablings(List.copyOf(pairs));
  }

  /** Takes from a held design what was not given. */
  final DesignSpace filledFrom(SubPark park) {
    Builder filled = toBuilder();
    if (modules().isEmpty()) {
      filled.modules(List.of(park.module()));
      if (mountings().equals(standard().mountings())) {
        filled.mountings(List.of(MountingOption.freeing(park.mounting())));
      }
    }
    return filled
        .cablings(cablings().isEmpty() ? List.of(park.cabling()) : cablings())
        .build()
        .withInverters(inverters().isEmpty() ? List.of(park.inverter()) : inverters());
  }

  /** Refuses a space that lacks equipment, or has a domain that would have no effect. */
  final DesignSpace checked() {
    if (modules().isEmpty() || inverters().isEmpty()) {
      throw Args.refused("Study needs %s.", modules().isEmpty() ? "a module" : "an inverter");
    }
    if (restricts(Variable.INVERTERS)
        && inverterOptions().stream().allMatch(option -> option.counts().isPresent())) {
      throw Args.refused(
          "INVERTERS is restricted, but every inverter option has a count of its own.");
    }
    if (inverters().stream().anyMatch(inverter -> narrowedTo(inverter).cablings().isEmpty())) {
      throw Args.refused(
          "Study needs both stringCables and trunkCables, or else cablings, such as Cabling.none().");
    }
    mountings().forEach(option -> TiltLimits.checkOnSlope(option.example(), slope()));
    for (Variable variable : Variable.values()) {
      if (variable.isOfMounting()
          && restricts(variable)
          && mountings().stream().noneMatch(option -> option.frees(variable))) {
        throw Args.refused(
            "%s is restricted, but no mounting of %s has it free.", variable.name(), mountings());
      }
    }
    return this;
  }

  final Map<Message, Message> describe() {
    Map<Message, Message> rows = new LinkedHashMap<>();
    rows.put(Message.label("Modules"), either(modules(), PvModule::name));
    rows.put(Message.label("Inverters"), either(inverterOptions(), InverterOption::message));
    rows.put(
        Message.of("optimizer.mountings", "Mountings"),
        either(mountings(), MountingOption::message));
    rows.put(Message.label("Benches"), either(benchShapes(), BenchShape::message));
    for (int i = 0; i < cablings().size(); i++) {
      rows.put(
          Message.concat(Message.label("Cabling"), cablings().size() == 1 ? "" : " " + (i + 1)),
          Message.concat(cablings().get(i)));
    }
    rows.put(Message.label("Grid"), Message.concat(gridConnection()));
    if (!slope().isLevel()) {
      rows.put(Message.label("Ground"), Message.concat(slope()));
    }
    battery()
        .ifPresent(
            cells ->
                rows.put(
                    Message.label("Battery"),
                    Message.of(
                        "optimizer.battery-on-offer",
                        "{0}-coupled, {1} round trip",
                        Message.label(cells.coupling().name()),
                        Message.percent(cells.roundTripEfficiency(), 1))));
    for (Domain domain : domains()) {
      rows.put(
          Message.of("optimizer.given", "Given {0}", Message.label(domain.variable().label())),
          domain.valuesText());
    }
    if (!constraints().isEmpty()) {
      rows.put(
          Message.of("optimizer.constraints", "Constraints"), Message.join("; ", constraints()));
    }
    return rows;
  }

  private static <T> Message either(List<T> options, Function<T, Object> name) {
    return Message.either(options.stream().map(name).toList());
  }

  @Override
  public final String toString() {
    TextTable table = new TextTable("Design space", "ll");
    Messages.english(describe()).forEach(table::row);
    return table.toString();
  }

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder modules(List<PvModule> modules);

    abstract Builder inverters(List<Inverter> inverters);

    abstract Builder inverterOptions(List<InverterOption> options);

    abstract Builder mountings(List<MountingOption> mountings);

    abstract Builder benchShapes(List<BenchShape> benchShapes);

    abstract Builder cablings(List<Cabling> cablings);

    abstract Builder gridConnection(GridConnection gridConnection);

    abstract Builder hasSeparateSubParks(boolean separate);

    abstract Builder slope(Slope slope);

    abstract Builder battery(Battery battery);

    abstract Builder domains(List<Domain> domains);

    abstract Builder constraints(List<Constraint> constraints);

    abstract DesignSpace build();
  }
}
