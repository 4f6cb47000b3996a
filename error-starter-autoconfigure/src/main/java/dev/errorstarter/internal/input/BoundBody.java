package dev.errorstarter.internal.input;

import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebBindingInitializer;

/**
 * The object that Spring has last read from a request's body, kept as an attribute of the request.
 * Spring gives up a validation when a map key in the path of a violation has a bracket or a quote,
 * and its exception does not tell which object it was validating.
 *
 * @param initializer has the validator that Spring gives to the binder of this object
 */
public record BoundBody(
    Object value, MethodParameter parameter, @Nullable WebBindingInitializer initializer) {

  /** What Spring throws for such a key since version 7.1. Earlier versions tolerate the key. */
  public static final String INVALID_PATH_EXCEPTION =
      "org.springframework.beans.InvalidPropertyPathException";

  static final String ATTRIBUTE = BoundBody.class.getName();
}
