package dev.errorstarter.internal.container;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.write.ProblemResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;

/** Replaces the HTML error report of an embedded Tomcat. */
public final class TomcatErrorReport
    implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory>, Ordered {

  private final Supplier<ProblemPipeline> pipeline;

  public TomcatErrorReport(Supplier<ProblemPipeline> pipeline) {
    this.pipeline = SingletonSupplier.of(pipeline)::obtain;
  }

  /** After Boot has added its valve: the last one added reports first. */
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
      ProblemResponse answer =
          new RejectedRequest(request.getMethod(), request.getRequestURI(), request::getHeader)
              .answer(pipeline.get(), response.getStatus(), response.getMessage(), cause);
      try {
        response.resetBuffer(true);
        response.setStatus(answer.status());
        answer
            .headers()
            .forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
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
