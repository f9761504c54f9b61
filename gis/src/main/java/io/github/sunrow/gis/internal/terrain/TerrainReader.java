package io.github.sunrow.gis.internal.terrain;

import io.github.sunrow.core.internal.Args;
import io.github.sunrow.core.internal.Message;
import io.github.sunrow.core.internal.Messages;
import io.github.sunrow.gis.internal.Choices;
import io.github.sunrow.gis.internal.Part;
import io.github.sunrow.gis.internal.Words;
import io.github.sunrow.gis.internal.crs.Crs;
import io.github.sunrow.io.internal.FormatLog;
import io.github.sunrow.io.internal.Source;
import io.github.sunrow.layout.Terrain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises a terrain's format, and settles its CRS and its unit of height. */
public final class TerrainReader {
  /** Of an archive that holds several formats, the first of these is read. */
  private static final List<String> EXTENSIONS =
      List.of("tif", "tiff", "hgt", "asc", "xyz", "csv", "txt");

  private static final Pattern ANY_TEXT = Pattern.compile("");

  private final Choices choices;

  /** The unit of height of the CRS that was last read, if it has one. */
  private @Nullable Double crsHeightUnitM;

  private final List<Message> warnings = new ArrayList<>();

  private TerrainReader(Choices choices) {
    this.choices = choices;
  }

  /** The terrain in a source. The file is null for a stream. */
  public static Terrain read(Source source, @Nullable Path file, Choices choices) {
    TerrainReader reader = new TerrainReader(choices);
    // The file's bytes are let go before the terrain copies the heights.
    Terrain terrain = Part.reading(source.name(), () -> reader.parse(source, file).get());
    return terrain.withName(source.name()).withWarnings(Messages.english(reader.warnings));
  }

  private Supplier<Terrain> parse(Source source, @Nullable Path file) {
    Part part = choose(Part.of(source, file, EXTENSIONS));
    Raster raster;
    if (GeoTiffFormat.recognises(part)) {
      FormatLog.recognised(part.name(), "GeoTIFF", "it has TIFF's header");
      raster = GeoTiffFormat.read(part, this);
    } else if (part.extension().equals("hgt")) {
      FormatLog.recognised(part.name(), "an SRTM tile", "its name ends in .hgt");
      raster = HgtFormat.read(part, heightUnitM(Crs.wgs84(), 1.0));
    } else if (part.textStartsWith(AsciiGridFormat.START)) {
      FormatLog.recognised(part.name(), "an ESRI ASCII grid", "it starts with a grid's keyword");
      Crs crs = crs(part, null);
      double unitM = heightUnitM(crs, null);
      raster = part.text(lines -> AsciiGridFormat.read(new Words(lines.characters()), crs, unitM));
    } else if (part.textStartsWith(ANY_TEXT)) {
      FormatLog.recognised(part.name(), "survey points", "it is text, and no grid");
      Terrain terrain = SurveyFormat.read(part, this);
      return () -> terrain;
    } else {
      throw Args.refused(
          "It is binary, but neither a GeoTIFF nor a tile named .hgt. Export it as a GeoTIFF.");
    }
    return () -> raster.terrain(warnings);
  }

  private static Part choose(List<Part> parts) {
    for (String extension : EXTENSIONS) {
      List<Part> found = parts.stream().filter(p -> p.extension().equals(extension)).toList();
      if (found.size() > 1) {
        throw Args.refused(
            "The archive holds both %s and %s. Unpack one, or merge them.",
            found.get(0).name(), found.get(1).name());
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    return parts.get(0);
  }

  Choices choices() {
    return choices;
  }

  void warn(Message warning) {
    warnings.add(warning);
  }

  boolean hasCrs(Part part) {
    return choices.crs() != null || part.companion("prj").isPresent();
  }

  /** The caller's CRS; or the file's own, which may be null; or that of its .prj. */
  Crs crs(Part part, @Nullable Supplier<Crs> own) {
    Optional<String> prj = own == null ? part.companionText("prj") : Optional.empty();
    crsHeightUnitM =
        Optional.ofNullable(choices.crs()).or(() -> prj).map(Crs::heightUnitM).orElse(null);
    return Crs.choose(choices.crs(), prj.isEmpty() ? own : () -> Crs.parse(prj.get()), warnings);
  }

  /**
   * The caller's unit; or the one that the file states, which may be null; or the CRS's unit of
   * height, or else of distance.
   */
  double heightUnitM(Crs crs, @Nullable Double stated) {
    Double chosen =
        choices.heightUnitM() != null
            ? choices.heightUnitM()
            : stated != null ? stated : crsHeightUnitM;
    if (chosen == null && crs.unitM() != 1) {
      warn(
          Message.of(
              "gis.height-unit",
              "The unit of the heights is not stated. It was taken to be that of the CRS, {0} m.",
              crs.unitM()));
    }
    return chosen != null ? chosen : crs.unitM();
  }
}
