package dev.errorstarter.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.text.SafeText;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * Where a value stands in the request, as the client wrote it.
 *
 * @param member the member of the violation's JSON object that holds the name, one of {@link
 *     #MEMBERS}
 * @param name null for several parameters at once
 * @param inside the pointer within a part that holds JSON, or an empty string
 * @param field Spring's property path, such as {@code lines[0].unitCount}, or null if it gave none
 */
public record Place(String member, @Nullable String name, String inside, @Nullable String field) {
  public static final String POINTER = "pointer";
  public static final String PARAMETER = "parameter";
  public static final String HEADER = "header";
  public static final String COOKIE = "cookie";
  public static final String PART = "part";
  public static final List<String> MEMBERS = List.of(POINTER, PARAMETER, HEADER, COOKIE, PART);
  public static final Place UNNAMED_PARAMETERS = of(PARAMETER, null);

  private static final int MAX_SEGMENT_LENGTH = 200;
  private static final int INDEX_DIGITS = 9;

  public static Place of(String member, @Nullable String name) {
    return new Place(member, name, "", null);
  }

  public Place withField(@Nullable String path) {
    return new Place(member, name, inside, path);
  }

  /** Returns one step of a pointer in its URI fragment form (RFC 6901, section 6). */
  public static String pointerSegment(String name) {
    if (isPlainName(name)) {
      return "/" + name;
    }
    String escaped = SafeText.clip(name, MAX_SEGMENT_LENGTH).replace("~", "~0").replace("/", "~1");
    return "/" + UriUtils.encodeFragment(escaped, UTF_8);
  }

  private static boolean isPlainName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (next > 'z' || !(Character.isLetterOrDigit(next) || next == '_')) {
        return false;
      }
    }
    return name.length() < MAX_SEGMENT_LENGTH;
  }

  /** Returns a key by which places sort as people expect: line 2 before line 10. */
  public String sortKey() {
    String text = member + " " + requireNonNullElse(name, "") + inside;
    StringBuilder key = new StringBuilder(text.length() + INDEX_DIGITS);
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && end - start < INDEX_DIGITS && isDigit(text.charAt(end))) {
        end++;
      }
      if (end == start) {
        key.append(text.charAt(start++));
      } else {
        key.append("0".repeat(INDEX_DIGITS - (end - start))).append(text, start, end);
        start = end;
      }
    }
    return key.toString();
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
