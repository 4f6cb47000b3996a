package dev.errorstarter.internal.input.allviolations;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Records a JSON body while Spring MVC reads it. It comes first and wraps only Spring's own
 * message, so an advice of the app's gets back the very message that it has seen or made.
 */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
final class BodyRecordingAdvice extends RequestBodyAdviceAdapter {
  record Message(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

  @Override
  public boolean supports(
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converterType) {
    return JacksonJsonHttpMessageConverter.class.isAssignableFrom(converterType);
  }

  @Override
  public HttpInputMessage beforeBodyRead(
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converterType)
      throws IOException {
    return message.getClass().getPackage().equals(RequestBodyAdviceAdapter.class.getPackage())
        ? new Message(message.getHeaders(), new RecordingStream(message.getBody()))
        : message;
  }

  static final class RecordingStream extends InputStream {
    private final InputStream source;
    private final BodyBytes bytes = new BodyBytes();

    RecordingStream(InputStream source) {
      this.source = source;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) > 0 ? one[0] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = source.read(target, offset, length);
      if (count > 0) {
        bytes.append(target, offset, count);
      }
      return count;
    }

    @Override
    public int available() throws IOException {
      return source.available();
    }

    /** Jackson stops reading at the first mistake, which may be long before the end. */
    BodyBytes readRest() {
      byte[] buffer = new byte[4096];
      try {
        while (!bytes.isTruncated()) {
          if (read(buffer, 0, buffer.length) < 0) {
            break;
          }
        }
        return bytes;
      } catch (IOException clientLeft) {
        return bytes;
      }
    }
  }
}
