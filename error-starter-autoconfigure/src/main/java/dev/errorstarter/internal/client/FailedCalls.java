package dev.errorstarter.internal.client;

import dev.errorstarter.Errors;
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

  public static boolean isTimeout(Throwable link) {
    return READERS.stream().anyMatch(reader -> reader.isTimeout(link));
  }

  private static void skipIfLibraryIsAbsent(String reader, Throwable failure) {
    if (!Errors.hasCauseInstanceOf(failure, NoClassDefFoundError.class)) {
      throw new IllegalStateException("The reader " + reader + " could not be created", failure);
    }
  }
}
