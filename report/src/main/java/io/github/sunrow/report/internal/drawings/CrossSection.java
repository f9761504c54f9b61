package io.github.sunrow.report.internal.drawings;

import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Plant;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Arrangement;
import io.github.sunrow.layout.internal.optics.RowSlope;
import io.github.sunrow.report.internal.document.Drawing;
import io.github.sunrow.report.internal.document.Words;
import java.util.List;
import java.util.StringJoiner;

/** Up to three rows from the side and to scale, in the sun of the winter solstice. */
public final class CrossSection {
  private static final double MOST_WIDTH_PX = 700;
  private static final double MOST_HEIGHT_PX = 150;
  private static final double SKY_PX = 64;
  private static final double LABEL_PX = 100;

  /**
   * A bench from its upper edge to its lower one, in metres forward and up from the ground in the
   * middle.
   */
  private record Slant(double topX, double topZ, double lowX, double lowZ) {}

  private final Words words;
  private final SubPark park;
  private final WinterSun sun;
  private final int rows;
  private final double slope;
  private final double pxPerM;

  /** How far the ground falls for each metre forward. */
  private final double gradient;

  /** The ground in the middle of the drawing, and the level under which the dimensions stand. */
  private final double groundY;

  private final double baseY;
  private final Drawing drawing;

  private CrossSection(Plant plant, Site site, Words words) {
    this.words = words;
    SubPark typical = plant.subPark();
    park =
        plant
            .sitePlan()
            .map(plan -> typical.toBuilder().centerHeightM(plan.centerHeightM()).build())
            .orElse(typical);
    sun = WinterSun.of(park, site);
    rows = (int) Math.min(3, Math.ceil(Arrangement.of(plant).rows()));
    slope = sun.slope(park);
    gradient = sun.ground().acrossGradient();
    double highM = Math.max(bench(0, slope).topZ(), bench(rows - 1, slope).topZ());
    pxPerM =
        Math.min(
            MOST_WIDTH_PX / ((rows - 1) * park.pitchM() + park.footprintM()),
            MOST_HEIGHT_PX / topM());
    double halfFallPx = Math.abs(gradient) * Drawing.WIDTH_PX / 2;
    groundY = Math.max(SKY_PX + pxPerM * highM, halfFallPx);
    baseY = groundY + halfFallPx;
    drawing =
        new Drawing("cross-section", words.say("Cross-section with the winter shadow"), baseY + 84);
  }

  public static Drawing of(Plant plant, Site site, Words words) {
    CrossSection section = new CrossSection(plant, site, words);
    if (section.sun.shines()) {
      section.shadows();
    }
    section.benches();
    section.dimensions();
    double acrossDeg = Bearings.across(section.park.mounting(), site);
    return section
        .drawing
        .label("← " + Bearings.name(acrossDeg + 180, words), "strong", 0, section.baseY + 78)
        .label(
            Bearings.name(acrossDeg, words) + " →",
            "end strong",
            Drawing.WIDTH_PX,
            section.baseY + 78)
        .note(section.note());
  }

  private Slant bench(int row, double angle) {
    double half = park.bench().slantM() / 2;
    double run = Math.copySign(half * Math.cos(angle), angle);
    double rise = half * Math.abs(Math.sin(angle));
    double middle = rowX(row) + (park.mounting() instanceof Mounting.EastWest ? run : 0);
    double centerZ = groundZ(rowX(row)) + centerM();
    return new Slant(middle - run, centerZ + rise, middle + run, centerZ - rise);
  }

  /** The height of a bench's middle in the section, which leans with the rows' axis. */
  private double centerM() {
    return park.centerHeightM() * Math.cos(Math.toRadians(sun.ground().alongDeg()));
  }

  /** The height of a bench's upper edge over the ground in the middle of its row. */
  private double topM() {
    return centerM() + park.bench().slantM() / 2 * Math.abs(Math.sin(slope));
  }

  private double groundZ(double forwardM) {
    return -gradient * forwardM;
  }

  private double groundYAt(double x) {
    return groundY + gradient * (x - Drawing.WIDTH_PX / 2.0);
  }

  /** Where in the drawing the shadow of a point falls on the ground. */
  private double shadowX(double forwardM, double upM) {
    return x(forwardM - sun.forward() / sun.onGround() * (upM - groundZ(forwardM)));
  }

  private List<Slant> row(int row) {
    return park.mounting() instanceof Mounting.EastWest
        ? List.of(bench(row, slope), bench(row, -slope))
        : List.of(bench(row, slope));
  }

  private double rowX(int row) {
    return (row - (rows - 1) / 2.0) * park.pitchM();
  }

  private void shadows() {
    for (int row = 0; row < rows; row++) {
      for (Slant bench : row(row)) {
        double[] top = {x(bench.topX()), y(bench.topZ()), shadowX(bench.topX(), bench.topZ())};
        double[] low = {x(bench.lowX()), y(bench.lowZ()), shadowX(bench.lowX(), bench.lowZ())};
        // Outlines that overlap must all turn the same way, or their overlap is left empty.
        double[] left = top[2] < low[2] ? top : low;
        double[] right = top[2] < low[2] ? low : top;
        drawing.polygon(
            "shadow",
            left[0],
            left[1],
            right[0],
            right[1],
            right[2],
            groundYAt(right[2]),
            left[2],
            groundYAt(left[2]));
      }
    }
    Slant caster = bench(sun.forward() >= 0 ? rows - 1 : 0, slope);
    double length = Math.hypot(sun.forward(), sun.up());
    double sunX = x(caster.topX()) + 48 * sun.forward() / length;
    double sunY = y(caster.topZ()) - 48 * sun.up() / length;
    double endX = shadowX(caster.topX(), caster.topZ());
    drawing
        .line("ray", sunX, sunY, endX, groundYAt(endX))
        .circle("sun", sunX, sunY, 8)
        .key("amber", words.say("Sun"))
        .key("pale", words.say("Shadow"));
  }

  private void benches() {
    drawing
        .line("ground", 0, groundYAt(0), Drawing.WIDTH_PX, groundYAt(Drawing.WIDTH_PX))
        .key("blue", words.say("Benches"));
    for (int row = 0; row < rows; row++) {
      for (Slant bench : row(row)) {
        double middle = x((bench.topX() + bench.lowX()) / 2);
        drawing
            .line("post", middle, groundYAt(middle), middle, y((bench.topZ() + bench.lowZ()) / 2))
            .line("panel", x(bench.topX()), y(bench.topZ()), x(bench.lowX()), y(bench.lowZ()));
      }
    }
    double share = shadedShare();
    if (share > 1e-6) {
      int first = sun.forward() >= 0 ? 0 : 1;
      for (int row = first; row < first + rows - 1; row++) {
        Slant bench = bench(row, slope);
        // The shadow begins at the edge that is nearer to the ground's plane, seen from the sun.
        if ((bench.topZ() - bench.lowZ()) + gradient * (bench.topX() - bench.lowX()) < 0) {
          bench =
              new Slant(
                  /* topX= */ bench.lowX(),
                  /* topZ= */ bench.lowZ(),
                  /* lowX= */ bench.topX(),
                  /* lowZ= */ bench.topZ());
        }
        drawing.line(
            "shaded",
            x(bench.lowX()),
            y(bench.lowZ()),
            x(bench.lowX() + share * (bench.topX() - bench.lowX())),
            y(bench.lowZ() + share * (bench.topZ() - bench.lowZ())));
      }
      drawing.key("red", words.say("In the next row's shadow"));
    }
  }

  private double shadedShare() {
    return rows > 1 ? sun.shadedShare(park) : 0;
  }

  private void dimensions() {
    double half = park.footprintM() / 2;

    if (rows > 1) {
      drawing
          .dimension(
              words.say("Aisle {} m", words.fixed(park.aisleM(), 2)),
              x(rowX(0) + half),
              x(rowX(1) - half),
              baseY + 12)
          .dimension(
              words.say("Pitch {} m", words.fixed(park.pitchM(), 2)),
              x(rowX(0)),
              x(rowX(1)),
              baseY + 42);
    }
    if (rows == 1 || pxPerM * park.pitchM() * (rows - 1.5) >= LABEL_PX) {
      drawing.dimension(
          words.say("Footprint {} m", words.fixed(park.footprintM(), 2)),
          x(rowX(rows - 1) - half),
          x(rowX(rows - 1) + half),
          baseY + 12);
    }
    double footY = groundYAt(x(rowX(0)));
    drawing.uprightDimension(words.fixed(topM(), 2) + " m", 22, footY - pxPerM * topM(), footY);
    if (gradient != 0) {
      double lowX = gradient > 0 ? Drawing.WIDTH_PX : 0;
      double highX = Drawing.WIDTH_PX - lowX;
      drawing
          .line("leader", 22, footY, x(rowX(0)), footY)
          .line("leader", lowX, baseY, highX, baseY)
          .label(
              words.fixed(Math.abs(sun.ground().acrossDeg()), 1) + "°",
              gradient > 0 ? "" : "end",
              highX,
              baseY - 6);
    }
  }

  private String note() {
    String day = words.say(sun.isDecember() ? "21 December" : "21 June");
    String tilt =
        words.say("The benches stand at {}°.", words.fixed(Math.abs(Math.toDegrees(slope)), 1));
    if (sun.elevationDeg() <= 0) {
      return words.say("On {} the sun does not rise here, so there is no shadow.", day)
          + " "
          + tilt
          + groundNote();
    }
    StringJoiner note = new StringJoiner(" ");
    note.add(
            words.say(
                "On {} at {#}:00 solar time, the sun is {}° high.",
                day,
                sun.solarHour(),
                words.fixed(sun.elevationDeg(), 1)))
        .add(tilt);
    double share = shadedShare();
    if (!sun.shines() && !park.slope().isLevel()) {
      note.add(words.say("The sun is behind the slope."));
    } else if (!sun.shines() || sun.forward() * Math.sin(slope) + sun.up() * Math.cos(slope) < 0) {
      note.add(words.say("The sun is behind the modules."));
    } else {
      note.add(
          share > 1e-6
              ? words.say("The next row shades {} of a bench's slant.", words.percent(share, 1))
              : words.say("No row shades another."));
    }
    if (park.mounting() instanceof Mounting.Tracker tracker && tracker.axisTiltDeg() != 0) {
      note.add(words.say("The section is square to the sloping axis."));
    }
    if (park.mounting() instanceof Mounting.Tracker
        || park.mounting() instanceof Mounting.TwoAxis) {
      note.add(words.say("The footprint is all the ground that a bench turns over."));
    }
    return note + groundNote();
  }

  private String groundNote() {
    if (park.slope().isLevel()) {
      return "";
    }
    RowSlope ground = sun.ground();
    String slopes =
        words.say(
            "The ground slopes by {}° across the rows and by {}° along them.",
            words.fixed(Math.abs(ground.acrossDeg()), 1),
            words.fixed(Math.abs(ground.alongDeg()), 1));
    return " "
        + slopes
        + (ground.alongDeg() == 0
            ? ""
            : " " + words.say("The section is square to the sloping axis."));
  }

  private double x(double forwardM) {
    return Drawing.WIDTH_PX / 2.0 + pxPerM * forwardM;
  }

  private double y(double upM) {
    return groundY - pxPerM * upM;
  }
}
