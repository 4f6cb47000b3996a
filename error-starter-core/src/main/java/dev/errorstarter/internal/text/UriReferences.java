package dev.errorstarter.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes valid URI references from whatever a client sent. */
public final class UriReferences {

  private static final int LONGEST = 2048;
  private static final String PLAIN = "-._~!$&'()*+,;=:@/";
  private static final Pattern SESSION_ID =
      Pattern.compile(";jsessionid=[^/;]*", Pattern.CASE_INSENSITIVE);

  private UriReferences() {}

  public static String ofPath(String sent) {
    String path = SafeText.clip(sent, LONGEST);
    if (path.indexOf(';') >= 0) {
      path = SESSION_ID.matcher(path).replaceAll("");
    }
    // Left as they are, "//a" would name a host and "a:b" a scheme.
    if (path.startsWith("//")) {
      path = "/." + path;
    } else if (!path.startsWith("/") && path.contains(":")) {
      path = "./" + path;
    }
    return encode(path);
  }

  /** Percent-encodes what a path cannot hold, and leaves valid escapes alone. */
  public static String encode(String path) {
    int i = 0;
    while (i < path.length() && isPlain(path, i)) {
      i++;
    }
    if (i == path.length()) {
      return path;
    }
    StringBuilder encoded = new StringBuilder(path.length() + 8).append(path, 0, i);
    while (i < path.length()) {
      int codePoint = path.codePointAt(i);
      if (isPlain(path, i)) {
        encoded.append((char) codePoint);
      } else {
        encoded.append(
            HexFormat.of()
                .withPrefix("%")
                .withUpperCase()
                .formatHex(Character.toString(codePoint).getBytes(UTF_8)));
      }
      i += Character.charCount(codePoint);
    }
    return encoded.toString();
  }

  private static boolean isPlain(String path, int i) {
    char c = path.charAt(i);
    if (c == '%') {
      return i + 2 < path.length()
          && HexFormat.isHexDigit(path.charAt(i + 1))
          && HexFormat.isHexDigit(path.charAt(i + 2));
    }
    return c < 128 && (Character.isLetterOrDigit(c) || PLAIN.indexOf(c) >= 0);
  }
}
