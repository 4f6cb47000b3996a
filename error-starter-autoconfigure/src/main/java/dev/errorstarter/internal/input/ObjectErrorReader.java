package dev.errorstarter.internal.input;

import dev.errorstarter.internal.wire.RequestViolation;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.ObjectError;

/** A bean that knows a binding error which Spring has recorded without a field or a code. */
public interface ObjectErrorReader {

  /**
   * Returns the violation that the error stands for, or null if this reader does not know it.
   *
   * @param model the handler's parameter that was being bound, if that is known
   */
  @Nullable RequestViolation read(ObjectError error, @Nullable MethodParameter model);
}
