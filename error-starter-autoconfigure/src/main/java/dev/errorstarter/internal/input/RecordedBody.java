package dev.errorstarter.internal.input;

import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.Validator;
import tools.jackson.databind.ObjectMapper;

/** A JSON body that a web stack has recorded while it was read, and the means to read it again. */
public interface RecordedBody {
  /** The most that is kept of a body. */
  int MAX_BYTES = 64 * 1024;

  /** The request attribute under which WebFlux keeps a body that could not be decoded. */
  String ATTRIBUTE = RecordedBody.class.getName();

  /** Returns the handler's parameter that was to receive the body. */
  MethodParameter parameter();

  /** Returns the bytes, of which some may not have been read yet. Call it only after a failure. */
  BodyBytes bytes();

  /** Returns the mapper of the converter or decoder that read the body. */
  ObjectMapper mapper();

  /** Reads other bytes in the way that this body was read, and throws what that read throws. */
  @Nullable Object read(byte[] json);

  /** Returns the validator that Spring gives to the handler's binders. */
  @Nullable Validator validator();
}
