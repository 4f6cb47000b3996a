package dev.errorstarter.internal.container;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.write.ProblemResponse;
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
import org.springframework.util.function.SingletonSupplier;

/** Replaces the HTML error page of an embedded Jetty. */
public final class JettyErrorReport
    implements WebServerFactoryCustomizer<ConfigurableJettyWebServerFactory> {

  /** What Jetty puts in place of a request line that it could not read. */
  private static final Set<String> STAND_INS = Set.of("BAD", "/badMessage", "/badURI");

  private final Supplier<ProblemPipeline> pipeline;

  public JettyErrorReport(Supplier<ProblemPipeline> pipeline) {
    this.pipeline = SingletonSupplier.of(pipeline)::obtain;
  }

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
    ProblemResponse answer =
        new RejectedRequest(
                real(request.getMethod()),
                real(uri != null ? uri.getPath() : null),
                name -> request.getHeaders().get(name))
            .answer(
                pipeline.get(),
                response.getStatus(),
                request.getAttribute(ErrorHandler.ERROR_MESSAGE),
                request.getAttribute(ErrorHandler.ERROR_EXCEPTION));
    response.setStatus(answer.status());
    answer
        .headers()
        .forEach((name, values) -> values.forEach(value -> response.getHeaders().add(name, value)));
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, answer.contentType());
    response.write(true, ByteBuffer.wrap(answer.body()), callback);
    return true;
  }

  private static @Nullable String real(@Nullable String part) {
    return part == null || STAND_INS.contains(part) ? null : part;
  }
}
