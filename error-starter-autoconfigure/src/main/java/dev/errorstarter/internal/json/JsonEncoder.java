package dev.errorstarter.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes strings, numbers, booleans, lists and maps as JSON, with none of the app's settings. */
public final class JsonEncoder {
  private final StringBuilder json = new StringBuilder(256);
  private final boolean indented;

  private JsonEncoder(boolean indented) {
    this.indented = indented;
  }

  public static byte[] encode(@Nullable Object value) {
    return new JsonEncoder(false).write(value, 0).toString().getBytes(UTF_8);
  }

  /** Returns JSON for people to read, with the same line breaks on every system. */
  public static String indented(Object value) {
    return new JsonEncoder(true).write(value, 0).toString();
  }

  private StringBuilder write(@Nullable Object value, int depth) {
    int count = 0;
    if (value instanceof Map<?, ?> map) {
      json.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        separate(count++, depth + 1);
        quote(String.valueOf(entry.getKey())).append(indented ? ": " : ":");
        write(entry.getValue(), depth + 1);
      }
      return close('}', count, depth);
    } else if (value instanceof List<?> list) {
      json.append('[');
      for (Object item : list) {
        separate(count++, depth + 1);
        write(item, depth + 1);
      }
      return close(']', count, depth);
    }
    return value == null || value instanceof Number || value instanceof Boolean
        ? json.append(value)
        : quote(value.toString());
  }

  private void separate(int index, int depth) {
    json.append(index > 0 ? "," : "").append(indented ? "\n" + "  ".repeat(depth) : "");
  }

  private StringBuilder close(char bracket, int count, int depth) {
    if (count > 0) {
      separate(0, depth);
    }
    return json.append(bracket);
  }

  private StringBuilder quote(String text) {
    json.append('"');
    int plain = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isSurrogate(c) && text.codePointAt(i) > Character.MAX_VALUE) {
        i++;
      } else if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        json.append(text, plain, i).append(escape(c));
        plain = i + 1;
      }
    }
    return (plain == 0 ? json.append(text) : json.append(text, plain, text.length())).append('"');
  }

  /** Strict parsers refuse half a surrogate pair. It is spelled out, so that two names stay two. */
  private static String escape(char c) {
    return switch (c) {
      case '"', '\\' -> "\\" + c;
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> (c < ' ' ? "\\u" : "U+") + HexFormat.of().withUpperCase().toHexDigits(c);
    };
  }
}
