package io.github.sunrow.gis.internal.plan;

import com.fasterxml.jackson.core.JsonParser;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The member {@code sunrow_plan} of a plan's GeoJSON: all of the plan that is not drawn. */
public final class PlanHeader {
  public static final String NAME = "sunrow_plan";

  /**
   * The version of the format. A new member or kind that a reader may pass over does not raise it.
   */
  private static final int VERSION = 1;

  private PlanHeader() {}

  /** Passes over the header at which the parser stands, unless it is of a later version. */
  public static void skip(JsonParser json) throws IOException {
    read(json);
  }

  static JsonObject read(JsonParser json) throws IOException {
    JsonObject header = JsonObject.read(json, "The member " + NAME);
    int version = header.count("version");
    if (version > VERSION) {
      throw Args.refused(
          "It is a site plan of version %d, from a later Sunrow. This one reads up to version %d.",
          version, VERSION);
    }
    Args.count("version", version, 1, VERSION);
    return header;
  }

  static JsonObject of(SitePlan plan) {
    JsonObject counts = new JsonObject();
    for (Layer layer : Layer.values()) {
      counts.with(layer.kind(), layer.countIn(plan));
    }
    List<JsonObject> uses = new ArrayList<>();
    plan.landUseM2()
        .forEach((use, m2) -> uses.add(new JsonObject().with("use", use).with("m2", m2)));
    return new JsonObject()
        .with("version", VERSION)
        .with("origin", of(plan.origin()))
        .with("front_azimuth_deg", plan.frontAzimuthDeg())
        .with("sub_park", StoredDesign.of(plan.subPark(), plan.origin()))
        .with("grid_connection", StoredDesign.of(plan.gridConnection()))
        .with("take_off", of(plan.takeOff()))
        .with("off_land_road_m", plan.offLandRoadM())
        .with("off_land_trench_m", plan.offLandTrenchM())
        .with("land_use", uses)
        .with("fenced_land_only", plan.hasFencedLandOnly())
        .with("warnings", plan.warnings())
        .with("feature_counts", counts);
  }

  /** A plan that lacks only what is drawn. */
  static SitePlan.Builder plan(JsonObject header) {
    Map<Message, Double> uses = new LinkedHashMap<>();
    for (JsonObject use : header.list("land_use", JsonObject.class)) {
      uses.put(Message.label(use.text("use")), use.nonNegative("m2"));
    }
    return SitePlan.builder()
        .origin(origin(header))
        .frontAzimuthDeg(header.number("front_azimuth_deg"))
        .subPark(StoredDesign.subPark(header.object("sub_park")))
        .gridConnection(StoredDesign.gridConnection(header.object("grid_connection")))
        .takeOff(takeOff(header.object("take_off")))
        .offLandRoadM(header.nonNegative("off_land_road_m"))
        .offLandTrenchM(header.nonNegative("off_land_trench_m"))
        .landUseM2(Messages.english(uses, m2 -> m2))
        .hasFencedLandOnly(header.flag("fenced_land_only"))
        .warnings(header.list("warnings", String.class));
  }

  private static JsonObject of(Site site) {
    return new JsonObject()
        .with("name", site.name())
        .with("latitude_deg", site.latitudeDeg())
        .with("longitude_deg", site.longitudeDeg())
        .with("elevation_m", site.elevationM())
        .withIf(site.hasUtcOffset(), "utc_offset_hours", site.utcOffsetHours());
  }

  static Site origin(JsonObject header) {
    JsonObject stored = header.object("origin");
    Site site =
        Site.of(stored.number("latitude_deg"), stored.number("longitude_deg"))
            .withName(stored.text("name"))
            .withElevationM(stored.number("elevation_m"));
    return stored.has("utc_offset_hours")
        ? site.withUtcOffsetHours(stored.number("utc_offset_hours"))
        : site;
  }

  private static JsonObject of(TakeOff takeOff) {
    return new JsonObject()
        .with("bench_count", takeOff.benchCount())
        .with("module_count", takeOff.moduleCount())
        .with("string_count", takeOff.stringCount())
        .with("inverter_count", takeOff.inverterCount())
        .with("combiner_box_count", takeOff.combinerBoxCount())
        .with("sub_park_count", takeOff.subParkCount())
        .with("max_strings_per_inverter", takeOff.maxStringsPerInverter())
        .with("dc_power_kwp", takeOff.dcPowerKwp())
        .with("ac_power_kw", takeOff.acPowerKw())
        .with("road_m", takeOff.roadM())
        .with("trench_m", takeOff.trenchM())
        .with("fence_m", takeOff.fenceM())
        .with("fenced_m2", takeOff.fencedM2())
        .with("string_cable_m", takeOff.stringCableM())
        .with("trunk_cable_m", takeOff.trunkCableM())
        .with("mv_cable_m", takeOff.mvCableM())
        .with("dc_loss_at_stc", takeOff.dcLossAtStc())
        .with("ac_loss_at_nominal", takeOff.acLossAtNominal())
        .with("mv_loss_at_nominal", takeOff.mvLossAtNominal())
        .with("max_strings_per_trunk", takeOff.maxStringsPerTrunk())
        .with("max_mv_current_a", takeOff.maxMvCurrentA());
  }

  private static TakeOff takeOff(JsonObject stored) {
    return TakeOff.builder()
        .benchCount(stored.count("bench_count"))
        .moduleCount(stored.count("module_count"))
        .stringCount(stored.count("string_count"))
        .inverterCount(stored.count("inverter_count"))
        .combinerBoxCount(stored.count("combiner_box_count"))
        .subParkCount(stored.count("sub_park_count"))
        .maxStringsPerInverter(stored.count("max_strings_per_inverter"))
        .dcPowerKwp(stored.nonNegative("dc_power_kwp"))
        .acPowerKw(stored.nonNegative("ac_power_kw"))
        .roadM(stored.nonNegative("road_m"))
        .trenchM(stored.nonNegative("trench_m"))
        .fenceM(stored.nonNegative("fence_m"))
        .fencedM2(stored.nonNegative("fenced_m2"))
        .stringCableM(stored.nonNegative("string_cable_m"))
        .trunkCableM(stored.nonNegative("trunk_cable_m"))
        .mvCableM(stored.nonNegative("mv_cable_m"))
        .dcLossAtStc(stored.nonNegative("dc_loss_at_stc"))
        .acLossAtNominal(stored.nonNegative("ac_loss_at_nominal"))
        .mvLossAtNominal(stored.nonNegative("mv_loss_at_nominal"))
        .maxStringsPerTrunk(stored.count("max_strings_per_trunk"))
        .maxMvCurrentA(stored.nonNegative("max_mv_current_a"))
        .build();
  }
}
