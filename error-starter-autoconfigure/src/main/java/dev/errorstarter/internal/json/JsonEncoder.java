package dev.errorstarter.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes strings, numbers, booleans, lists and maps as JSON, with none of the app's settings. */
public final class JsonEncoder {
  private final boolean indented;
  private byte[] bytes = new byte[512];
  private int size;

  private JsonEncoder(boolean indented) {
    this.indented = indented;
  }

  public static byte[] encode(@Nullable Object value) {
    JsonEncoder json = new JsonEncoder(false);
    json.write(value, 0);
    return Arrays.copyOf(json.bytes, json.size);
  }

  /** Returns JSON for people to read, with the same line breaks on every system. */
  public static String indented(Object value) {
    JsonEncoder json = new JsonEncoder(true);
    json.write(value, 0);
    return new String(json.bytes, 0, json.size, UTF_8);
  }

  private void write(@Nullable Object value, int depth) {
    int count = 0;
    if (value instanceof String text) {
      quote(text);
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      append(String.valueOf(value));
    } else if (value instanceof Map<?, ?> map) {
      append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        separate(count++, depth + 1);
        quote(String.valueOf(entry.getKey()));
        append(':');
        if (indented) {
          append(' ');
        }
        write(entry.getValue(), depth + 1);
      }
      close('}', count, depth);
    } else if (value instanceof List<?> list) {
      append('[');
      for (Object item : list) {
        separate(count++, depth + 1);
        write(item, depth + 1);
      }
      close(']', count, depth);
    } else {
      quote(value.toString());
    }
  }

  private void separate(int index, int depth) {
    if (index > 0) {
      append(',');
    }
    if (indented) {
      append("\n" + "  ".repeat(depth));
    }
  }

  private void close(char bracket, int count, int depth) {
    if (count > 0) {
      separate(0, depth);
    }
    append(bracket);
  }

  private void quote(String text) {
    append('"');
    for (int i = appendPlainStart(text); i < text.length(); i++) {
      char c = text.charAt(i);
      if (isPlain(c)) {
        append(c);
      } else if (text.codePointAt(i) > Character.MAX_VALUE) {
        append(Character.toString(text.codePointAt(i++)));
      } else {
        append(c < 128 || Character.isSurrogate(c) ? escape(c) : String.valueOf(c));
      }
    }
    append('"');
  }

  /**
   * Copies the characters up to the first that is not plain, which is mostly all, and counts them.
   */
  private int appendPlainStart(String text) {
    if (size + text.length() > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size * 2, size + text.length()));
    }
    int count = 0;
    while (count < text.length() && isPlain(text.charAt(count))) {
      bytes[size + count] = (byte) text.charAt(count);
      count++;
    }
    size += count;
    return count;
  }

  private static boolean isPlain(char c) {
    return c >= ' ' && c < 128 && c != '"' && c != '\\';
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

  private void append(String text) {
    for (byte part : text.getBytes(UTF_8)) {
      append(part);
    }
  }

  private void append(int oneByte) {
    if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, size * 2);
    }
    bytes[size++] = (byte) oneByte;
  }
}
