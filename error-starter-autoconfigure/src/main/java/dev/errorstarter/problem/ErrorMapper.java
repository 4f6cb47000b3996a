package dev.errorstarter.problem;

import dev.errorstarter.ErrorWithStatusCode;
import org.jspecify.annotations.Nullable;

/**
 * A bean that turns the app's own exceptions into coded errors, where {@code
 * errors.definitions.<CODE>.exceptions} is not enough: to read info from the exception, say.
 *
 * <p>Mappers are asked in bean order about each link of the chain, outermost first, until one link
 * is known. They must be thread-safe. One that throws is logged and skipped.
 */
@FunctionalInterface
public interface ErrorMapper {

  /** Returns the error that stands for this link, or null to leave the link to others. */
  @Nullable ErrorWithStatusCode map(Throwable link);
}
