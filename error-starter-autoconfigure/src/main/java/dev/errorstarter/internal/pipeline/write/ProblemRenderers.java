package dev.errorstarter.internal.pipeline.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.pipeline.fill.FailedRequestView;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemHeaders;
import dev.errorstarter.internal.pipeline.fill.VaryHeaders;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;

/**
 * Asks the app's renderers for a response of its own, and encodes that.
 *
 * @param encoders those of the web stack; without one, as on Jersey, the JSON library writes a body
 */
public record ProblemRenderers(
    List<ProblemRenderer> renderers, List<BodyEncoder> encoders, Supplier<JsonLibrary> json) {

  /** For an app that has no renderer. */
  public static final ProblemRenderers NONE =
      new ProblemRenderers(List.of(), List.of(), JsonLibraries::onClassPath);

  /**
   * Returns the app's response, or null to send the problem.
   *
   * @param members those of the problem as it would be sent
   */
  public @Nullable ProblemResponse render(
      Problem problem, Map<String, @Nullable Object> members, SecondaryFailures failures) {
    return failures.firstResult(
        "renderer",
        renderers,
        renderer -> {
          FailedRequest request = new FailedRequestView(problem, failures).about(members);
          ResponseEntity<?> own = renderer.render(Members.toProblemDetail(members), request);
          return Optional.ofNullable(own).map(response -> toResponse(response, problem, failures));
        });
  }

  private ProblemResponse toResponse(
      ResponseEntity<?> own, Problem problem, SecondaryFailures failures) {
    HttpHeaders headers = HttpHeaders.copyOf(VaryHeaders.withAccept(problem.headers()));
    ProblemHeaders.checked(own.getHeaders(), failures)
        .forEach(
            (name, values) -> {
              if (!name.equalsIgnoreCase(HttpHeaders.VARY)) {
                headers.remove(name);
              }
              headers.addAll(name, values);
            });
    Object body = own.getBody();
    MediaType type = body != null ? contentTypeOf(body, own.getHeaders().getContentType()) : null;
    return new ProblemResponse(
        own.getStatusCode().value(),
        problem.status(),
        headers,
        type != null ? type.toString() : null,
        body != null ? encode(body, requireNonNull(type)) : new byte[0],
        problem.members(),
        ResponseFormat.JSON);
  }

  private static MediaType contentTypeOf(Object body, @Nullable MediaType chosen) {
    if (body instanceof CharSequence) {
      MediaType text = requireNonNullElse(chosen, MediaType.TEXT_PLAIN);
      return text.getCharset() == null && text.getType().equals("text")
          ? new MediaType(text, UTF_8)
          : text;
    } else if (chosen != null) {
      return chosen;
    } else if (body instanceof byte[]) {
      return MediaType.APPLICATION_OCTET_STREAM;
    }
    return body instanceof ProblemDetail
        ? MediaType.APPLICATION_PROBLEM_JSON
        : MediaType.APPLICATION_JSON;
  }

  private byte[] encode(Object body, MediaType type) {
    if (body instanceof CharSequence text) {
      return text.toString().getBytes(requireNonNullElse(type.getCharset(), UTF_8));
    } else if (body instanceof byte[] bytes) {
      return bytes;
    }
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      for (BodyEncoder encoder : encoders) {
        if (encoder.encode(body, type, out)) {
          return out.toByteArray();
        }
      }
      if (!type.getSubtype().endsWith("json")) {
        throw new IllegalArgumentException(
            "The app has no converter that writes a " + body.getClass().getName() + " as " + type);
      }
      json.get().write(body, out);
      return out.toByteArray();
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }
}
