package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.language.Languages;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the app has of its own for failed requests: pages, an error controller, a locale. */
public interface AppErrorHandling {
  /** For an app that has none of these. */
  AppErrorHandling NONE = new AppErrorHandling() {};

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

  /** Returns what the app's content negotiation finds, or null if it only reads Accept. */
  default @Nullable String acceptedTypesOf(HttpServletRequest request) {
    return null;
  }

  /** Returns the request's languages, given those that its Accept-Language asks for. */
  default Languages languagesOf(HttpServletRequest request, Languages accepted) {
    return accepted;
  }
}
