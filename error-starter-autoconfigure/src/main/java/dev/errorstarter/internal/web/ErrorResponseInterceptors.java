package dev.errorstarter.internal.web;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.fill.FailedRequestView;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.List;
import org.springframework.http.HttpRequest;
import org.springframework.http.ProblemDetail;
import org.springframework.util.ClassUtils;
import org.springframework.web.ErrorResponse;

/** Calls the interceptors that the app has registered with Spring for its problem responses. */
public record ErrorResponseInterceptors(List<ErrorResponse.Interceptor> interceptors)
    implements ProblemCustomizer {

  /** From 7.1 on, Spring calls a method that takes the request too. */
  private static final boolean TAKES_REQUEST =
      ClassUtils.hasMethod(
          ErrorResponse.Interceptor.class,
          "handleError",
          ProblemDetail.class,
          ErrorResponse.class,
          HttpRequest.class);

  @Override
  public void customize(ProblemDetail problem, FailedRequest failed) {
    HttpRequest request = ((FailedRequestView) failed).decision().context().httpRequest();
    if (request == null) {
      return;
    }
    ErrorResponse thrown =
        failed.getDecidingError() instanceof ErrorResponse response ? response : null;
    for (ErrorResponse.Interceptor interceptor : interceptors) {
      if (TAKES_REQUEST) {
        interceptor.handleError(problem, thrown, request);
      } else {
        interceptor.handleError(problem, thrown);
      }
    }
  }

  /**
   * Adds the interceptors to the pipeline. That happens after it was made, since the web stack's
   * configuration may itself depend on the pipeline; and only if there are any, since a customizer
   * costs time.
   */
  public static void addTo(ProblemPipeline pipeline, List<ErrorResponse.Interceptor> interceptors) {
    if (!interceptors.isEmpty()) {
      pipeline.filler().customizers().add(new ErrorResponseInterceptors(List.copyOf(interceptors)));
    }
  }
}
