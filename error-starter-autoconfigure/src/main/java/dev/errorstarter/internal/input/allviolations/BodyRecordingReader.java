package dev.errorstarter.internal.input.allviolations;

import dev.errorstarter.internal.pipeline.decide.FailureContext;
import java.util.ArrayList;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.codec.Hints;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.support.WebBindingInitializer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;
import tools.jackson.databind.ObjectMapper;

/** Records a JSON body while WebFlux decodes it, and leaves it on the request if that fails. */
final class BodyRecordingReader extends DecoderHttpMessageReader<Object> {
  private static final String ATTRIBUTE = RecordedBody.class.getName();

  private final JacksonJsonDecoder decoder;
  private final RequestMappingHandlerAdapter adapter;

  private BodyRecordingReader(JacksonJsonDecoder decoder, RequestMappingHandlerAdapter adapter) {
    super(decoder);
    this.decoder = decoder;
    this.adapter = adapter;
  }

  /**
   * Replaces Spring's readers for Jackson in WebFlux's handler adapter. A subclass that the app
   * wrote stays as it is.
   */
  static void installIn(Object bean) {
    if (!(bean instanceof RequestMappingHandlerAdapter adapter)) {
      return;
    }
    adapter.setMessageReaders(
        adapter.getMessageReaders().stream()
            .<HttpMessageReader<?>>map(
                reader ->
                    reader.getClass() == DecoderHttpMessageReader.class
                            && ((DecoderHttpMessageReader<?>) reader).getDecoder()
                                instanceof JacksonJsonDecoder json
                        ? new BodyRecordingReader(json, adapter)
                        : reader)
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  static @Nullable RecordedBody find(Throwable link, FailureContext context) {
    return link instanceof ServerWebInputException bad
            && bad.getCause() instanceof DecodingException
            && context.attribute(ATTRIBUTE) instanceof RecordedBody body
            && bad.getMethodParameter() != null
            && bad.getMethodParameter().getParameterIndex() == body.parameter().getParameterIndex()
        ? body
        : null;
  }

  @Override
  public Mono<Object> readMono(
      ResolvableType actualType,
      ResolvableType elementType,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    if (!(actualType.getSource() instanceof MethodParameter parameter)) {
      return super.readMono(actualType, elementType, request, response, hints);
    }
    MediaType contentType = getContentType(request);
    Map<String, Object> allHints =
        Hints.merge(hints, getReadHints(actualType, elementType, request, response));
    BodyBytes bytes = new BodyBytes();
    return decoder
        .decodeToMono(request.getBody().doOnNext(bytes::append), elementType, contentType, allHints)
        .doOnError(
            DecodingException.class,
            failure ->
                request
                    .getAttributes()
                    .put(
                        ATTRIBUTE,
                        new Body(this, parameter, bytes, elementType, contentType, allHints)));
  }

  private record Body(
      BodyRecordingReader reader,
      MethodParameter parameter,
      BodyBytes bytes,
      ResolvableType type,
      @Nullable MediaType contentType,
      Map<String, Object> hints)
      implements RecordedBody {

    @Override
    public ObjectMapper mapper() {
      return reader.decoder.getMapper();
    }

    @Override
    public @Nullable Object read(byte[] json) {
      return reader.decoder.decode(
          DefaultDataBufferFactory.sharedInstance.wrap(json), type, contentType, hints);
    }

    @Override
    public @Nullable WebBindingInitializer initializer() {
      return reader.adapter.getWebBindingInitializer();
    }
  }
}
