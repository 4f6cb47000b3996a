package com.example;

import dev.errorstarter.ErrorRegistry;
import java.util.Map;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@RestController
class OutsideApp {
  private final ErrorRegistry errors;

  OutsideApp(ErrorRegistry errors) {
    this.errors = errors;
  }

  @GetMapping("/orders/{id}")
  String order(@PathVariable long id) {
    throw errors.get("ORDER_NOT_FOUND", Map.of("orderId", id));
  }
}
