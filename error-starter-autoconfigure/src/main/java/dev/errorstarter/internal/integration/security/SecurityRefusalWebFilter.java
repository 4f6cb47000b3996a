package dev.errorstarter.internal.integration.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.Decision;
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
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Gives Spring Security's refusals a problem body. Security ends a refused request itself, with no
 * body or with the words "Access Denied"; any other body stays. Only Security sees the decorated
 * response.
 */
public final class SecurityRefusalWebFilter implements WebFilter, Ordered {

  /** The exchange attribute that says: Security has let the request through to the app. */
  private static final String IN_HANDLER = SecurityRefusalWebFilter.class.getName() + ".inHandler";

  private static final String ACCESS_DENIED = "Access Denied";

  /** The exchange attribute with the decision for a failure that was left to Security. */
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
   * Runs just inside Security. It gives the app the server's own response back, and prepares a
   * failure of the app's for Security.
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
          Causes.visible(error).filter(SecurityClassifier::isRefusal).findFirst().orElse(null);
      Decision decision = refusal != null ? problems.decide(error, exchange) : null;
      if (refusal == null || decision == null) {
        return rethrow(error, exchange);
      }
      boolean mappedTo401 =
          decision.status() == 401 && SecurityClassifier.isRefusal(decision.source());
      if (decision.role() != Classification.Role.FOR_FILTERS && !mappedTo401) {
        // The app has mapped it, or has wrapped it in an error of its own. Security must not
        // answer.
        return SecurityClassifier.isRefusal(error)
            ? problems.handle(exchange, error)
            : rethrow(error, exchange);
      }
      exchange.getAttributes().put(REFUSAL, decision);
      return rethrow(refusal, exchange);
    }

    private static Mono<Void> rethrow(Throwable error, ServerWebExchange exchange) {
      exchange.getAttributes().remove(IN_HANDLER);
      return Mono.error(error);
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
      if (isOnlyAskedForChallenge() && needsProblem()) {
        return Flux.from(body)
            .doOnNext(DataBufferUtils::release)
            .then(Mono.defer(this::sendProblem));
      }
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
    protected boolean hasStatusToAnswer() {
      int status = status();
      return (status == 400 || status == 401 || status == 403 || isOnlyAskedForChallenge())
          && exchange.getAttribute(IN_HANDLER) == null;
    }

    /**
     * A failure that the app has mapped to a 401 gets Security's challenge, but never its redirect.
     */
    private boolean isOnlyAskedForChallenge() {
      Decision passed = exchange.getAttribute(REFUSAL);
      return passed != null && passed.role() != Classification.Role.FOR_FILTERS;
    }

    @Override
    protected Mono<Void> sendProblem() {
      Decision passed = exchange.getAttribute(REFUSAL);
      if (passed != null && isOnlyAskedForChallenge()) {
        return problems.handle(exchange, passed.thrown());
      }
      boolean sentCredentials =
          exchange.getRequest().getHeaders().containsHeader(HttpHeaders.AUTHORIZATION);
      Throwable cause =
          RefusalCauses.of(status(), passed != null ? passed.thrown() : null, sentCredentials);
      return problems.handleStatus(exchange, status(), cause, passed);
    }
  }
}
