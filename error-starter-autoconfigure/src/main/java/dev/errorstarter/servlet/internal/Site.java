package dev.errorstarter.servlet.internal;

import dev.errorstarter.problem.internal.Answer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;

/** What the app has of its own for failed requests: pages, an error controller, a locale. */
public interface Site {

  /** A site with none of these. */
  static Site bare(String errorPath) {
    return () -> errorPath;
  }

  /** Returns the path that the container dispatches errors to. */
  String errorPath();

  /** Tells whether the app answers that path with an error controller of its own. */
  default boolean hasErrorController() {
    return false;
  }

  /** Tells whether the app has registered error pages with the container. */
  default boolean hasContainerPages() {
    return false;
  }

  /** Renders the app's error view for this answer, and tells whether it has one. */
  default boolean render(Answer answer, HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    return false;
  }

  /** Returns the request's locale, given the one that its Accept-Language asks for. */
  default Locale localeOf(HttpServletRequest request, Locale accepted) {
    return accepted;
  }
}
