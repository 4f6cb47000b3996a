package dev.errorstarter.internal.web.servlet;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Knows how to make one server drop a connection without logging the failure a second time. */
public interface QuietAbort {

  /** Returns the exception to throw at the server with this description, or null for another. */
  @Nullable IOException exceptionFor(String serverInfo);

  /** Keeps the server from ending this servlet response properly, where the exception does not. */
  default void withholdEnd(Object response) {}
}
