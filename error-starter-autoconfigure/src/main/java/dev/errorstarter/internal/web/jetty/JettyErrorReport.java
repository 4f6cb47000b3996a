package dev.errorstarter.internal.web.jetty;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.StatusErrors;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.PlainRequest;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.jetty.ConfigurableJettyWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;

/** Replaces the HTML error page of an embedded Jetty. */
public record JettyErrorReport(Supplier<ProblemPipeline> pipeline)
    implements WebServerFactoryCustomizer<ConfigurableJettyWebServerFactory> {

  /** What Jetty puts in place of a request line that it could not read. */
  private static final Set<String> PLACEHOLDERS = Set.of("BAD", "/badMessage", "/badURI");

  @Override
  public void customize(ConfigurableJettyWebServerFactory factory) {
    factory.addServerCustomizers(
        server -> {
          if (server.getErrorHandler() == null) {
            server.setErrorHandler(this::handle);
          }
        });
  }

  private boolean handle(Request request, Response response, Callback callback) {
    HttpURI uri = request.getHttpURI();
    FailureContext sent =
        new PlainRequest(
            unlessPlaceholder(request.getMethod()),
            unlessPlaceholder(uri != null ? uri.getPath() : null),
            request.getHeaders()::getValuesList);
    Throwable error =
        StatusErrors.of(
            response.getStatus(),
            request.getAttribute(ErrorHandler.ERROR_MESSAGE),
            request.getAttribute(ErrorHandler.ERROR_EXCEPTION));
    ProblemResponse answer = pipeline.get().respond(error, sent);
    response.setStatus(answer.status());
    answer.forEachHeader(response.getHeaders()::add);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, answer.contentType());
    response.write(true, ByteBuffer.wrap(answer.body()), callback);
    return true;
  }

  private static @Nullable String unlessPlaceholder(@Nullable String part) {
    return part == null || PLACEHOLDERS.contains(part) ? null : part;
  }
}
