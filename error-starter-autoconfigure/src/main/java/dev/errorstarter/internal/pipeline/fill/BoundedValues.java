package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.ValueText;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of one response or log entry. It converts them until its bytes are used up, and lets
 * the texts use the same data form that is sent.
 */
public final class BoundedValues extends ValueText {

  /** Each value that fails may have cost a whole buffer of work. */
  private static final int MOST_FAILURES = 100;

  private static final Object LEFT_OUT = new Object();

  /** A value's data form, or else the reason why it has none. */
  private record Reading(ValueMapper.@Nullable Converted data, @Nullable Exception failure) {
    ValueMapper.Converted get() throws Exception {
      if (data == null) {
        throw requireNonNull(failure);
      }
      return data;
    }
  }

  private final ValueMapper mapper;
  private final int total;

  /** Null for a log entry, which takes a value's text if the mapper cannot write it. */
  private final @Nullable SecondaryFailures secondaryFailures;

  /** The result of each value that a text has read, so that its getters are not called again. */
  private @Nullable IdentityHashMap<Object, Reading> readings;

  private final Map<String, String> unfilled = new HashMap<>();

  private @Nullable Chain sent;
  private int left;
  private int failures;
  private boolean truncated;

  public BoundedValues(
      ValueMapper mapper, int bytes, @Nullable SecondaryFailures secondaryFailures) {
    super(mapper.secrets());
    this.mapper = mapper;
    this.total = bytes;
    this.left = bytes;
    this.secondaryFailures = secondaryFailures;
  }

  public boolean isTruncated() {
    return truncated;
  }

  @Override
  protected void markTruncated() {
    truncated = true;
  }

  /** Converts each value by itself. One that cannot be written is left out and logged. */
  public Map<String, @Nullable Object> convert(Map<?, ?> values) {
    return convert(values, secrets());
  }

  /** Does the same for what the app would send without the starter too. */
  Map<String, @Nullable Object> convertUnmasked(Map<?, ?> values) {
    return convert(values, Secrets.NONE);
  }

  private Map<String, @Nullable Object> convert(Map<?, ?> values, Secrets masking) {
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : values.entrySet()) {
      if (left <= 0 || failures >= MOST_FAILURES) {
        truncated = true;
        break;
      }
      String key = SafeText.of(entry.getKey());
      Object value =
          key.length() > left
              ? tooLarge()
              : masking.hides(key, entry.getValue())
                  ? Secrets.MASK
                  : convert(key, entry.getValue(), masking);
      if (value != LEFT_OUT) {
        left -= key.length() + 4;
        result.put(key, value);
      }
    }
    return result;
  }

  private @Nullable Object convert(String key, @Nullable Object value, Secrets masking) {
    if (value instanceof String text && text.length() > left) {
      truncated = true;
      value = SafeText.clip(text, Math.max(0, Math.min(left, total / 8)));
    }
    try {
      if (value == null || mapper.isPlain(value)) {
        left -= value instanceof String text ? text.length() + 2 : 8;
        return value;
      }
      int room = Math.max(left, 64);
      Reading earlier = readings != null && masking.equals(secrets()) ? readings.get(value) : null;
      ValueMapper.Converted converted =
          earlier != null ? earlier.get() : mapper.convert(value, room, masking);
      if (converted.size() > room) {
        throw new ValueMapper.TooLarge();
      }
      left -= converted.size();
      return converted.value();
    } catch (Throwable failure) {
      failures++;
      if (secondaryFailures == null) {
        String text =
            SafeText.clip(SafeText.of(MaskedValues.of(value, secrets(), total / 8)), total / 8);
        left -= text.length();
        return text;
      } else if (failure instanceof ValueMapper.TooLarge) {
        return tooLarge();
      }
      secondaryFailures.add(
          "The value of '" + SafeText.clip(key, 100) + "' cannot be written, so it is left out",
          failure);
      return LEFT_OUT;
    }
  }

  private Object tooLarge() {
    truncated = true;
    return LEFT_OUT;
  }

  @Override
  protected boolean isForClient() {
    return true;
  }

  @Override
  protected @Nullable Object dataOf(Object value) throws Exception {
    Reading reading = read(value);
    truncated |= reading.failure() instanceof ValueMapper.TooLarge;
    return reading.get().value();
  }

  @Override
  protected List<Object> secretsInDataOf(Object value) {
    ValueMapper.Converted data = read(value).data();
    return data != null ? data.masked() : List.of();
  }

  private Reading read(Object value) {
    readings = readings != null ? readings : new IdentityHashMap<>(4);
    Reading reading = readings.get(value);
    if (reading == null) {
      try {
        reading = new Reading(mapper.convert(value, total, secrets()), null);
      } catch (Throwable failure) {
        reading =
            new Reading(
                null,
                failure instanceof Exception cause ? cause : new IllegalStateException(failure));
      }
      readings.put(value, reading);
    }
    return reading;
  }

  /** Names the chain whose info is sent beside the texts that are filled next. */
  void sendsInfoOf(Chain chain) {
    sent = chain;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equals() of the app's may be slow, or throw.
  protected boolean isSentAsInfo(Object value) {
    return sent != null && sent.sendableInfo(0).values().stream().anyMatch(info -> info == value);
  }

  @Override
  protected int limit() {
    return total;
  }

  @Override
  protected void markUnfilled(String template, String name) {
    unfilled.putIfAbsent(name, template);
  }

  /**
   * Returns the templates that were left out since the last call, by the name that had no value.
   */
  Map<String, String> takeUnfilled() {
    Map<String, String> taken = Map.copyOf(unfilled);
    unfilled.clear();
    return taken;
  }
}
