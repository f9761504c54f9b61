package io.github.sunrow.report.internal.chapters;

import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Ppa;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.Weather;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.core.internal.WeatherSource;
import io.github.sunrow.finance.Degradation;
import io.github.sunrow.layout.DesignLimits;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.optimizer.Study;
import io.github.sunrow.report.internal.document.Counts;
import io.github.sunrow.report.internal.document.Part;
import io.github.sunrow.report.internal.document.Table;
import io.github.sunrow.report.internal.document.Words;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every input: the site, the equipment, the losses, the study and the money. */
final class Assumptions {
  private final Words words;
  private final List<Part> parts = new ArrayList<>();

  private Assumptions(Words words) {
    this.words = words;
  }

  static List<Part> of(Contents contents, Words words) {
    Assumptions chapter = new Assumptions(words);
    contents
        .production()
        .ifPresent(
            production -> {
              chapter.site(production.simulator().weather());
              PlantPart.of(production.plant(), words).forEach(chapter::equipment);
              chapter.losses(production.simulator());
              chapter.parts.addAll(OptionalEffects.of(production, words));
            });
    contents.evaluation().ifPresent(design -> chapter.study(design.study()));
    contents.model(words).ifPresent(model -> chapter.parts.add(model.inputs()));
    contents
        .appraisal()
        .map(a -> a.project().terms().ppa())
        .filter(Ppa::hasHourlyFactors)
        .ifPresent(chapter::hourlyFactors);
    return chapter.parts;
  }

  private Table half(String id, String english) {
    Table table = new Table(words, id, words.say(english), Table.Trait.FIGURES, Table.Trait.HALF);
    parts.add(table);
    return table;
  }

  private void site(Weather weather) {
    Site site = weather.site();
    addPlace(half("site", "Site and weather"), site)
        .figure("Standard time, from UTC", site.utcOffsetHours(), "h")
        .figure("Weather", words.retell(WeatherSource.of(weather.source())), "")
        .figure("Steps", weather.stepCount(), 0, "")
        .figure("Length of a step", weather.step().toSeconds() / 60.0, "min")
        .figure("Whole years", weather.wholeYears(), "")
        .figure("Mean air temperature", weather.meanAirTemperatureC(), 1, "°C")
        .figure("Lowest air temperature", weather.minAirTemperatureC(), 1, "°C");
  }

  static Table addPlace(Table table, Site site) {
    if (!site.name().isBlank()) {
      table.figure("Site", site.name(), "");
    }
    return table
        .figure("Latitude", Math.abs(site.latitudeDeg()), site.latitudeDeg() < 0 ? "° S" : "° N")
        .figure("Longitude", Math.abs(site.longitudeDeg()), site.longitudeDeg() < 0 ? "° W" : "° E")
        .figure("Elevation", site.elevationM(), 0, "m");
  }

  private void equipment(PlantPart part) {
    SubPark park = part.plant().subPark();
    part.name(layout(part.plant()));
    Datasheets sheets = new Datasheets(words);
    parts.add(part.name(sheets.of(park.module())));
    parts.add(part.name(sheets.of(park.inverter())));
    sheets.curves(park.module(), park.inverter()).forEach(table -> parts.add(part.name(table)));
  }

  private Table layout(Plant plant) {
    SubPark park = plant.subPark();
    Counts counts = Counts.ofSubParkOrPlan(plant);
    Table table =
        (plant.sitePlan().isPresent()
                ? half("plant", "The whole plant")
                : half("sub-park", "Sub-park"))
            .figure("Benches", counts.benches(), 0, "")
            .figure("Strings", counts.strings(), 0, "")
            .figure("Modules", counts.modules(), 0, "")
            .figure("Bench width", park.bench().widthM(), 2, "m")
            .figure("Bench slant", park.bench().slantM(), 2, "m")
            .figure("Gap between modules", park.bench().gapM(), "m")
            .figure(
                "Height of a bench's middle",
                plant.sitePlan().map(SitePlan::centerHeightM).orElse(park.centerHeightM()),
                2,
                "m")
            .figure("Cabling", words.retell(park.cabling()), "")
            .figure("Grid", words.retell(plant.gridConnection()), "")
            .percent("DC cable loss at STC", Wiring.of(plant).dcLossAtStc(), 2);
    if (plant.gridConnection().mvCable().isPresent()) {
      table.figure(
          plant.sitePlan().isPresent()
              ? "From the point of connection to the meter"
              : "Distance to the meter",
          plant.gridConnection().distanceM(),
          "m");
    }
    return table;
  }

  private void losses(Simulator simulator) {
    Losses losses = simulator.losses();
    int given = Table.AS_GIVEN;
    Table table = half("assumed-losses", "Losses");
    if (losses.dailySoiling().isEmpty()) {
      table.figure("Soiling", monthly(month -> 100 * losses.soiling(month)), "%");
    }
    table
        .percent("Electrical shading applied", losses.electricalShading(), given)
        .percent("Module quality", losses.moduleQualityLoss(), given)
        .percent("Light-induced degradation", losses.lightInducedDegradation(), given)
        .percent("Mismatch", losses.mismatch(), given)
        .percent("Rear shading", losses.rearShading(), given)
        .percent("Rear mismatch", losses.rearMismatch(), given);
    boolean atStc = losses.isTransformerLossAtStc();
    boolean own = simulator.albedo(Month.JANUARY).isEmpty();
    half("assumed-conditions", "Ground, heat and AC side")
        .figure(
            "Albedo",
            own
                ? words.say("from the weather")
                : monthly(month -> simulator.albedo(month).orElseThrow()),
            "")
        .figure("Heat loss, constant", simulator.thermal().ucWPerM2K(), "W/m²K")
        .figure("Heat loss, by wind", simulator.thermal().uvWPerM2KPerMPerS(), "W·s/m³K")
        .percent(
            losses.isAcCableLossAtStc() ? "AC cables at STC" : "AC cables at nominal power",
            losses.acCableLoss(),
            given)
        .percent("Transformer, flat", losses.transformerFlatLoss(), given)
        .percent(
            atStc ? "Transformer, iron, at STC" : "Transformer, iron",
            losses.transformerIronLoss(),
            given)
        .percent(
            atStc ? "Transformer, copper, at STC" : "Transformer, copper",
            losses.transformerCopperLoss(),
            given)
        .percent("Availability", losses.availability(), given);
  }

  /** One number, or twelve from January. */
  private Object monthly(ToDoubleFunction<Month> value) {
    double[] months = Arrays.stream(Month.values()).mapToDouble(value).toArray();
    return Arrays.stream(months).distinct().count() == 1
        ? months[0]
        : Arrays.stream(months).mapToObj(words::number).collect(Collectors.joining("; "));
  }

  private void study(Study study) {
    Table table =
        new Table(words, "study", words.say("Options, limits and prices"), Table.Trait.FIGURES);
    Set<String> shownElsewhere = new HashSet<>(study.terms().describe().keySet());
    shownElsewhere.addAll(List.of("Site", "Weather", "Limits", "Held design"));
    Set<String> prices = new HashSet<>(study.costs().describe().keySet());
    prices.remove("Cable prices");
    Messages.in(study.describe())
        .forEach(
            (name, text) -> {
              if (!shownElsewhere.contains(name.toString())) {
                String unit = prices.contains(name.toString()) ? "¤" : "";
                boolean net = name.toString().equals("Parcel");
                table.row(
                    net
                        ? words.say("Parcel, less any exclusions")
                        : words.withUnit(words.retell(name), unit),
                    words.retell(text));
              }
            });
    Degradation degradation = study.terms().degradation();
    boolean linear = degradation.kind() == Degradation.Kind.LINEAR;
    table
        .percent("Degradation in year 1", degradation.firstYearLoss(), Table.AS_GIVEN)
        .figure(
            linear ? "Linear degradation" : "Compound degradation",
            100 * degradation.ratePerYear(),
            "% a year");
    study.designSpace().cablings().stream()
        .flatMap(
            cabling -> Stream.concat(cabling.stringCable().stream(), cabling.trunkCable().stream()))
        .distinct()
        .forEach(
            cable ->
                table.row(
                    words.say("Cable price, {}", words.retell(cable)),
                    cable.pricePerM(),
                    words.say("¤/m")));
    DesignLimits limits = study.limits();
    limits
        .minTemperatureC()
        .ifPresent(least -> table.figure("Design minimum temperature", least, 1, "°C"));
    parts.add(
        table
            .figure("Design maximum cell temperature", limits.maxCellTemperatureC(), "°C")
            .figure("Least aisle", limits.minAisleM(), "m"));
  }

  private void hourlyFactors(Ppa ppa) {
    Table table =
        new Table(words, "hourly-factors", words.say("Hourly factors"), Table.Trait.LIVE)
            .column("Hour");
    Arrays.stream(Month.values()).forEach(month -> table.headed(words.month(month), 3));
    for (int hour = 0; hour < 24; hour++) {
      List<Object> cells = new ArrayList<>(List.of(hour));
      for (Month month : Month.values()) {
        cells.add(ppa.hourlyFactor(month, hour));
      }
      table.row(cells, false);
    }
    parts.add(table);
  }
}
