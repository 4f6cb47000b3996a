package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.pipeline.write.ResponseFormat;
import dev.errorstarter.internal.pipeline.write.ResponseHeaders;
import dev.errorstarter.internal.web.FailedPages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.handler.ExceptionHandlingWebHandler;
import org.springframework.web.server.i18n.LocaleContextResolver;
import reactor.core.publisher.Mono;

/** Answers every failure that leaves the filters and handlers of a WebFlux app. */
public record ProblemWebExceptionHandler(
    ProblemPipeline pipeline, ReactivePages pages, @Nullable LocaleContextResolver locales)
    implements ErrorWebExceptionHandler, Ordered, CurrentRequestFinder {

  @Override
  public @Nullable FailureContext find(@Nullable Object exchange) {
    return exchange instanceof ServerWebExchange web
        ? new ReactiveFailureContext(web, locales)
        : null;
  }

  /** Decides without reporting, for a filter that has to know who will answer the failure. */
  public Decision decide(Throwable error, ServerWebExchange exchange) {
    return pipeline.decide(error, new ReactiveFailureContext(exchange, locales));
  }

  /**
   * This is the order of Boot's own handler: after the app's, and before Spring's, which sends no
   * body.
   */
  @Override
  public int getOrder() {
    return -1;
  }

  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable error) {
    if (NettyConnections.mayBeResetOf(exchange.getResponse(), error)) {
      return NettyConnections.asAbortIfClosing(exchange.getResponse(), error)
          .flatMap(failure -> send(decide(failure, exchange), exchange));
    }
    return send(decide(error, exchange), exchange);
  }

  /**
   * Answers a request that a filter has ended with a status. See {@link
   * ProblemPipeline#decideStatus}.
   */
  public Mono<Void> handleStatus(
      ServerWebExchange exchange,
      int status,
      @Nullable Throwable cause,
      @Nullable Decision passedToFilters) {
    FailureContext context = new ReactiveFailureContext(exchange, locales);
    return send(pipeline.decideStatus(status, null, cause, passedToFilters, context), exchange);
  }

  private Mono<Void> send(Decision decision, ServerWebExchange exchange) {
    // Spring would mark the span for a 4xx too; the reporters do it for a 5xx.
    exchange.getAttributes().remove(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION);
    ProblemResponse answer = pipeline.respond(decision);
    if (answer.contentType() == null) {
      exchange.getAttributes().put(BareStatusResponse.MEANT_TO_BE_EMPTY, true);
    }
    ServerHttpResponse response = exchange.getResponse();
    if (decision.endsEventStream()) {
      return NettyConnections.closeAfter(answer.asEvent(), response);
    } else if (response.isCommitted()) {
      return decision.role() == Classification.Role.CLIENT_DISCONNECTED
          ? Mono.empty()
          : abort(response);
    } else if (NettyConnections.isAnsweredByServer(response)) {
      return Mono.empty();
    }
    start(answer, response);
    if (answer.format() != ResponseFormat.HTML) {
      return write(answer, exchange);
    }
    return pages
        .render(answer, decision.thrown(), exchange)
        .onErrorResume(
            failure -> {
              FailedPages.log(failure);
              return Mono.just(response.isCommitted());
            })
        .flatMap(rendered -> rendered ? Mono.empty() : write(answer, exchange));
  }

  private static void start(ProblemResponse answer, ServerHttpResponse response) {
    HttpHeaders headers = response.getHeaders();
    // Netty collects the names anew at each call, even for their number, so they are read once.
    List<String> names = new ArrayList<>();
    headers.headerNames().forEach(names::add);
    for (String name : names) {
      String value = String.join(", ", headers.getOrEmpty(name));
      String keptValue = ResponseHeaders.keptValue(name, value, answer.problemStatus());
      if (keptValue == null) {
        headers.remove(name);
      } else if (!keptValue.equals(value)) {
        headers.set(name, keptValue);
      }
    }
    response.setRawStatusCode(answer.status());
    answer
        .headers()
        .forEach(
            (name, values) -> {
              if (!ResponseHeaders.isAdditive(name)) {
                headers.remove(name);
              }
              headers.addAll(name, values);
            });
  }

  private static Mono<Void> write(ProblemResponse answer, ServerWebExchange exchange) {
    ServerHttpResponse response = exchange.getResponse();
    if (answer.contentType() == null) {
      return response.setComplete();
    }
    response.getHeaders().set(HttpHeaders.CONTENT_TYPE, answer.contentType());
    response.getHeaders().setContentLength(answer.body().length);
    if (HttpMethod.HEAD.equals(exchange.getRequest().getMethod())) {
      return response.setComplete();
    }
    return response.writeWith(Mono.just(response.bufferFactory().wrap(answer.body())));
  }

  /** Breaks the transfer, so that half a body cannot pass for a whole one. */
  private static Mono<Void> abort(ServerHttpResponse response) {
    if (NettyConnections.close(response)) {
      return Mono.empty();
    }
    return Mono.error(
        new IllegalStateException("The response failed after it began; the cause is logged"));
  }
}
