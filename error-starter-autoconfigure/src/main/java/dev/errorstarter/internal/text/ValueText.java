package dev.errorstarter.internal.text;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the text that an info value has inside a message. */
public interface ValueText {

  /** Masks the default secret keys. */
  ValueText DEFAULT = masking(Secrets.DEFAULT);

  static ValueText masking(Secrets secrets) {
    return new ValueText() {
      @Override
      public String of(String key, Object value) {
        return MaskedValues.text(key, value, secrets);
      }

      @Override
      public Secrets secrets() {
        return secrets;
      }
    };
  }

  /** Returns the text, or null to leave the placeholder as written. */
  @Nullable String of(String key, Object value);

  Secrets secrets();

  default String fill(String template, Map<String, @Nullable Object> values) {
    return Template.fill(
        template,
        key -> {
          Object value = values.get(key);
          return value != null ? of(key, value) : null;
        });
  }
}
