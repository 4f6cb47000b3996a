package dev.errorstarter.test;

import dev.errorstarter.Errors;
import dev.errorstarter.StackOption;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.internal.Codes;
import dev.errorstarter.internal.Facts;
import dev.errorstarter.internal.Plain;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.assertj.core.api.AbstractThrowableAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a thrown error. Its code and status are those of the outermost link that has one,
 * and its info is that of the whole chain. A failure shows the chain.
 */
public final class ErrorAssert extends AbstractThrowableAssert<ErrorAssert, Throwable> {
  @SuppressWarnings("NullAway") // AssertJ takes a null, and then fails with a message
  ErrorAssert(@Nullable Throwable actual) {
    super(actual, ErrorAssert.class);
  }

  /** The error has this code, in any spelling. */
  public ErrorAssert hasCode(String code) {
    String found = outermost(Facts::effectiveCode);
    return check(
        found != null && Codes.key(found).equals(Codes.key(code)), "the code " + code, found);
  }

  /** The error was made with this HTTP status. */
  public ErrorAssert hasStatus(int status) {
    Integer found =
        Errors.stream(actual)
            .map(
                link ->
                    link instanceof RemoteError remote
                        ? remote.getStatusCode()
                        : Facts.of(link).effectiveStatus())
            .filter(chosen -> chosen != 0)
            .findFirst()
            .orElse(null);
    return check(found != null && found == status, "the status " + status, found);
  }

  /** The merged info, private values too, has this value. Numbers compare across types. */
  public ErrorAssert hasInfo(String key, @Nullable Object value) {
    Map<String, @Nullable Object> info = Errors.getFullInfo(actual);
    return check(
        info.containsKey(key) && Plain.same(info.get(key), value),
        "the info " + key + "=" + value,
        info.get(key));
  }

  /** A retry may help. */
  public ErrorAssert isTransient() {
    return check(Errors.isTransient(actual), "transient=true", false);
  }

  /** A retry is not likely to help. */
  public ErrorAssert isNotTransient() {
    return check(!Errors.isTransient(actual), "transient=false", true);
  }

  private @Nullable String outermost(Function<Facts, @Nullable String> fact) {
    for (Throwable link : Errors.getChain(actual)) {
      String found = fact.apply(Facts.of(link));
      if (found != null) {
        return found;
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
