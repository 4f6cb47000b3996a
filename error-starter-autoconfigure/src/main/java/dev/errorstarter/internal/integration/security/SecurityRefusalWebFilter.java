package dev.errorstarter.internal.integration.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.web.reactive.BareStatusResponse;
import dev.errorstarter.internal.web.reactive.ProblemWebExceptionHandler;
import org.reactivestreams.Publisher;
import org.springframework.core.Ordered;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Gives Spring Security's refusals a problem body. Security ends a refused request itself, with no
 * body or with the words "Access Denied"; any other body stays. Only Security sees the decorated
 * response.
 */
public final class SecurityRefusalWebFilter implements WebFilter, Ordered {

  private static final String IN_HANDLER = SecurityRefusalWebFilter.class.getName() + ".inHandler";
  private static final String ACCESS_DENIED = "Access Denied";

  private static final String REFUSAL = SecurityRefusalWebFilter.class.getName() + ".refusal";

  private final ProblemWebExceptionHandler problems;

  public SecurityRefusalWebFilter(ProblemWebExceptionHandler problems) {
    this.problems = problems;
  }

  /** Just outside Spring Security, whose order is -100. */
  @Override
  public int getOrder() {
    return -101;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    return new Decorator(exchange).filter(chain);
  }

  /**
   * Just inside Security: it gives the app the server's own response back, unless the app fails.
   */
  public static final class Inner implements WebFilter, Ordered {

    private final ProblemWebExceptionHandler problems;

    public Inner(ProblemWebExceptionHandler problems) {
      this.problems = problems;
    }

    @Override
    public int getOrder() {
      return -99;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
      exchange.getAttributes().put(IN_HANDLER, true);
      return chain
          .filter(
              exchange.getResponse() instanceof Decorator decorator
                  ? exchange.mutate().response(decorator.getDelegate()).build()
                  : exchange)
          .onErrorResume(error -> forSecurity(error, exchange));
    }

    /**
     * On WebFlux, Spring Security does not look at causes, so a refusal that decides is unwrapped.
     */
    private Mono<Void> forSecurity(Throwable error, ServerWebExchange exchange) {
      Throwable refusal =
          Errors.stream(error).filter(SecurityClassifier::isRefusal).findFirst().orElse(null);
      boolean decides =
          refusal != null
              && problems.decide(error, exchange).role() == Classification.Role.FOR_FILTERS;
      if (!decides && SecurityClassifier.isRefusal(error)) {
        // The app has mapped it, and Security would answer it all the same.
        return problems.handle(exchange, error);
      }
      exchange.getAttributes().remove(IN_HANDLER);
      if (decides) {
        exchange.getAttributes().put(REFUSAL, error);
      }
      return Mono.error(decides ? requireNonNull(refusal) : error);
    }
  }

  private final class Decorator extends BareStatusResponse {
    Decorator(ServerWebExchange exchange) {
      super(exchange);
    }

    @Override
    public Mono<Void> setComplete() {
      return Mono.defer(() -> needsProblem() ? sendProblem() : getDelegate().setComplete());
    }

    @Override
    public Mono<Void> writeWith(Publisher<? extends DataBuffer> body) {
      if (!(body instanceof Mono<? extends DataBuffer> single)
          || !needsProblem()
          || !MediaType.TEXT_PLAIN.equals(getHeaders().getContentType())) {
        return super.writeWith(body);
      }
      return single.flatMap(
          buffer -> {
            if (buffer.readableByteCount() != ACCESS_DENIED.length()
                || !buffer.toString(UTF_8).equals(ACCESS_DENIED)) {
              return getDelegate().writeWith(Mono.just(buffer));
            }
            DataBufferUtils.release(buffer);
            return sendProblem();
          });
    }

    @Override
    protected boolean needsProblem() {
      int status = status();
      return (status == 400 || status == 401 || status == 403)
          && !isCommitted()
          && exchange.getAttribute(IN_HANDLER) == null;
    }

    @Override
    protected Mono<Void> sendProblem() {
      boolean sentCredentials =
          exchange.getRequest().getHeaders().containsHeader(HttpHeaders.AUTHORIZATION);
      return problems.handleStatus(
          exchange,
          status(),
          RefusalCauses.of(status(), exchange.getAttribute(REFUSAL), sentCredentials));
    }
  }
}
