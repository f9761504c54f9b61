package io.github.sunrow.gis;

import static io.github.sunrow.gis.Samples.UTM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunrow.io.InputFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Whatever is done to a valid file, it is read or refused with a reason; nothing else is thrown.
 */
class DamagedFilesTest {
  private static final byte[] PRJ =
      ("PROJCS[\"a\",GEOGCS[\"b\",DATUM[\"D_WGS_1984\",SPHEROID[\"c\",6378137,298.257223563]],"
              + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
              + "PARAMETER[\"False_Easting\",500000],PARAMETER[\"Scale_Factor\",0.9996],UNIT[\"m\",1]]")
          .getBytes(UTF_8);
  private static final byte[] SIGNS = "0123456789-.,e\n \"[]{}<>/".getBytes(UTF_8);

  static byte[] mutated(byte[] valid, Random random) {
    byte[] bytes = valid.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int at = random.nextInt(bytes.length);
      int length = random.nextInt(Math.min(40, bytes.length - at));
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 -> System.arraycopy(bytes, at, bytes, random.nextInt(bytes.length - length), length);
        case 2 -> {
          System.arraycopy(bytes, at + length, bytes, at, bytes.length - at - length);
          bytes = Arrays.copyOf(bytes, bytes.length - length);
        }
        case 3, 4 -> bytes[at] = (byte) random.nextInt(256);
        default -> bytes[at] = SIGNS[random.nextInt(SIGNS.length)];
      }
    }
    return bytes;
  }

  static void assertReadOrRefused(Runnable reading) {
    try {
      reading.run();
    } catch (InputFileException e) {
      assertThat(e.reason()).isNotBlank().isNotEqualTo("null");
    }
  }

  private static void assertParcel(byte[] file, GisOptions options) {
    assertReadOrRefused(
        () -> assertThat(Samples.parcel(file, options).areaM2()).isBetween(1.0, 2e8));
  }

  @Property(seed = "16", tries = 300)
  void aParcel(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] kml = Samples.KML.getBytes(UTF_8);
    for (byte[] file :
        List.of(
            kml,
            Samples.zip(Map.of("doc.kml", kml)),
            Samples.GEOJSON.getBytes(UTF_8),
            Samples.DXF.getBytes(UTF_8),
            Samples.shapefile())) {
      assertParcel(mutated(file, random), UTM);
    }
    assertParcel(
        Samples.zip(Map.of("a.shp", Samples.shapefile(), "a.prj", mutated(PRJ, random))),
        GisOptions.defaults());
    byte[] table = new byte[75];
    table[4] = 1;
    table[8] = 65;
    table[10] = 10;
    table[48] = 9;
    System.arraycopy("NAME".getBytes(UTF_8), 0, table, 32, 4);
    assertParcel(
        Samples.zip(Map.of("a.shp", Samples.shapefile(), "a.dbf", mutated(table, random))), UTM);
  }

  @Property(seed = "16", tries = 300)
  void aTerrain(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(deflated)) {
      out.write(new byte[18]);
    }
    byte[] lzw = {-128, 0, 32, 80, 56, 36, 22, 7, 1}; // Clear, 0, 258 to 261, 259 and the end.
    for (byte[] file :
        List.of(
            Samples.GRID.getBytes(UTF_8),
            Samples.POINTS.getBytes(UTF_8),
            Samples.tiff(3, 1, new byte[18]),
            Samples.tiff(3, 5, lzw),
            Samples.tiff(3, 8, deflated.toByteArray()),
            Samples.tiff(3, 32_773, new byte[] {-17, 0}))) {
      assertThat(Samples.terrain(file, UTM).heightM(-27.122, -68.9995)).isPresent();
      byte[] damaged = mutated(file, random);
      GisOptions options = file[0] == 'I' ? GisOptions.defaults() : UTM;
      assertReadOrRefused(
          () ->
              assertThat(Samples.terrain(damaged, options).heightM(-27.122, -68.9995).orElse(0))
                  .isFinite());
    }
  }
}
