package io.github.sunrow.gis.internal.plan;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Block;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.PvModule;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.StraightRows;

/** The typical sub-park and the grid connection, as a plan's GeoJSON stores them. */
final class StoredDesign {
  private StoredDesign() {}

  static JsonObject of(SubPark park, Site site) {
    Bench bench = park.bench();
    boolean hasHeight = park.toBuilder().centerHeightM(park.centerHeightM()).build().equals(park);
    return new JsonObject()
        .with("module", StoredEquipment.of(bench.module()))
        .with("portrait", bench.isPortrait())
        .with("tiers", bench.tiers())
        .with("modules_per_tier", bench.modulesPerTier())
        .with("gap_m", bench.gapM())
        .with("modules_in_series", park.block().modulesInSeries())
        .with("in_u", park.block().isInU())
        .with("columns", park.columns())
        .with("rows", park.rows())
        .with("pitch_m", park.pitchM())
        .withIf(hasHeight, "center_height_m", park.centerHeightM())
        .with("mounting", of(park.mounting(), site))
        .with("inverter", StoredEquipment.of(park.inverter()))
        .with("inverter_count", park.inverterCount())
        .with("cabling", of(park.cabling()));
  }

  static SubPark subPark(JsonObject stored) {
    PvModule module = StoredEquipment.module(stored.object("module"));
    int tiers = stored.count("tiers");
    int perTier = stored.count("modules_per_tier");
    Bench bench =
        stored.flag("portrait")
            ? Bench.portrait(module, tiers, perTier)
            : Bench.landscape(module, tiers, perTier);
    Block block = Block.of(stored.count("modules_in_series"));
    SubPark.Builder park =
        SubPark.builder()
            .bench(bench.withGapM(stored.number("gap_m")))
            .block(stored.flag("in_u") ? block.inU() : block)
            .columns(stored.count("columns"))
            .rows(stored.count("rows"))
            .pitchM(stored.number("pitch_m"))
            .mounting(mounting(stored.object("mounting")))
            .inverter(StoredEquipment.inverter(stored.object("inverter")))
            .inverterCount(stored.count("inverter_count"))
            .cabling(cabling(stored.object("cabling")));
    stored.anyNumber("center_height_m").ifPresent(park::centerHeightM);
    return park.build();
  }

  private static JsonObject of(Mounting mounting, Site site) {
    if (!(mounting instanceof StraightRows rows && rows.followsGround())) {
      throw Args.refused("A site plan cannot have the mounting %s.", mounting);
    }
    return rows.byKind(
        fixed -> of("fixed", fixed.azimuth(), site).with("tilt_deg", fixed.tiltDeg()),
        roof -> of("east_west", roof.azimuth(), site).with("tilt_deg", roof.tiltDeg()),
        tracker ->
            of("tracker", tracker.axisAzimuth(), site)
                .with("max_angle_deg", tracker.maxTiltDeg())
                .with(
                    "backtracking",
                    tracker.isSlopeAware()
                        ? "slope_aware"
                        : tracker.backtracks() ? "level" : "none"));
  }

  private static JsonObject of(String type, Azimuth azimuth, Site site) {
    JsonObject stored = new JsonObject().with("type", type);
    return Azimuth.fromEquator(azimuth.fromEquatorDeg(site)).equals(azimuth)
        ? stored.with("azimuth_from_equator_deg", azimuth.fromEquatorDeg(site))
        : stored.with("azimuth_from_north_deg", azimuth.fromNorthDeg(site));
  }

  private static Mounting mounting(JsonObject stored) {
    Azimuth azimuth =
        stored.has("azimuth_from_north_deg")
            ? Azimuth.fromNorth(stored.number("azimuth_from_north_deg"))
            : Azimuth.fromEquator(stored.number("azimuth_from_equator_deg"));
    return switch (stored.text("type")) {
      case "fixed" -> Mounting.fixed(stored.number("tilt_deg"), azimuth);
      case "east_west" -> Mounting.eastWest(stored.number("tilt_deg"), azimuth);
      case "tracker" -> tracker(stored).withAxisAzimuth(azimuth);
      default -> throw stored.unknown("type");
    };
  }

  private static Mounting.Tracker tracker(JsonObject stored) {
    Mounting.Tracker tracker = Mounting.tracker(stored.number("max_angle_deg"));
    return switch (stored.text("backtracking")) {
      case "level" -> tracker;
      case "slope_aware" -> tracker.withSlopeAwareBacktracking();
      case "none" -> tracker.withoutBacktracking();
      default -> throw stored.unknown("backtracking");
    };
  }

  private static JsonObject of(Cabling cabling) {
    return new JsonObject()
        .withAny("string_cable", cabling.stringCable().map(StoredEquipment::of))
        .withAny("trunk_cable", cabling.trunkCable().map(StoredEquipment::of))
        .withAny("ac_voltage_v", cabling.acVoltageV())
        .withIf(cabling.stringCable().isEmpty(), "loss_at_stc", cabling.statedLossAtStc());
  }

  private static Cabling cabling(JsonObject stored) {
    if (stored.has("loss_at_stc")) {
      return Cabling.lossAtStc(stored.number("loss_at_stc"));
    }
    Cable string = StoredEquipment.cable(stored.object("string_cable"));
    Cable trunk = StoredEquipment.cable(stored.object("trunk_cable"));
    return stored.has("ac_voltage_v")
        ? Cabling.forStringInverters(string, trunk, stored.number("ac_voltage_v"))
        : Cabling.of(string, trunk);
  }

  static JsonObject of(GridConnection grid) {
    return new JsonObject()
        .withAny("mv_cable", grid.mvCable().map(StoredEquipment::of))
        .withAny("mv_voltage_kv", grid.mvVoltageKv())
        .with("distance_m", grid.distanceM())
        .withAny("export_limit_kw", grid.exportLimitKw())
        .with("import_limit_kw", grid.importLimitKw());
  }

  static GridConnection gridConnection(JsonObject stored) {
    GridConnection grid =
        stored.has("mv_cable") || stored.has("mv_voltage_kv")
            ? GridConnection.byFeeders(
                StoredEquipment.cable(stored.object("mv_cable")),
                stored.number("mv_voltage_kv"),
                stored.number("distance_m"))
            : GridConnection.direct();
    if (stored.has("export_limit_kw")) {
      grid = grid.withExportLimitKw(stored.number("export_limit_kw"));
    }
    return grid.withImportLimitKw(stored.number("import_limit_kw"));
  }
}
