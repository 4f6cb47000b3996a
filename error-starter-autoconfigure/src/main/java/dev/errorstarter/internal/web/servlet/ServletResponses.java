package dev.errorstarter.internal.web.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.pipeline.write.ResponseHeaders;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** Replaces what a servlet response holds so far with the answer to its failure. */
final class ServletResponses {
  static final boolean MOCKS =
      ClassPath.has("org.springframework.mock.web.MockHttpServletResponse");

  private ServletResponses() {}

  /**
   * Drops the buffer and the headers that described it, and sets the answer's status and headers.
   */
  static void start(ProblemResponse answer, HttpServletResponse response) {
    response.resetBuffer();
    for (String name : List.copyOf(response.getHeaderNames())) {
      String value = String.join(", ", response.getHeaders(name));
      String keptValue = ResponseHeaders.keptValue(name, value, answer.problemStatus());
      if (!value.equals(keptValue)) {
        response.setHeader(name, keptValue);
      }
    }
    if (response.getContentType() != null) {
      // The charset of the old type would otherwise stay, and be sent with the new body.
      response.setContentType(null);
      response.setCharacterEncoding((String) null);
    }
    response.setStatus(answer.status());
    answer
        .headers()
        .forEach((name, values) -> set(response, name, values, ResponseHeaders.isAdditive(name)));
  }

  static void write(
      ProblemResponse answer, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    ServletOutputStream body;
    try {
      body = response.getOutputStream();
    } catch (IllegalStateException writerInUse) {
      reset(response.getStatus(), headersOf(response), response);
      body = response.getOutputStream();
    }
    response.setContentType(answer.contentType());
    response.setContentLength(answer.body().length);
    if (!HttpMethod.HEAD.matches(request.getMethod())) {
      body.write(answer.body());
    }
  }

  static boolean isEventStream(HttpServletResponse response) {
    return String.valueOf(response.getContentType()).startsWith(MediaType.TEXT_EVENT_STREAM_VALUE);
  }

  /** Adds text to a response that has begun, and tells whether the client was still there. */
  static boolean append(String text, HttpServletResponse response) {
    try {
      try {
        response.getOutputStream().write(text.getBytes(UTF_8));
      } catch (IllegalStateException writerInUse) {
        response.getWriter().write(text);
      }
      response.flushBuffer();
      return true;
    } catch (IOException | RuntimeException gone) {
      return false;
    }
  }

  /**
   * Tells whether nothing was written. The servlet API has no such query, but it refuses to resize
   * a buffer that has content.
   */
  static boolean isEmpty(HttpServletResponse response) {
    try {
      response.setBufferSize(response.getBufferSize());
      return !response.isCommitted() && !(MOCKS && MockContainer.hasBody(response));
    } catch (IllegalStateException written) {
      return false;
    }
  }

  /**
   * Only a success that has begun must be broken off. After sendError the error dispatch is still
   * to come, and a redirect is complete.
   */
  static boolean hasBegunAsSuccess(HttpServletResponse response) {
    return response.isCommitted() && response.getStatus() < 300;
  }

  /** Returns all headers but Content-Type and Content-Length. */
  static Map<String, List<String>> headersOf(HttpServletResponse response) {
    Map<String, List<String>> headers = new LinkedCaseInsensitiveMap<>();
    for (String name : response.getHeaderNames()) {
      if (!name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)
          && !name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)) {
        headers.put(name, List.copyOf(response.getHeaders(name)));
      }
    }
    return headers;
  }

  /**
   * Only reset() lets a response switch from its writer to its stream. That drops the headers too,
   * so they are set again.
   */
  static void reset(int status, Map<String, List<String>> headers, HttpServletResponse response) {
    response.reset();
    response.setStatus(status);
    restore(headers, response);
  }

  static void restore(Map<String, List<String>> headers, HttpServletResponse response) {
    headers.forEach((name, values) -> set(response, name, values, false));
  }

  private static void set(
      HttpServletResponse response, String name, List<String> values, boolean add) {
    for (int i = 0; i < values.size(); i++) {
      if (!add && i == 0) {
        response.setHeader(name, values.get(i));
      } else if (!add || !response.getHeaders(name).contains(values.get(i))) {
        response.addHeader(name, values.get(i));
      }
    }
  }
}
