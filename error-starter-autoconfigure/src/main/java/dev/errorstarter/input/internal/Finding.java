package dev.errorstarter.input.internal;

import dev.errorstarter.problem.internal.Languages;
import dev.errorstarter.problem.internal.Translations;
import java.util.function.Function;

/**
 * A violation before it is worded: only those that are sent need a text in the client's language.
 *
 * @param message a text that tells violations of one place and code apart; never sent as it is
 */
record Finding(
    Place place, String code, String message, Function<Languages, Translations.Text> detail) {}
