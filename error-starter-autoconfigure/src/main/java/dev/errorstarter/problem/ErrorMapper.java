package dev.errorstarter.problem;

import dev.errorstarter.ErrorWithStatusCode;
import org.jspecify.annotations.Nullable;

/**
 * A bean that turns the app's own exceptions into coded errors, where listing them under {@code
 * errors.definitions.<CODE>.exceptions} is not enough: when one class stands for several codes,
 * say.
 *
 * <pre>{@code
 * ErrorMapper businessErrors =
 *     link -> link instanceof BusinessException e ? errors.get(e.getCode().name()) : null;
 * }</pre>
 *
 * <p>Mappers are asked in bean order about each exception of the cause chain, outermost first,
 * until one is known. They must be thread-safe. One that throws is logged and skipped.
 */
@FunctionalInterface
public interface ErrorMapper {

  /** Returns the error that stands for this link, or null to leave the link to others. */
  @Nullable ErrorWithStatusCode map(Throwable link);
}
