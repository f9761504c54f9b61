package io.github.sunrow.optimizer;

import io.github.sunrow.core.Horizon;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Simulator;
import io.github.sunrow.layout.Siting;
import io.github.sunrow.layout.SitingRules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A study's parcel under its rules. Copies of the study share it, so that it is prepared once. */
final class StudyLand {
  /** A lower skyline hides only a sun that gives almost no light. */
  private static final double NOTABLE_HORIZON_DEG = 2;

  /** About a metre. */
  private static final double SAME_PLACE_DEG = 1e-5;

  private static final double SAME_AREA_SHARE = 0.001;

  private final Siting siting;
  private volatile @Nullable Double skylineDeg;

  StudyLand(Siting siting) {
    this.siting = siting;
  }

  Siting siting() {
    return siting;
  }

  Map<Message, Message> describe() {
    Parcel parcel = siting.parcel();
    SitingRules rules = siting.rules();
    Map<Message, Message> rows = new LinkedHashMap<>();
    rows.put(
        Message.of("optimizer.parcel", "Parcel"),
        Message.concat(
            parcel.name().isEmpty() ? "" : parcel.name() + ", ",
            Message.fixed(parcel.areaM2() / 1e4, 1),
            " ha"));
    rows.put(
        Message.of("optimizer.siting", "Siting rules"),
        Message.of(
            "optimizer.siting-rules",
            "setback of {0} m, roads of {1} m, slopes up to {2} along and {3} across",
            rules.setbackM(),
            rules.roadWidthM(),
            Message.percent(rules.maxSlopeAlong(), 1),
            Message.percent(rules.maxSlopeAcross(), 1)));
    return rows;
  }

  /**
   * The parcel's own warnings, and whether its terrain has a skyline that goes unused. A plan that
   * was made for other land gets only a warning of that.
   */
  List<Message> warnings(SitePlan plan, Simulator simulator) {
    if (!couldHaveMade(plan)) {
      return List.of(
          Message.of(
              "optimizer.not-its-parcel",
              "The plan was made for a parcel or siting rules other than the study's. It is evaluated as it is drawn."));
    }
    List<Message> warnings = new ArrayList<>(Messages.in(siting.parcel().warnings()));
    if (simulator.horizon().maxElevationDeg() == 0 && skylineDeg() >= NOTABLE_HORIZON_DEG) {
      warnings.add(
          Message.of(
              "optimizer.unused-horizon",
              "The terrain has a skyline of up to {0}°, but the simulation has a free horizon. To count its shade, give the simulator terrain.horizon(parcel.center()).",
              Message.fixed(skylineDeg(), 1)));
    }
    return warnings;
  }

  /** A plan keeps its parcel's centre and area, and of its rules only which land is paid for. */
  private boolean couldHaveMade(SitePlan plan) {
    Site center = siting.parcel().center();
    double northDeg = plan.origin().latitudeDeg() - center.latitudeDeg();
    double eastDeg = Math.IEEEremainder(plan.origin().longitudeDeg() - center.longitudeDeg(), 360);
    double areaM2 = plan.landUseM2().values().stream().mapToDouble(Double::doubleValue).sum();
    return Math.hypot(northDeg, eastDeg) < SAME_PLACE_DEG
        && Math.abs(areaM2 / siting.parcel().boundaryAreaM2() - 1) < SAME_AREA_SHARE
        && plan.hasFencedLandOnly() == siting.rules().hasFencedLandOnly();
  }

  private double skylineDeg() {
    Double known = skylineDeg;
    if (known == null) {
      Parcel parcel = siting.parcel();
      known =
          parcel
              .terrain()
              .flatMap(terrain -> terrain.horizon(parcel.center()))
              .map(Horizon::maxElevationDeg)
              .orElse(0.0);
      skylineDeg = known;
    }
    return known;
  }
}
