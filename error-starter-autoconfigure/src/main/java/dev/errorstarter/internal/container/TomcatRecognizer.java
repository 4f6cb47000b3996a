package dev.errorstarter.internal.container;

import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.decide.Recognizer;
import dev.errorstarter.internal.servlet.QuietAbort;
import dev.errorstarter.internal.text.Statuses;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.apache.catalina.connector.ResponseFacade;
import org.apache.coyote.BadRequestException;
import org.apache.coyote.CloseNowException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/** Knows Tomcat's own exceptions, also where the app is a WAR. */
public final class TomcatRecognizer implements Recognizer, QuietAbort {
  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    if (link instanceof InvalidParameterException invalid) {
      return Meaning.of(
          Statuses.isError(invalid.getErrorCode()) ? invalid.getErrorCode() : 400,
          Meaning.Role.BAD_INPUT);
    }
    // Its subclass for a client that left may be about any client.
    return link.getClass() == BadRequestException.class
        ? Meaning.of(400, Meaning.Role.BAD_INPUT)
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
