package dev.errorstarter.internal.pipeline.write;

import java.io.IOException;
import java.io.OutputStream;
import org.springframework.http.MediaType;

/** A bean that encodes the body of a {@code ProblemRenderer} as the app's web stack would. */
@FunctionalInterface
public interface BodyEncoder {

  /** Returns false, having written nothing, if the app has no converter for this body and type. */
  boolean encode(Object body, MediaType type, OutputStream out) throws IOException;
}
