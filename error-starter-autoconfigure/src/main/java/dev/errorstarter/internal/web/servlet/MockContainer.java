package dev.errorstarter.internal.web.servlet;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.util.WebUtils;

/** Does for MockMvc what a container does after {@code sendError}. */
final class MockContainer {
  private MockContainer() {}

  /** Tells whether the response is a mock with an error to dispatch, and then reopens it. */
  static boolean takeError(HttpServletRequest request, HttpServletResponse response) {
    MockHttpServletResponse mock =
        WebUtils.getNativeResponse(response, MockHttpServletResponse.class);
    if (mock == null
        || !mock.isCommitted()
        || mock.containsHeader(HttpHeaders.CONTENT_LENGTH)
        || hasBody(mock)) {
      return false;
    }
    mock.setCommitted(false);
    request.setAttribute(RequestDispatcher.ERROR_STATUS_CODE, mock.getStatus());
    request.setAttribute(RequestDispatcher.ERROR_MESSAGE, mock.getErrorMessage());
    request.setAttribute(RequestDispatcher.ERROR_REQUEST_URI, request.getRequestURI());
    return true;
  }

  static boolean hasBody(HttpServletResponse response) {
    MockHttpServletResponse mock =
        WebUtils.getNativeResponse(response, MockHttpServletResponse.class);
    return mock != null && mock.getContentAsByteArray().length > 0;
  }
}
