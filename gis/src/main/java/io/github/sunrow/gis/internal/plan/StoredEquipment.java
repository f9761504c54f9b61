package io.github.sunrow.gis.internal.plan;

import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Derating;
import io.github.sunrow.core.DiodeParameters;
import io.github.sunrow.core.EfficiencyCurve;
import io.github.sunrow.core.IamProfile;
import io.github.sunrow.core.Inverter;
import io.github.sunrow.core.PvModule;

/**
 * Datasheets as a plan's GeoJSON stores them. A value that has a default is stored only if it was
 * given, which shows in that giving it again changes nothing.
 */
final class StoredEquipment {
  private StoredEquipment() {}

  static JsonObject of(PvModule module) {
    boolean hasPower = module.toBuilder().powerW(module.powerW()).build().equals(module);
    return new JsonObject()
        .with("name", module.name())
        .withIf(hasPower, "power_w", module.powerW())
        .with("vmp_v", module.vmpV())
        .with("imp_a", module.impA())
        .with("voc_v", module.vocV())
        .with("isc_a", module.iscA())
        .with("cells_in_series", module.cellsInSeries())
        .with("half_cut", module.halfCut())
        .with("thin_film", module.thinFilm())
        .with("length_m", module.lengthM())
        .with("width_m", module.widthM())
        .with("isc_percent_per_k", module.iscPercentPerK())
        .with("voc_percent_per_k", module.vocPercentPerK())
        .with("pmp_percent_per_k", module.pmpPercentPerK())
        .with("bifaciality", module.bifaciality())
        .withAny("max_system_voltage_v", module.maxSystemVoltageV())
        .withAny("diode", module.diodeParameters().map(StoredEquipment::of))
        .withAny(
            "iam",
            module
                .iamProfile()
                .map(
                    iam ->
                        new JsonObject()
                            .with("angles_deg", iam.anglesDeg())
                            .with("modifiers", iam.modifiers())))
        .with("warnings", module.warnings());
  }

  static PvModule module(JsonObject stored) {
    PvModule.Builder module =
        PvModule.builder()
            .name(stored.text("name"))
            .vmpV(stored.number("vmp_v"))
            .impA(stored.number("imp_a"))
            .vocV(stored.number("voc_v"))
            .iscA(stored.number("isc_a"))
            .cellsInSeries(stored.count("cells_in_series"))
            .halfCut(stored.flag("half_cut"))
            .thinFilm(stored.flag("thin_film"))
            .lengthM(stored.number("length_m"))
            .widthM(stored.number("width_m"))
            .iscPercentPerK(stored.number("isc_percent_per_k"))
            .vocPercentPerK(stored.number("voc_percent_per_k"))
            .pmpPercentPerK(stored.number("pmp_percent_per_k"))
            .bifaciality(stored.number("bifaciality"))
            .warnings(stored.list("warnings", String.class));
    stored.anyNumber("power_w").ifPresent(module::powerW);
    stored.anyNumber("max_system_voltage_v").ifPresent(module::maxSystemVoltageV);
    stored.anyObject("diode").map(StoredEquipment::diode).ifPresent(module::diodeParameters);
    stored
        .anyObject("iam")
        .map(iam -> IamProfile.of(iam.numbers("angles_deg"), iam.numbers("modifiers")))
        .ifPresent(module::iamProfile);
    return module.build();
  }

  private static JsonObject of(DiodeParameters diode) {
    return new JsonObject()
        .with("series_resistance_ohm", diode.seriesResistanceOhm())
        .with("shunt_resistance_ohm", diode.shuntResistanceOhm())
        .with("dark_shunt_resistance_ohm", diode.darkShuntResistanceOhm())
        .with("shunt_exponent", diode.shuntExponent())
        .withAny("ideality", diode.ideality())
        .withAny("ideality_per_k", diode.idealityPerK())
        .with("band_gap_ev", diode.bandGapEv())
        .with("recombination_v", diode.recombinationV())
        .with("built_in_voltage_per_cell_v", diode.builtInVoltagePerCellV());
  }

  private static DiodeParameters diode(JsonObject stored) {
    DiodeParameters.Builder diode =
        DiodeParameters.builder()
            .seriesResistanceOhm(stored.number("series_resistance_ohm"))
            .shuntResistanceOhm(stored.number("shunt_resistance_ohm"))
            .darkShuntResistanceOhm(stored.number("dark_shunt_resistance_ohm"))
            .shuntExponent(stored.number("shunt_exponent"))
            .bandGapEv(stored.number("band_gap_ev"))
            .recombinationV(stored.number("recombination_v"))
            .builtInVoltagePerCellV(stored.number("built_in_voltage_per_cell_v"));
    stored.anyNumber("ideality").ifPresent(diode::ideality);
    stored.anyNumber("ideality_per_k").ifPresent(diode::idealityPerK);
    return diode.build();
  }

  static JsonObject of(Inverter inverter) {
    JsonObject stored =
        new JsonObject()
            .with("name", inverter.name())
            .with("ac_power_kw", inverter.acPowerKw())
            .with(
                "efficiency_curves",
                inverter.efficiencyCurves().stream().map(StoredEquipment::of).toList())
            .with("mppt_min_v", inverter.mpptMinV())
            .with("mppt_max_v", inverter.mpptMaxV())
            .with("mppt_count", inverter.mpptCount())
            .withAny("max_dc_current_a", inverter.maxDcCurrentA())
            .withAny("max_dc_ac_ratio", inverter.maxDcAcRatio())
            .with("threshold_w", inverter.thresholdW())
            .with("night_use_w", inverter.nightUseW())
            .withAny(
                "derating",
                inverter
                    .derating()
                    .map(
                        curve ->
                            new JsonObject()
                                .with("air_temperatures_c", curve.airTemperaturesC())
                                .with("loads", curve.loads())))
            .with("warnings", inverter.warnings());
    return inverter.hasMaxDcVoltage()
        ? stored.with("max_dc_voltage_v", inverter.maxDcVoltageV())
        : stored;
  }

  static Inverter inverter(JsonObject stored) {
    Inverter.Builder inverter =
        Inverter.builder()
            .name(stored.text("name"))
            .acPowerKw(stored.number("ac_power_kw"))
            .efficiencyCurves(
                stored.list("efficiency_curves", JsonObject.class).stream()
                    .map(StoredEquipment::curve)
                    .toList())
            .mpptMinV(stored.number("mppt_min_v"))
            .mpptMaxV(stored.number("mppt_max_v"))
            .mpptCount(stored.count("mppt_count"))
            .thresholdW(stored.number("threshold_w"))
            .nightUseW(stored.number("night_use_w"))
            .warnings(stored.list("warnings", String.class));
    stored.anyNumber("max_dc_voltage_v").ifPresent(inverter::maxDcVoltageV);
    stored.anyNumber("max_dc_current_a").ifPresent(inverter::maxDcCurrentA);
    stored.anyNumber("max_dc_ac_ratio").ifPresent(inverter::maxDcAcRatio);
    stored
        .anyObject("derating")
        .map(curve -> Derating.of(curve.numbers("air_temperatures_c"), curve.numbers("loads")))
        .ifPresent(inverter::derating);
    return inverter.build();
  }

  private static JsonObject of(EfficiencyCurve curve) {
    return new JsonObject()
        .withAny("dc_voltage_v", curve.dcVoltageV())
        .with("loads", curve.loads())
        .with("efficiencies", curve.efficiencies());
  }

  private static EfficiencyCurve curve(JsonObject stored) {
    EfficiencyCurve curve =
        EfficiencyCurve.of(stored.numbers("loads"), stored.numbers("efficiencies"));
    return stored.has("dc_voltage_v") ? curve.withDcVoltageV(stored.number("dc_voltage_v")) : curve;
  }

  static JsonObject of(Cable cable) {
    boolean isCopper = cable.metal() == Cable.Metal.COPPER;
    double ohmPerKm = cable.resistanceAt20COhmPerKm();
    boolean hasResistance = cable.withResistanceAt20COhmPerKm(ohmPerKm).equals(cable);
    return new JsonObject()
        .with("metal", isCopper ? "copper" : "aluminium")
        .with("section_mm2", cable.sectionMm2())
        .with("price_per_m", cable.pricePerM())
        .with("flexible", isCopper && !hasResistance && cable.flexible().equals(cable))
        .withIf(
            cable.withAmpacityA(cable.ampacityA()).equals(cable), "ampacity_a", cable.ampacityA())
        .withIf(hasResistance, "resistance_at_20c_ohm_per_km", ohmPerKm);
  }

  static Cable cable(JsonObject stored) {
    double sectionMm2 = stored.number("section_mm2");
    double pricePerM = stored.number("price_per_m");
    Cable cable =
        switch (stored.text("metal")) {
          case "copper" -> Cable.copper(sectionMm2, pricePerM);
          case "aluminium" -> Cable.aluminium(sectionMm2, pricePerM);
          default -> throw stored.unknown("metal");
        };
    if (stored.flag("flexible") && cable.metal() == Cable.Metal.COPPER) {
      cable = cable.flexible();
    }
    if (stored.has("ampacity_a")) {
      cable = cable.withAmpacityA(stored.number("ampacity_a"));
    }
    return stored.has("resistance_at_20c_ohm_per_km")
        ? cable.withResistanceAt20COhmPerKm(stored.number("resistance_at_20c_ohm_per_km"))
        : cable;
  }
}
