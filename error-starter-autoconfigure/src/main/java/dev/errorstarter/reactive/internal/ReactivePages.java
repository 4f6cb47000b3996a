package dev.errorstarter.reactive.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.problem.internal.Answer;
import java.util.LinkedHashMap;
import java.util.List;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.boot.webflux.autoconfigure.error.AbstractErrorWebExceptionHandler;
import org.springframework.context.ApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ResourceHttpMessageWriter;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.reactive.result.view.ViewResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Renders the app's own error page, found as Boot finds it. */
public final class ReactivePages {

  private final Finder finder;
  private final ServerResponse.Context context;

  public ReactivePages(ApplicationContext application, WebProperties.Resources resources) {
    this.finder = new Finder(resources, application);
    this.context =
        new ServerResponse.Context() {
          @Override
          public List<HttpMessageWriter<?>> messageWriters() {
            return List.of(new ResourceHttpMessageWriter());
          }

          @Override
          public List<ViewResolver> viewResolvers() {
            return application.getBeanProvider(ViewResolver.class).orderedStream().toList();
          }
        };
  }

  /** Emits whether the app has a page for this answer. */
  Mono<Boolean> render(Answer answer, ServerWebExchange exchange) {
    return Flux.just(
            "error/" + answer.status(),
            "error/" + answer.status() / 100 + "xx",
            "error/error",
            "error")
        .concatMap(name -> finder.find(name, answer))
        .next()
        .flatMap(page -> page.writeTo(exchange, context).thenReturn(true))
        .defaultIfEmpty(false);
  }

  /** Boot offers its look-up of templates and static pages to subclasses only. */
  private static final class Finder extends AbstractErrorWebExceptionHandler {

    Finder(WebProperties.Resources resources, ApplicationContext application) {
      super(
          new org.springframework.boot.webflux.error.DefaultErrorAttributes(),
          resources,
          application);
    }

    Mono<ServerResponse> find(String name, Answer answer) {
      ServerResponse.BodyBuilder page =
          ServerResponse.status(answer.status())
              .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8));
      return renderErrorView(name, page, new LinkedHashMap<>(answer.pageModel()));
    }

    @Override
    protected RouterFunction<ServerResponse> getRoutingFunction(
        org.springframework.boot.webflux.error.ErrorAttributes attributes) {
      return request -> Mono.empty();
    }
  }
}
