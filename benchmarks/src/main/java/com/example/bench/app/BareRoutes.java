package com.example.bench.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import reactor.core.publisher.Mono;

/** What a throw costs with no error handling to speak of: any exception gets ready-made bytes. */
@RestController
class BareRoutes {
  @GetMapping("/error/{id}")
  byte[] error(@PathVariable long id) {
    throw new IllegalStateException();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class OnServlet implements WebMvcConfigurer {
    @Override
    public void configureHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
      resolvers.add(
          (request, response, handler, error) -> {
            response.setStatus(404);
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.setContentLength(Shop.BODY.length);
            try {
              response.getOutputStream().write(Shop.BODY);
            } catch (IOException failure) {
              throw new UncheckedIOException(failure);
            }
            return new ModelAndView();
          });
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  static class OnReactive {
    @Bean
    @Order(-2)
    WebExceptionHandler readyBytes() {
      return (exchange, error) -> {
        ServerHttpResponse response = exchange.getResponse();
        response.setRawStatusCode(404);
        response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        response.getHeaders().setContentLength(Shop.BODY.length);
        return response.writeWith(Mono.just(response.bufferFactory().wrap(Shop.BODY)));
      };
    }
  }
}
