package dev.errorstarter.rig;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.openapi.ErrorCodes;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.accept.InvalidApiVersionException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Handlers that fail, the same on every stack. SECRET marks what no client may see. */
@RestController
public class Routes {
  private final Map<String, Throwable> held = new ConcurrentHashMap<>();
  private final AtomicInteger ids = new AtomicInteger();
  private final ErrorRegistry errors;

  @ResponseStatus(code = HttpStatus.GONE, reason = "It is gone")
  static class Gone extends RuntimeException {}

  /** The app has a handler for this. */
  public static class Handled extends RuntimeException {}

  Routes(ErrorRegistry errors) {
    this.errors = errors;
  }

  String hold(Throwable error) {
    String id = Integer.toString(ids.incrementAndGet());
    held.put(id, error);
    return id;
  }

  @GetMapping("/throw/{id}")
  String held(@PathVariable String id) throws Throwable {
    throw held.remove(id);
  }

  @GetMapping("/ok")
  String ok() {
    return "ok";
  }

  @GetMapping("/orders/{id}")
  @ErrorCodes({"order-not-found", "ORDER_ARCHIVED", "BANK_BUSY", "NOT_FOUND"})
  String order(@PathVariable long id) {
    throw errors.get("ORDER_NOT_FOUND", Map.of("orderId", id));
  }

  @GetMapping("/code/{code}")
  String code(@PathVariable String code) {
    throw errors.get(code, Map.of("orderId", 7));
  }

  @GetMapping(path = {"/boom", "/boom/**"})
  String boom() {
    throw new IllegalStateException("SECRET");
  }

  @GetMapping(path = "/csv", produces = "text/csv")
  String csv() {
    throw new ErrorWithStatusCode(409, "No report yet");
  }

  @GetMapping("/future")
  CompletableFuture<String> future() {
    return CompletableFuture.supplyAsync(() -> order(1));
  }

  @GetMapping("/mono")
  Mono<String> mono() {
    return Mono.delay(Duration.ofMillis(1)).map(tick -> order(2));
  }

  @GetMapping("/stream")
  Flux<ServerSentEvent<String>> stream() {
    return Flux.interval(Duration.ofMillis(30))
        .take(400)
        .onBackpressureBuffer()
        .map(tick -> ServerSentEvent.builder(tick < 2 ? "row" : boom()).build());
  }

  @GetMapping("/ticks")
  Flux<ServerSentEvent<String>> ticks() {
    return Flux.interval(Duration.ofMillis(10))
        .take(400)
        .onBackpressureBuffer()
        .map(tick -> ServerSentEvent.builder("tick").build());
  }

  @GetMapping("/wrapped-denial")
  String wrappedDenial() {
    throw new CodedException("context", new AccessDeniedException("SECRET"));
  }

  @GetMapping("/version")
  String version() {
    throw new InvalidApiVersionException("SECRET");
  }

  @GetMapping("/annotated")
  String annotated() {
    throw new Gone();
  }

  @GetMapping("/own-body")
  ResponseEntity<String> ownBody() {
    return ResponseEntity.status(403).body("mine");
  }

  @ExceptionHandler
  ResponseEntity<String> handled(Handled failure) {
    return ResponseEntity.status(418).body("handled");
  }
}
