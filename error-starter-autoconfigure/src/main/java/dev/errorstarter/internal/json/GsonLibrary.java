package dev.errorstarter.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.JsonSerializer;
import com.google.gson.annotations.SerializedName;
import com.google.gson.stream.MalformedJsonException;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.json.ReadFailure.BadValue;
import dev.errorstarter.internal.json.ReadFailure.Reason;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.codec.json.GsonDecoder;
import org.springframework.http.converter.json.GsonHttpMessageConverter;
import org.springframework.util.StringUtils;

/** Gson, whose exceptions tell their place in the message only. */
final class GsonLibrary implements JsonLibrary {
  private static final Pattern PLACE =
      Pattern.compile(" at (?:line (\\d{1,9}) column (\\d{1,9}) )?path \\$([^\\n]*)");
  private static final Pattern EXPECTED =
      Pattern.compile("Expected (?:an? )?(?<type>\\w+) but was (?<text>\\S*)");
  private static final Pattern LOSSY =
      Pattern.compile("Lossy conversion from (?<text>\\S+) to (?<type>\\w+)");
  private static final Pattern UNPARSED =
      Pattern.compile("(?s)Failed parsing '(?<text>.*)' as (?<type>\\w+);");
  private static final Map<String, Class<?>> TYPES =
      Map.ofEntries(
          Map.entry("byte", Byte.class),
          Map.entry("short", Short.class),
          Map.entry("int", Integer.class),
          Map.entry("long", Long.class),
          Map.entry("double", Double.class),
          Map.entry("BigInteger", BigInteger.class),
          Map.entry("BigDecimal", BigDecimal.class),
          Map.entry("boolean", Boolean.class),
          Map.entry("string", String.class),
          Map.entry("UUID", UUID.class),
          Map.entry("Date", Date.class),
          Map.entry("BEGIN_ARRAY", List.class),
          Map.entry("BEGIN_OBJECT", Map.class));

  private final Gson gson;
  private final Map<Class<?>, JsonShape> shapes = new ConcurrentHashMap<>();

  private GsonLibrary(Gson gson) {
    JsonSerializer<Throwable> refusal =
        (value, type, context) -> {
          throw new IllegalArgumentException(NO_THROWABLES);
        };
    this.gson = gson.newBuilder().registerTypeHierarchyAdapter(Throwable.class, refusal).create();
  }

  static @Nullable JsonLibrary ofBean(BeanFactory beans) {
    Gson gson = beans.getBeanProvider(Gson.class).getIfUnique();
    return gson != null ? new GsonLibrary(gson) : null;
  }

  static @Nullable JsonLibrary ofCodec(Object codec, BeanFactory beans) {
    if (codec instanceof GsonHttpMessageConverter converter) {
      return new GsonLibrary(converter.getGson());
    }
    // WebFlux's decoder does not tell its Gson; Boot builds it from the bean.
    return codec instanceof GsonDecoder ? requireNonNullElse(ofBean(beans), withDefaults()) : null;
  }

  static JsonLibrary withDefaults() {
    return new GsonLibrary(new Gson());
  }

  @Override
  public void write(Object value, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, UTF_8);
    gson.toJson(value, text);
    text.flush();
  }

  @Override
  public boolean isUncustomized(Class<?> type) {
    return false;
  }

  @Override
  public JsonShape shapeOf(Class<?> type) {
    return shapes.computeIfAbsent(
        type, absent -> JsonShape.ofFields(type, GsonLibrary::isBound, this::nameOf));
  }

  @Override
  public @Nullable ReadFailure explain(Throwable error, @Nullable Class<?> bodyType) {
    JsonParseException failure = Errors.find(error, JsonParseException.class).orElse(null);
    if (failure == null) {
      return null;
    }
    Throwable root = Errors.getRoot(failure);
    // For some types Gson wraps the JDK's exception in one that has the place. For the others, the
    // root cause has the place.
    String message =
        String.valueOf(
            (String.valueOf(failure.getMessage()).startsWith("Failed parsing") ? failure : root)
                .getMessage());
    // The client's own text may look like a place. Gson puts the real one after that text, and the
    // JDK's message for a bad number has none.
    Matcher unparsed = UNPARSED.matcher(message);
    Matcher place = PLACE.matcher(message);
    if (message.startsWith("For input string")
        || !place.find(unparsed.lookingAt() ? unparsed.end() : 0)) {
      return root instanceof NumberFormatException
          ? new BadValue(List.of(), Reason.WRONG_TYPE, null, null, null)
          : new ReadFailure.Malformed(0, 0);
    } else if ((root instanceof MalformedJsonException || root instanceof EOFException)
        && place.group(1) != null) {
      return new ReadFailure.Malformed(
          Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
    }
    List<String> path =
        List.of(StringUtils.tokenizeToStringArray(place.group(3), ".[]", false, true));
    for (Pattern wording : List.of(EXPECTED, LOSSY, UNPARSED)) {
      Matcher said = wording.matcher(message);
      if (said.lookingAt()) {
        Class<?> type = TYPES.get(said.group("type"));
        return new BadValue(path, Reason.WRONG_TYPE, type, null, said.group("text"));
      }
    }
    Reason reason = message.startsWith("null is not allowed") ? Reason.MISSING : Reason.WRONG_TYPE;
    return new BadValue(path, reason, null, null, null);
  }

  @Override
  public @Nullable Object readScalar(Object value, Class<?> type) {
    try {
      return gson.fromJson(gson.toJsonTree(value), type);
    } catch (RuntimeException refused) {
      return null;
    }
  }

  private String nameOf(Field field) {
    SerializedName named = field.getAnnotation(SerializedName.class);
    return named != null ? named.value() : gson.fieldNamingStrategy().translateName(field);
  }

  private static boolean isBound(Field field) {
    return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
  }
}
