package dev.errorstarter.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.text.SafeText;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * Where a value stands in the request, as the client wrote it.
 *
 * @param member the member that names it, one of {@link #MEMBERS}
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

  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  public static Place of(String member, @Nullable String name) {
    return new Place(member, name, "", null);
  }

  public Place withField(@Nullable String path) {
    return new Place(member, name, inside, path);
  }

  /** Returns one step of a pointer in its URI fragment form (RFC 6901, section 6). */
  public static String pointerSegment(String name) {
    return "/"
        + UriUtils.encodeFragment(
            SafeText.clip(name, 200).replace("~", "~0").replace("/", "~1"), UTF_8);
  }

  /** Returns a key by which places sort as people expect: line 2 before line 10. */
  public String sortKey() {
    return INDEX
        .matcher(member + " " + requireNonNullElse(name, "") + inside)
        .replaceAll(index -> "0".repeat(9 - index.group().length()) + index.group());
  }
}
