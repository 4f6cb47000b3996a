package com.example.bench.app;

import java.net.URI;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The coded 404 with plain Spring. */
@RestController
class SpringRoutes implements OrderErrors {
  private static final URI TYPE = URI.create("/problems/order-not-found");

  @GetMapping("/error/{id}")
  byte[] error(@PathVariable long id) {
    throw notFound(id);
  }

  @Override
  public RuntimeException notFound(long id) {
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, "Order " + id + " doesn't exist");
    problem.setType(TYPE);
    problem.setTitle("Order not found");
    problem.setProperty("code", "ORDER_NOT_FOUND");
    problem.setProperty("errno", 1001);
    problem.setProperty("info", Map.of("orderId", id));
    return new ErrorResponseException(HttpStatus.NOT_FOUND, problem, null);
  }
}
