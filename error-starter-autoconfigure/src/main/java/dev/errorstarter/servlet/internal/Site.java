package dev.errorstarter.servlet.internal;

import dev.errorstarter.problem.internal.Languages;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** What the app has of its own for failed requests: pages, an error controller, a locale. */
public interface Site {
  /** A site with none of these. */
  Site BARE = new Site() {};

  /** Tells whether the app answers the error dispatch with a controller of its own. */
  default boolean hasErrorController() {
    return false;
  }

  /** Tells whether the error dispatch may lead to a page. */
  default boolean mayHavePages() {
    return false;
  }

  /** Calls the error path without the container and its filters. */
  default void callErrorPath(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {}

  /** Returns the request's languages, given those that its Accept-Language asks for. */
  default Languages languagesOf(HttpServletRequest request, Languages accepted) {
    return accepted;
  }
}
