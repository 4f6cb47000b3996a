package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.write.BodyEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Encodes a body with the first of Spring MVC's message converters that can write it. */
public record ConverterBodyEncoder(Supplier<List<HttpMessageConverter<?>>> converters)
    implements BodyEncoder {

  @Override
  @SuppressWarnings("unchecked") // The converter has said that it takes this class.
  public boolean encode(Object body, MediaType type, OutputStream out) throws IOException {
    for (HttpMessageConverter<?> converter : converters.get()) {
      if (converter.canWrite(body.getClass(), type)) {
        ((HttpMessageConverter<Object>) converter)
            .write(body, type, new Output(new HttpHeaders(), out));
        return true;
      }
    }
    return false;
  }

  private record Output(HttpHeaders getHeaders, OutputStream getBody)
      implements HttpOutputMessage {}
}
