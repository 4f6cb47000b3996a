package dev.errorstarter.internal.wire;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;

/**
 * One bad value of a request. It is translated late, since only those that are sent need that.
 *
 * @param detail without secrets; it is sent if the app has no other wording
 * @param info the values that a client may word its own message with
 */
public record RequestViolation(
    Place place, String code, String detail, Map<String, ?> info, Wording wording) {
  /** The code and the detail of a value about which no more is known. */
  public static final String INVALID = "INVALID";

  public static final String NOT_VALID = "is not valid";

  /**
   * Where the app may have another wording.
   *
   * @param spring Spring's message codes and their arguments. It has a default message only if that
   *     still needs them.
   * @param placeholders what fills {@code errors.<CODE>.detail}; null if that does not apply
   * @param language that of the detail, if it is a translation itself
   */
  public record Wording(
      @Nullable MessageSourceResolvable spring,
      @Nullable Map<String, ?> placeholders,
      @Nullable Locale language) {
    public static final Wording NONE = new Wording(null, null, null);
  }

  /** Returns one that has no info, and whose text is the same in every language. */
  public static RequestViolation of(Place place, String code, String detail) {
    return new RequestViolation(place, code, detail, Map.of(), Wording.NONE);
  }

  /** Returns the entry for {@code errors}, with its texts cut to size. */
  public Map<String, @Nullable Object> toEntry(
      String text, Map<String, ?> sentInfo, UnaryOperator<String> clip) {
    Map<String, @Nullable Object> entry = new LinkedHashMap<>();
    if (place.name() != null) {
      entry.put(place.member(), clip.apply(place.name()));
    }
    entry.put(Members.CODE, clip.apply(code));
    entry.put(
        Members.DETAIL, clip.apply(place.inside().isEmpty() ? text : place.inside() + ": " + text));
    if (!sentInfo.isEmpty()) {
      entry.put(Members.INFO, sentInfo);
    }
    return entry;
  }
}
