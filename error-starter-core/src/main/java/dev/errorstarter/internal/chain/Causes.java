package dev.errorstarter.internal.chain;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.CodedException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks from a throwable to its root cause, lazily. A link that repeats ends the walk. */
public final class Causes implements Iterator<Throwable> {

  private @Nullable Set<Throwable> seen;
  private @Nullable Throwable last;
  private @Nullable Throwable next;
  private boolean advanced = true;
  private boolean cyclic;

  public Causes(@Nullable Throwable error) {
    next = error;
  }

  /**
   * Looks through the exceptions that only carry a failure across a thread or a reflective call.
   */
  public static Throwable unwrap(Throwable error) {
    Causes causes = new Causes(error);
    Throwable link = causes.next();
    while (isCarrier(link) && causes.hasNext()) {
      link = causes.next();
    }
    return link;
  }

  /** Returns the links that other code finds through {@code getCause()}: none that is hidden. */
  public static Stream<Throwable> visible(Throwable error) {
    Stream.Builder<Throwable> links = Stream.builder();
    for (Causes causes = new Causes(error); causes.hasNext(); ) {
      Throwable link = causes.next();
      links.add(link);
      if (hidesCauses(link)) {
        break;
      }
    }
    return links.build();
  }

  /** Tells whether one of the {@link #visible} links passes a test. */
  public static boolean anyVisible(Throwable error, Predicate<Throwable> test) {
    for (Causes causes = new Causes(error); causes.hasNext(); ) {
      Throwable link = causes.next();
      if (test.test(link)) {
        return true;
      } else if (hidesCauses(link)) {
        break;
      }
    }
    return false;
  }

  private static boolean hidesCauses(Throwable link) {
    return link instanceof CodedException && Facts.of(link).causeRole() == CauseRole.HIDDEN;
  }

  public static boolean isCarrier(Throwable link) {
    return link instanceof CompletionException
        || link instanceof ExecutionException
        || link instanceof InvocationTargetException
        || link instanceof UndeclaredThrowableException;
  }

  @Override
  public boolean hasNext() {
    if (!advanced && last != null) {
      advanced = true;
      next = Throwables.cause(last);
      if (next != null) {
        seen = seen != null ? seen : Collections.newSetFromMap(new IdentityHashMap<>(8));
        seen.add(last);
        cyclic = seen.contains(next);
        next = cyclic ? null : next;
      }
    }
    return next != null;
  }

  @Override
  public Throwable next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    last = requireNonNull(next);
    advanced = false;
    return last;
  }

  /** Tells whether the walk ended at a link that repeats. */
  public boolean isCyclic() {
    return cyclic;
  }
}
