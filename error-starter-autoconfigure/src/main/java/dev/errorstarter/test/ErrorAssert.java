package dev.errorstarter.test;

import dev.errorstarter.Errors;
import dev.errorstarter.StackOption;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.internal.chain.AttachedViolation;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.ChainTraits;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.MaskedValues;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.assertj.core.api.AbstractThrowableAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a thrown error. Its code and status are those of the outermost link that has one
 * and is not hidden, and its info is that of the whole chain. A failure shows the chain.
 */
public final class ErrorAssert extends AbstractThrowableAssert<ErrorAssert, Throwable> {
  @SuppressWarnings("NullAway") // AssertJ takes a null, and then fails with a message
  ErrorAssert(@Nullable Throwable actual) {
    super(actual, ErrorAssert.class);
  }

  /** The error has this code, in any spelling. */
  public ErrorAssert hasCode(String code) {
    String found = outermostCode();
    return check(
        found != null && Codes.key(found).equals(Codes.key(code)), "the code " + code, found);
  }

  /** The error was made with this HTTP status. */
  public ErrorAssert hasStatus(int status) {
    int found =
        actual instanceof RemoteError remote ? remote.getStatusCode() : ChainTraits.status(actual);
    return check(found == status, "the status " + status, found != 0 ? found : null);
  }

  /** The merged info, private values too, has this value. Numbers compare across types. */
  public ErrorAssert hasInfo(String key, @Nullable Object value) {
    Map<String, ?> info = Errors.getFullInfo(actual);
    return check(
        info.containsKey(key) && MaskedValues.same(info.get(key), value),
        "the info " + key + "=" + value,
        info.get(key));
  }

  /**
   * A link that is not beneath a hidden cause has this violation, from {@code withViolation}.
   *
   * @param place a pointer as clients get it, such as {@code #/email}, or the name of a parameter
   *     or header
   * @param code in any spelling
   */
  public ErrorAssert hasViolation(String place, String code) {
    List<AttachedViolation> all = new Chain(actual).sendableViolations();
    return check(
        all.stream()
            .anyMatch(
                one -> place.equals(one.name()) && Codes.key(code).equals(Codes.key(one.code()))),
        "the violation " + code + " at " + place,
        all.isEmpty() ? null : all);
  }

  /** A retry may help. */
  public ErrorAssert isTransient() {
    return check(Errors.isTransient(actual), "transient=true", false);
  }

  /** A retry is not likely to help. */
  public ErrorAssert isNotTransient() {
    return check(!Errors.isTransient(actual), "transient=false", true);
  }

  private @Nullable String outermostCode() {
    for (Link link : new Chain(actual).links()) {
      if (link.facts().effectiveCode() != null || link.hidesCauses()) {
        return link.facts().effectiveCode();
      }
    }
    return null;
  }

  private ErrorAssert check(boolean holds, String expected, @Nullable Object found) {
    if (!holds) {
      throw failure(
          "Expected %s but found %s, in:%n%s",
          expected,
          Objects.toString(found, "none"),
          Errors.render(actual, StackOption.FOLD_FRAMES));
    }
    return this;
  }
}
