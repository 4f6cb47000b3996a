package dev.errorstarter.internal.web;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A response that has an error status and no body, with no exception that would explain it.
 *
 * @param hasHeader tells whether the response has a header of this name
 * @param passedToFilters the failure that a handler threw and the starter left to the filters
 */
public record BareStatus(
    int status,
    FailureContext request,
    Predicate<String> hasHeader,
    @Nullable Throwable passedToFilters) {}
