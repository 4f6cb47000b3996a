package dev.errorstarter.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.web.cors.CorsConfiguration;

/** One app runs with and without the starter, and what succeeds must be the same in both. */
@ParameterizedClass(name = "{0}")
@EnumSource(Server.class)
record SuccessesTest(Server server) {

  private static final String ROWS = "0123456789".repeat(20_000);
  private static final String ITEM = "{\"name\":\"Thé\",\"since\":\"2026-03-01\",\"price\":2.50}";
  private static final String ORIGIN = "https://shop.example";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @TempDir static Path folder;
  private static App with;
  private static App without;

  /** All that a client sees of a response, apart from the time and the port. */
  private record Seen(int status, Map<String, String> headers, String body) {}

  @BeforeParameterizedClassInvocation
  static void start(Server server) throws IOException {
    String download = "download=" + Files.writeString(folder.resolve("rows.txt"), ROWS);
    Class<?> stack = server == Server.NETTY ? ReactiveSuccesses.class : ServletSuccesses.class;
    String starter =
        ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
            .filter(name -> name.startsWith("dev.errorstarter."))
            .collect(Collectors.joining(","));
    with = App.plain(server, SuccessRoutes.class, stack, download);
    without =
        App.plain(
            server,
            SuccessRoutes.class,
            stack,
            download,
            "spring.autoconfigure.exclude=" + starter);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    with.close();
    without.close();
  }

  static CorsConfiguration corsRules() {
    CorsConfiguration rules = new CorsConfiguration().applyPermitDefaultValues();
    rules.setAllowedOrigins(List.of(ORIGIN));
    return rules;
  }

  @Test
  void onlyOneOfTheAppsHasTheStarter() throws Exception {
    assertThat(send(with, "GET /nowhere", null).body()).contains("\"code\":\"NOT_FOUND\"");
    assertThat(send(without, "GET /nowhere", null).body()).contains("\"error\":\"Not Found\"");
  }

  @Test
  void json() throws Exception {
    assertThat(same(200, "GET /item", null).body()).isEqualTo(ITEM);
    assertThat(same(200, "GET /later", null).body()).isEqualTo(ITEM);
    assertThat(same(201, "POST /item", ITEM, "Content-Type", "application/json").body())
        .isEqualTo(ITEM);
    same(204, "DELETE /item", null);
  }

  @Test
  void streamsAndEvents() throws Exception {
    assertThat(same(200, "GET /stream", null).body().lines()).containsExactly(ITEM, ITEM);
    assertThat(same(200, "GET /events", null).body())
        .containsSubsequence("id:0", ITEM, "id:1", ITEM);
    if (server != Server.NETTY) {
      assertThat(same(200, "GET /written", null).body()).isEqualTo("first second");
    }
  }

  @Test
  void downloadsAndRanges() throws Exception {
    assertThat(same(200, "GET /download", null).body()).isEqualTo(ROWS);
    assertThat(same(206, "GET /download", null, "Range", "bytes=12-15").body()).isEqualTo("2345");
    if (server == Server.NETTY) {
      assertThat(same(200, "GET /zero-copy", null).body()).isEqualTo(ROWS);
    }
  }

  @Test
  void head() throws Exception {
    assertThat(same(200, "HEAD /download", null).headers())
        .containsEntry("content-length", "200000");
  }

  @Test
  void conditionalGet() throws Exception {
    String tag = same(200, "GET /versioned", null).headers().get("etag");
    same(304, "GET /versioned", null, "If-None-Match", tag);
  }

  @Test
  void redirect() throws Exception {
    assertThat(same(302, "GET /redirect", null).headers().get("location")).endsWith("/item");
  }

  @Test
  void cors() throws Exception {
    assertThat(
            List.of(
                same(
                    200,
                    "OPTIONS /item",
                    null,
                    "Origin",
                    ORIGIN,
                    "Access-Control-Request-Method",
                    "POST"),
                same(200, "GET /item", null, "Origin", ORIGIN)))
        .allSatisfy(
            seen ->
                assertThat(seen.headers()).containsEntry("access-control-allow-origin", ORIGIN));
  }

  @Test
  void multipart() throws Exception {
    String parts =
        """
        --cut
        Content-Disposition: form-data; name="note"

        receipt
        --cut
        Content-Disposition: form-data; name="file"; filename="a.bin"

        12345
        --cut--
        """
            .replace("\n", "\r\n");
    assertThat(
            same(200, "POST /upload", parts, "Content-Type", "multipart/form-data; boundary=cut")
                .body())
        .isEqualTo("receipt of 5");
  }

  @Test
  void handlerSeesTheSameRequestAndResponseTypes() throws Exception {
    assertThat(same(200, "GET /types", null).body()).contains("Request", "Response");
  }

  @Test
  void forwardsAndIncludes() throws Exception {
    assumeTrue(server != Server.NETTY, "WebFlux has neither");
    assertThat(same(200, "GET /forward?to=/item", null).body()).isEqualTo(ITEM);
    assertThat(same(200, "GET /forward?to=/types", null).body()).contains("Request", "Response");
    assertThat(same(200, "GET /include?part=/types", null).body())
        .matches("before .*Request.*Response.* after");
    assertThat(same(200, "GET /include?part=/gone", null).body()).isEqualTo("before  after");
  }

  @Test
  void webSocket() throws Exception {
    assertThat(handshake(with)).isEqualTo(handshake(without)).first().asString().contains(" 101");
    assertThat(List.of(echo(with), echo(without))).containsOnly("hello");
  }

  private static Seen same(int status, String request, String body, String... headers)
      throws Exception {
    Seen expected = send(without, request, body, headers);
    assertThat(expected.status())
        .as("%s without the starter: %s", request, expected)
        .isEqualTo(status);
    assertThat(send(with, request, body, headers)).as(request).isEqualTo(expected);
    return expected;
  }

  /** The headers are names and values in turn. */
  private static Seen send(App app, String request, String body, String... headers)
      throws Exception {
    String[] line = request.split(" ");
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(URI.create(app.url(line[1])))
            .method(
                line[0],
                body != null
                    ? HttpRequest.BodyPublishers.ofString(body)
                    : HttpRequest.BodyPublishers.noBody());
    if (headers.length > 0) {
      builder.headers(headers);
    }
    HttpResponse<String> response =
        CLIENT
            .sendAsync(builder.build(), HttpResponse.BodyHandlers.ofString(UTF_8))
            .get(20, TimeUnit.SECONDS);
    Map<String, String> seen = new TreeMap<>();
    response
        .headers()
        .map()
        .forEach(
            (name, values) ->
                seen.put(
                    name.toLowerCase(Locale.ROOT),
                    String.join(", ", values).replace(app.url(""), "")));
    seen.replace("date", "any");
    return new Seen(response.statusCode(), seen, response.body());
  }

  private static List<String> handshake(App app) throws IOException {
    try (Socket socket =
        Reply.send(
            app.port(),
            "GET /socket",
            null,
            "Connection: Upgrade",
            "Upgrade: websocket",
            "Sec-WebSocket-Version: 13",
            "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==")) {
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
          .lines()
          .takeWhile(line -> !line.isEmpty())
          .filter(line -> !line.startsWith("Date:"))
          .toList();
    }
  }

  private static String echo(App app) throws Exception {
    CompletableFuture<String> answer = new CompletableFuture<>();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
            answer.complete(text.toString());
            return socket.sendClose(WebSocket.NORMAL_CLOSURE, "");
          }
        };
    return CLIENT
        .newWebSocketBuilder()
        .buildAsync(URI.create("ws://127.0.0.1:" + app.port() + "/socket"), listener)
        .thenCompose(socket -> socket.sendText("hello", true))
        .thenCompose(sent -> answer)
        .get(20, TimeUnit.SECONDS);
  }
}
