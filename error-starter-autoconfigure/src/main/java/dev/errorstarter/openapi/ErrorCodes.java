package dev.errorstarter.openapi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lists the codes that a handler method may answer with, or all handlers of a controller. With
 * springdoc on the class path, they appear as {@code application/problem+json} responses, and a
 * code that is not registered stops the start.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface ErrorCodes {
  /** Returns the codes, in any spelling. Those of a method add to those of its class. */
  String[] value();
}
