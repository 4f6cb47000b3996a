package dev.errorstarter.container.internal;

import dev.errorstarter.internal.Frames;
import dev.errorstarter.internal.Statuses;
import dev.errorstarter.problem.internal.Exchange;
import dev.errorstarter.problem.internal.QuietAbort;
import dev.errorstarter.problem.internal.Recognizer;
import dev.errorstarter.problem.internal.Verdict;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.EofException;
import org.jspecify.annotations.Nullable;

/** Knows Jetty's own exceptions. */
public final class JettyExceptions implements Recognizer, QuietAbort {
  @Override
  public @Nullable Verdict recognize(Throwable link, Exchange exchange) {
    // Jetty's HTTP client throws these too, but about a response.
    if (link instanceof HttpException rejected
        && Statuses.isError(rejected.getCode())
        && !passed(link, "org.eclipse.jetty.client.")) {
      return Verdict.of(rejected.getCode(), Verdict.Role.WRAPPER);
    }
    return link instanceof IOException
            && link.getCause() instanceof TimeoutException
            && passed(link, ".servlet.HttpInput")
        ? new Verdict(null, 408)
        : null;
  }

  @Override
  public @Nullable IOException exceptionFor(String serverInfo) {
    return serverInfo.startsWith("jetty")
        ? new EofException("The response failed after it began")
        : null;
  }

  private static boolean passed(Throwable link, String className) {
    return Arrays.stream(Frames.original(link))
        .anyMatch(frame -> frame.getClassName().contains(className));
  }
}
