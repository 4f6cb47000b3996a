package dev.errorstarter.servlet.internal;

import dev.errorstarter.internal.Statuses;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Turns {@code sendError} into a problem, and notes whether anyone began a body. */
final class WatchedResponse extends HttpServletResponseWrapper {

  private static final String ENCODING = WatchedResponse.class.getName() + ".encoding";

  private final HttpServletRequest request;
  private final ServletResponder responder;
  private boolean bodyTaken;
  private boolean closed;

  WatchedResponse(
      HttpServletRequest request, HttpServletResponse response, ServletResponder responder) {
    super(response);
    this.request = request;
    this.responder = responder;
  }

  /** Returns the Content-Encoding that was set before any handler was chosen, or null. */
  static @Nullable String filtersEncoding(ServletRequest request) {
    return (String) request.getAttribute(ENCODING);
  }

  boolean isUntouched() {
    return !bodyTaken && !closed && !isCommitted();
  }

  @Override
  public void sendError(int status) throws IOException {
    sendError(status, null);
  }

  @Override
  public void sendError(int status, @Nullable String message) throws IOException {
    HttpServletResponse response = (HttpServletResponse) getResponse();
    if (!Statuses.isError(status)
        || isCommitted()
        || ServletResponder.isAnswered(request)
        || request.getDispatcherType() == DispatcherType.INCLUDE
        || responder.site().hasErrorController()) {
      response.sendError(status, message);
      return;
    }
    responder.respond(
        ServletResponder.errorFor(status, message, request),
        request,
        response,
        ServletResponder.Layer.FILTER);
    closed = true;
    if (!response.isCommitted()) {
      response.flushBuffer();
    }
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    bodyTaken = true;
    return closed ? new Discard() : super.getOutputStream();
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    bodyTaken = true;
    return closed ? new PrintWriter(Writer.nullWriter()) : super.getWriter();
  }

  @Override
  public void setHeader(String name, @Nullable String value) {
    noteEncoding(name, value);
    super.setHeader(name, value);
  }

  @Override
  public void addHeader(String name, @Nullable String value) {
    noteEncoding(name, value);
    super.addHeader(name, value);
  }

  private void noteEncoding(String name, @Nullable String value) {
    if (HttpHeaders.CONTENT_ENCODING.equalsIgnoreCase(name)
        && request.getAttribute(ServletExchange.HANDLER) == null) {
      request.setAttribute(ENCODING, value);
    }
  }

  /** A container, too, ignores what is written after sendError. */
  private static final class Discard extends ServletOutputStream {

    @Override
    public void write(int data) {}

    @Override
    public void write(byte[] data, int offset, int length) {}

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setWriteListener(WriteListener listener) {}
  }
}
