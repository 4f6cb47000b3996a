package dev.errorstarter.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.security.web.server.util.matcher.ServerWebExchangeMatchers.pathMatchers;

import dev.errorstarter.ErrorWithStatusCode;
import java.time.Duration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.security.config.annotation.web.reactive.EnableWebFluxSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.MapReactiveUserDetailsService;
import org.springframework.security.oauth2.jwt.NimbusReactiveJwtDecoder;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

/** The layers of a WebFlux app that can fail, on the same paths as the servlet app's. */
@EnableWebFluxSecurity
@EnableReactiveMethodSecurity
@Configuration(proxyBeanMethods = false)
class ReactiveLayers {
  @Bean
  @Order(1)
  SecurityWebFilterChain bearer(ServerHttpSecurity http) {
    return http.securityMatcher(pathMatchers("/bearer"))
        .authorizeExchange(all -> all.anyExchange().hasAuthority("SCOPE_read"))
        .oauth2ResourceServer(
            server ->
                server.jwt(
                    jwt ->
                        jwt.jwtDecoder(NimbusReactiveJwtDecoder.withSecretKey(Tokens.KEY).build())))
        .build();
  }

  @Bean
  @Order(2)
  SecurityWebFilterChain form(ServerHttpSecurity http) {
    return http.securityMatcher(pathMatchers("/form-login/**"))
        .authorizeExchange(all -> all.anyExchange().permitAll())
        .formLogin(login -> login.loginPage("/login"))
        .build();
  }

  @Bean
  @Order(3)
  SecurityWebFilterChain ownEntryPoint(ServerHttpSecurity http) {
    return http.securityMatcher(pathMatchers("/entry-point"))
        .authorizeExchange(all -> all.anyExchange().authenticated())
        .exceptionHandling(
            handling ->
                handling.authenticationEntryPoint(
                    (exchange, refusal) -> {
                      exchange.getResponse().setRawStatusCode(401);
                      return exchange.getResponse().writeWith(text("mine", exchange.getResponse()));
                    }))
        .build();
  }

  @Bean
  SecurityWebFilterChain basic(ServerHttpSecurity http) {
    return http.authorizeExchange(
            all -> all.pathMatchers("/admin").hasRole("ADMIN").anyExchange().permitAll())
        .cors(cors -> cors.configurationSource(exchange -> Tokens.corsRules()))
        .csrf(csrf -> csrf.requireCsrfProtectionMatcher(pathMatchers("/csrf")))
        .httpBasic(Customizer.withDefaults())
        .build();
  }

  @Bean
  MapReactiveUserDetailsService users() {
    return new MapReactiveUserDetailsService(Tokens.USER);
  }

  @Bean
  RouterFunction<?> functional() {
    return RouterFunctions.route()
        .GET("/functional", request -> Mono.error(new ErrorWithStatusCode(409, "From a function")))
        .build();
  }

  @Bean
  WebFilter failingFilter() {
    return (exchange, chain) ->
        switch (exchange.getRequest().getPath().pathWithinApplication().value()) {
          case "/filter/coded" ->
              Mono.error(
                  new ErrorWithStatusCode(429, "Slow down")
                      .withRetryAfter(Duration.ofMillis(1500)));
          case "/filter/boom" -> throw new IllegalStateException("SECRET");
          default -> chain.filter(exchange);
        };
  }

  private static Mono<DataBuffer> text(String text, ServerHttpResponse response) {
    return Mono.just(response.bufferFactory().wrap(text.getBytes(UTF_8)));
  }

  @RestController
  static class Handlers {
    @GetMapping({"/guarded", "/form-login/guarded"})
    @PreAuthorize("hasRole('ADMIN')")
    public Mono<String> guarded() {
      return Mono.just("in");
    }

    @GetMapping("/download")
    public Mono<Void> download(ServerHttpResponse response) {
      response.getHeaders().set("Content-Type", "text/csv");
      response.getHeaders().set("Content-Disposition", "attachment");
      response.getHeaders().setETag("\"1\"");
      response.getHeaders().setCacheControl("max-age=600");
      return Mono.error(new IllegalStateException("SECRET"));
    }

    @GetMapping("/half")
    public Mono<Void> half(ServerHttpResponse response) {
      return response.writeWith(
          text("row", response)
              .concatWith(
                  Mono.delay(Duration.ofMillis(50))
                      .then(Mono.error(new IllegalStateException("SECRET")))));
    }
  }
}
