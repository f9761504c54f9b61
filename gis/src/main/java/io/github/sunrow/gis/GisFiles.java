package io.github.sunrow.gis;

import io.github.sunrow.core.SitePlan;
import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Disk;
import io.github.sunrow.gis.internal.Choices;
import io.github.sunrow.gis.internal.crs.Crs;
import io.github.sunrow.gis.internal.parcel.ParcelReader;
import io.github.sunrow.gis.internal.plan.DxfPlan;
import io.github.sunrow.gis.internal.plan.GeoJsonPlan;
import io.github.sunrow.gis.internal.plan.KmzPlan;
import io.github.sunrow.gis.internal.plan.PlanReader;
import io.github.sunrow.gis.internal.terrain.TerrainReader;
import io.github.sunrow.io.InputFileException;
import io.github.sunrow.io.internal.Source;
import io.github.sunrow.layout.Parcel;
import io.github.sunrow.layout.Terrain;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * Reads parcels and terrain, and writes and reads site plans. A format is recognised by its
 * content, and any file may be zipped or gzipped. Companions, such as a .prj, are looked for beside
 * the file or in its archive. What was assumed or left out is in the result's warnings.
 *
 * <p>Every reader throws {@link InputFileException} for a file that it cannot read for certain.
 */
public final class GisFiles {
  private GisFiles() {}

  /** Reads a parcel from KML, KMZ, GeoJSON, a Shapefile, or a DXF that has a .prj. */
  public static Parcel readParcel(Path file) {
    return readParcel(file, GisOptions.defaults());
  }

  /** Reads a parcel with a CRS or with roles that the file does not give. */
  public static Parcel readParcel(Path file, GisOptions options) {
    return ParcelReader.read(Source.of(file), file, choices(options));
  }

  /** Reads a parcel from a stream, and leaves it open. A Shapefile must be zipped. */
  public static Parcel readParcel(InputStream stream, String name, GisOptions options) {
    return ParcelReader.read(Source.of(stream, name), null, choices(options));
  }

  /** Reads a terrain from a GeoTIFF, an ESRI ASCII grid, an SRTM .hgt tile or survey points. */
  public static Terrain readTerrain(Path file) {
    return readTerrain(file, GisOptions.defaults());
  }

  /** Reads a terrain with a CRS, a unit or an order of columns that the file does not give. */
  public static Terrain readTerrain(Path file, GisOptions options) {
    return TerrainReader.read(Source.of(file), file, choices(options));
  }

  /** Reads a terrain from a stream, and leaves it open. The name says where an .hgt tile lies. */
  public static Terrain readTerrain(InputStream stream, String name, GisOptions options) {
    return TerrainReader.read(Source.of(stream, name), null, choices(options));
  }

  /**
   * Reads a plan that {@link #writeGeoJson} wrote, with its equipment. Its places are the
   * original's to a millimetre and all else is equal, so its plant simulates and costs the same.
   */
  public static SitePlan readSitePlan(Path file) {
    return PlanReader.read(Source.of(file));
  }

  /** Reads a plan from a stream, and leaves it open. The name is for messages. */
  public static SitePlan readSitePlan(InputStream stream, String name) {
    return PlanReader.read(Source.of(stream, name));
  }

  /**
   * Writes a plan as GeoJSON in WGS 84, in version 1 of the format that the manual describes. A
   * failure leaves any previous file as it was, and throws {@link UncheckedIOException}.
   */
  public static void writeGeoJson(SitePlan plan, Path file) {
    write(file, GeoJsonPlan.bytes(Args.notNull("plan", plan)));
  }

  /** Writes a plan for Google Earth, with a folder and a style for each kind of thing. */
  public static void writeKmz(SitePlan plan, Path file) {
    write(file, KmzPlan.bytes(Args.notNull("plan", plan)));
  }

  /** Writes a plan as DXF in the WGS 84 UTM zone of its origin, which its title names. */
  public static void writeDxf(SitePlan plan, Path file) {
    writeDxf(plan, file, Crs.utmZone(Args.notNull("plan", plan).origin()));
  }

  /**
   * Writes a plan as DXF, with a layer for each kind of thing.
   *
   * @param crs a projected CRS that reaches the site, as {@link GisOptions#withCrs} takes one
   */
  public static void writeDxf(SitePlan plan, Path file, String crs) {
    write(file, DxfPlan.bytes(Args.notNull("plan", plan), Crs.parse(Args.notNull("crs", crs))));
  }

  private static void write(Path file, byte[] bytes) {
    Disk.replace(Map.of(Args.notNull("file", file), bytes));
  }

  private static Choices choices(GisOptions options) {
    return Args.notNull("options", options).choices();
  }
}
