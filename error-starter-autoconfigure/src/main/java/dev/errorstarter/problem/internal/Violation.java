package dev.errorstarter.problem.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.internal.Safe;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * One bad value of a request.
 *
 * @param place the member that names it, one of {@link #PLACES}
 * @param name null if the violation is about several parameters at once
 * @param language the language of the detail, if it is a translation
 */
public record Violation(
    String place, @Nullable String name, String code, String detail, @Nullable Locale language) {
  public static final String POINTER = "pointer";
  public static final String PARAMETER = "parameter";
  public static final String HEADER = "header";
  public static final String COOKIE = "cookie";
  public static final String PART = "part";
  public static final List<String> PLACES = List.of(POINTER, PARAMETER, HEADER, COOKIE, PART);

  /** The code and the detail of a violation about which no more is known. */
  public static final String INVALID = "INVALID";

  public static final String NOT_VALID = "is not valid";

  /** Returns one step of a pointer in its URI fragment form (RFC 6901, section 6). */
  public static String pointerSegment(String name) {
    return "/"
        + UriUtils.encodeFragment(
            Safe.clip(name, 200).replace("~", "~0").replace("/", "~1"), UTF_8);
  }

  /** Returns the entry for {@code errors}, with its texts cut to size. */
  Map<String, @Nullable Object> members(UnaryOperator<String> clip) {
    Map<String, @Nullable Object> entry = new Members.Envelope();
    if (name != null) {
      entry.put(place, clip.apply(name));
    }
    entry.put(Members.CODE, clip.apply(code));
    entry.put(Members.DETAIL, clip.apply(detail));
    return entry;
  }
}
