package dev.errorstarter.internal.web.tomcat;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.StatusErrors;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.PlainRequest;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.text.Statuses;
import java.io.IOException;
import java.util.Collections;
import java.util.function.Supplier;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.Ordered;

/** Replaces the HTML error report of an embedded Tomcat. */
public record TomcatErrorReport(Supplier<ProblemPipeline> pipeline)
    implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory>, Ordered {

  /**
   * This runs after Boot has added its own valve, because the valve that is added last reports
   * first.
   */
  @Override
  public int getOrder() {
    return Ordered.LOWEST_PRECEDENCE;
  }

  @Override
  public void customize(ConfigurableTomcatWebServerFactory factory) {
    factory.addContextCustomizers(
        context -> {
          if (context.getParent() instanceof StandardHost host) {
            host.getPipeline().addValve(new ProblemValve());
            host.setErrorReportValveClass(ProblemValve.class.getName());
          }
        });
  }

  private final class ProblemValve extends ErrorReportValve {

    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
      if (!Statuses.isError(response.getStatus())
          || response.getContentWritten() > 0
          || !response.setErrorReported()) {
        return;
      }
      FailureContext sent =
          new PlainRequest(
              request.getMethod(),
              request.getRequestURI(),
              name -> Collections.list(request.getHeaders(name)));
      Throwable error = StatusErrors.of(response.getStatus(), response.getMessage(), cause);
      ProblemResponse answer = pipeline.get().respond(error, sent);
      try {
        response.resetBuffer(true);
        response.setStatus(answer.status());
        answer.forEachHeader(response::addHeader);
        response.setContentType(answer.contentType());
        response.setContentLength(answer.body().length);
        response.getOutputStream().write(answer.body());
        response.finishResponse();
      } catch (IOException | IllegalStateException gone) {
        getContainer().getLogger().debug("The problem could not be sent", gone);
      }
    }
  }
}
