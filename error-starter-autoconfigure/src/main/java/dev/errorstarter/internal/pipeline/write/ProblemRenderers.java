package dev.errorstarter.internal.pipeline.write;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.pipeline.fill.FailedRequestView;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemRenderer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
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
          FailedRequest request = new FailedRequestView(problem, failures);
          ResponseEntity<?> own = renderer.render(Members.toProblemDetail(members), request);
          return Optional.ofNullable(own).map(response -> toResponse(response, problem));
        });
  }

  private ProblemResponse toResponse(ResponseEntity<?> own, Problem problem) {
    HttpHeaders headers = HttpHeaders.copyOf(problem.headers());
    own.getHeaders()
        .forEach(
            (name, values) -> {
              if (!name.equalsIgnoreCase(HttpHeaders.VARY)) {
                headers.remove(name);
              }
              headers.addAll(name, values);
            });
    Object body = own.getBody();
    RenderedBody rendered =
        body != null
            ? RenderedBody.of(
                body,
                own.getHeaders().getContentType(),
                problem.decision().context(),
                encoders,
                json)
            : null;
    return new ProblemResponse(
        own.getStatusCode().value(),
        problem.status(),
        headers,
        rendered != null ? rendered.type().toString() : null,
        rendered != null ? rendered.bytes() : new byte[0],
        problem.members(),
        ResponseFormat.JSON);
  }
}
