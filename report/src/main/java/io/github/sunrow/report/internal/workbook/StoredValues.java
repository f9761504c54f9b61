package io.github.sunrow.report.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Puts each formula's result beside it, and each sheet's size at its head, which fastexcel cannot
 * do. Without them, a preview or a program that reads the workbook sees empty cells, or only the
 * first.
 */
final class StoredValues {
  private static final Pattern FORMULA =
      Pattern.compile("<c r=\"([A-Z]+\\d+)\"([^>]*)>(<f>[^<]*</f>)");
  private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");

  /** Some readers warn of a workbook that names no default style. */
  private static final String DEFAULT_STYLE =
      "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

  private static final int ENTRY_SIGNATURE = 0x04034b50;
  private static final int HEADER_BYTES = 30;
  private static final int DESCRIPTOR_BYTES = 24;

  private StoredValues() {}

  static byte[] addTo(byte[] workbook, List<Sheet> sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts(workbook).entrySet()) {
        Matcher sheet = SHEET.matcher(part.getKey());
        String xml = part.getValue();
        if (sheet.matches()) {
          Sheet cells = sheets.get(Integer.parseInt(sheet.group(1)) - 1);
          String size = "A1:" + Sheet.address(cells.rowCount() - 1, cells.columnCount() - 1);
          xml =
              withValues(xml, cells)
                  .replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + size + "\"/>");
        } else if (part.getKey().equals("xl/workbook.xml")) {
          xml = xml.replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>");
        } else if (part.getKey().equals("xl/styles.xml")) {
          xml = xml.replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE);
        }
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String withValues(String xml, Sheet sheet) {
    return FORMULA
        .matcher(xml)
        .replaceAll(
            cell -> {
              Formula formula = (Formula) sheet.entry(cell.group(1)).content();
              boolean number = Double.isFinite(formula.value());
              String value =
                  number ? Double.toString(formula.value() + 0.0) : escaped(formula.word());
              return "<c r=\"$1\"$2"
                  + (number ? "" : " t=\"str\"")
                  + ">$3<v>"
                  + Matcher.quoteReplacement(value)
                  + "</v>";
            });
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Java 17's ZipInputStream cannot follow the 64-bit descriptors that fastexcel streams. */
  private static Map<String, String> parts(byte[] zip) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    Map<String, String> parts = new LinkedHashMap<>();
    int at = 0;
    while (buffer.getInt(at) == ENTRY_SIGNATURE) {
      int nameBytes = buffer.getShort(at + HEADER_BYTES - 4);
      String name = new String(zip, at + HEADER_BYTES, nameBytes, StandardCharsets.UTF_8);
      at += HEADER_BYTES + nameBytes + buffer.getShort(at + HEADER_BYTES - 2);
      Inflater inflater = new Inflater(true);
      try (InputStream in =
          new InflaterInputStream(new ByteArrayInputStream(zip, at, zip.length - at), inflater)) {
        parts.put(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        at += (int) inflater.getBytesRead() + DESCRIPTOR_BYTES;
      } finally {
        inflater.end();
      }
    }
    return parts;
  }
}
