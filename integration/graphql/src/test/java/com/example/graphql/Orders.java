package com.example.graphql;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import graphql.GraphQLError;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.UUID;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.GraphQlExceptionHandler;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.data.method.annotation.SubscriptionMapping;
import org.springframework.stereotype.Controller;
import org.springframework.validation.annotation.Validated;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Controller
class Orders {

  record Line(@NotBlank String sku) {}

  record Span(int from, int to, UUID shelf) {
    Span {
      if (from > to) {
        throw new IllegalArgumentException("SECRET");
      }
    }
  }

  @Autowired ErrorRegistry errors;

  @QueryMapping
  String fine() {
    return "fine";
  }

  @QueryMapping
  Mono<String> fail(@Argument String what) {
    return Mono.delay(Duration.ofMillis(1))
        .then(
            Mono.error(
                switch (what) {
                  case "coded" -> missing();
                  case "handled" -> new ArithmeticException();
                  case "added" -> new NoSuchElementException();
                  case "resolved" -> new UnsupportedOperationException();
                  case "service" -> new ConstraintViolationException(Set.of());
                  default -> new IllegalStateException("SECRET");
                }));
  }

  @QueryMapping
  String stock(@Argument @Min(1) int count, @Argument @Valid Line line) {
    return "some";
  }

  @QueryMapping
  String order(@Argument UUID id) {
    throw missing();
  }

  @QueryMapping
  String move(@Argument String note, @Argument("to") UUID target, @Argument List<Span> spans) {
    // A row mapper creates its objects in this way, from values that are not the client's.
    return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(Span.class), 2, 1, null)
        .toString();
  }

  @QueryMapping
  String check(@Argument @Validated Line line) {
    return "fine";
  }

  @SubscriptionMapping
  Flux<String> orders() {
    return Flux.just("first").concatWith(Mono.error(missing()));
  }

  @SubscriptionMapping
  Flux<String> broken() {
    return Flux.error(new UnsupportedOperationException());
  }

  @GraphQlExceptionHandler
  GraphQLError handle(ArithmeticException error) {
    return GraphQLError.newError().message("mine").build();
  }

  private ErrorWithStatusCode missing() {
    return errors.get("ORDER_NOT_FOUND", Map.of("id", 7, "token", "SECRET"));
  }
}
