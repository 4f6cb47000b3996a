package dev.errorstarter.internal.input;

import dev.errorstarter.internal.wire.Place;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.MissingMatrixVariableException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/** Spring MVC's exceptions for a missing value. They cannot be loaded without the servlet API. */
final class MissingValues {

  private MissingValues() {}

  static @Nullable Place placeOf(Throwable link) {
    if (link instanceof MissingServletRequestParameterException missing) {
      return Place.of(Place.PARAMETER, missing.getParameterName());
    } else if (link instanceof MissingRequestHeaderException missing) {
      return Place.of(Place.HEADER, missing.getHeaderName());
    } else if (link instanceof MissingRequestCookieException missing) {
      return Place.of(Place.COOKIE, missing.getCookieName());
    } else if (link instanceof MissingServletRequestPartException missing) {
      return Place.of(Place.PART, missing.getRequestPartName());
    } else if (link instanceof MissingMatrixVariableException missing) {
      return Place.of(Place.PARAMETER, missing.getVariableName());
    }
    return null;
  }

  /** Returns the parameter of a path variable that is absent, or was converted to null. */
  static @Nullable MethodParameter pathVariableOf(Throwable link) {
    return link instanceof MissingPathVariableException missing ? missing.getParameter() : null;
  }
}
