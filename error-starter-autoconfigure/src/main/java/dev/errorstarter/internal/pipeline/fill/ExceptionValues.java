package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.CodedException;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.ExceptionGetters;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.masking.SecretsInText;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.ValueText;
import java.lang.reflect.Method;
import java.time.format.DateTimeParseException;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of the placeholders that read a mapped exception. Each is read when a template first
 * asks for it, so nothing is read that no template names.
 */
final class ExceptionValues extends AbstractMap<String, @Nullable Object> {

  private final Map<String, @Nullable Object> read = new HashMap<>();
  private final Decision decision;
  private final Throwable exception;
  private final InputQuotingExceptions inputQuoting;
  private final ValueText text;
  private final SecondaryFailures failures;

  private ExceptionValues(
      Decision decision,
      InputQuotingExceptions inputQuoting,
      ValueText text,
      SecondaryFailures failures) {
    this.decision = decision;
    this.exception = decision.source();
    this.inputQuoting = inputQuoting;
    this.text = text;
    this.failures = failures;
  }

  /** Gives each link that has decided because a definition lists its class these values. */
  static Decision addTo(
      Decision decision,
      InputQuotingExceptions inputQuoting,
      ValueText text,
      SecondaryFailures failures) {
    Link link = decision.link();
    if (link == null
        || (decision.basis() != Decision.Basis.DEFINITION && decision.nested().isEmpty())) {
      return decision;
    }
    Link readable =
        mayBeRead(decision)
            ? link.withTemplateValues(new ExceptionValues(decision, inputQuoting, text, failures))
            : link;
    return decision.with(
        decision.chain().replace(decision.index(), readable),
        decision.nested().stream()
            .map(child -> addTo(child, inputQuoting, text, failures))
            .toList());
  }

  /**
   * The JDK's exceptions are thrown by every library, with texts that are not for clients. One is
   * read only if it was itself thrown, directly or through a future.
   */
  private static boolean mayBeRead(Decision decision) {
    List<Class<? extends Throwable>> listed =
        decision.definition().getExceptions().stream()
            .filter(type -> type.isInstance(decision.source()))
            .toList();
    boolean ofTheJdk =
        listed.stream()
            .allMatch(type -> Packages.contain(type.getName(), "java.", "javax.", "jdk."));
    return !listed.isEmpty() && (!ofTheJdk || linksAbove(decision).allMatch(Causes::isCarrier));
  }

  private static Stream<Throwable> linksAbove(Decision decision) {
    return decision.chain().links().stream().limit(decision.index()).map(Link::error);
  }

  @Override
  public @Nullable Object get(Object key) {
    if (key instanceof String name
        && name.startsWith(ExceptionGetters.PREFIX)
        && !read.containsKey(name)) {
      read.put(name, name.equals(ExceptionGetters.MESSAGE) ? message() : callGetter(name));
    }
    return read.get(key);
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public boolean isEmpty() {
    return false;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return read.entrySet();
  }

  private @Nullable Object callGetter(String name) {
    Method getter = ExceptionGetters.find(exception.getClass(), name);
    try {
      // The getter is public, but the class of the exception may not be.
      return getter != null && getter.trySetAccessible() ? getter.invoke(exception) : null;
    } catch (ReflectiveOperationException failure) {
      failures.add(
          "The getter for {" + name + "} failed, so its value is left out", Causes.unwrap(failure));
      return null;
    }
  }

  private @Nullable String message() {
    if (!Throwables.isPrintable(exception)
        || linksAbove(decision).anyMatch(inputQuoting::wrapsParser)) {
      return null;
    }
    String message =
        exception instanceof CodedException ? ownMessageForClient() : exception.getMessage();
    Throwable cause = Throwables.cause(exception);
    // A constructor that takes only a cause makes the cause's class and message its own.
    if (message == null
        || message.isBlank()
        || quotesInput(exception)
        || (cause != null && message.contains(SafeText.of(cause)))) {
      return null;
    }
    boolean repeatsQuote =
        Errors.stream(cause)
            .dropWhile(link -> !quotesInput(link))
            .map(SafeText::message)
            .anyMatch(quote -> quote != null && !quote.isBlank() && message.contains(quote));
    return repeatsQuote ? null : SecretsInText.mask(message, text.secrets());
  }

  /** The message that a coded error gives its logs may show fields that the app's JSON hides. */
  private @Nullable String ownMessageForClient() {
    Chain chain = new Chain(exception).withDefaultInfo(text);
    return chain.links().get(0).ownMessage(chain.sendableInfo(0), text);
  }

  private boolean quotesInput(Throwable link) {
    return inputQuoting.describe(link) != null
        || link instanceof NumberFormatException
        || link instanceof DateTimeParseException;
  }
}
