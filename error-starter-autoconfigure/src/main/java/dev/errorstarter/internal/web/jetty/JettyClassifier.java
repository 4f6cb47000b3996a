package dev.errorstarter.internal.web.jetty;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.web.servlet.QuietAbort;
import java.io.IOException;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.EofException;
import org.jspecify.annotations.Nullable;

/** Knows Jetty's own exceptions. */
public final class JettyClassifier implements ExceptionClassifier, QuietAbort {
  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    // Jetty's HTTP client throws these too, about a response. Only the frames tell the two apart.
    if (link instanceof HttpException rejected
        && Statuses.isError(rejected.getCode())
        && ThrowSites.originalFrames(link).length > 0
        && !ThrowSites.passedThrough(link, "org.eclipse.jetty.client.")) {
      // Jetty reports a multipart body that has stalled as a bad request.
      return rejected.getCode() == 400
              && Errors.stream(link).anyMatch(TimeoutException.class::isInstance)
          ? Classification.of(null, 408)
          : Classification.of(rejected.getCode(), Classification.Role.BAD_INPUT);
    }
    return link instanceof IOException
            && link.getCause() instanceof TimeoutException
            && ThrowSites.passedThrough(link, ".servlet.HttpInput")
        ? Classification.of(null, 408)
        : null;
  }

  @Override
  public @Nullable IOException exceptionFor(String serverInfo) {
    return serverInfo.startsWith("jetty")
        ? new EofException("The response failed after it began")
        : null;
  }
}
