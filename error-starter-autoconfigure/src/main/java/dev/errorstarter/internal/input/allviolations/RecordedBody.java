package dev.errorstarter.internal.input.allviolations;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebBindingInitializer;
import tools.jackson.databind.ObjectMapper;

/** A JSON body that a web stack has recorded while it was read, and the means to read it again. */
interface RecordedBody {
  /** The most that is kept of a body. */
  int MAX_BYTES = 64 * 1024;

  /** Finds the body that a failure is about, on one web stack. */
  interface Finder {
    @Nullable RecordedBody find(Throwable link, FailureContext context);
  }

  /** Returns the handler's parameter that was to receive the body. */
  MethodParameter parameter();

  /** Returns the bytes, of which some may not have been read yet. Call it only after a failure. */
  BodyBytes bytes();

  /** Returns the mapper of the converter or decoder that read the body. */
  ObjectMapper mapper();

  /** Reads other bytes in the way that this body was read, and throws what that read throws. */
  @Nullable Object read(byte[] json);

  /** Returns what gives the handler's binders their validator and message codes. */
  @Nullable WebBindingInitializer initializer();
}
