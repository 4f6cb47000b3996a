package dev.errorstarter;

import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.ValueText;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a chain has a link on which all rules hold. Start with {@link Errors#matcher()}.
 * Immutable and thread-safe: each rule returns a new matcher.
 *
 * <pre>{@code
 * Errors.matcher().code("ORDER_NOT_FOUND").info("orderId", 42).test(error)
 * }</pre>
 */
public final class ErrorMatcher implements Predicate<@Nullable Throwable> {

  static final ErrorMatcher ANY = new ErrorMatcher(link -> true);

  private final Predicate<Link> rules;

  private ErrorMatcher(Predicate<Link> rules) {
    this.rules = rules;
  }

  /** The link is an instance of this class. */
  public ErrorMatcher type(Class<? extends Throwable> type) {
    return with(link -> type.isInstance(link.error()));
  }

  /** The link has this code, in any spelling, or is of a kind that descends from it. */
  public ErrorMatcher code(String code) {
    String key = Codes.key(code);
    return with(
        link -> {
          String own = link.facts().effectiveCode();
          return (own != null && key.equals(Codes.key(own)))
              || (link.definition() != null && link.definition().isA(code));
        });
  }

  /** The link has this {@link CodedException#getName() name}, or this simple class name. */
  public ErrorMatcher name(String name) {
    return with(link -> link.name().equals(name));
  }

  /** The link's own info, public or private, has this value. Numbers compare across types. */
  public ErrorMatcher info(String key, @Nullable Object value) {
    return with(
        link -> has(link.info(), key, value) || has(link.facts().privateInfo(), key, value));
  }

  /** The link passes this test. */
  public ErrorMatcher where(Predicate<? super Throwable> test) {
    return with(link -> test.test(link.error()));
  }

  /** Returns the outermost link on which all rules hold. */
  public Optional<Throwable> find(@Nullable Throwable error) {
    return new Chain(error)
        .withDefaultInfo(ValueText.DEFAULT).links().stream()
            .filter(rules)
            .findFirst()
            .map(link -> link.error());
  }

  /** Tells whether all rules hold on one link. False for null. */
  @Override
  public boolean test(@Nullable Throwable error) {
    return find(error).isPresent();
  }

  private ErrorMatcher with(Predicate<Link> rule) {
    return new ErrorMatcher(rules.and(rule));
  }

  private static boolean has(
      Map<String, @Nullable Object> info, String key, @Nullable Object wanted) {
    return info.containsKey(key) && MaskedValues.same(info.get(key), wanted);
  }
}
