package dev.errorstarter.internal.client;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.classes.ThrowSites;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Asks the {@link FailedCallReader} of each client library that the app has. */
public final class FailedCalls {

  private static final List<FailedCallReader> READERS =
      SpringFactoriesLoader.forDefaultResourceLocation(FailedCalls.class.getClassLoader())
          .load(
              FailedCallReader.class,
              (type, name, failure) -> skipIfLibraryIsAbsent(name, failure));

  private FailedCalls() {}

  public static boolean isFailedCall(Throwable link) {
    for (FailedCallReader reader : READERS) {
      if (reader.isFailedCall(link)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the error response that the exception of a client holds, or null. */
  public static @Nullable RemoteResponse responseIn(Throwable link) {
    for (FailedCallReader reader : READERS) {
      RemoteResponse response = reader.responseIn(link);
      if (response != null) {
        return response;
      }
    }
    return null;
  }

  /**
   * Each HTTP client has its own exception class for a time-out, and most of their names end alike.
   */
  public static boolean hasTimedOut(Throwable error) {
    return Causes.anyVisible(
        error,
        link ->
            link.getClass().getName().endsWith("TimeoutException")
                || isClosedByTimer(link)
                || READERS.stream().anyMatch(reader -> reader.isTimeout(link)));
  }

  /**
   * With the JDK's client, Spring ends a body that takes too long by closing its stream, and keeps
   * no record of that. Only the message and the frames tell; where they do not, the call is a 502,
   * which invites no retry.
   */
  private static boolean isClosedByTimer(Throwable link) {
    return link.getClass() == IOException.class
        && link.getCause() == null
        && String.valueOf(link.getMessage()).matches("closed|(subscription|Stream \\d+) cancelled")
        && ThrowSites.throwingClass(link).startsWith("jdk.internal.net.http.");
  }

  private static void skipIfLibraryIsAbsent(String reader, Throwable failure) {
    if (!Errors.hasCauseInstanceOf(failure, NoClassDefFoundError.class)) {
      throw new IllegalStateException("The reader " + reader + " could not be created", failure);
    }
  }
}
