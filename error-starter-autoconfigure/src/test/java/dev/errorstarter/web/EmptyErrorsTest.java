package dev.errorstarter.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.io.FileSystemResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.ContentCachingResponseWrapper;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** With errors.response.fill-empty, an error that ends with no body gets a problem. */
@Tag("server")
class EmptyErrorsTest {
  private static Apps apps;

  @RestController
  static class Bare {
    @GetMapping("/bare/{status}")
    ResponseEntity<String> entity(@PathVariable int status) {
      return ResponseEntity.status(status)
          .header("X-Own", "1")
          .header("Set-Cookie", "a=1")
          .header("Retry-After", "7")
          .header("Location", "/orders/1")
          .header("Cache-Control", "max-age=60")
          .eTag("\"3\"")
          .build();
    }

    @GetMapping("/bare/later")
    CompletableFuture<ResponseEntity<String>> later() {
      return CompletableFuture.supplyAsync(() -> ResponseEntity.notFound().build());
    }

    @GetMapping("/bare/annotated")
    @ResponseStatus(HttpStatus.GONE)
    void annotated() {}

    @GetMapping("/bare/sized")
    ResponseEntity<String> sized() {
      return ResponseEntity.status(409).contentLength(0).build();
    }

    @GetMapping({"/bare/words", "/bare/held"})
    ResponseEntity<String> words() {
      return ResponseEntity.badRequest().body("my words");
    }
  }

  static class Holding {
    @Bean
    FilterRegistrationBean<Filter> holding() {
      FilterRegistrationBean<Filter> filter =
          new FilterRegistrationBean<>(
              (request, response, chain) -> {
                ContentCachingResponseWrapper held =
                    new ContentCachingResponseWrapper((HttpServletResponse) response);
                chain.doFilter(request, held);
                held.copyBodyToResponse();
              });
      filter.setOrder(Ordered.HIGHEST_PRECEDENCE);
      filter.addUrlPatterns("/bare/held");
      return filter;
    }
  }

  @RestController
  static class Streams {
    @GetMapping("/bare/stream/{chunks}")
    Mono<Void> stream(@PathVariable int chunks, ServerHttpResponse response) {
      response.setRawStatusCode(409);
      return response.writeWith(
          Flux.range(0, chunks)
              .map(chunk -> response.bufferFactory().wrap(chunk.toString().getBytes(UTF_8))));
    }

    @GetMapping("/bare/zero-copy")
    String zeroCopy(ServerHttpResponse response) {
      return String.valueOf(response instanceof ZeroCopyHttpOutputMessage);
    }

    @GetMapping("/bare/file")
    FileSystemResource file() {
      return new FileSystemResource("pom.xml");
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Bare.class,
                    server == Server.NETTY ? Streams.class : Holding.class,
                    "errors.response.fill-empty=true"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @EnumSource
  void emptyErrorGetsAProblemAndKeepsItsHeaders(Server server) {
    Reply reply = apps.on(server).get("/bare/409").is(409, "{code: CONFLICT, instance: /bare/409}");
    assertThat(
            Stream.of("X-Own", "Set-Cookie", "Retry-After", "Location", "Cache-Control", "ETag")
                .map(reply::header))
        .containsExactly("1", "a=1", "7", "/orders/1", "max-age=60", "\"3\"");
  }

  @ParameterizedTest
  @EnumSource
  void eachWayToEndEmptyIsFilledAndReportedOnce(Server server) {
    App app = apps.on(server);
    app.get("/bare/503").is(503, "{code: SERVICE_UNAVAILABLE, transient: true}");
    app.get("/bare/later").is(404, "code: NOT_FOUND");
    app.get("/bare/annotated").is(410, "code: GONE");
    app.get("/bare/sized").is(409, "code: CONFLICT");
    assertThat(app.reported)
        .extracting(ProblemDetail::getStatus)
        .containsExactly(503, 404, 410, 409);
  }

  @ParameterizedTest
  @EnumSource
  void headIsReportedOnceWhoeverEndedIt(Server server) {
    App app = apps.on(server);
    for (String path : List.of("/bare/404", "/admin", "/nowhere")) {
      assertThat(Reply.to(app.port(), "HEAD " + path, null).header("Content-Type"))
          .isEqualTo("application/problem+json");
    }
    assertThat(app.reported).extracting(ProblemDetail::getStatus).containsExactly(404, 401, 404);
  }

  @ParameterizedTest
  @EnumSource
  void ownBodiesAndSuccessesStay(Server server) {
    App app = apps.on(server);
    assertThat(app.get("/bare/words").body()).isEqualTo("my words");
    assertThat(app.get("/bare/held").body()).isEqualTo("my words");
    assertThat(Reply.to(app.port(), "HEAD /bare/words", null).header("Content-Type"))
        .startsWith("text/plain");
    assertThat(app.get("/bare/302").body()).isEmpty();
    assertThat(app.get("/bare/200").body()).isEmpty();
    assertThat(app.reported).isEmpty();
  }

  @Test
  void streamIsFilledOnlyIfItHasNoChunk() {
    apps.on(Server.NETTY).get("/bare/stream/0").is(409, "code: CONFLICT");
    assertThat(apps.on(Server.NETTY).get("/bare/stream/3").body()).isEqualTo("012");
  }

  @Test
  void filesAreStillSentWithoutCopying() throws IOException {
    assertThat(apps.on(Server.NETTY).get("/bare/zero-copy").body()).isEqualTo("true");
    assertThat(apps.on(Server.NETTY).get("/bare/file").body())
        .isEqualTo(Files.readString(java.nio.file.Path.of("pom.xml")));
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void emptyErrorStaysEmptyByDefault(Server server) {
    try (App app = new App(server, Bare.class)) {
      Reply reply = app.get("/bare/404");
      assertThat(reply.status()).isEqualTo(404);
      assertThat(reply.body()).isEmpty();
      assertThat(app.reported).isEmpty();
    }
  }
}
