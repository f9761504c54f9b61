package io.github.sunrow.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.Azimuth;
import io.github.sunrow.core.Horizon;
import io.github.sunrow.core.Site;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class ParcelTest {
  private static final Site ORIGIN = Site.of(-28.6, -71.2);

  private static Outline box(double west, double south, double east, double north) {
    return Outline.ofOffsetsM(ORIGIN, west, south, east, south, east, north, west, north);
  }

  /** A grid of 10 m that reaches 1 km each way. */
  private static Terrain terrain(DoubleBinaryOperator height) {
    double[][] heights = new double[201][201];
    for (int j = 0; j < 201; j++) {
      for (int i = 0; i < 201; i++) {
        heights[j][i] = height.applyAsDouble(10 * i - 1000, 1000 - 10 * j);
      }
    }
    return Terrain.ofGrid(ORIGIN, 10, heights);
  }

  @Test
  void aDegreeAtTheEquatorHasTheLengthsOfTheEllipsoid() {
    Coordinate at = new LocalFrame(Site.of(0, 179.995)).toMetres(0.01, -179.995);
    assertThat(at.x).isCloseTo(1113.195, within(0.001));
    assertThat(at.y).isCloseTo(1105.743, within(0.001));
  }

  @Test
  void overlapsCountOnceAndHolesAndExclusionsNotAtAll() {
    Parcel parcel =
        Parcel.builder()
            .addPlot(box(0, 0, 600, 500).withHoles(box(100, 100, 200, 200)))
            .addPlot(box(400, 0, 1000, 500))
            .addExclusion(box(900, 400, 1200, 700))
            .build();
    assertThat(parcel.boundaryAreaM2()).isCloseTo(490_000, within(0.1));
    assertThat(parcel.areaM2()).isCloseTo(480_000, within(0.1));
    assertThat(parcel.land().usable().getCentroid().getCoordinate().distance(new Coordinate()))
        .isLessThan(0.001);
  }

  @Test
  void bothHalvesOfARingThatCrossesItselfAreKept() {
    Parcel parcel =
        Parcel.of(Outline.ofOffsetsM(ORIGIN, 0, 0, 200, 200, 200, 0, 0, 200).withName("bow"));
    assertThat(parcel.areaM2()).isCloseTo(20_000, within(0.1));
    assertThat(parcel.warnings().get(0)).contains("repaired", "bow");
  }

  @Test
  void theConnectionIsOnTheNearestEdgeUnlessGiven() {
    Parcel parcel = Parcel.of(box(-500, -100, 500, 100));
    assertThat(Math.abs(parcel.land().connection().y)).isCloseTo(100, within(0.001));
    assertThat(parcel.warnings()).singleElement().asString().contains("No point of connection");
    Parcel given = parcel.withConnection(-28.61, -71.2);
    assertThat(given.land().connection().y).isCloseTo(-1108.3, within(0.1));
    assertThat(given.warnings()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parcel.withConnection(-71.2, -28.6))
        .withMessageContaining("latitude first");
  }

  @Test
  void aPlaneKeepsItsHeightsInTheParcelsFrame() {
    Parcel parcel =
        Parcel.of(box(0, 0, 400, 200)).withTerrain(terrain((x, y) -> 500 + 0.1 * x - 0.05 * y));
    assertThat(parcel.center().elevationM()).isCloseTo(515, within(0.001));
    assertThat(parcel.relief().heightM(33, -47)).isCloseTo(515 + 3.3 + 2.35, within(0.001));
  }

  @Test
  void scatteredPointsGiveTheirPlaneInsideTheirHullOnly() {
    Terrain terrain =
        Terrain.ofPoints(
            new double[] {0, 0, 0.01}, new double[] {0, 0.01, 0}, new double[] {10, 20, 50});
    assertThat(terrain.heightM(0.0025, 0.005).orElseThrow()).isCloseTo(25, within(0.001));
    assertThat(terrain.heightM(0.009, 0.009)).isEmpty();
  }

  @Test
  void aSmallVoidIsFilledWithAWarning() {
    Parcel parcel =
        Parcel.of(box(-400, -400, 400, 400))
            .withTerrain(terrain((x, y) -> Math.hypot(x, y) < 25 ? Double.NaN : 70));
    assertThat(parcel.relief().heightM(0, 0)).isCloseTo(70, within(0.001));
    assertThat(parcel.warnings().get(0)).contains("no height for 0.");
  }

  @Test
  void aTerrainThatCoversHalfOfTheLandIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parcel.of(box(505, 0, 1505, 500)).withTerrain(terrain((x, y) -> 0)))
        .withMessageContaining("no height for 50 %");
  }

  @Test
  void aCliffToTheEastIsSeenAtItsAngleIfTheTerrainReachesFarEnough() {
    double[][] heights = new double[101][101];
    for (double[] row : heights) {
      Arrays.fill(row, 80, 101, 302);
    }
    Horizon horizon = Terrain.ofGrid(ORIGIN, 100, heights).horizon(ORIGIN).orElseThrow();
    assertThat(horizon.elevationDeg(Azimuth.fromNorth(90), ORIGIN))
        .isCloseTo(Math.toDegrees(Math.atan(300 / 3000.0)), within(0.07));
    assertThat(horizon.elevationDeg(Azimuth.fromNorth(270), ORIGIN)).isZero();
    assertThat(horizon.warnings()).singleElement().asString().contains("only 5.0 km");
    assertThat(terrain((x, y) -> 0).horizon(ORIGIN)).isEmpty();
  }

  @Test
  void impossibleLandIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parcel.of(box(0, 0, 15_000, 15_000)))
        .withMessageContaining("22,500 ha");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parcel.of(box(0, 0, 9, 9), box(80_000, 0, 80_009, 9)))
        .withMessageContaining("80 km");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Parcel.builder().addPlot(box(0, 0, 9, 9)).addExclusion(box(-1, -1, 10, 10)).build())
        .withMessageContaining("cover all");
  }
}
