package dev.errorstarter.internal.servlet;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import org.jspecify.annotations.Nullable;

/** A response on which an error or a redirect cannot be sent. */
class MutedErrors extends HttpServletResponseWrapper {
  MutedErrors(HttpServletResponse response) {
    super(response);
  }

  @Override
  public final void sendError(int status) {}

  @Override
  public final void sendError(int status, @Nullable String message) {}

  @Override
  public final void sendRedirect(String location) {}
}
