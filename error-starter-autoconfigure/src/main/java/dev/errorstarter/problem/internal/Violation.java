package dev.errorstarter.problem.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One bad value of a request.
 *
 * @param place the member that names it: pointer, parameter, header, cookie or part
 * @param name null if the violation is about several parameters at once
 * @param language the language of the detail, if it is a translation
 */
public record Violation(
    String place, @Nullable String name, String code, String detail, @Nullable Locale language) {}
