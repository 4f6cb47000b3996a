package dev.errorstarter.internal.pipeline.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes plain values in the XML form of RFC 9457, appendix B. */
final class XmlEncoder {

  private static final Pattern NOT_IN_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private XmlEncoder() {}

  static byte[] encode(Map<String, @Nullable Object> members) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("problem");
      xml.writeDefaultNamespace("urn:ietf:rfc:7807");
      content(members, xml);
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
    // A parser would read a carriage return as a line feed.
    return text.toString().replace("\r", "&#13;").getBytes(UTF_8);
  }

  private static void element(String name, @Nullable Object value, XMLStreamWriter xml)
      throws XMLStreamException {
    xml.writeStartElement(name);
    content(value, xml);
    xml.writeEndElement();
  }

  private static void content(@Nullable Object value, XMLStreamWriter xml)
      throws XMLStreamException {
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        element(name(String.valueOf(entry.getKey())), entry.getValue(), xml);
      }
    } else if (value instanceof List<?> list) {
      for (Object item : list) {
        element("i", item, xml);
      }
    } else if (value != null) {
      xml.writeCharacters(NOT_IN_XML.matcher(value.toString()).replaceAll("\uFFFD"));
    }
  }

  /** Any key becomes a valid name; what does not fit is escaped as in SQL/XML: _x0020_. */
  private static String name(String key) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      boolean fits =
          c == '_'
              || (c <= 0xFF && c != 0xAA && c != 0xB5 && c != 0xBA && Character.isLetter(c))
              || (i > 0 && (c == '-' || c == '.' || (c >= '0' && c <= '9')));
      name.append(
          fits ? String.valueOf(c) : "_x" + HexFormat.of().withUpperCase().toHexDigits(c) + "_");
    }
    return name.isEmpty() ? "_" : name.toString();
  }
}
