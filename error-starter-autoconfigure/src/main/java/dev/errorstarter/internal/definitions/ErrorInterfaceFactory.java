package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorRegistry;
import org.springframework.beans.factory.FactoryBean;

/**
 * Creates the bean of one error interface. It is a factory bean because Spring AOT can generate
 * code for one, and cannot for an instance supplier.
 *
 * @param <T> the interface
 */
public final class ErrorInterfaceFactory<T> implements FactoryBean<T> {

  private final Class<T> type;
  private final T errors;

  public ErrorInterfaceFactory(Class<T> type, ErrorRegistry registry) {
    this.type = type;
    this.errors = registry.implement(type);
  }

  @Override
  public T getObject() {
    return errors;
  }

  @Override
  public Class<T> getObjectType() {
    return type;
  }
}
