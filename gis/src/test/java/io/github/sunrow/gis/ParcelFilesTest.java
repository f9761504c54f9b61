package io.github.sunrow.gis;

import static io.github.sunrow.gis.Samples.CELL_M2;
import static io.github.sunrow.gis.Samples.DXF;
import static io.github.sunrow.gis.Samples.GEOJSON;
import static io.github.sunrow.gis.Samples.KML;
import static io.github.sunrow.gis.Samples.UTM;
import static io.github.sunrow.gis.Samples.UTM_AREA;
import static io.github.sunrow.gis.Samples.dxf;
import static io.github.sunrow.gis.Samples.parcel;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunrow.io.InputFileException;
import io.github.sunrow.layout.Parcel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParcelFilesTest {
  private static final GisOptions PLAIN = GisOptions.defaults();

  @TempDir Path folder;

  private static void assertArea(Parcel parcel, double areaM2) {
    assertThat(parcel.areaM2()).isCloseTo(areaM2, withinPercentage(0.02));
  }

  private static void assertRefused(String text, GisOptions options, String... words) {
    assertThatThrownBy(() -> parcel(text, options))
        .isInstanceOf(InputFileException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void kmlIsSortedByItsNamesAndSaysHow() {
    Parcel parcel = parcel(KML, PLAIN);
    assertArea(parcel, 14 * CELL_M2);
    assertThat(parcel.connection().longitudeDeg()).isEqualTo(10.006);
    assertThat(parcel.warnings())
        .containsExactly(
            "Taken as land: \"Ponderosa\". As exclusions: \"Marsh\"."
                + " As the point of connection: \"POI\". Left out: \"Line\".");
  }

  @Test
  void aWordOfLandDoesNotTakeAShapeOutOfTheExclusions() {
    String site = KML.replace("Marsh", "Archaeological site");

    assertArea(parcel(site, PLAIN), 14 * CELL_M2);
    assertArea(parcel(site.replace("Exclusión", "Site and exclusions"), PLAIN), 18 * CELL_M2);
    assertArea(parcel(KML.replace("Ponderosa", "Exclusivity area"), PLAIN), 14 * CELL_M2);
    assertArea(parcel(KML.replace("Ponderosa", "Farm excluding yard"), PLAIN), 14 * CELL_M2);
  }

  @Test
  void aKmzInUtf16GivesTheSameParcel() {
    byte[] kmz = Samples.zip(Map.of("doc.kml", KML.getBytes(UTF_16), "a.png", new byte[9]));
    assertThat(parcel(kmz, PLAIN)).isEqualTo(parcel(KML, PLAIN));
  }

  @Test
  void theCallerOverridesRolesByNameOrLayer() {
    Parcel parcel = parcel(KML, PLAIN.without("EXCLUSION").withCorridors("li*"));
    assertArea(parcel, 15 * CELL_M2);
    assertThat(parcel.warnings().get(0)).contains("As corridors: \"Line\"", "Left out: \"Marsh\"");
    assertArea(parcel(KML, PLAIN.withLand("marsh")), 4 * CELL_M2);
    assertRefused(KML, PLAIN.withExclusions("Lake"), "named \"Lake\"", "\"Ponderosa\"");
  }

  @Test
  void anOpenPathIsLandOnlyIfTheCallerSaysSo() {
    String open =
        dxf("0 LWPOLYLINE 8 A 10 500000 20 7000000 10 500100 20 7000000 10 500100 20 7000100");
    assertRefused(open, UTM, "no closed outline", "\"A\"", "withLand");
    Parcel parcel = parcel(open, UTM.withLand("A"));
    assertArea(parcel, 5000 * UTM_AREA);
    assertThat(parcel.warnings())
        .anyMatch(warning -> warning.contains("closed by a straight line"));
  }

  @Test
  void anOutlineInsideTheLandIsPointedOut() {
    Parcel parcel = parcel(GEOJSON.replace("FishPond2", "Barn"), PLAIN);
    assertThat(parcel.warnings())
        .anyMatch(w -> w.contains("meant as exclusions: Barn (10,008 m²)"));
  }

  @Test
  void geoJsonMayHaveItsMembersInAnyOrderAndItsOwnCrs() {
    Parcel parcel = parcel("\ufeff" + GEOJSON, PLAIN);
    assertArea(parcel, 110_000 * UTM_AREA);
    assertThat(parcel(GEOJSON.replace("{\"name\": \"pond\"}", "NaN"), PLAIN)).isEqualTo(parcel);
    assertThat(parcel.center().longitudeDeg()).isCloseTo(-68.998, within(0.001));
  }

  @Test
  void dxfArcsHaveTheAreasOfTheirCircles() {
    assertArea(parcel(DXF, UTM), (40_000 + Math.PI * (5000 - 400)) * UTM_AREA);
  }

  @ParameterizedTest
  @CsvSource({
    "5000, 0 POLYLINE 8 A 66 1 70 1 10 0 20 0 0 VERTEX 10 500000 20 7000000 0 VERTEX 10 500100 20 7000000 0 VERTEX 10 500100 20 7000100 0 SEQEND",
    "5000, 0 LWPOLYLINE 8  70 1 10 -500000 20 7000000 10 -500100 20 7000000 10 -500100 20 7000100 230 -1",
    "5000, 0 LINE 10 500000 20 7000000 11 500100 21 7000000 0 LINE 10 500000 20 7000000 11 500100 21 7000100 0 LINE 10 500100 20 7000100 11 500100 21 7000000",
    "15707, 0 ELLIPSE 10 500000 20 7000000 11 100 21 0 40 0.5 41 0 42 6.283185307",
    "15393, 0 HATCH 10 0 20 0 91 2 92 1 93 2 72 1 10 500100 20 7000000 11 499900 21 7000000 72 2 10 500000 20 7000000 40 100 50 180 51 360 73 0 97 0 92 2 72 1 73 1 93 2 10 499990 20 7000050 42 1 10 500010 20 7000050 42 1 97 0 98 1 10 0 20 0"
  })
  void everyKindOfDxfOutlineIsRead(double areaM2, String entities) {
    assertArea(parcel(dxf(entities), UTM), areaM2 * UTM_AREA);
  }

  @Test
  void whatCannotBeReadForCertainIsRefusedWithItsCause() {
    assertRefused("", PLAIN, "empty");
    assertRefused("AC1027", PLAIN, "DWG");
    assertRefused(DXF, PLAIN, "does not state its CRS", "withCrs");
    assertRefused(DXF.substring(0, DXF.indexOf("CIRCLE")), UTM, "cut short");
    assertRefused(DXF.replace("7000", "").replace("500", ""), UTM, "own origin");
    assertRefused(dxf("0 SPLINE 8 Edge"), UTM, "SPLINE (Edge)");
    assertRefused(KML.replace("10.002,0.002", "10.002,x"), PLAIN, "site:5:", "latitude is \"x\"");
    assertRefused(KML.substring(0, 400), PLAIN, "not well-formed");
    assertRefused(KML.replace("<kml", "<!DOCTYPE kml [<!ENTITY a 'b'>]><kml"), PLAIN, "DOCTYPE");
    assertRefused(GEOJSON.substring(0, 200), PLAIN, "not valid JSON");
    assertRefused(GEOJSON.replace("\"crs\"", "\"x\""), PLAIN, "not degrees");
    assertRefused(GEOJSON.replace("32719", "99999"), PLAIN, "EPSG:99999 is not in the table");
  }

  @Test
  void swappedAxesAreRefusedUntilTheCallerSaysSo() {
    String swapped = GEOJSON.replaceAll("(5\\d{5}), (7\\d{6})", "$2, $1");
    assertRefused(swapped, PLAIN, "swapped");
    assertThat(parcel(swapped, PLAIN.withNorthingFirst(true))).isEqualTo(parcel(GEOJSON, PLAIN));
    assertRefused(
        "{\"type\":\"Polygon\",\"coordinates\":[[[35,-115],[35.01,-115],[35,-115.01]]]}",
        PLAIN,
        "swapped");
  }

  @Test
  void aShapefileWithoutItsCompanionsNeedsACrsAndSaysWhatItLacks() {
    Parcel parcel = parcel(Samples.shapefile(), UTM);
    assertArea(parcel, 10_000 * UTM_AREA);
    assertThat(parcel.warnings()).anyMatch(warning -> warning.contains("no .dbf"));
    assertThatThrownBy(() -> parcel(Samples.shapefile(), PLAIN)).hasMessageContaining(".prj");
  }

  @Test
  void eachFileInAnArchiveIsALayer() {
    String pond = "{\"type\":\"Polygon\",\"coordinates\":[[[10,0],[10.001,0],[10,0.002]]]}";
    byte[] land = pond.replace("10.001", "10.004").getBytes(UTF_8);
    byte[] zip = Samples.zip(Map.of("a.geojson", land, "b/ponds.geojson", pond.getBytes(UTF_8)));
    assertArea(parcel(zip, PLAIN), 3 * CELL_M2);
  }

  /** GDAL projects a square of 0.01°, and writes ESRI's .prj, which has no code and no shift. */
  @ParameterizedTest
  @CsvSource({
    "2263, -73, 40.8, 2", "2193, 170, -45, 2", "27700, -1, 52, 5", "3857, 20, 40, 2",
    "2053, 29, -26, 2", "5070, -110, 35, 2", "23030, -4, 39, 15", "26711, -117, 36, 15"
  })
  void aShapefileByGdalLiesWhereItWasDrawn(int code, double lon, double lat, double toleranceM)
      throws Exception {
    String ring = "[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]";
    String edge = ring.formatted(lon, lat, lon + 0.01, lat + 0.01);
    String hole = ring.formatted(lon + 0.004, lat + 0.004, lon + 0.006, lat + 0.006);
    String json =
        "{\"type\":\"Feature\",\"properties\":{\"name\":\"Ñandú\"},\"geometry\":{\"type\":\"Polygon\","
            + "\"coordinates\":["
            + edge
            + ","
            + hole
            + "]}}";
    Files.writeString(folder.resolve("a.geojson"), json);
    Samples.gdal(folder, "ogr2ogr", "-t_srs", "EPSG:" + code, "a.shp", "a.geojson");
    Parcel parcel = GisFiles.readParcel(folder.resolve("a.shp"));
    assertArea(parcel, parcel(json, PLAIN).areaM2());
    assertThat(parcel.center().latitudeDeg()).isCloseTo(lat + 0.005, within(toleranceM / 111e3));
    assertThat(parcel.center().longitudeDeg()).isCloseTo(lon + 0.005, within(toleranceM / 70e3));
    assertThat(parcel.warnings().get(0)).contains("Ñandú");
    assertThat(parcel.warnings().toString().contains("datum")).isEqualTo(toleranceM > 2);
  }

  @Test
  void aProjectionThatProj4jGetsWrongIsRefused() {
    for (String crs : new String[] {"EPSG:5880", "EPSG:5641", "EPSG:29873"}) {
      assertThatThrownBy(() -> PLAIN.withCrs(crs)).hasMessageContaining("not supported");
    }
  }
}
