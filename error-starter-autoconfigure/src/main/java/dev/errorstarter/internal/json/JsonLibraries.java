package dev.errorstarter.internal.json;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.classes.ClassPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;

/** Finds the app's JSON library, and the one that read a request's body. All are optional. */
public final class JsonLibraries {
  /** The app's converters or readers, in the order that its web stack asks them. */
  @FunctionalInterface
  public interface BodyReaders {
    List<?> get();
  }

  private static final boolean JACKSON_3 = ClassPath.has("tools.jackson.databind.ObjectMapper");
  private static final boolean JACKSON_2 =
      ClassPath.has("com.fasterxml.jackson.databind.ObjectMapper");
  private static final boolean GSON = ClassPath.has("com.google.gson.Gson");

  private final BeanFactory beans;
  private final Supplier<JsonLibrary> primary;
  private final Supplier<Map<Object, JsonLibrary>> byReader =
      SingletonSupplier.of(this::findReaders)::obtain;

  /**
   * Nothing is looked up before it is needed.
   *
   * @param preferred Boot's name for the preferred library: jackson, jackson2 or gson
   */
  public JsonLibraries(BeanFactory beans, String preferred) {
    this.beans = beans;
    this.primary = SingletonSupplier.of(() -> findPrimary(preferred))::obtain;
  }

  /** Returns the library that Spring would choose from the class path, with its defaults. */
  public static JsonLibrary onClassPath() {
    if (JACKSON_3) {
      return Jackson3Library.withDefaults();
    }
    return JACKSON_2
        ? Jackson2Library.withDefaults()
        : GSON ? GsonLibrary.withDefaults() : new NoLibrary();
  }

  /** Returns the library that writes the values of info. */
  public JsonLibrary primary() {
    return primary.get();
  }

  /** Returns the library of the first converter or reader that takes such a body. */
  public JsonLibrary readerOf(Class<?> type, Supplier<@Nullable String> contentType) {
    Map<Object, JsonLibrary> readers = byReader.get();
    MediaType media = readers.size() > 1 ? parse(contentType.get()) : null;
    for (Map.Entry<Object, JsonLibrary> reader : readers.entrySet()) {
      if (media == null || canRead(reader.getKey(), type, media)) {
        return reader.getValue().forBody(type, () -> parse(contentType.get()));
      }
    }
    return primary();
  }

  private JsonLibrary findPrimary(String preferred) {
    JsonLibrary found = null;
    for (String name : List.of(preferred.toLowerCase(Locale.ROOT), "jackson", "jackson2", "gson")) {
      found = found != null ? found : ofBean(name);
    }
    return found != null ? found : onClassPath();
  }

  private @Nullable JsonLibrary ofBean(String name) {
    return switch (name) {
      case "jackson" -> JACKSON_3 ? Jackson3Library.ofBean(beans) : null;
      case "jackson2" -> JACKSON_2 ? Jackson2Library.ofBean(beans) : null;
      case "gson" -> GSON ? GsonLibrary.ofBean(beans) : null;
      default -> null;
    };
  }

  private Map<Object, JsonLibrary> findReaders() {
    Map<Object, JsonLibrary> found = new LinkedHashMap<>();
    for (Object reader :
        beans.getBeanProvider(BodyReaders.class).getIfUnique(() -> List::of).get()) {
      Object codec =
          reader instanceof DecoderHttpMessageReader<?> decoding ? decoding.getDecoder() : reader;
      JsonLibrary library = JACKSON_3 ? Jackson3Library.ofCodec(codec) : null;
      library = library == null && JACKSON_2 ? Jackson2Library.ofCodec(codec) : library;
      library = library == null && GSON ? GsonLibrary.ofCodec(codec, beans) : library;
      if (library != null) {
        found.put(reader, library);
      }
    }
    return found;
  }

  private static boolean canRead(Object reader, Class<?> type, MediaType media) {
    return reader instanceof HttpMessageConverter<?> converter
        ? converter.canRead(type, media)
        : ((HttpMessageReader<?>) reader).canRead(ResolvableType.forClass(type), media);
  }

  /** A part of a multipart body has a type of its own, which is JSON in nearly every case. */
  private static MediaType parse(@Nullable String contentType) {
    try {
      MediaType media = MediaType.parseMediaType(requireNonNullElse(contentType, ""));
      return media.getType().equals("multipart") ? MediaType.APPLICATION_JSON : media;
    } catch (IllegalArgumentException malformed) {
      return MediaType.APPLICATION_JSON;
    }
  }
}
