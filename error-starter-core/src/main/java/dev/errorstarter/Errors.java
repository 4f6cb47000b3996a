package dev.errorstarter;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.ChainTraits;
import dev.errorstarter.internal.chain.Complaint;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.chain.Throwables;
import dev.errorstarter.internal.text.MaskedValues;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.ValueText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Tools to inspect, extend, wrap and print any throwable.
 *
 * <pre>{@code
 * // Wrap a checked exception, and say what was being done.
 * String terms = Errors.call("could not read the terms", () -> Files.readString(path));
 *
 * // Add info to an exception that is not yours, and keep its type.
 * throw Errors.merge(failure, Map.of("orderId", id));
 *
 * // Look through all causes.
 * Optional<SQLException> sql = Errors.find(failure, SQLException.class);
 * boolean soldOut = Errors.matcher().code("OUT_OF_STOCK").test(failure);
 * }</pre>
 *
 * <p>A <i>chain</i> is an error and its causes, outermost first; each is a <i>link</i>. Every
 * method takes time linear in the length of the chain, ends at a link that repeats, and survives a
 * {@code getMessage()} or {@code toString()} that throws.
 */
public final class Errors {

  private Errors() {}

  /** A block of code that may throw checked exceptions. */
  @FunctionalInterface
  public interface Block {

    /**
     * Runs the block.
     *
     * @throws Exception if it fails
     */
    void run() throws Exception;
  }

  // Inspect

  /** Returns the links from {@code error} to its root cause; none for null. */
  public static List<Throwable> getChain(@Nullable Throwable error) {
    return stream(error).toList();
  }

  /** Returns the links as a stream that asks for each cause only when it is needed. */
  public static Stream<Throwable> stream(@Nullable Throwable error) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(
            new Causes(error), Spliterator.ORDERED | Spliterator.NONNULL),
        false);
  }

  /** Returns the last link, which is {@code error} itself if it has no cause. */
  public static Throwable getRoot(Throwable error) {
    return stream(error).reduce(error, (outer, inner) -> inner);
  }

  /** Returns the link at a depth: 0 is the error itself, 1 its cause. */
  public static Optional<Throwable> getLink(@Nullable Throwable error, int depth) {
    return find(error, (link, at) -> at == depth);
  }

  /** Returns the outermost link that passes a test, which is also given the link's depth. */
  public static Optional<Throwable> find(
      @Nullable Throwable error, BiPredicate<? super Throwable, Integer> test) {
    Causes causes = new Causes(error);
    for (int depth = 0; causes.hasNext(); depth++) {
      Throwable link = causes.next();
      if (test.test(link, depth)) {
        return Optional.of(link);
      }
    }
    return Optional.empty();
  }

  /** Returns the outermost link that is an instance of the class. */
  public static <T> Optional<T> find(@Nullable Throwable error, Class<T> type) {
    return find(error, (link, depth) -> type.isInstance(link)).map(type::cast);
  }

  /** Tells whether the error itself or any cause is an instance of the class. False for null. */
  public static boolean hasCauseInstanceOf(@Nullable Throwable error, Class<?> type) {
    return find(error, type).isPresent();
  }

  /** Returns a matcher without rules, to find links by type, code, name or info. */
  public static ErrorMatcher matcher() {
    return ErrorMatcher.ANY;
  }

  /** Tells whether a link of the chain is its own cause, directly or not. */
  public static boolean hasCycle(@Nullable Throwable error) {
    return new Chain(error).isCyclic();
  }

  /**
   * Merges the info of all links into a new map; on a repeated key the outer link wins. This is the
   * view for code and logs: it has private info and that of hidden causes, and masks no value.
   */
  public static Map<String, @Nullable Object> getFullInfo(@Nullable Throwable error) {
    return new Chain(error).withDefaultInfo(ValueText.DEFAULT).fullInfo();
  }

  /**
   * Tells whether a retry may help. The outermost link that is marked either way, or that has a
   * status, decides. A hidden cause has no say.
   */
  public static boolean isTransient(@Nullable Throwable error) {
    return ChainTraits.isTransient(error);
  }

  // Extend

  /**
   * Adds info to any throwable and returns that same object.
   *
   * <p>A throwable that is not a {@link CodedException} keeps the info in a suppressed exception.
   * One that has suppression turned off, such as an {@link OutOfMemoryError} that the JVM shares,
   * cannot take it: the info is then logged as a warning.
   */
  public static <T extends Throwable> T merge(
      T error, Map<String, ? extends @Nullable Object> info) {
    Wrapping.attach(
        error,
        () -> "the info " + MaskedValues.of(info, Secrets.DEFAULT),
        facts -> facts.putInfo(info));
    return error;
  }

  /** Marks any throwable as one that a retry may help, within the limits of {@link #merge}. */
  public static <T extends Throwable> T markTransient(T error) {
    Wrapping.attach(error, () -> "the mark 'transient'", facts -> facts.setTransient(true));
    return error;
  }

  /**
   * Makes each error the cause of the next, and returns the last. A foreign exception whose cause
   * is set already gets the new one as a suppressed exception.
   *
   * @param root the innermost error
   * @param outer the others, from the inside out
   */
  @SafeVarargs
  @SuppressWarnings("ReferenceEquality") // links are told apart by identity
  public static <T extends Throwable> T chain(Throwable root, T... outer) {
    if (outer.length == 0) {
      throw new IllegalArgumentException("A chain needs at least two errors", root);
    }
    Throwable cause = root;
    for (T error : outer) {
      if (error != cause && Throwables.cause(error) != cause) {
        Wrapping.link(error, cause);
      }
      cause = error;
    }
    return outer[outer.length - 1];
  }

  // Wrap

  /**
   * Returns a throwable as it is, and wraps any other value so that it can be a cause. The value is
   * the new error's private info {@code value}, and its text is the message.
   */
  public static Throwable toError(@Nullable Object value) {
    if (value instanceof Throwable error) {
      return error;
    }
    String text = SafeText.of(MaskedValues.of(value, Secrets.DEFAULT));
    return Frames.startAtCaller(new CodedException(text).withPrivateInfo("value", value));
  }

  /**
   * Returns a known error as it is, and wraps any other as {@code UNKNOWN_ERROR}. An error is known
   * if a link has a code or status; a foreign exception with such a link is wrapped so that it
   * keeps that code. A {@link CompletionException} is looked through. Throwing the result gives the
   * same response as throwing the error, also for one of Spring's own.
   */
  public static CodedException normalize(Throwable error) {
    return normalize(error, ErrorRegistry.local());
  }

  /**
   * Does the same as {@link #normalize(Throwable)}, but also knows the exceptions that the registry
   * maps, and names its bugs URL in the message of an unknown error.
   */
  public static CodedException normalize(Throwable error, ErrorRegistry registry) {
    return Wrapping.normalize(error, registry);
  }

  /**
   * Returns a function for {@link CompletableFuture#exceptionally} that throws the failure again,
   * inside a {@link CodedException}. A {@link CompletionException} is looked through.
   */
  public static <T extends @Nullable Object> Function<Throwable, T> rethrow(String message) {
    return failure -> {
      throw Wrapping.addContext(message, Causes.unwrap(failure));
    };
  }

  /** Does the same as {@link #rethrow}, but throws an error of the given kind. */
  public static <T extends @Nullable Object> Function<Throwable, T> rethrowAs(
      ErrorDefinition definition) {
    return failure -> {
      throw Wrapping.wrapAs(definition, Causes.unwrap(failure));
    };
  }

  /**
   * Returns the result of a block that may throw checked exceptions.
   *
   * @throws CodedException with this message, around whatever exception the block threw; an
   *     interrupted thread stays interrupted
   */
  public static <T extends @Nullable Object> T call(String message, Callable<T> block) {
    try {
      return block.call();
    } catch (Exception failure) {
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw Wrapping.addContext(message, failure);
    }
  }

  /** Does the same as {@link #call} for a block without a result. */
  public static void run(String message, Block block) {
    call(
        message,
        () -> {
          block.run();
          return true;
        });
  }

  /**
   * Delivers an error to a callback, a future, or both. If the callback throws, that is attached to
   * the error, and the returned future fails.
   *
   * @return the given future; else a failed one, or one completed with null if the callback took
   *     the error
   */
  public static <T extends @Nullable Object> CompletableFuture<T> handle(
      Throwable error,
      @Nullable Consumer<? super Throwable> callback,
      @Nullable CompletableFuture<T> future) {
    boolean delivered = false;
    try {
      if (callback != null) {
        callback.accept(error);
        delivered = true;
      }
    } catch (Throwable failure) {
      Complaint.attach(error, "The callback failed", failure);
    }
    if (future == null) {
      return delivered
          ? CompletableFuture.completedFuture(null)
          : CompletableFuture.failedFuture(error);
    }
    future.completeExceptionally(error);
    return future;
  }

  // Print

  /**
   * Returns the stack traces of all links, joined by {@code Caused by:}, with suppressed errors in
   * order; an empty string for null. In a chain of over 200 links, only the first and the last 100
   * show their frames.
   */
  public static String getFullStack(@Nullable Throwable error, StackOption... options) {
    return new StackPrinter(options).fullStack(error);
  }

  /** Returns one link's stack trace, without its causes. */
  public static String getOwnStack(Throwable link, StackOption... options) {
    return new StackPrinter(options).ownStack(link);
  }

  /** Returns one line per link, with its code and masked info, and then the root's stack. */
  public static String render(@Nullable Throwable error, StackOption... options) {
    return new StackPrinter(options).summary(error);
  }

  /**
   * Returns a JSON-ready form for logs: {@code name}, {@code code}, {@code message} (its own),
   * {@code info} (masked), {@code stack} (a list of lines) and {@code causes} (a flat list of such
   * maps). The errors of a {@link MultiError} are in {@code errors}, other suppressed exceptions in
   * {@code suppressed}.
   */
  @SuppressWarnings("InvalidParam") // "errors" is a key of the map
  public static Map<String, Object> toMap(Throwable error) {
    return new ErrorMaps().of(error, 0);
  }
}
