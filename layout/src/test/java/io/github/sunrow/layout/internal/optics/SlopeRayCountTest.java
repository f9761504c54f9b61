package io.github.sunrow.layout.internal.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.Slope;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.internal.Arrangement;
import io.github.sunrow.layout.Samples;
import io.github.sunrow.layout.internal.sky.Scratch;
import io.github.sunrow.layout.internal.sky.StepBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The light on sloping rows against rays cast in three dimensions, in east, north and up. The scene
 * uses none of the model's angles: it is built from the ground's height and cross products.
 */
class SlopeRayCountTest {
  private static final Site SITE = Site.of(40, 0);
  private static final Bench BENCH =
      Bench.portrait(Samples.MODULE.toBuilder().bifaciality(0.7).build(), 2, 17);
  private static final double SLANT = BENCH.slantM();
  private static final double HEIGHT = 3;
  private static final double ALBEDO = 0.3;
  private static final int RAYS = 3000;

  enum Rows {
    FIXED,
    UPRIGHT,
    ROOF,
    TRACKING,
    BACKTRACKING,
    SLOPE_AWARE
  }

  /** An endless strip about a line through its middle. */
  private record Strip(Vector3D middle, Vector3D slant, Vector3D normal) {}

  /** What a face gets of a beam of 1, directly and by the ground, and of an isotropic sky of 1. */
  private record Light(double beam, double groundBeam, double sky) {}

  private static final class Scene {
    final Vector3D groundNormal;
    final Vector3D forward;
    final Vector3D axis;
    final Vector3D square;
    final Vector3D toNextRow;
    final List<Strip> strips = new ArrayList<>();

    Scene(Slope slope, double facingDeg, double pitchM) {
      groundNormal = direction(slope.azimuth().fromNorthDeg(SITE), 90 - slope.angleDeg());
      forward = direction(facingDeg, 0);
      axis = onGround(direction(facingDeg + 90, 0)).normalize();
      square = axis.crossProduct(forward).normalize();
      toNextRow = onGround(forward.scalarMultiply(pitchM));
    }

    Vector3D onGround(Vector3D level) {
      return level.subtract(level.dotProduct(groundNormal) / groundNormal.getZ(), Vector3D.PLUS_K);
    }

    /** Sets 61 rows at a tilt, and returns the middle row's bench. */
    Strip place(double tilt, boolean roof) {
      strips.clear();
      for (int row = -30; row <= 30; row++) {
        strips.add(bench(row, tilt, roof));
        if (roof) {
          strips.add(bench(row, -tilt, true));
        }
      }
      return bench(0, tilt, roof);
    }

    Strip bench(int row, double tilt, boolean roof) {
      double aside = roof ? Math.copySign(SLANT / 2 * Math.cos(tilt), tilt) : 0;
      return new Strip(
          new Vector3D(row, toNextRow, HEIGHT, Vector3D.PLUS_K, aside, forward),
          new Vector3D(Math.cos(tilt), forward, -Math.sin(tilt), square),
          new Vector3D(Math.sin(tilt), forward, Math.cos(tilt), square));
    }

    boolean blocks(Vector3D from, Vector3D ray) {
      for (Strip strip : strips) {
        Vector3D offset = strip.middle().subtract(from);
        double distance = dot(offset, strip.normal()) / dot(ray, strip.normal());
        if (distance > 1e-7
            && Math.abs(distance * dot(ray, strip.slant()) - dot(offset, strip.slant()))
                <= SLANT / 2) {
          return true;
        }
      }
      return false;
    }

    double litShare(Strip own, Vector3D sun) {
      int lit = 0;
      for (int i = 0; i < 400; i++) {
        lit += blocks(own.middle().add(SLANT * ((i + 0.5) / 400 - 0.5), own.slant()), sun) ? 0 : 1;
      }
      return dot(sun, groundNormal) > 0 ? lit / 400.0 : 0;
    }

    /** The front is bare and the rear is under plain glass. */
    Light look(Strip own, int side, Vector3D sun) {
      Vector3D normal = own.normal().scalarMultiply(side);
      double groundBeam = 0;
      double sky = 0;
      double sunOnGround = ALBEDO * Math.max(0, dot(sun, groundNormal));
      for (int i = 0; i < RAYS; i++) {
        Vector3D from = own.middle().add(SLANT * (i * 0.7548776662 % 1 - 0.5), own.slant());
        Vector3D ray = cosineRay(normal, (i + 0.5) / RAYS, i * 0.6180339887);
        if (blocks(from, ray)) {
          continue;
        }
        double share = passed(side, dot(ray, normal)) / RAYS;
        if (dot(ray, groundNormal) < 0) {
          Vector3D spot = from.subtract(dot(from, groundNormal) / dot(ray, groundNormal), ray);
          // The pattern on the ground repeats with the rows.
          spot = spot.subtract(Math.rint(dot(spot, forward) / dot(toNextRow, forward)), toNextRow);
          Vector3D bounce = cosineRay(groundNormal, i * 0.4142135624 % 1, i * 0.7320508076);
          groundBeam += blocks(spot, sun) ? 0 : share * sunOnGround;
          sky += blocks(spot, bounce) || bounce.getZ() < 0 ? 0 : share * ALBEDO;
        } else if (ray.getZ() < 0) {
          groundBeam += share * sunOnGround;
          sky += share * ALBEDO;
        } else {
          sky += share;
        }
      }
      double cos = dot(sun, normal);
      return new Light(cos > 0 ? cos * passed(side, cos) * litShare(own, sun) : 0, groundBeam, sky);
    }

    /** Turns from facing the sun towards the ground's plane until no ray to the sun is blocked. */
    double backtrack(Vector3D sun) {
      double shaded = Math.atan2(dot(sun, forward), dot(sun, square));
      double clear = Math.atan2(dot(groundNormal, forward), dot(groundNormal, square));
      if (dot(sun, groundNormal) <= 0) {
        return clear;
      }
      if (isClear(shaded, sun)) {
        return shaded;
      }
      for (int halving = 0; halving < 20; halving++) {
        double middle = (shaded + clear) / 2;
        if (isClear(middle, sun)) {
          clear = middle;
        } else {
          shaded = middle;
        }
      }
      return clear;
    }

    private boolean isClear(double tilt, Vector3D sun) {
      Strip own = place(tilt, false);
      return !blocks(own.middle().add(SLANT / 2, own.slant()), sun)
          && !blocks(own.middle().subtract(SLANT / 2, own.slant()), sun);
    }
  }

  @ParameterizedTest
  @EnumSource(Rows.class)
  void frontAndRearGetWhatRaysBring(Rows rows) {
    Random random = new Random(rows.name().hashCode());
    for (int trial = 0; trial < 30; trial++) {
      Slope slope = Slope.of(random.nextDouble(1, 25), Azimuth.fromNorth(random.nextDouble(360)));
      double facingDeg = random.nextDouble(270);
      double pitchM =
          SLANT * (rows == Rows.ROOF ? random.nextDouble(2, 3) : random.nextDouble(1.2, 3.5));
      Vector3D sun =
          direction(random.nextDouble(360), random.nextDouble(4, trial % 2 == 0 ? 25 : 80));
      Scene scene = new Scene(slope, facingDeg, pitchM);
      if (dot(sun, scene.square) <= 0) {
        continue;
      }
      double limitDeg =
          switch (rows) {
            case FIXED -> random.nextDouble(45);
            case UPRIGHT -> 90;
            case ROOF -> random.nextDouble(5, 20);
            default -> 55;
          };
      double limit = Math.toRadians(limitDeg);
      double wanted =
          switch (rows) {
            case FIXED, UPRIGHT, ROOF -> limit;
            case TRACKING -> Math.atan2(dot(sun, scene.forward), dot(sun, scene.square));
            case BACKTRACKING -> levelAcross(scene, facingDeg, pitchM).backtrack(sun);
            case SLOPE_AWARE -> scene.backtrack(sun);
          };
      Strip own = scene.place(Math.max(-limit, Math.min(limit, wanted)), rows == Rows.ROOF);
      SubPark park =
          Samples.subPark()
              .bench(BENCH)
              .mounting(mounting(rows, limitDeg, facingDeg))
              .pitchM(pitchM)
              .centerHeightM(HEIGHT)
              .slope(slope)
              .build();
      Optics optics = innerRows(park, facingDeg);
      for (int side : new int[] {1, -1}) {
        Light rays = scene.look(own, side, sun);
        Light model = modelled(optics, side, sun);
        String what = park.mounting() + ", " + slope + ", side " + side + ", sun " + sun;
        assertThat(model.beam()).as("beam: %s", what).isCloseTo(rays.beam(), within(0.003));

        assertThat(model.groundBeam())
            .as("ground: %s", what)
            .isCloseTo(rays.groundBeam(), within(0.01));
        assertThat(model.sky()).as("sky: %s", what).isCloseTo(rays.sky(), within(0.016));
      }
    }
  }

  /** The same axis on ground that does not slope across it. */
  private static Scene levelAcross(Scene scene, double facingDeg, double pitchM) {
    double fallDeg = -Math.toDegrees(Math.asin(scene.axis.getZ()));
    Azimuth downhill = Azimuth.fromNorth(facingDeg + Math.copySign(90, fallDeg));
    return new Scene(Slope.of(Math.abs(fallDeg), downhill), facingDeg, pitchM);
  }

  private static Mounting mounting(Rows rows, double limitDeg, double facingDeg) {
    var tracker = Mounting.tracker(limitDeg).withAxisAzimuth(Azimuth.fromNorth(facingDeg + 90));
    return switch (rows) {
      case FIXED, UPRIGHT -> Mounting.fixed(limitDeg, Azimuth.fromNorth(facingDeg));
      case ROOF -> Mounting.eastWest(limitDeg, Azimuth.fromNorth(facingDeg));
      case TRACKING -> tracker.withoutBacktracking();
      case BACKTRACKING -> tracker;
      case SLOPE_AWARE -> tracker.withSlopeAwareBacktracking();
    };
  }

  private static Optics innerRows(SubPark park, double facingDeg) {
    var effects =
        new Optics.Effects(
            new Arrangement(8, 1e6), true, IncidenceAngleModifier.NO_REFLECTION, 0, true);
    return park.mounting() instanceof Mounting.Tracker tracker
        ? TrackerOptics.oneAxis(park, tracker, SITE, effects, new PitchGrid())
        : new FixedOptics(park, facingDeg, SITE, effects);
  }

  /** Three steps under one sun, each with one source of light. */
  private static Light modelled(Optics optics, int side, Vector3D sun) {
    StepBatch batch = new StepBatch(new int[3]);
    for (int i = 0; i < 3; i++) {
      batch.east[i] = (float) sun.getX();
      batch.north[i] = (float) sun.getY();
      batch.up[i] = (float) sun.getZ();
    }
    batch.clean.beam[0] = 1;
    batch.clean.groundBeam[1] = (float) (ALBEDO * sun.getZ());
    batch.clean.isotropic[2] = 1;
    batch.clean.groundDiffuse[2] = (float) ALBEDO;
    ProjectedSun projected = new ProjectedSun(3);
    projected.project(batch, optics.frame());
    float[] out = new float[3];
    if (side > 0) {
      optics.frontIrradiance(batch, batch.clean, projected, new Scratch(), out);
    } else {
      optics.rearIrradiance(batch, batch.clean, projected, new Scratch(), out);
    }
    return new Light(out[0], out[1], out[2]);
  }

  private static double passed(int side, double cos) {
    return side > 0 ? 1 : IncidenceAngleModifier.fresnel(Math.acos(Math.min(1, cos)));
  }

  private static Vector3D cosineRay(Vector3D normal, double sinSquared, double turns) {
    Vector3D first = normal.orthogonal();
    double sin = Math.sqrt(sinSquared);
    double angle = 2 * Math.PI * (turns % 1);
    return new Vector3D(
        Math.sqrt(1 - sinSquared),
        normal,
        sin * Math.cos(angle),
        first,
        sin * Math.sin(angle),
        normal.crossProduct(first));
  }

  private static Vector3D direction(double azimuthDeg, double elevationDeg) {
    return new Vector3D(Math.toRadians(90 - azimuthDeg), Math.toRadians(elevationDeg));
  }

  /** The library's own product takes care over rounding, and is slow. */
  private static double dot(Vector3D a, Vector3D b) {
    return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
  }
}
