package dev.errorstarter.internal.input.allviolations;

import com.fasterxml.jackson.annotation.JsonView;
import dev.errorstarter.internal.input.Places;
import dev.errorstarter.internal.input.allviolations.BodyRecordingAdvice.RecordingStream;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.wire.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import tools.jackson.databind.ObjectMapper;

/** A body that Spring MVC could not read. Its exception holds the message, and so the bytes. */
record ServletBody(
    MethodParameter parameter,
    BodyBytes bytes,
    HttpHeaders headers,
    JacksonJsonHttpMessageConverter converter,
    @Nullable WebBindingInitializer initializer)
    implements RecordedBody {

  static @Nullable RecordedBody find(
      Throwable link, FailureContext context, RequestMappingHandlerAdapter adapter) {
    if (!(link instanceof HttpMessageNotReadableException unreadable)
        || InputQuotingExceptions.isOfResponse(unreadable)) {
      return null;
    }
    try {
      HttpInputMessage message = unreadable.getHttpInputMessage();
      for (MethodParameter parameter :
          Places.parameters(context, one -> Places.isIn(Place.POINTER, one))) {
        Object converter =
            adapter.getMessageConverters().stream()
                .filter(
                    one ->
                        one.canRead(
                            typeOf(parameter).toClass(), message.getHeaders().getContentType()))
                .findFirst()
                .orElse(null);
        if (converter instanceof JacksonJsonHttpMessageConverter json) {
          return new ServletBody(
              parameter,
              bytesOf(message.getBody()),
              message.getHeaders(),
              json,
              adapter.getWebBindingInitializer());
        }
      }
      return null;
    } catch (IOException | IllegalStateException cannotBeReadAgain) {
      return null;
    }
  }

  /** An advice of the app's may have made another body, which it mostly holds in memory. */
  private static BodyBytes bytesOf(InputStream body) throws IOException {
    if (body instanceof RecordingStream recording) {
      return recording.readRest();
    }
    body.reset();
    return new RecordingStream(body).readRest();
  }

  @Override
  public ObjectMapper mapper() {
    return converter.getMapper();
  }

  @Override
  public @Nullable Object read(byte[] json) {
    JsonView view = parameter.getParameterAnnotation(JsonView.class);
    try {
      return converter.read(
          typeOf(parameter),
          new BodyRecordingAdvice.Message(headers, new ByteArrayInputStream(json)),
          view != null ? Map.of(JsonView.class.getName(), view.value()[0]) : null);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static ResolvableType typeOf(MethodParameter parameter) {
    ResolvableType type = ResolvableType.forMethodParameter(parameter);
    return type.toClass() == Optional.class || HttpEntity.class.isAssignableFrom(type.toClass())
        ? type.getNested(2)
        : type;
  }
}
