package dev.errorstarter.internal.pipeline.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.util.MimeTypeUtils;

/** The body of the app's renderer, in the type that a handler's body would have got. */
@SuppressWarnings("ArrayRecordComponent") // only carried, never compared
record RenderedBody(MediaType type, byte[] bytes) {

  /** The type is the client's own text, and goes back in a header. */
  private static final int LONGEST_TYPE = 200;

  /**
   * Encodes a body in the renderer's type, if it has chosen one, or else in one that the client
   * accepts.
   */
  static RenderedBody of(
      Object body,
      @Nullable MediaType chosen,
      FailureContext request,
      List<BodyEncoder> encoders,
      Supplier<JsonLibrary> json) {
    if (body instanceof CharSequence text) {
      MediaType type = requireNonNullElse(chosen, MediaType.TEXT_PLAIN);
      return new RenderedBody(
          type.getCharset() == null && type.getType().equals("text")
              ? new MediaType(type, UTF_8)
              : type,
          text.toString().getBytes(requireNonNullElse(type.getCharset(), UTF_8)));
    } else if (body instanceof byte[] bytes) {
      return new RenderedBody(
          requireNonNullElse(chosen, MediaType.APPLICATION_OCTET_STREAM), bytes);
    }
    List<MediaType> types =
        chosen != null ? List.of(chosen) : typesFor(body, request.acceptedTypes());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      for (MediaType type : types) {
        for (BodyEncoder encoder : encoders) {
          if (encoder.encode(body, type, out)) {
            return new RenderedBody(type, out.toByteArray());
          }
        }
      }
      MediaType last = types.get(types.size() - 1);
      if (!isJson(last)) {
        throw new IllegalArgumentException(
            "The app has no converter that writes a " + body.getClass().getName() + " as " + last);
      }
      json.get().write(body, out);
      return new RenderedBody(last, out.toByteArray());
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  private static boolean isJson(MediaType type) {
    return type.getSubtype().endsWith("json");
  }

  /** Returns the types to try, of which the last is JSON. Only a problem is labelled as one. */
  private static List<MediaType> typesFor(Object body, @Nullable String accept) {
    if (body instanceof ProblemDetail) {
      return ResponseFormat.of(accept) == ResponseFormat.XML
          ? List.of(MediaType.APPLICATION_PROBLEM_XML, MediaType.APPLICATION_PROBLEM_JSON)
          : List.of(MediaType.APPLICATION_PROBLEM_JSON);
    }
    return Stream.concat(
            rangesOf(accept).stream()
                .filter(range -> range.getQualityValue() > 0)
                .takeWhile(
                    range -> range.isConcrete() || !range.includes(MediaType.APPLICATION_JSON))
                .filter(range -> range.isConcrete() && !range.getSubtype().startsWith("problem+"))
                .map(MediaType::removeQualityValue)
                .filter(type -> type.toString().length() <= LONGEST_TYPE),
            Stream.of(MediaType.APPLICATION_JSON))
        .toList();
  }

  /** Returns the best liked first, and none for a header that Spring cannot read. */
  private static List<MediaType> rangesOf(@Nullable String accept) {
    try {
      List<MediaType> ranges = new ArrayList<>(MediaType.parseMediaTypes(accept));
      MimeTypeUtils.sortBySpecificity(ranges);
      return ranges;
    } catch (IllegalArgumentException malformed) {
      return List.of();
    }
  }
}
