package com.example.bench.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** What each app has: the failures that need no library, and answers to compare them with. */
@RestController
@EnableAutoConfiguration
public class Shop {
  static final byte[] BODY =
      """
      {"type":"/problems/order-not-found","title":"Order not found","status":404,"detail":"Order 42 doesn't exist",\
      "instance":"/error/42","code":"ORDER_NOT_FOUND","errno":1001,"info":{"orderId":42}}"""
          .getBytes(UTF_8);

  /** The first argument is the class with the failing routes. */
  public static void main(String[] args) throws ClassNotFoundException {
    SpringApplication.run(
        new Class<?>[] {Shop.class, Class.forName(args[0]), Signalling.class}, args);
  }

  @GetMapping(path = "/ok/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
  byte[] ok(@PathVariable long id) {
    return BODY;
  }

  record Order(@NotBlank String name, @Positive int quantity) {}

  @PostMapping("/orders")
  byte[] order(@Valid @RequestBody Order order) {
    return BODY;
  }

  @GetMapping("/boom/{id}")
  byte[] boom(@PathVariable long id) {
    throw new IllegalStateException("failure " + id);
  }
}
