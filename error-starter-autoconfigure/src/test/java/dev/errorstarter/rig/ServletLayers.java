package dev.errorstarter.rig;

import dev.errorstarter.ErrorWithStatusCode;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;

/** The layers of a servlet app that can fail. The error path is secured, as in many apps. */
@EnableMethodSecurity
@Configuration(proxyBeanMethods = false)
class ServletLayers implements WebMvcConfigurer {
  @Bean
  @Order(1)
  SecurityFilterChain bearer(HttpSecurity http) {
    return http.securityMatcher("/bearer")
        .authorizeHttpRequests(all -> all.anyRequest().hasAuthority("SCOPE_read"))
        .oauth2ResourceServer(
            server ->
                server.jwt(jwt -> jwt.decoder(NimbusJwtDecoder.withSecretKey(Tokens.KEY).build())))
        .build();
  }

  @Bean
  @Order(2)
  SecurityFilterChain form(HttpSecurity http) {
    return http.securityMatcher("/form-login/**")
        .authorizeHttpRequests(all -> all.anyRequest().permitAll())
        .formLogin(login -> login.loginPage("/login"))
        .build();
  }

  @Bean
  @Order(3)
  SecurityFilterChain ownEntryPoint(HttpSecurity http) {
    return http.securityMatcher("/entry-point")
        .authorizeHttpRequests(all -> all.anyRequest().authenticated())
        .exceptionHandling(
            handling ->
                handling.authenticationEntryPoint(
                    (request, response, refusal) -> {
                      response.setStatus(401);
                      response.getWriter().write("mine");
                    }))
        .build();
  }

  @Bean
  SecurityFilterChain basic(HttpSecurity http) {
    return http.authorizeHttpRequests(
            all ->
                all.requestMatchers("/admin", "/error", "/moved")
                    .hasRole("ADMIN")
                    .anyRequest()
                    .permitAll())
        .cors(cors -> cors.configurationSource(request -> Tokens.corsRules()))
        .csrf(
            csrf ->
                csrf.requireCsrfProtectionMatcher(
                    request -> request.getRequestURI().equals("/csrf")))
        .httpBasic(Customizer.withDefaults())
        .build();
  }

  @Bean
  InMemoryUserDetailsManager users() {
    return new InMemoryUserDetailsManager(Tokens.USER);
  }

  @Bean
  RouterFunction<?> functional() {
    return RouterFunctions.route()
        .GET(
            "/functional",
            request -> {
              throw new ErrorWithStatusCode(409, "From a function");
            })
        .build();
  }

  @Bean
  Filter failingFilter() {
    return (request, response, chain) -> {
      switch (((HttpServletRequest) request).getServletPath()) {
        case "/filter/coded" ->
            throw new ErrorWithStatusCode(429, "Slow down").withRetryAfter(Duration.ofMillis(1500));
        case "/filter/boom" -> throw new IllegalStateException("SECRET");
        case "/send-error" -> ((HttpServletResponse) response).sendError(423, "SECRET");
        case "/boom/encoded", "/orders/404" -> {
          ((HttpServletResponse) response).setHeader("Content-Encoding", "identity");
          chain.doFilter(request, response);
        }
        default -> chain.doFilter(request, response);
      }
    };
  }

  /** Outside every other filter, so that only the container's error dispatch is left. */
  @Bean
  FilterRegistrationBean<Filter> outermostFilter() {
    FilterRegistrationBean<Filter> registration =
        new FilterRegistrationBean<>(
            (request, response, chain) -> {
              throw new ErrorWithStatusCode(409, "From outside");
            });
    registration.addUrlPatterns("/filter/outermost");
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
    return registration;
  }

  @Override
  public void addInterceptors(InterceptorRegistry interceptors) {
    interceptors
        .addInterceptor(
            new HandlerInterceptor() {
              @Override
              public boolean preHandle(
                  HttpServletRequest request, HttpServletResponse response, Object handler) {
                throw new ErrorWithStatusCode(428, "From an interceptor");
              }
            })
        .addPathPatterns("/boom/intercepted");
  }

  @RestController
  static class Handlers {
    @GetMapping({"/guarded", "/form-login/guarded"})
    @PreAuthorize("hasRole('ADMIN')")
    public String guarded() {
      return "in";
    }

    @GetMapping("/range")
    public void range(HttpServletResponse response) throws IOException {
      response.setHeader("Content-Range", "bytes */6");
      response.sendError(416);
    }

    @GetMapping("/slow")
    public DeferredResult<String> slow() {
      return new DeferredResult<>(20L);
    }

    @GetMapping("/download")
    public void download(HttpServletResponse response) throws IOException {
      response.setContentType("text/csv");
      response.setHeader("Content-Disposition", "attachment");
      response.setHeader("ETag", "\"1\"");
      response.setHeader("Content-Encoding", "gzip");
      response.setHeader("Cache-Control", "max-age=600");
      response.getWriter().write("SECRET");
      throw new IllegalStateException("SECRET");
    }

    @GetMapping("/half")
    public void half(HttpServletResponse response) throws IOException {
      response.getOutputStream().print("row");
      response.flushBuffer();
      throw new IllegalStateException("SECRET");
    }
  }
}
