package io.github.sunrow.gis.internal.plan;

import io.github.sunrow.core.PlanPoint;
import io.github.sunrow.core.SitePlan;
import io.github.sunrow.layout.internal.ground.LocalFrame;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * A plan as zipped KML. A user's text stands only in the document's name, never in a description,
 * which viewers show as HTML.
 */
public final class KmzPlan {
  private final XMLStreamWriter xml;
  private final LocalFrame frame;

  private KmzPlan(XMLStreamWriter xml, LocalFrame frame) {
    this.xml = xml;
    this.frame = frame;
  }

  /** The file's content, which is the same whenever it is written. */
  public static byte[] bytes(SitePlan plan) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out);
        Writer text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8))) {
      ZipEntry entry = new ZipEntry("doc.kml");
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new KmzPlan(xml, new LocalFrame(plan.origin())).write(plan);
      xml.close();
    } catch (IOException | XMLStreamException e) {
      throw new IllegalStateException("The plan could not be written to memory.", e);
    }
    return out.toByteArray();
  }

  private void write(SitePlan plan) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement("kml");
    xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
    xml.writeStartElement("Document");
    String name = plan.origin().name().isBlank() ? "Site plan" : plan.origin().name();
    // XML cannot hold these characters in any form.
    element("name", name.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{fffe}\\x{ffff}]", " "));
    for (Layer layer : Layer.values()) {
      style(layer);
    }
    for (Layer layer : Layer.values()) {
      if (Feature.drawn(plan, layer).iterator().hasNext()) {
        folder(plan, layer);
      }
    }
    xml.writeEndDocument();
  }

  private void style(Layer layer) throws XMLStreamException {
    String bgr = layer.rgb.substring(4) + layer.rgb.substring(2, 4) + layer.rgb.substring(0, 2);
    xml.writeStartElement("Style");
    xml.writeAttribute("id", layer.kind());
    xml.writeStartElement("LineStyle");
    element("color", "ff" + bgr);
    element("width", layer.filled ? "1" : "2");
    xml.writeEndElement();
    xml.writeStartElement("PolyStyle");
    element("color", (layer == Layer.EXCLUSION || layer == Layer.CORRIDOR ? "60" : "e0") + bgr);
    element("fill", layer.filled ? "1" : "0");
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void folder(SitePlan plan, Layer layer) throws XMLStreamException {
    xml.writeStartElement("Folder");
    element("name", layer.title);
    // Viewers slow down with many placemarks, so the benches of a sub-park share one.
    Map<Integer, List<Feature>> subParks = new TreeMap<>();
    int count = 0;
    for (Feature feature : Feature.drawn(plan, layer)) {
      if (layer == Layer.BENCH && feature.properties().get("sub_park") instanceof Integer number) {
        subParks
            .computeIfAbsent(number, n -> new ArrayList<>())
            .add(new Feature(true, feature.rings(), Map.of()));
      } else {
        String name = layer.kind().replace('_', ' ') + (feature.isPoint() ? "" : " " + ++count);
        placemark(layer, name, feature.properties(), List.of(feature));
      }
    }
    for (Map.Entry<Integer, List<Feature>> subPark : subParks.entrySet()) {
      int benches = subPark.getValue().size();
      Map<String, Object> properties =
          Map.of(
              "sub_park",
              subPark.getKey(),
              "benches",
              benches,
              "modules",
              benches * plan.subPark().bench().moduleCount());
      placemark(
          layer, "sub-park " + subPark.getKey(), new TreeMap<>(properties), subPark.getValue());
    }
    xml.writeEndElement();
  }

  private void placemark(Layer layer, String name, Map<String, Object> data, List<Feature> parts)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("Placemark");
    element("name", name);
    element("styleUrl", "#" + layer.kind());
    xml.writeStartElement("ExtendedData");
    for (Map.Entry<String, Object> property : data.entrySet()) {
      xml.writeStartElement("Data");
      xml.writeAttribute("name", property.getKey());
      Object value = property.getValue();
      element(
          "value",
          (value instanceof Double number ? Decimals.rounded(number, 5) : value).toString());
      xml.writeEndElement();
    }
    xml.writeEndElement();
    if (layer == Layer.BENCH) {
      xml.writeStartElement("MultiGeometry");
    }
    for (Feature part : parts) {
      geometry(part);
    }
    if (layer == Layer.BENCH) {
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void geometry(Feature feature) throws XMLStreamException {
    xml.writeStartElement(
        feature.isArea() ? "Polygon" : feature.isPoint() ? "Point" : "LineString");
    if (feature.isArea()) {
      for (int i = 0; i < feature.rings().size(); i++) {
        xml.writeStartElement(i == 0 ? "outerBoundaryIs" : "innerBoundaryIs");
        xml.writeStartElement("LinearRing");
        coordinates(feature.closed(feature.rings().get(i)));
        xml.writeEndElement();
        xml.writeEndElement();
      }
    } else {
      if (!feature.isPoint()) {
        element("tessellate", "1");
      }
      coordinates(feature.rings().get(0));
    }
    xml.writeEndElement();
  }

  private void coordinates(List<PlanPoint> points) throws XMLStreamException {
    element(
        "coordinates",
        points.stream().map(at -> Decimals.degrees(frame, at)).collect(Collectors.joining(" ")));
  }

  private void element(String name, String text) throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }
}
