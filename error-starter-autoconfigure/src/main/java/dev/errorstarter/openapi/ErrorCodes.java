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
 *
 * <pre>
 * &#64;PostMapping("/orders")
 * &#64;ErrorCodes({"PRODUCT_NOT_FOUND", "OUT_OF_STOCK"})
 * Order place(&#64;Valid &#64;RequestBody NewOrder order) { ... }
 * </pre>
 *
 * <p>This documents a 404 and a 409 with an example each, and {@code @Valid} adds the 400. The
 * annotation changes no response. If the application has a {@code ProblemRenderer}, put it only on
 * operations whose problems the renderer lets through. It adds nothing to an operation whose coded
 * errors a catch-all {@code @ExceptionHandler} takes.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface ErrorCodes {
  /** Returns the codes, in any spelling. Those of a method add to those of its class. */
  String[] value();
}
