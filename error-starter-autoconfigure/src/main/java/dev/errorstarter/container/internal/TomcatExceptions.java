package dev.errorstarter.container.internal;

import dev.errorstarter.internal.Statuses;
import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.QuietAbort;
import dev.errorstarter.problem.internal.Recognizer;
import dev.errorstarter.problem.internal.Verdict;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.apache.catalina.connector.ResponseFacade;
import org.apache.coyote.BadRequestException;
import org.apache.coyote.CloseNowException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/** Knows Tomcat's own exceptions, also where the app is a WAR. */
public final class TomcatExceptions implements Recognizer, QuietAbort {
  @Override
  public @Nullable Verdict recognize(Throwable link, Exchange exchange) {
    if (link instanceof InvalidParameterException invalid) {
      return Verdict.of(
          Statuses.isError(invalid.getErrorCode()) ? invalid.getErrorCode() : 400,
          Verdict.Role.WRAPPER);
    }
    // Its subclass for a client that left may be about any client.
    return link.getClass() == BadRequestException.class
        ? Verdict.of(400, Verdict.Role.WRAPPER)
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
