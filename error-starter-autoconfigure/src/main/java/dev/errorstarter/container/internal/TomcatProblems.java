package dev.errorstarter.container.internal;

import dev.errorstarter.internal.Statuses;
import dev.errorstarter.problem.internal.Answer;
import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.ProblemPipeline;
import dev.errorstarter.problem.internal.QuietAbort;
import dev.errorstarter.problem.internal.Recognizer;
import dev.errorstarter.problem.internal.Verdict;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.coyote.BadRequestException;
import org.apache.coyote.CloseNowException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;

/** Replaces Tomcat's HTML error report, and knows Tomcat's own exceptions. */
public final class TomcatProblems
    implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory>,
        Ordered,
        Recognizer,
        QuietAbort {

  private final Supplier<ProblemPipeline> pipeline;

  public TomcatProblems(Supplier<ProblemPipeline> pipeline) {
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

  @Override
  public @Nullable Verdict recognize(Throwable link, Exchange exchange) {
    if (link instanceof InvalidParameterException invalid) {
      return Verdict.of(
          Statuses.isError(invalid.getErrorCode()) ? invalid.getErrorCode() : 400,
          Verdict.Role.WRAPPER);
    }
    return link instanceof BadRequestException ? Verdict.of(400, Verdict.Role.WRAPPER) : null;
  }

  @Override
  public @Nullable IOException exceptionFor(String serverInfo) {
    return serverInfo.contains("Tomcat")
        ? new CloseNowException("The response failed after it began")
        : null;
  }

  private final class ProblemValve extends ErrorReportValve {

    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
      if (!Statuses.isError(response.getStatus())
          || response.getContentWritten() > 0
          || !response.setErrorReported()) {
        return;
      }
      Answer answer =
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
