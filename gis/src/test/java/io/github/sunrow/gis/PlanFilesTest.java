package io.github.sunrow.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.core.Bench;
import io.github.sunrow.core.Block;
import io.github.sunrow.core.Cable;
import io.github.sunrow.core.Cabling;
import io.github.sunrow.core.GridConnection;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.core.MvCircuit;
import io.github.sunrow.core.PlacedBench;
import io.github.sunrow.core.PlanArea;
import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.Road;
import io.github.sunrow.core.Site;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.Station;
import io.github.sunrow.core.SubPark;
import io.github.sunrow.core.TakeOff;
import io.github.sunrow.core.fixtures.UruguayEquipment;
import io.github.sunrow.layout.Parcel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PlanFilesTest {
  private static final String NAME = "Ñandú \"1\" <b>&amp;</b> ]]> %%d ^J \\P";

  /** The point 500,000 E and 7,000,000 N of UTM 19S, by PROJ. */
  private static final Site ORIGIN = Site.of(-27.1224696416, -69);

  private static final PlanArea FENCED =
      new PlanArea(box(1, 1, 140, 100).outline(), List.of(box(130, 80, 120, 90).outline()));

  @TempDir Path folder;

  private static PlanArea box(double west, double south, double east, double north) {
    return new PlanArea(
        List.of(
            new PlanPoint(west, south),
            new PlanPoint(east, south),
            new PlanPoint(east, north),
            new PlanPoint(west, north)),
        List.of());
  }

  private static PlacedBench bench(double northM) {
    return PlacedBench.builder()
        .center(new PlanPoint(50, northM))
        .slopeAlong(0.02)
        .slopeAcross(0)
        .hasRowInFront(true)
        .hasRowBehind(false)
        .facesBack(false)
        .subPark(1)
        .build();
  }

  private static SitePlan plan(String name) {
    Cable cable = Cable.aluminium(240, 9);
    List<PlanPoint> way =
        List.of(new PlanPoint(100, 10), new PlanPoint(0, 10), new PlanPoint(0, 0));
    PlanArea edge =
        new PlanArea(box(0, 0, 300, 200).outline(), List.of(box(220, 20, 210, 30).outline()));
    return SitePlan.builder()
        .origin(ORIGIN.withName(name))
        .subPark(
            SubPark.builder()
                .bench(Bench.portrait(UruguayEquipment.MODULE, 2, 20))
                .block(Block.of(20))
                .columns(1)
                .rows(2)
                .pitchM(8)
                .mounting(Mounting.fixed(20))
                .inverter(UruguayEquipment.INVERTER)
                .inverterCount(1)
                .cabling(Cabling.none())
                .build())
        .gridConnection(GridConnection.byFeeders(cable, 33, 0))
        .frontAzimuthDeg(0)
        .boundary(List.of(edge))
        .exclusions(List.of(box(250, 150, 350, 250)))
        .corridors(List.of(box(150, -50, 180, 250)))
        .benches(List.of(bench(50), bench(58)))
        .stations(
            List.of(
                Station.builder()
                    .subPark(1)
                    .center(way.get(0))
                    .pad(box(95, 8, 105, 12))
                    .stringCount(4)
                    .inverterCount(1)
                    .dcPowerKwp(26)
                    .acPowerKw(1000)
                    .build()))
        .roads(List.of(Road.builder().centerLine(way).surface(box(0, 2, 100, 8)).build()))
        .fences(List.of(FENCED))
        .trenches(List.of(way))
        .mvCircuits(
            List.of(
                MvCircuit.builder()
                    .fromSubPark(1)
                    .toSubPark(0)
                    .route(way)
                    .cable(cable)
                    .currentA(17.5)
                    .build()))
        .connection(new PlanPoint(0, 0))
        .takeOff(
            TakeOff.builder()
                .benchCount(2)
                .moduleCount(80)
                .stringCount(4)
                .inverterCount(1)
                .combinerBoxCount(0)
                .subParkCount(1)
                .maxStringsPerInverter(4)
                .dcPowerKwp(26)
                .acPowerKw(1000)
                .roadM(110)
                .trenchM(110)
                .fenceM(476)
                .fencedM2(13_661)
                .stringCableM(0)
                .trunkCableM(0)
                .mvCableM(330)
                .dcLossAtStc(0)
                .acLossAtNominal(0)
                .mvLossAtNominal(0)
                .maxStringsPerTrunk(0)
                .maxMvCurrentA(17.5)
                .build())
        .offLandRoadM(0)
        .offLandTrenchM(0)
        .landUseM2(Map.of())
        .warnings(List.of("A note."))
        .build();
  }

  private String open(String file) throws Exception {
    String listing = Samples.gdal(folder, "ogrinfo", "-ro", "-al", file);
    assertThat(listing).doesNotContain("ERROR", "Warning");
    return listing;
  }

  private static long count(String listing, String text) {
    return Pattern.compile(text, Pattern.LITERAL).matcher(listing).results().count();
  }

  private static void assertIsTheLand(Parcel parcel) {
    assertThat(parcel.areaM2()).isCloseTo(60_000 - 100 - 2500, within(1.0));
    assertThat(parcel.connection().latitudeDeg()).isCloseTo(ORIGIN.latitudeDeg(), within(1e-7));
  }

  @Test
  void gdalOpensTheGeoJson() throws Exception {
    GisFiles.writeGeoJson(plan(NAME), folder.resolve("plan.geojson"));
    String listing = open("plan.geojson");
    assertThat(listing)
        .contains(
            "Feature Count: 11",
            "modules (Integer) = 40",
            "ac_kw (Real) = 1000",
            "section_mm2 (Real) = 240",
            "current_a (Real) = 17.5",
            "length_m (Real) = 110");
    assertThat(count(listing, "kind (String) = bench")).isEqualTo(2);
    assertThat(Files.readString(folder.resolve("plan.geojson")))
        .contains(
            "\"version\":1,\"origin\":{\"name\":\"\\u00D1and\\u00FA \\\"1\\\" <b>&amp;</b> ]]> %%d ^J \\\\P\"");
  }

  @Test
  void theGeoJsonGivesBackItsParcelUnlessItIsOfALaterVersion() throws Exception {
    Path file = folder.resolve("plan.geojson");
    GisFiles.writeGeoJson(plan(""), file);
    assertIsTheLand(GisFiles.readParcel(file));
    Files.writeString(file, Files.readString(file).replace("\"version\":1", "\"version\":2"));
    assertThatThrownBy(() -> GisFiles.readParcel(file)).hasMessageContaining("later Sunrow");
  }

  @Test
  void gdalOpensTheKmz() throws Exception {
    Path file = folder.resolve("plan.kmz");
    GisFiles.writeKmz(plan(NAME + "\0\ud800"), file);
    assertIsTheLand(GisFiles.readParcel(file, GisOptions.defaults().withLand("Boundary")));
    String listing = open("plan.kmz");
    assertThat(listing)
        .contains(
            "Layer name: Benches",
            "Layer name: MV cables",
            "MULTIPOLYGON",
            "modules (String) = 80");
    assertThat(count(listing, "OGRFeature(")).isEqualTo(10);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Document kml =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(zip.getInputStream(zip.getEntry("doc.kml")));
      assertThat(kml.getElementsByTagName("name").item(0).getTextContent().strip()).isEqualTo(NAME);
    }
  }

  @Test
  void gdalOpensTheDxfInTheUtmZoneOfTheSite() throws Exception {
    GisFiles.writeDxf(plan(NAME + "\n0\nEOF"), folder.resolve("plan.dxf"));
    String listing = open("plan.dxf");
    assertThat(listing)
        .contains(
            "(500000 7000000,500299.88 7000000",
            "Text (String) = EPSG:32719",
            // GDAL shows the escape of the first %, where CAD shows the sign.
            "Text (String) = " + NAME.replace("%%", "\\U+0025%") + " 0 EOF");
    assertThat(count(listing, "Layer (String) = BENCH")).isEqualTo(2);
    assertThat(count(listing, "Layer (String) = FENCE")).as("no fence round a hole").isOne();
  }

  @Test
  void aDxfNeedsAProjectionThatReachesTheSite() {
    for (String crs : List.of("EPSG:4326", "EPSG:25830")) {
      assertThatThrownBy(() -> GisFiles.writeDxf(plan(""), folder.resolve("plan.dxf"), crs))
          .hasMessageContaining("such as EPSG:32719");
    }
    assertThat(folder).isEmptyDirectory();
  }
}
