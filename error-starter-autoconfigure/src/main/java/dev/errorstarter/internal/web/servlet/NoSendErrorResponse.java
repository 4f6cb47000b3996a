package dev.errorstarter.internal.web.servlet;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import org.jspecify.annotations.Nullable;

/** A response on which an error or a redirect cannot be sent. */
class NoSendErrorResponse extends HttpServletResponseWrapper {
  NoSendErrorResponse(HttpServletResponse response) {
    super(response);
  }

  @Override
  public final void sendError(int status) {}

  @Override
  public final void sendError(int status, @Nullable String message) {}

  @Override
  public final void sendRedirect(String location) {}
}
