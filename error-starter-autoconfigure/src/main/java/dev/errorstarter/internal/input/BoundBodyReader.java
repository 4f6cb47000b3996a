package dev.errorstarter.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Keeps the {@link BoundBody} of a request on WebFlux, which has no advice for bodies. */
public final class BoundBodyReader<T> implements HttpMessageReader<T> {
  private final HttpMessageReader<T> delegate;
  private final RequestMappingHandlerAdapter adapter;

  private BoundBodyReader(HttpMessageReader<T> delegate, RequestMappingHandlerAdapter adapter) {
    this.delegate = delegate;
    this.adapter = adapter;
  }

  /** Wraps the readers of a bean that is WebFlux's handler adapter, and not yet initialized. */
  public static void addTo(Object bean) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      List<HttpMessageReader<?>> readers = new ArrayList<>();
      for (HttpMessageReader<?> reader : adapter.getMessageReaders()) {
        readers.add(
            reader instanceof DecoderHttpMessageReader<?>
                ? new BoundBodyReader<>(reader, adapter)
                : reader);
      }
      adapter.setMessageReaders(readers);
    }
  }

  @Override
  public List<MediaType> getReadableMediaTypes() {
    return delegate.getReadableMediaTypes();
  }

  @Override
  public List<MediaType> getReadableMediaTypes(ResolvableType type) {
    return delegate.getReadableMediaTypes(type);
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return delegate.canRead(type, mediaType);
  }

  @Override
  public Flux<T> read(
      ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
    return delegate.read(type, message, hints);
  }

  @Override
  public Mono<T> readMono(
      ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
    return delegate.readMono(type, message, hints);
  }

  @Override
  public Flux<T> read(
      ResolvableType parameterType,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    return delegate
        .read(parameterType, type, request, response, hints)
        .doOnNext(element -> keep(element, parameterType, request));
  }

  @Override
  public Mono<T> readMono(
      ResolvableType parameterType,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    return delegate
        .readMono(parameterType, type, request, response, hints)
        .doOnNext(body -> keep(body, parameterType, request));
  }

  private void keep(Object body, ResolvableType parameterType, ServerHttpRequest request) {
    // A request that belongs to no exchange has an empty map that cannot be changed.
    if (parameterType.getSource() instanceof MethodParameter parameter
        && request.getAttributes() instanceof ConcurrentMap<String, Object> attributes) {
      attributes.put(
          BoundBody.ATTRIBUTE, new BoundBody(body, parameter, adapter.getWebBindingInitializer()));
    }
  }
}
