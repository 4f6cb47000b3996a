package dev.errorstarter.internal.web.reactive;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.web.CatchAllHandlers;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.http.MediaType;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.accept.HeaderContentTypeResolver;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.InvocableHandlerMethod;
import org.springframework.web.reactive.result.method.annotation.ModelMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.PrincipalMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestAttributeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ServerWebExchangeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.WebSessionMethodArgumentResolver;
import org.springframework.web.server.NotAcceptableStatusException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The advices that {@link CodedErrorAdvice} stands in front of. */
final class AppAdvices {

  private static final Logger LOG = LoggerFactory.getLogger(AppAdvices.class);

  private final List<ControllerAdviceBean> advices;
  private final List<HandlerResultHandler> resultHandlers;
  private final List<HandlerMethodArgumentResolver> argumentResolvers;

  AppAdvices(ApplicationContext context) {
    ReactiveAdapterRegistry adapters = ReactiveAdapterRegistry.getSharedInstance();
    this.advices =
        ControllerAdviceBean.findAnnotatedBeans(context).stream()
            .filter(advice -> advice.getBeanType() != CodedErrorAdvice.class)
            .toList();
    this.resultHandlers =
        context.getBeanProvider(HandlerResultHandler.class).orderedStream().toList();
    this.argumentResolvers =
        List.of(
            new RequestHeaderMethodArgumentResolver(null, adapters),
            new RequestAttributeMethodArgumentResolver(null, adapters),
            new ModelMethodArgumentResolver(adapters),
            new ServerWebExchangeMethodArgumentResolver(adapters),
            new PrincipalMethodArgumentResolver(adapters),
            new WebSessionMethodArgumentResolver(adapters));
  }

  /** Returns the handler that Spring would choose among them, or null. */
  @Nullable InvocableHandlerMethod handlerFor(Throwable error, ServerWebExchange exchange) {
    Class<?> controller =
        exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                instanceof HandlerMethod method
            ? method.getBeanType()
            : null;
    for (ControllerAdviceBean advice : advices) {
      for (MediaType type : acceptedTypes(exchange)) {
        ExceptionHandlerMappingInfo mapping =
            CatchAllHandlers.methodsOf(requireNonNull(advice.getBeanType()))
                .resolveExceptionMapping(error, type);
        if (mapping != null && advice.isApplicableToBeanType(controller)) {
          return new InvocableHandlerMethod(advice.resolveBean(), mapping.getHandlerMethod());
        }
      }
    }
    return null;
  }

  private static List<MediaType> acceptedTypes(ServerWebExchange exchange) {
    try {
      return new HeaderContentTypeResolver().resolveMediaTypes(exchange);
    } catch (NotAcceptableStatusException unreadable) {
      return List.of(MediaType.ALL);
    }
  }

  /** Calls the handler, and sends its result. If it fails, the error itself goes on. */
  Mono<Void> call(InvocableHandlerMethod handler, Throwable error, ServerWebExchange exchange) {
    Object controller = exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
    Object[] given = Stream.concat(Causes.visible(error), Stream.ofNullable(controller)).toArray();
    handler.setArgumentResolvers(argumentResolvers);
    return handler
        .invoke(exchange, new BindingContext(), given)
        .onErrorMap(
            failure -> {
              if (!Causes.anyVisible(error, failure::equals)) {
                LOG.warn("The exception handler {} failed", handler, failure);
              }
              return error;
            })
        .flatMap(
            result ->
                resultHandlers.stream()
                    .filter(candidate -> candidate.supports(result))
                    .findFirst()
                    .map(chosen -> chosen.handleResult(exchange, result))
                    .orElseGet(() -> Mono.error(error)));
  }
}
