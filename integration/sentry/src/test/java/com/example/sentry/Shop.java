package com.example.sentry;

import dev.errorstarter.ErrorRegistry;
import java.io.IOException;
import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Routes that fail, some as expected and some not. */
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

  @GetMapping("/leaky")
  void leaky() {
    throw leak();
  }

  @GetMapping("/ignored")
  void ignored() {
    throw new NoSuchElementException("token=hunter2");
  }

  @GetMapping("/own")
  void own() {
    throw new ConcurrentModificationException("token=hunter2");
  }

  /** Runs in a filter. */
  void check(String path) {
    switch (path) {
      case "/gate/bug" -> throw new IllegalArgumentException("no gate");
      case "/gate/coded" -> throw errors.get("SOLD_OUT");
      case "/gate/leaky" -> throw leak();
      case "/gate/ignored" -> ignored();
      default -> {}
    }
  }

  private static RuntimeException leak() {
    RuntimeException error = new IllegalStateException("no database");
    error.addSuppressed(new IOException("password=hunter2"));
    return error;
  }
}
