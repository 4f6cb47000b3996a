package dev.errorstarter.internal.text;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the text that an info value has inside a message. */
public class ValueText {
  /** Masks the default secret keys. */
  public static final ValueText DEFAULT = new ValueText(Secrets.DEFAULT);

  private final Secrets secrets;

  public ValueText(Secrets secrets) {
    this.secrets = secrets;
  }

  public final Secrets secrets() {
    return secrets;
  }

  /** Returns the text of a placeholder, or null to leave it as written. */
  public final @Nullable String of(String key, @Nullable Object value) {
    return value == null ? null : secrets.hides(key) ? Secrets.MASK : of(value);
  }

  protected @Nullable String of(Object value) {
    return SafeText.of(MaskedValues.isScalar(value) ? value : MaskedValues.of(value, secrets));
  }

  public final String fill(String template, Map<String, ? extends @Nullable Object> values) {
    return Template.fill(template, key -> of(key, values.get(key)));
  }
}
