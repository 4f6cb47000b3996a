package dev.errorstarter.internal.web.servlet;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletRequest;
import java.util.concurrent.Callable;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.context.request.async.AsyncWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncUtils;

/**
 * Notes that an async handler timed out. Spring interrupts it then, and what the interrupt makes it
 * throw may be dispatched in place of the time-out.
 */
public final class AsyncTimeoutInterceptor implements CallableProcessingInterceptor {
  @Override
  public <T> void beforeConcurrentHandling(NativeWebRequest request, Callable<T> task) {
    if (request instanceof AsyncWebRequest async) {
      async.addTimeoutHandler(() -> dispatchResult(async));
    }
  }

  /** During a time-out, Jetty refuses the interrupted thread's dispatch, and then sends a 500. */
  private static void dispatchResult(AsyncWebRequest request) {
    try {
      if (WebAsyncUtils.getAsyncManager(request).hasConcurrentResult()) {
        request.dispatch();
      }
    } catch (IllegalStateException dispatchedAlready) {
      // The servlet API has no way to ask first.
    }
  }

  @Override
  public <T> Object handleTimeout(NativeWebRequest request, Callable<T> task) {
    RequestErrorState.of(requireNonNull(request.getNativeRequest(ServletRequest.class))).timedOut =
        true;
    return RESULT_NONE;
  }

  /** Returns the time-out in place of whatever the interrupt made the handler throw. */
  static Exception timeoutInPlaceOf(Exception error, ServletRequest request) {
    RequestErrorState state = RequestErrorState.find(request);
    if (state == null || !state.timedOut || error instanceof AsyncRequestTimeoutException) {
      return error;
    }
    Exception timeout = new AsyncRequestTimeoutException();
    timeout.addSuppressed(error);
    return timeout;
  }
}
