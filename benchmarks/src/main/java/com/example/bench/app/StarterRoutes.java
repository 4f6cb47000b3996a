package com.example.bench.app;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The coded 404 with the starter, and the other failures of the soak. */
@RestController
class StarterRoutes implements OrderErrors {
  private final ErrorRegistry errors;

  StarterRoutes(ErrorRegistry errors) {
    this.errors = errors;
  }

  @GetMapping("/error/{id}")
  byte[] error(@PathVariable long id) {
    throw notFound(id);
  }

  @Override
  public RuntimeException notFound(long id) {
    return errors.get("ORDER_NOT_FOUND", Map.of("orderId", id));
  }

  @GetMapping("/made-up/{id}")
  byte[] madeUp(@PathVariable long id) {
    throw new ErrorWithStatusCode(409, "Taken").withCode("CODE_" + id);
  }

  @GetMapping("/chain/{id}")
  byte[] chain(@PathVariable long id) {
    throw new CodedException("could not load", errors.get(1001, Map.of("orderId", id)))
        .withInfo("key" + id, List.of(Map.of("token", id)));
  }

  @GetMapping("/live-heap")
  String liveHeap() {
    System.gc();
    return Long.toString(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
  }
}
