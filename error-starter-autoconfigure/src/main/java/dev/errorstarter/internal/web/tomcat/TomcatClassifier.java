package dev.errorstarter.internal.web.tomcat;

import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.web.servlet.QuietAbort;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.Map;
import org.apache.catalina.connector.ResponseFacade;
import org.apache.coyote.BadRequestException;
import org.apache.coyote.CloseNowException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.WebUtils;

/** Knows Tomcat's own exceptions, also where the app is a WAR. */
public final class TomcatClassifier implements ExceptionClassifier, QuietAbort {
  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (link instanceof InvalidParameterException invalid) {
      return Classification.of(
          Statuses.isError(invalid.getErrorCode()) ? invalid.getErrorCode() : 400,
          Classification.Role.BAD_INPUT);
    }
    if (link instanceof IllegalArgumentException
        && context.header(HttpHeaders.ACCEPT_LANGUAGE) != null
        && ThrowSites.passedThrough(link, "org.apache.catalina.connector.Request.parseLocales")) {
      return Classification.of(null, 400)
          .withDefaultDetail("The Accept-Language header names too many languages.", Map.of());
    }
    // Its subclass ClientAbortException may be about another client, and is left to
    // DisconnectClassifier.

    return link.getClass() == BadRequestException.class
        ? Classification.of(400, Classification.Role.BAD_INPUT)
        : null;
  }

  /** On HTTP/2, Tomcat would end the stream and only then reset it. */
  @Override
  public void withholdEnd(Object response) {
    ResponseFacade facade =
        WebUtils.getNativeResponse((ServletResponse) response, ResponseFacade.class);
    if (facade != null) {
      facade.finish();
    }
  }

  @Override
  public @Nullable IOException exceptionFor(String serverInfo) {
    return serverInfo.contains("Tomcat")
        ? new CloseNowException("The response failed after it began")
        : null;
  }
}
