package dev.errorstarter.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.Errors;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Http2Stream;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.connector.ClientAbortException;
import org.eclipse.jetty.io.EofException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.client.ReactorClientHttpRequestFactory;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.http.client.reactive.JdkClientHttpConnector;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.channel.AbortedException;

/** Connections that break, stall or time out: the status, the body and the log tell one story. */
@Tag("server")
class BrokenTransfersTest {
  private static final String JSON = "Content-Type: application/json";
  private static final String PARTS = "Content-Type: multipart/form-data; boundary=b";
  private static final String PART =
      "--b\r\nContent-Disposition: form-data; name=\"line\"; filename=\"a\"\r\n\r\n"
          + "x".repeat(40);
  private static Apps apps;

  @RestController
  static class Calls {
    @GetMapping("/large")
    String large() {
      return "x".repeat(300_000);
    }

    @PostMapping("/fetch")
    Mono<String> fetch(@RequestParam int port) {
      // Reactor Netty's client logs warnings of its own, some time after it drops a body.
      return WebClient.builder()
          .clientConnector(new JdkClientHttpConnector())
          .baseUrl("http://127.0.0.1:" + port)
          .build()
          .get()
          .uri("/large")
          .exchangeToMono(answer -> answer.bodyToMono(String.class));
    }

    @GetMapping(path = "/unfinished", produces = "text/plain")
    Flux<String> unfinished() {
      return Flux.just("row").concatWith(Flux.never());
    }
  }

  @RestController
  static class ServletRoutes {
    @Bean
    FilterRegistrationBean<Filter> withoutAsyncSupport() {
      FilterRegistrationBean<Filter> filter =
          new FilterRegistrationBean<>(
              (request, response, chain) -> chain.doFilter(request, response));
      filter.setAsyncSupported(false);
      filter.addUrlPatterns("/legacy/*");
      return filter;
    }

    @GetMapping("/legacy/half")
    void half(HttpServletResponse response) throws IOException {
      response.getOutputStream().print("row");
      response.flushBuffer();
      throw new IllegalStateException("SECRET");
    }

    @PostMapping("/bytes")
    void bytes(HttpServletRequest request) throws IOException {
      request.getInputStream().readAllBytes();
    }

    @GetMapping("/interrupted")
    WebAsyncTask<String> interrupted() {
      return new WebAsyncTask<>(
          200,
          () -> {
            Thread.sleep(20_000);
            return "late";
          });
    }

    @GetMapping("/stream/stalls")
    StreamingResponseBody stalls(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      WebAsyncUtils.getAsyncManager(request).getAsyncWebRequest().setTimeout(200L);
      response.getOutputStream().print("row");
      response.flushBuffer();
      return body -> {
        try {
          Thread.sleep(20_000);
        } catch (InterruptedException timedOut) {
          throw new IllegalStateException(timedOut);
        }
      };
    }

    @GetMapping("/emitter/stalls")
    ResponseBodyEmitter emitter() throws IOException {
      ResponseBodyEmitter emitter = new ResponseBodyEmitter(200L);
      emitter.send("row");
      return emitter;
    }
  }

  @BeforeAll
  static void start() {
    apps =
        new Apps(
            server ->
                List.of(
                    Calls.class,
                    server == Server.NETTY ? Calls.class : ServletRoutes.class,
                    "server.http2.enabled=" + (server != Server.JETTY),
                    "server.tomcat.connection-timeout=1500ms",
                    "server.jetty.connection-idle-timeout=1500ms",
                    "errors.logging.stack-interval=0"));
  }

  @AfterAll
  static void stop() {
    apps.close();
  }

  @ParameterizedTest
  @CsvSource({"TOMCAT,/lines", "TOMCAT,/bytes", "JETTY,/lines", "JETTY,/bytes"})
  void brokenChunkIsAQuiet400(Server server, String path) throws IOException {
    App app = apps.on(server);
    try (Logs logs = new Logs();
        Socket socket =
            upload(app, path, "2\r\n[{\r\nzz\r\n", JSON, "Transfer-Encoding: chunked")) {
      Reply.read(socket, false).is(400, "instance: " + path);
      assertThat(logs.only()).startsWith("DEBUG POST " + path + " failed with 400");
    }
  }

  @Test
  void nettyAnswersABrokenChunkItself() throws IOException {
    App app = App.shared(Server.NETTY);
    try (Logs logs = new Logs();
        Socket socket =
            upload(app, "/lines", "2\r\n[{\r\nzz\r\n", JSON, "Transfer-Encoding: chunked")) {
      assertThat(Reply.read(socket, false))
          .extracting(Reply::status, Reply::body)
          .containsExactly(400, "");
      await()
          .during(Duration.ofMillis(200))
          .untilAsserted(
              () -> assertThat(logs.lines()).noneMatch(line -> line.startsWith("ERROR")));
    }
  }

  /** Netty waits for a body without end. */
  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void stalledBodyIsAQuiet408(Server server) throws IOException {
    App app = apps.on(server);
    try (Logs logs = new Logs();
        Socket json = upload(app, "/lines", "[{", JSON, "Content-Length: 500");
        Socket bytes = upload(app, "/bytes", "[{", JSON, "Content-Length: 500");
        Socket parts = upload(app, "/parts", PART, PARTS, "Content-Length: 500")) {
      assertThat(
              List.of(Reply.read(json, false), Reply.read(bytes, false), Reply.read(parts, false)))
          .extracting(reply -> reply.problem().get("status").intValue())
          .containsExactly(408, 408, 408);
      assertThat(logs.lines())
          .hasSize(3)
          .allMatch(line -> line.matches("DEBUG .* failed with 408 .*"));
    }
  }

  @ParameterizedTest
  @CsvSource({"TOMCAT,/lines", "TOMCAT,/parts", "JETTY,/lines", "JETTY,/parts"})
  void clientThatLeavesItsUploadIsOneDebugLine(Server server, String path) throws IOException {
    App app = apps.on(server);
    boolean parts = path.equals("/parts");
    // To Jetty, a body that ends early is a malformed one.
    String start =
        "DEBUG POST " + path + (server == Server.JETTY ? " failed with 400" : ": the client left");
    try (Logs logs = new Logs()) {
      upload(app, path, parts ? PART : "[{", parts ? PARTS : JSON, "Content-Length: 500").close();
      await()
          .during(Duration.ofMillis(200))
          .untilAsserted(() -> assertThat(logs.only()).startsWith(start));
    }
  }

  /** On a busy machine, Netty now and then ends such a request with nothing to log. */
  @ParameterizedTest
  @CsvSource({"/lines", "/parts"})
  void clientThatLeavesItsUploadOnNettyIsAtMostOneDebugLine(String path) throws IOException {
    App app = apps.on(Server.NETTY);
    boolean parts = path.equals("/parts");
    int clients = 5;
    try (Logs logs = new Logs()) {
      for (int client = 0; client < clients; client++) {
        upload(app, path, parts ? PART : "[{", parts ? PARTS : JSON, "Content-Length: 500").close();
      }
      await()
          .during(Duration.ofMillis(500))
          .untilAsserted(
              () ->
                  assertThat(logs.lines())
                      .hasSizeBetween(1, clients)
                      .allMatch(
                          line -> line.startsWith("DEBUG POST " + path + ": the client left")));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anotherClientsDeadStreamIsALoggedServerError(Server server) {
    for (Throwable dead :
        List.of(
            new ClientAbortException("Broken pipe"),
            new EofException("Closed"),
            new AbortedException("Connection has been closed"),
            new AsyncRequestNotUsableException("ServletOutputStream failed to flush"))) {
      try (Logs logs = new Logs()) {
        apps.on(server).failWith(dead).is(500, "code: UNKNOWN_ERROR");
        assertThat(logs.only()).startsWith("ERROR").contains(dead.getClass().getName());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anotherServicesOversizedAnswerIsNotThisClientsFault(Server server) {
    App app = apps.on(server);
    app.post("/fetch?port=" + app.port(), "{}").is(502, "code: UPSTREAM_ERROR");
  }

  static Stream<ClientHttpRequestFactory> impatientClients() {
    Duration patience = Duration.ofMillis(500);
    SimpleClientHttpRequestFactory simple = new SimpleClientHttpRequestFactory();
    simple.setReadTimeout(patience);
    JdkClientHttpRequestFactory jdk = new JdkClientHttpRequestFactory();
    jdk.setReadTimeout(patience);
    ReactorClientHttpRequestFactory reactor = new ReactorClientHttpRequestFactory();
    reactor.setReadTimeout(patience);
    return Stream.of(simple, jdk, reactor);
  }

  @ParameterizedTest
  @MethodSource("impatientClients")
  void timeoutInsideARemoteBodyIs504(ClientHttpRequestFactory client) {
    String url = apps.on(Server.NETTY).url("/unfinished");
    Throwable timeout =
        catchThrowable(
            () ->
                RestClient.builder()
                    .requestFactory(client)
                    .build()
                    .get()
                    .uri(url)
                    .retrieve()
                    .body(String.class));
    for (Server server : Server.values()) {
      Reply reply = apps.on(server).failWith(timeout);
      assertThat(reply.status()).as("%s for %s", server, Errors.render(timeout)).isEqualTo(504);
      reply.is(504, "code: UPSTREAM_ERROR");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void timeoutIs503WhicheverWinsTheRaceWithItsInterrupt(Server server) throws IOException {
    App app = apps.on(server);
    List<Socket> waiting = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      waiting.add(Reply.send(app.port(), "GET /interrupted", null));
    }
    for (Socket socket : waiting) {
      try (socket) {
        Reply.read(socket, false).is(503, "code: SERVICE_UNAVAILABLE");
      }
    }
    assertThat(app.reported).hasSize(24);
  }

  @ParameterizedTest
  @CsvSource({
    "TOMCAT,/stream/stalls",
    "TOMCAT,/emitter/stalls",
    "JETTY,/stream/stalls",
    "JETTY,/emitter/stalls"
  })
  void downloadThatTimesOutDoesNotEndCleanly(Server server, String path) {
    try (Logs logs = new Logs()) {
      assertThat(apps.on(server).get(path))
          .extracting(Reply::status, Reply::body, Reply::whole)
          .containsExactly(200, "row", false);
      assertThat(logs.only()).startsWith("ERROR GET " + path + " failed with 503");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "TOMCAT,/half",
    "TOMCAT,/legacy/half",
    "TOMCAT,/stream",
    "TOMCAT,/stream/stalls",
    "NETTY,/half",
    "NETTY,/stream"
  })
  void halfADownloadIsResetOnHttp2(Server server, String path) throws IOException {
    App app = apps.on(server);
    assertThat(Http2Stream.get(app.port(), "/ok")).isEqualTo(new Http2Stream("ok", true));
    try (Logs logs = new Logs()) {
      Http2Stream half = Http2Stream.get(app.port(), path);
      assertThat(half.body()).contains("row").doesNotContain("{");
      assertThat(half.whole()).isFalse();
      assertThat(logs.only()).startsWith("ERROR GET " + path);
    }
  }

  /** Sends the start of a body, once the server has asked for it. */
  private static Socket upload(App app, String path, String start, String type, String length)
      throws IOException {
    Socket socket =
        Reply.send(app.port(), "POST " + path, null, type, length, "Expect: 100-continue");
    StringBuilder interim = new StringBuilder();
    while (interim.indexOf("\r\n\r\n") < 0 && interim.length() < 1000) {
      interim.append((char) socket.getInputStream().read());
    }
    assertThat(interim).startsWith("HTTP/1.1 100");
    socket.getOutputStream().write(start.getBytes(UTF_8));
    return socket;
  }
}
