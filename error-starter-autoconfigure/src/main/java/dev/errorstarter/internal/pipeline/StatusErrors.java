package dev.errorstarter.internal.pipeline;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.pipeline.write.ResponseHeaders;
import dev.errorstarter.internal.text.Statuses;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the error for a status that came without one, so that it takes the path of any other. */
public final class StatusErrors {

  private StatusErrors() {}

  /** Returns an error of the starter's own, which does not count as declared by the app. */
  public static ErrorWithStatusCode withDetail(int status, @Nullable String detail) {
    ErrorWithStatusCode error = new ErrorWithStatusCode(status, detail);
    Facts.of(error).markAsMadeByStarter();
    return error;
  }

  /** Returns the error for a bare status. What a server or a filter says with it is for the log. */
  public static Throwable of(int status, @Nullable Object message, @Nullable Object thrown) {
    Throwable cause = thrown instanceof Throwable failure ? failure : null;
    if (cause != null && (status == 500 || !Statuses.isError(status))) {
      return cause;
    }
    ErrorWithStatusCode error = withDetail(status, null).withHiddenCause(cause);
    return message instanceof String text && !text.isEmpty()
        ? error.withPrivateInfo("reason", text)
        : error;
  }

  /**
   * Returns the error for a response that the app ended with no body. It keeps the app's headers.
   */
  public static Throwable ofEmptyResponse(
      int status, Iterable<Map.Entry<String, List<String>>> headers) {
    ErrorWithStatusCode error = withDetail(status, null);
    for (Map.Entry<String, List<String>> header : headers) {
      if (ResponseHeaders.isDroppedByProblem(header.getKey())) {
        header.getValue().forEach(value -> error.withHeader(header.getKey(), value));
      }
    }
    return error;
  }
}
