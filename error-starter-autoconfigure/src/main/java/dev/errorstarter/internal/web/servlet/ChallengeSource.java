package dev.errorstarter.internal.web.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;

/**
 * A bean that knows how a client could log in, for a 401 that no authentication filter has sent.
 */
@FunctionalInterface
public interface ChallengeSource {

  /** For an app that has no such bean. */
  ChallengeSource NONE = (failure, request, response) -> List.of();

  /** Returns the values for {@code WWW-Authenticate}; none if the failure is not known here. */
  List<String> challengesFor(
      Throwable failure, HttpServletRequest request, HttpServletResponse response);
}
