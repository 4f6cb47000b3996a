package dev.errorstarter.internal.classes;

import java.util.function.Function;

/** Computes a value once for each class, without keeping that class from being unloaded. */
public final class PerClass<T> extends ClassValue<T> {
  private final Function<Class<?>, T> reading;

  public PerClass(Function<Class<?>, T> reading) {
    this.reading = reading;
  }

  @Override
  protected T computeValue(Class<?> type) {
    return reading.apply(type);
  }
}
