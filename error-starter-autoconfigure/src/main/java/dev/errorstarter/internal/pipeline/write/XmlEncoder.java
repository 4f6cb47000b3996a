package dev.errorstarter.internal.pipeline.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes plain values in the XML form of RFC 9457, appendix B. */
final class XmlEncoder {

  private XmlEncoder() {}

  static byte[] encode(Map<String, @Nullable Object> members) {
    StringBuilder xml =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?><problem xmlns=\"urn:ietf:rfc:7807\">");
    content(members, xml);
    return xml.append("</problem>").toString().getBytes(UTF_8);
  }

  private static void element(String name, @Nullable Object value, StringBuilder xml) {
    xml.append('<').append(name).append('>');
    content(value, xml);
    xml.append("</").append(name).append('>');
  }

  private static void content(@Nullable Object value, StringBuilder xml) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> element(name(String.valueOf(key)), item, xml));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> element("i", item, xml));
    } else if (value != null) {
      value.toString().codePoints().forEach(c -> character(c, xml));
    }
  }

  private static void character(int c, StringBuilder xml) {
    switch (c) {
      case '<' -> xml.append("&lt;");
      case '>' -> xml.append("&gt;");
      case '&' -> xml.append("&amp;");
      case '\r' -> xml.append("&#13;");
      default -> {
        boolean allowed =
            c == '\t'
                || c == '\n'
                || (c >= 0x20 && c < 0xD800)
                || (c >= 0xE000 && c < 0xFFFE)
                || c > 0xFFFF;
        xml.appendCodePoint(allowed ? c : 0xFFFD);
      }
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
