package dev.errorstarter.servlet.internal;

import dev.errorstarter.problem.internal.Answer;
import dev.errorstarter.problem.internal.ResponseHeaders;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;

/** Replaces what a response holds so far. */
final class ServletResponses {

  private ServletResponses() {}

  /**
   * Drops the buffer and the headers that described it, and sets the answer's status and headers.
   */
  static void start(Answer answer, HttpServletResponse response) {
    response.resetBuffer();
    for (String name : List.copyOf(response.getHeaderNames())) {
      if (ResponseHeaders.isStale(name, response.getHeader(name))) {
        response.setHeader(name, null);
      }
    }
    response.setStatus(answer.status());
    answer
        .headers()
        .forEach((name, values) -> set(response, name, values, ResponseHeaders.isAdditive(name)));
  }

  static void write(Answer answer, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    ServletOutputStream body;
    try {
      body = response.getOutputStream();
    } catch (IllegalStateException writerInUse) {
      clearBody(response);
      body = response.getOutputStream();
    }
    response.setContentType(answer.contentType());
    response.setContentLength(answer.body().length);
    if (!HttpMethod.HEAD.matches(request.getMethod())) {
      body.write(answer.body());
    }
  }

  /** Only reset() frees the choice between writer and stream, and it takes the headers along. */
  static void clearBody(HttpServletResponse response) {
    int status = response.getStatus();
    Map<String, List<String>> headers = new LinkedHashMap<>();
    for (String name : response.getHeaderNames()) {
      if (!name.equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)
          && !name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)) {
        headers.put(name, List.copyOf(response.getHeaders(name)));
      }
    }
    response.reset();
    response.setStatus(status);
    headers.forEach((name, values) -> set(response, name, values, false));
  }

  private static void set(
      HttpServletResponse response, String name, List<String> values, boolean add) {
    for (int i = 0; i < values.size(); i++) {
      if (add || i > 0) {
        response.addHeader(name, values.get(i));
      } else {
        response.setHeader(name, values.get(i));
      }
    }
  }
}
