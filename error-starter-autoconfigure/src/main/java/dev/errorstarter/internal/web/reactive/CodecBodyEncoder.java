package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.pipeline.write.BodyEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Encoder;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageWriter;

/** Encodes a body with the first of WebFlux's encoders that can write it. */
public record CodecBodyEncoder(Supplier<List<HttpMessageWriter<?>>> writers)
    implements BodyEncoder {

  @Override
  @SuppressWarnings("unchecked") // The writer has said that it takes this class.
  public boolean encode(Object body, MediaType type, OutputStream out) throws IOException {
    ResolvableType bodyType = ResolvableType.forInstance(body);
    for (HttpMessageWriter<?> writer : writers.get()) {
      if (writer instanceof EncoderHttpMessageWriter<?> encoding
          && writer.canWrite(bodyType, type)) {
        ((Encoder<Object>) encoding.getEncoder())
            .encodeValue(body, DefaultDataBufferFactory.sharedInstance, bodyType, type, Map.of())
            .asInputStream()
            .transferTo(out);
        return true;
      }
    }
    return false;
  }
}
