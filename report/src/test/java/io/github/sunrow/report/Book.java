package io.github.sunrow.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** An XLSX file, read and edited as XML so that no code of the writer's takes part. */
final class Book {
  private static final Pattern CELL =
      Pattern.compile(
          "<c r=\"([A-Z]+)(\\d+)\"([^>]*?)(?:/>|>(<f.*?</f>|<f[^>]*/>)?(?:<v>(.*?)</v>|<v/>)?</c>)");

  private final Map<String, String> parts = new LinkedHashMap<>();

  Book(byte[] xlsx) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(xlsx))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
  }

  Element sheet(String name) {
    return xml(partOf(name));
  }

  Element xml(String part) {
    return Jsoup.parse(parts.get(part), Parser.xmlParser());
  }

  List<String> sheets() {
    return xml("xl/workbook.xml").select("sheet").eachAttr("name");
  }

  private String partOf(String sheet) {
    return "xl/worksheets/sheet" + (sheets().indexOf(sheet) + 1) + ".xml";
  }

  List<String> texts() {
    return xml("xl/sharedStrings.xml").select("si").stream()
        .map(si -> si.wholeText().replace("_x005F_", "_"))
        .toList();
  }

  /** The cells after the first of each row, by the text of its first. They are Doubles or text. */
  Map<String, List<Object>> rows(String sheet, boolean formulasOnly) {
    List<String> texts = texts();
    Map<String, List<Object>> rows = new LinkedHashMap<>();
    List<Object> row = new ArrayList<>();
    for (Matcher cell = CELL.matcher(parts.get(partOf(sheet))); cell.find(); ) {
      String stored = Objects.requireNonNullElse(cell.group(5), "");
      boolean word = stored.isEmpty() || cell.group(3).matches(".*t=\"(str|e)\".*");
      Object value =
          word
              ? stored
              : cell.group(3).contains("t=\"s\"")
                  ? texts.get(Integer.parseInt(stored))
                  : (Object) Double.valueOf(stored);
      if (cell.group(1).equals("A")) {
        row = new ArrayList<>();
        rows.putIfAbsent(value.toString(), row);
      } else if (!formulasOnly || cell.group(4) != null) {
        row.add(value);
      }
    }
    return rows;
  }

  String allFormulas() {
    return parts.values().stream()
        .flatMap(xml -> CELL.matcher(xml).results())
        .map(cell -> cell.group(4))
        .filter(Objects::nonNull)
        .collect(Collectors.joining());
  }

  /** Types another book's numbers over this one's on some sheets, as a reader would. */
  Book withNumbersOf(Book other, List<String> sheets) {
    for (String sheet : sheets.stream().filter(sheets()::contains).toList()) {
      Map<String, String> numbers = new HashMap<>();
      CELL.matcher(other.parts.get(other.partOf(sheet)))
          .results()
          .forEach(cell -> numbers.put(cell.group(1) + cell.group(2), cell.group(5)));
      parts.compute(
          partOf(sheet),
          (name, xml) ->
              CELL.matcher(xml)
                  .replaceAll(
                      cell ->
                          cell.group(3).contains("t=\"n\"")
                              ? "<c r=\"$1$2\"$3><v>"
                                  + numbers.get(cell.group(1) + cell.group(2))
                                  + "</v></c>"
                              : "$0"));
    }
    return this;
  }

  /** Saves it with no stored results, so that whatever opens it has to work them out. */
  void saveUncalculated(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(
            part.getValue()
                .replaceAll("</f><v>[^<]*</v>", "</f>")
                .replace(" t=\"str\"", "")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
