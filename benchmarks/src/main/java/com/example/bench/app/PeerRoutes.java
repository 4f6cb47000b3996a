package com.example.bench.app;

import io.github.wimdeblauwe.errorhandlingspringbootstarter.ResponseErrorCode;
import io.github.wimdeblauwe.errorhandlingspringbootstarter.ResponseErrorProperty;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The coded 404 with error-handling-spring-boot-starter. */
@RestController
public class PeerRoutes implements OrderErrors {
  @GetMapping("/error/{id}")
  byte[] error(@PathVariable long id) {
    throw notFound(id);
  }

  @Override
  public RuntimeException notFound(long id) {
    return new OrderNotFound(id);
  }

  /** The peer reads it by reflection. */
  @ResponseStatus(HttpStatus.NOT_FOUND)
  @ResponseErrorCode("ORDER_NOT_FOUND")
  public static class OrderNotFound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long orderId;

    OrderNotFound(long orderId) {
      super("Order " + orderId + " doesn't exist");
      this.orderId = orderId;
    }

    @ResponseErrorProperty
    public long getOrderId() {
      return orderId;
    }
  }
}
