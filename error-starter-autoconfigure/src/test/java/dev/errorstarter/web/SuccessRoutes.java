package dev.errorstarter.web;

import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/** Handlers that succeed, and that both stacks can run. */
@RestController
class SuccessRoutes {

  record Item(String name, LocalDate since, BigDecimal price) {}

  private static final Item TEA = new Item("Thé", LocalDate.of(2026, 3, 1), new BigDecimal("2.50"));

  @Value("${download}")
  Path file;

  @GetMapping("/item")
  Item item() {
    return TEA;
  }

  @PostMapping("/item")
  ResponseEntity<Item> add(@RequestBody Item item) {
    return ResponseEntity.created(URI.create("/item")).body(item);
  }

  @DeleteMapping("/item")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void remove() {}

  @GetMapping("/later")
  CompletableFuture<Item> later() {
    return CompletableFuture.supplyAsync(() -> TEA);
  }

  @GetMapping(path = "/stream", produces = "application/x-ndjson")
  Flux<Item> stream() {
    return Flux.just(TEA, TEA).delayElements(Duration.ofMillis(5));
  }

  @GetMapping(path = "/events", produces = "text/event-stream")
  Flux<ServerSentEvent<Item>> events() {
    return stream().index((id, item) -> ServerSentEvent.builder(item).id(id.toString()).build());
  }

  @GetMapping("/download")
  ResponseEntity<Resource> download() {
    return ResponseEntity.ok()
        .contentType(MediaType.TEXT_PLAIN)
        .header("Content-Disposition", "attachment; filename=rows.txt")
        .body(new FileSystemResource(file));
  }

  @GetMapping("/versioned")
  ResponseEntity<Item> versioned() {
    return ResponseEntity.ok().eTag("v1").cacheControl(CacheControl.noCache()).body(TEA);
  }

  @PostMapping("/upload")
  String upload(@RequestPart("note") String note, @RequestPart("file") byte[] content) {
    return note + " of " + content.length;
  }
}
