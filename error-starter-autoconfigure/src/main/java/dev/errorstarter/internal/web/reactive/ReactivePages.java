package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import dev.errorstarter.internal.text.Statuses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.webflux.autoconfigure.error.DefaultErrorWebExceptionHandler;
import org.springframework.boot.webflux.error.ErrorAttributes;
import org.springframework.context.ApplicationContext;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ResourceHttpMessageWriter;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.reactive.result.view.ViewResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Renders the app's own error page, with Boot's look-up and the app's error attributes. */
public final class ReactivePages {
  private static final String ANSWER = ReactivePages.class.getName() + ".answer";

  private final ErrorAttributes attributes;
  private final ErrorViewFinder finder;
  private final ServerResponse.Context context;

  public ReactivePages(
      ApplicationContext application, ErrorAttributes attributes, WebProperties web) {
    this.attributes = attributes;
    this.finder = new ErrorViewFinder(attributes, web, application);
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
  @SuppressWarnings("ReferenceEquality") // Boot signals the error itself when there is no page
  Mono<Boolean> render(ProblemResponse answer, Throwable error, ServerWebExchange exchange) {
    attributes.storeErrorInformation(error, exchange);
    exchange.getAttributes().put(ANSWER, answer);
    return Mono.defer(() -> finder.find(ServerRequest.create(exchange, List.of())))
        .onErrorComplete(signalled -> signalled == error)
        .flatMap(page -> page.writeTo(exchange, context).thenReturn(true))
        .defaultIfEmpty(false);
  }

  /** Boot offers its look-up of templates and static pages to subclasses only. */
  @SuppressWarnings("NullAway") // on JDK 17 it cannot read that Boot's models take nulls
  private static final class ErrorViewFinder extends DefaultErrorWebExceptionHandler {
    ErrorViewFinder(ErrorAttributes attributes, WebProperties web, ApplicationContext application) {
      super(attributes, web.getResources(), web.getError(), application);
    }

    Mono<ServerResponse> find(ServerRequest request) {
      return renderErrorView(request);
    }

    @Override
    protected Map<String, @Nullable Object> getErrorAttributes(
        ServerRequest request, ErrorAttributeOptions options) {
      ProblemResponse answer = request.exchange().getRequiredAttribute(ANSWER);
      Map<String, @Nullable Object> model =
          new LinkedHashMap<>(super.getErrorAttributes(request, options));
      // Boot takes every exception that it does not know for a 500.
      model.put("status", answer.status());
      model.put("error", Statuses.title(answer.status()));
      answer.addTo(model);
      return model;
    }

    @Override
    protected Mono<ServerResponse> renderErrorView(
        String name, ServerResponse.BodyBuilder page, Map<String, @Nullable Object> model) {
      // As on Spring MVC, the last view may be called just "error".
      Mono<ServerResponse> found = super.renderErrorView(name, page, model);
      return name.equals("error/error")
          ? found.switchIfEmpty(Mono.defer(() -> super.renderErrorView("error", page, model)))
          : found;
    }

    /** The whitelabel page is not the app's own. */
    @Override
    protected Mono<ServerResponse> renderDefaultErrorView(
        ServerResponse.BodyBuilder page, Map<String, @Nullable Object> model) {
      return Mono.empty();
    }
  }
}
