package dev.errorstarter.internal.integration.jersey;

import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;

/** Notes what reading the request's body threw: from anywhere else, the same exception is a bug. */
final class BodyFailureRecorder implements ReaderInterceptor {

  static final String FAILURE = BodyFailureRecorder.class.getName();

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
    try {
      return body.proceed();
    } catch (IOException | ProcessingException unreadable) {
      // Jackson throws that one for a class that it cannot create, which is the app's bug.
      if (!unreadable.getClass().getSimpleName().equals("InvalidDefinitionException")) {
        body.setProperty(FAILURE, unreadable);
      }
      throw unreadable;
    }
  }
}
