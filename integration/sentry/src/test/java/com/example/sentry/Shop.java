package com.example.sentry;

import dev.errorstarter.ErrorRegistry;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication.Type;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.WebFilter;

/** Routes and filters that fail, some as expected and some not. */
@RestController
class Shop {

  private static final Logger LOG = LoggerFactory.getLogger(Shop.class);

  @Autowired ErrorRegistry errors;
  @Autowired ApplicationContext context;

  @GetMapping("/bug")
  void bug() {
    throw new IllegalStateException("no stock table");
  }

  @GetMapping("/later")
  CompletableFuture<String> later() {
    return CompletableFuture.failedFuture(new ArithmeticException("no rate"));
  }

  @GetMapping("/assertion")
  void assertion() {
    throw new AssertionError("negative stock");
  }

  @GetMapping("/lookup")
  void lookup() {
    context.getBean("till");
  }

  @GetMapping("/status/{status}")
  void status(@PathVariable int status) {
    throw new ResponseStatusException(HttpStatusCode.valueOf(status), "till closed");
  }

  @GetMapping("/coded/{code}")
  void coded(@PathVariable String code) {
    throw errors.get(code);
  }

  @GetMapping("/wrapped")
  void wrapped() {
    throw new CompletionException(errors.get("SOLD_OUT"));
  }

  @GetMapping("/noted")
  void noted() {
    LOG.error("Carried on", new IOException("no receipt"));
  }

  @GetMapping("/last")
  void last() {
    throw new UnsupportedOperationException("last request");
  }

  @Bean
  @ConditionalOnWebApplication(type = Type.SERVLET)
  Filter servletGate() {
    return (request, response, chain) -> {
      check(((HttpServletRequest) request).getRequestURI());
      chain.doFilter(request, response);
    };
  }

  @Bean
  @ConditionalOnWebApplication(type = Type.REACTIVE)
  WebFilter reactiveGate() {
    return (exchange, chain) -> {
      check(exchange.getRequest().getPath().value());
      return chain.filter(exchange);
    };
  }

  private void check(String path) {
    if (path.equals("/gate/bug")) {
      throw new IllegalArgumentException("no gate");
    }
    if (path.equals("/gate/coded")) {
      throw errors.get("SOLD_OUT");
    }
  }
}
