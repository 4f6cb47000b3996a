package com.example.bench.app;

import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** The coded 404 as it is usually written on WebFlux: a look-up that comes back empty. */
@RestController
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
class Signalling {

  private final OrderErrors errors;

  Signalling(OrderErrors errors) {
    this.errors = errors;
  }

  @GetMapping("/signalled/{id}")
  Mono<byte[]> signalled(@PathVariable long id) {
    return Mono.<byte[]>empty().switchIfEmpty(Mono.error(() -> errors.notFound(id)));
  }
}
