package dev.errorstarter.internal.chain;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a chain needs from a definition. {@code ErrorDefinition} is the only subclass. */
public abstract class BaseDefinition implements Serializable {
  private static final long serialVersionUID = 1L;

  final transient @Nullable Function<Map<String, @Nullable Object>, String> detailFunction;

  protected BaseDefinition(
      @Nullable Function<Map<String, @Nullable Object>, String> detailFunction) {
    this.detailFunction = detailFunction;
  }

  public abstract boolean isA(String code);

  public abstract String getCode();

  public abstract int getStatus();

  public abstract String getTitle();

  public abstract @Nullable String getDetail();

  public abstract Map<String, @Nullable Object> getInfo();

  public abstract Map<String, Class<?>> getRequiredInfo();

  public abstract List<Class<? extends Throwable>> getExceptions();

  public abstract boolean isExpected();

  public abstract boolean isTransient();
}
