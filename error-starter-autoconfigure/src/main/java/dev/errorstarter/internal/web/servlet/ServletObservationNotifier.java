package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.report.ObservationNotifier;
import io.micrometer.observation.Observation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** Tells a servlet request's observation of an error that never reaches Spring's filter. */
public final class ServletObservationNotifier implements ObservationNotifier {

  private static final boolean SPRING_RECORDS_HANDLED_EXCEPTIONS =
      ClassUtils.hasAtLeastOneMethodWithName(
          ServerHttpObservationFilter.class, "recordHandledException");

  /** Spring 7.0 lacks that method, and offers the observation only as this attribute. */
  private static final String OBSERVATION_ATTRIBUTE =
      ServerHttpObservationFilter.class.getName() + ".observation";

  @Override
  public void notifyOfError(Observation.Context context, Throwable error) {
    HttpServletRequest request =
        context instanceof ServerRequestObservationContext servlet ? servlet.getCarrier() : null;
    // The observation has stopped before an error dispatch begins.
    if (request == null || request.getDispatcherType() == DispatcherType.ERROR) {
      return;
    }
    if (SPRING_RECORDS_HANDLED_EXCEPTIONS) {
      ServerHttpObservationFilter.recordHandledException(request, error);
    } else if (request.getAttribute(OBSERVATION_ATTRIBUTE) instanceof Observation observation) {
      observation.error(error);
    }
  }
}
