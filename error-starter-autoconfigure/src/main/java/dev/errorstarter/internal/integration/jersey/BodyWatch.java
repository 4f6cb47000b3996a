package dev.errorstarter.internal.integration.jersey;

import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;

/** Notes what reading the request's body threw: from anywhere else, the same exception is a bug. */
final class BodyWatch implements ReaderInterceptor {

  static final String FAILURE = BodyWatch.class.getName();

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
    try {
      return body.proceed();
    } catch (IOException | ProcessingException unreadable) {
      // Jackson's name for a class that no body could fill.
      if (!unreadable.getClass().getSimpleName().equals("InvalidDefinitionException")) {
        body.setProperty(FAILURE, unreadable);
      }
      throw unreadable;
    }
  }
}
