package dev.errorstarter.internal.wire;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One bad value of a request. It is worded late: only those that are sent need a translation.
 *
 * @param message tells apart the violations of one place and code, and is sent if there is no other
 *     wording
 */
public record RequestViolation(Place place, String code, String message, Wording wording) {
  /** The code and the detail of a value about which no more is known. */
  public static final String INVALID = "INVALID";

  public static final String NOT_VALID = "is not valid";

  /** Gives the text in the client's language, or null to leave it at the message. */
  public interface Wording {
    Translations.@Nullable Text in(Languages languages, Translations messages);
  }

  /** Returns one whose text is the same in every language. */
  public static RequestViolation of(Place place, String code, String detail) {
    return new RequestViolation(place, code, detail, (languages, messages) -> null);
  }

  /** Returns the entry for {@code errors}, with its texts cut to size. */
  public Map<String, @Nullable Object> toEntry(String detail, UnaryOperator<String> clip) {
    Map<String, @Nullable Object> entry = new Members.Envelope();
    if (place.name() != null) {
      entry.put(place.member(), clip.apply(place.name()));
    }
    entry.put(Members.CODE, clip.apply(code));
    entry.put(
        Members.DETAIL,
        clip.apply(place.inside().isEmpty() ? detail : place.inside() + ": " + detail));
    return entry;
  }
}
