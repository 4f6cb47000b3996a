package dev.errorstarter.internal.web.servlet;

import com.fasterxml.jackson.annotation.JsonView;
import dev.errorstarter.internal.input.BodyBytes;
import dev.errorstarter.internal.input.RecordedBody;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.validation.Validator;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import tools.jackson.databind.ObjectMapper;

/**
 * Records a JSON body while Spring MVC reads it. If the read fails, Spring's exception holds the
 * message, and so the record.
 */
public final class BodyRecordingAdvice extends RequestBodyAdviceAdapter {
  private final RequestMappingHandlerAdapter adapter;

  private BodyRecordingAdvice(RequestMappingHandlerAdapter adapter) {
    this.adapter = adapter;
  }

  /**
   * Spring puts the app's own advices before this one, so they see the message that they would
   * without it, and it records what they have made of the body.
   */
  public static void installIn(RequestMappingHandlerAdapter adapter) {
    adapter.setRequestBodyAdvice(List.of(new BodyRecordingAdvice(adapter)));
  }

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
    return new RecordingMessage(
        message.getHeaders(),
        new RecordingStream(message.getBody()),
        parameter,
        converterType,
        adapter);
  }

  private record RecordingMessage(
      HttpHeaders getHeaders,
      RecordingStream getBody,
      MethodParameter parameter,
      Class<?> converterType,
      RequestMappingHandlerAdapter adapter)
      implements HttpInputMessage, RecordedBody {

    @Override
    public BodyBytes bytes() {
      return getBody.readRest();
    }

    @Override
    public ObjectMapper mapper() {
      return converter().getMapper();
    }

    @Override
    public @Nullable Object read(byte[] json) {
      JsonView view = parameter.getParameterAnnotation(JsonView.class);
      try {
        return converter()
            .read(
                bodyType(),
                new Message(getHeaders, new ByteArrayInputStream(json)),
                view != null ? Map.of(JsonView.class.getName(), view.value()[0]) : null);
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    }

    @Override
    public @Nullable Validator validator() {
      return adapter.getWebBindingInitializer() instanceof ConfigurableWebBindingInitializer binders
          ? binders.getValidator()
          : null;
    }

    private ResolvableType bodyType() {
      ResolvableType type = ResolvableType.forMethodParameter(parameter);
      return type.toClass() == Optional.class || HttpEntity.class.isAssignableFrom(type.toClass())
          ? type.getNested(2)
          : type;
    }

    /** Spring tells an advice only the class of the converter that it chose. */
    private JacksonJsonHttpMessageConverter converter() {
      return adapter.getMessageConverters().stream()
          .filter(converter -> converter.getClass() == converterType)
          .map(JacksonJsonHttpMessageConverter.class::cast)
          .filter(converter -> converter.canRead(bodyType(), getHeaders.getContentType()))
          .findFirst()
          .orElseThrow();
    }
  }

  private record Message(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

  private static final class RecordingStream extends InputStream {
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
