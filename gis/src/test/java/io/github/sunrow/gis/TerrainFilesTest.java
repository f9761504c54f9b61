package io.github.sunrow.gis;

import static io.github.sunrow.gis.Samples.GRID;
import static io.github.sunrow.gis.Samples.POINTS;
import static io.github.sunrow.gis.Samples.UTM;
import static io.github.sunrow.gis.Samples.terrain;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunrow.io.InputFileException;
import io.github.sunrow.layout.Terrain;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainFilesTest {
  /** By PROJ, the place at 500,050 E and 7,000,030 N, where the samples' plane is at 111 m. */
  private static final double LATITUDE = -27.122198787;

  private static final double LONGITUDE = -68.999495498;

  @TempDir Path folder;

  private static void assertHeight(Terrain terrain, double heightM) {
    assertThat(terrain.heightM(LATITUDE, LONGITUDE).orElseThrow()).isCloseTo(heightM, within(0.01));
  }

  private static void assertRefused(String text, GisOptions options, String... words) {
    assertThatThrownBy(() -> terrain(text, options))
        .isInstanceOf(InputFileException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aGridIsPlacedByItsCornerOrItsCentreAndKeepsItsVoids() {
    assertHeight(terrain(GRID, UTM), 111);
    String centred =
        GRID.replace("corner 499950", "center 500000").replace("corner 6999950", "center 7e6");
    assertHeight(terrain(centred, UTM), 111);
    assertThat(terrain(GRID, UTM).heightM(LATITUDE + 0.001, LONGITUDE + 0.001)).isEmpty();
    assertHeight(terrain(GRID, UTM.withHeightUnitM(0.3048)), 111 * 0.3048);
  }

  @Test
  void anUndeclaredVoidIsNoHeight() {
    Terrain terrain = terrain(GRID.replace("150 -9999", "150 -32768"), UTM);
    assertThat(terrain.warnings()).singleElement().asString().contains("taken as voids");
  }

  @Test
  void aGridTakesItsCrsFromAnArcInfoPrj() {
    byte[] prj =
        "Projection UTM\nZone 19\nDatum WGS84\nUnits METERS\nYshift 10000000.0\n".getBytes(UTF_8);
    byte[] zip = Samples.zip(Map.of("a.asc", GRID.getBytes(UTF_8), "a.PRJ", prj));
    assertHeight(terrain(zip, GisOptions.defaults()), 111);
  }

  @Test
  void pointsAreOrderedByTheirHeadingOrByWhatTheCrsAllows() {
    assertHeight(terrain(POINTS, UTM), 111);
    assertThat(terrain(POINTS, UTM).warnings().get(0))
        .contains("Column 3 was taken as the easting");
    assertHeight(
        terrain(
            "Survey\nPunto;Norte;Este;Cota (m)\n" + POINTS.replace(',', ';').replace('.', ','),
            UTM),
        111);
    assertHeight(terrain(POINTS.replaceAll("\\d,(.*),(.*),(.*),GND", "$2 $1 $3"), UTM), 111);
    assertHeight(terrain("N°,Norte,Este,Cota\n" + POINTS, UTM), 111);
    assertHeight(terrain("P,N,E,Z\n-,m,m,ft\n" + POINTS, UTM), 111 * 0.3048);
    assertThat(terrain(POINTS + "#REF!,7000100,500100,130\n# The end\n", UTM).warnings())
        .anyMatch(warning -> warning.startsWith("1 points were left out"));
    assertHeight(terrain("P,N,E,Elev (ft)\n" + POINTS, UTM), 111 * 0.3048);
  }

  @Test
  void whatCannotBeReadForCertainIsRefusedWithItsCause() {
    assertRefused(GRID, GisOptions.defaults(), "does not state its CRS");
    assertRefused(GRID.replace("110 120", "110"), UTM, "3 by 3", "holds 8");
    assertRefused(GRID + "1", UTM, "more than 9");
    assertRefused(GRID, UTM.withCrs("EPSG:4326"), "not degrees");
    assertRefused("P,E,N,Z\n" + POINTS, UTM, "swapped");
    assertRefused(POINTS.replace("7000", "600"), UTM.withCrs("EPSG:32619"), "PNEZD or PENZD");
    assertRefused(POINTS.replace("140.0", "n/a"), UTM, "dem:3:", "\"n/a\"");
    assertRefused(POINTS.replace("1,7000000.0", "1,n/a"), UTM, "dem:1:", "is no point");
    assertRefused("Dear Sir", UTM, "not a GeoTIFF");
  }

  @Test
  void anHgtTileHasItsFirstHeightAtItsNorthWestCorner() {
    ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
    for (int i = 0; i < 1201 * 1201; i++) {
      tile.putShort((short) (i % 1201 + 2 * (i / 1201)));
    }
    Terrain terrain =
        GisFiles.readTerrain(
            new ByteArrayInputStream(tile.array()), "s28w069.hgt", GisOptions.defaults());
    assertHeight(terrain, 1200 * (LONGITUDE + 69) + 2400 * (-27 - LATITUDE));
  }

  /** The grid is noisy, and large enough to fill LZW's table. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Int16 -mo AREA_OR_POINT=Point -co COMPRESS=PACKBITS",
        "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG -co BLOCKYSIZE=70",
        "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=32",
        "-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -co BIGTIFF=YES",
        "-ot Float32 -of COG -co PREDICTOR=2",
        "-ot Int32 -scale 0 1 -1000 -990 -a_scale 0.1 -a_offset 100",
        "-a_srs +proj=tmerc_+lon_0=-69_+k=0.9996_+x_0=500000_+y_0=10000000_+ellps=GRS80",
        "-co PROFILE=BASELINE -co TFW=YES"
      })
  void aGeoTiffByGdalHasTheHeightsOfItsSource(String options) throws Exception {
    StringBuilder grid =
        new StringBuilder(
            "ncols 100 \nnrows 100\nxllcorner 499500\nyllcorner 6999500\ncellsize 10\n");
    new Random(1).ints(10_000, -300, 3000).forEach(height -> grid.append(height).append(' '));
    Files.writeString(folder.resolve("a.asc"), grid);
    String crs = options.contains("-a_srs") ? "" : "-a_srs EPSG:32719 ";
    String[] command = ("gdal_translate " + crs + options + " a.asc a.tif").split(" ");
    for (int i = 0; i < command.length; i++) {
      command[i] = command[i].replace("_+", " +");
    }
    Samples.gdal(folder, command);
    Terrain tiff =
        GisFiles.readTerrain(
            folder.resolve("a.tif"), options.contains("TFW") ? UTM : GisOptions.defaults());
    Terrain source = terrain(grid.toString(), UTM);
    for (double step = -0.0045; step < 0.0042; step += 0.0001) {
      assertThat(tiff.heightM(LATITUDE + step, LONGITUDE + step).orElseThrow())
          .isCloseTo(source.heightM(LATITUDE + step, LONGITUDE + step).orElseThrow(), within(0.1));
    }
  }

  @Test
  void heightsAreInTheUnitOfTheVerticalSystemOfAPrj() throws Exception {
    String utm = "PROJCS[\"UTM 19S\",AUTHORITY[\"EPSG\",\"32719\"]]";
    Path grid = Files.writeString(folder.resolve("feet.asc"), GRID);
    for (String prj :
        List.of(
            utm + ",VERTCS[\"Height\",VDATUM[\"Sea\"],UNIT[\"Foot\",0.3048]]",
            "COMPD_CS[\"Both\"," + utm + ",VERT_CS[\"Height\",UNIT[\"foot\",0.3048]]]")) {
      Files.writeString(folder.resolve("feet.prj"), prj);
      assertHeight(GisFiles.readTerrain(grid), 111 * 0.3048);
      assertHeight(terrain(GRID, GisOptions.defaults().withCrs(prj)), 111 * 0.3048);
      assertHeight(GisFiles.readTerrain(grid, GisOptions.defaults().withHeightUnitM(1)), 111);
    }
  }
}
