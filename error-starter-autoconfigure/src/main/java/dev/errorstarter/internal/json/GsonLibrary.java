package dev.errorstarter.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.JsonSerializer;
import com.google.gson.annotations.SerializedName;
import com.google.gson.stream.MalformedJsonException;
import dev.errorstarter.Errors;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.codec.json.GsonDecoder;
import org.springframework.http.converter.json.GsonHttpMessageConverter;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Gson, whose exceptions tell their place in the message only. */
final class GsonLibrary implements JsonLibrary {
  private static final Pattern PLACE =
      Pattern.compile("(?s) at line (\\d{1,9}) column (\\d{1,9}) path \\$([^\\n]*)");
  private static final Pattern EXPECTED = Pattern.compile("Expected (?:an? )?(\\w+) but was ");
  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "int",
          Integer.class,
          "long",
          Long.class,
          "double",
          Double.class,
          "boolean",
          Boolean.class,
          "string",
          String.class,
          "BEGIN_ARRAY",
          List.class,
          "BEGIN_OBJECT",
          Map.class);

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
    return shapes.computeIfAbsent(type, this::introspect);
  }

  @Override
  public @Nullable ReadFailure explain(Throwable error) {
    if (!Errors.hasCauseInstanceOf(error, JsonParseException.class)) {
      return null;
    }
    Throwable root = Errors.getRoot(error);
    String message = String.valueOf(root.getMessage());
    Matcher place = PLACE.matcher(message);
    if (root instanceof NumberFormatException && !message.startsWith("Expected")) {
      // The message is the JDK's, and quotes nothing but the value.
      return new ReadFailure.BadValue(List.of(), ReadFailure.Reason.WRONG_TYPE, null, null);
    } else if (!place.find()) {
      return new ReadFailure.Broken(0, 0);
    } else if (root instanceof MalformedJsonException || root instanceof EOFException) {
      return new ReadFailure.Broken(
          Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
    }
    Matcher expected = EXPECTED.matcher(message);
    return new ReadFailure.BadValue(
        List.of(StringUtils.tokenizeToStringArray(place.group(3), ".[]", false, true)),
        ReadFailure.Reason.WRONG_TYPE,
        expected.lookingAt() ? TYPES.get(expected.group(1)) : null,
        null);
  }

  private JsonShape introspect(Class<?> type) {
    Map<String, JsonShape.Property> properties = new HashMap<>();
    ReflectionUtils.doWithFields(
        type,
        field -> {
          SerializedName named = field.getAnnotation(SerializedName.class);
          String name =
              named != null ? named.value() : gson.fieldNamingStrategy().translateName(field);
          properties.putIfAbsent(
              field.getName(),
              new JsonShape.Property(
                  name, null, bean -> ReflectionUtils.getField(field, bean), null));
        },
        GsonLibrary::isRead);
    return new JsonShape(properties, null);
  }

  private static boolean isRead(Field field) {
    return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
        && field.trySetAccessible();
  }
}
