package dev.errorstarter.internal.container;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Origins;
import dev.errorstarter.internal.decide.FailureContext;
import dev.errorstarter.internal.decide.Meaning;
import dev.errorstarter.internal.decide.Recognizer;
import dev.errorstarter.internal.servlet.QuietAbort;
import dev.errorstarter.internal.text.Statuses;
import java.io.IOException;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.EofException;
import org.jspecify.annotations.Nullable;

/** Knows Jetty's own exceptions. */
public final class JettyRecognizer implements Recognizer, QuietAbort {
  @Override
  public @Nullable Meaning recognize(Throwable link, FailureContext context) {
    // Jetty's HTTP client throws these too, but about a response.
    if (link instanceof HttpException rejected
        && Statuses.isError(rejected.getCode())
        && !Origins.passed(link, "org.eclipse.jetty.client.")) {
      // Jetty calls a multipart body that stalled a bad one.
      return rejected.getCode() == 400
              && Errors.stream(link).anyMatch(TimeoutException.class::isInstance)
          ? Meaning.of(null, 408)
          : Meaning.of(rejected.getCode(), Meaning.Role.BAD_INPUT);
    }
    return link instanceof IOException
            && link.getCause() instanceof TimeoutException
            && Origins.passed(link, ".servlet.HttpInput")
        ? Meaning.of(null, 408)
        : null;
  }

  @Override
  public @Nullable IOException exceptionFor(String serverInfo) {
    return serverInfo.startsWith("jetty")
        ? new EofException("The response failed after it began")
        : null;
  }
}
