package dev.errorstarter.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.MultiError;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.http.HttpHeaders;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.client.ReactorClientHttpRequestFactory;
import org.springframework.resilience.annotation.EnableResilientMethods;
import org.springframework.resilience.annotation.Retryable;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import reactor.netty.http.client.PrematureCloseException;

/** One real app calls another. */
@SuppressWarnings("removal")
@Tag("server")
class TwoServicesTest {
  private final App remote = App.shared(Server.JETTY);
  private final App local = App.shared(Server.TOMCAT);

  interface Orders {
    @GetExchange
    String get(URI url);
  }

  enum Client {
    REST_CLIENT,
    REST_CLIENT_ON_NETTY,
    REST_TEMPLATE,
    WEB_CLIENT,
    HTTP_INTERFACE;

    Throwable fail(String url, boolean optIn) {
      RestClient rest =
          RestClient.builder()
              .requestFactory(
                  this == REST_CLIENT_ON_NETTY
                      ? new ReactorClientHttpRequestFactory()
                      : new JdkClientHttpRequestFactory())
              .apply(optIn ? RemoteErrors.forRestClient() : builder -> {})
              .build();
      RestTemplate template = new RestTemplate(new JdkClientHttpRequestFactory());
      if (optIn) {
        template.setErrorHandler(RemoteErrors.forRestTemplate());
      }
      return catchThrowable(
          () -> {
            switch (this) {
              case REST_CLIENT, REST_CLIENT_ON_NETTY ->
                  rest.get().uri(url).retrieve().toBodilessEntity();
              case REST_TEMPLATE -> template.getForEntity(url, Void.class);
              case WEB_CLIENT ->
                  WebClient.builder()
                      .apply(optIn ? RemoteErrors.forWebClient() : builder -> {})
                      .build()
                      .get()
                      .uri(url)
                      .retrieve()
                      .bodyToMono(String.class)
                      .block();
              default ->
                  HttpServiceProxyFactory.builderFor(RestClientAdapter.create(rest))
                      .build()
                      .createClient(Orders.class)
                      .get(URI.create(url));
            }
          });
    }
  }

  static class Caller {
    private final AtomicInteger calls = new AtomicInteger();

    @Retryable(predicate = TransientErrors.class, maxRetries = 2, delay = 1)
    public void call(String url) throws Throwable {
      calls.incrementAndGet();
      throw Client.REST_CLIENT.fail(url, false);
    }

    public int calls() {
      return calls.getAndSet(0);
    }
  }

  @EnableResilientMethods
  static class Resilient {}

  @ParameterizedTest
  @EnumSource
  void springsExceptionStaysAndDecodesAsTheOptInThrows(Client client) {
    Throwable springs = client.fail(remote.url("/orders/42?token=SECRET"), false);
    Throwable ours = client.fail(remote.url("/orders/42?token=SECRET"), true);
    assertThat(springs)
        .isInstanceOfAny(
            HttpClientErrorException.NotFound.class, WebClientResponseException.NotFound.class);
    assertThat(List.of(RemoteErrors.decode(springs), ours))
        .extracting("statusCode", "type", "code", "errno", "info")
        .containsOnly(
            tuple(
                404,
                URI.create("/problems/order-not-found"),
                "ORDER_NOT_FOUND",
                1001,
                Map.of("orderId", 42)));
    assertThat(ours)
        .hasMessage(
            "GET "
                + remote.url("/orders/42")
                + " answered 404 ORDER_NOT_FOUND: Order 42 doesn't exist");
    assertThat(Errors.matcher().code("order-not-found").info("orderId", 42L))
        .accepts(new CodedException("outer", ours));
  }

  @ParameterizedTest
  @EnumSource
  void uncaughtItIsABadGatewayThatOnlyTheLogExplains(Client client) {
    for (boolean optIn : List.of(false, true)) {
      Throwable failure = client.fail(remote.url("/code/BANK_BUSY"), optIn);
      String remoteId = RemoteErrors.decode(failure).getErrorId();
      try (Logs logs = new Logs()) {
        Reply reply =
            local.failWith(failure).is(502, "{code: UPSTREAM_ERROR, info: null, transient: null}");
        assertThat(reply.body() + reply.headers())
            .doesNotContain("BANK", remoteId, "127.0.0.1", "Retry-After");
        assertThat(logs.only())
            .contains("remoteError={status=503, code=BANK_BUSY, errorId=" + remoteId);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void bodyThatBreaksOffStillGivesTheStatus(Client client) throws Exception {
    // On Spring Boot 4.0, RestClient's body() fails on a malformed type before any handler runs.
    String type = client == Client.HTTP_INTERFACE ? "application/json" : "json";
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      CompletableFuture<Void> served =
          CompletableFuture.runAsync(
              () ->
                  Errors.run(
                      "serving",
                      () -> {
                        try (var socket = server.accept()) {
                          new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                              .lines()
                              .takeWhile(line -> !line.isEmpty())
                              .count();
                          socket
                              .getOutputStream()
                              .write(
                                  "HTTP/1.1 409 Conflict\r\nContent-Type: %s\r\nContent-Length: 500\r\n\r\n{\"title\": \"Ta"
                                      .formatted(type)
                                      .getBytes(UTF_8));
                          Thread.sleep(200);
                        }
                      }));
      assertThat(client.fail("http://127.0.0.1:" + server.getLocalPort(), true))
          .isInstanceOf(RemoteError.class)
          .extracting("statusCode")
          .isEqualTo(409);
      served.join();
    }
  }

  @Test
  void ownErrorAroundARemoteOneSendsNoneOfItsInfo() {
    Throwable failure = Client.REST_CLIENT.fail(remote.url("/orders/42"), true);
    local
        .failWith(
            local
                .bean(ErrorRegistry.class)
                .get("ORDER_ARCHIVED")
                .withInfo("a", 1)
                .withCause(failure))
        .is(410, "{detail: null, info: {a: 1}}");
  }

  @Test
  void foreignBodyReachesTheLogMaskedAndNeverTheClient() {
    byte[] body =
        "{\"error\": {\"code\": \"card_declined\", \"token\": \"SECRET\"}}".getBytes(UTF_8);
    try (Logs logs = new Logs()) {
      Reply reply =
          local
              .failWith(RemoteErrors.decode(402, HttpHeaders.EMPTY, body))
              .is(502, "code: UPSTREAM_ERROR");
      assertThat(reply.body()).doesNotContain("card_declined");
      assertThat(logs.only()).contains("card_declined").doesNotContain("SECRET");
    }
  }

  @Test
  void timeOutIsAGatewayTimeout() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      JdkClientHttpRequestFactory http = new JdkClientHttpRequestFactory();
      http.setReadTimeout(50);
      Throwable failure =
          catchThrowable(
              () ->
                  RestClient.builder()
                      .requestFactory(http)
                      .build()
                      .get()
                      .uri("http://127.0.0.1:" + silent.getLocalPort())
                      .retrieve()
                      .toBodilessEntity());
      local.failWith(failure).is(504, "{code: UPSTREAM_ERROR, transient: false}");
      assertThat(new TransientErrors()).rejects(failure);
    }
  }

  @Test
  void passingOnIsExplicitPerCall() {
    RemoteError invalid = (RemoteError) Client.WEB_CLIENT.fail(remote.url("/values"), true);
    local
        .failWith(invalid.passOn())
        .is(
            400,
            "{code: VALIDATION_FAILED, errors: [{parameter: per_page, code: REQUIRED, detail: is required}]}");
    RemoteError busy = (RemoteError) Client.WEB_CLIENT.fail(remote.url("/code/BANK_BUSY"), true);
    Reply reply =
        local
            .failWith(busy.passOn())
            .is(503, "{code: BANK_BUSY, transient: true, /info/orderId: 7}");
    assertThat(reply.header("Retry-After")).isEqualTo("30");
    assertThat(reply.body()).doesNotContain(busy.getErrorId());
    RemoteError foreign =
        RemoteErrors.decode(
            402,
            HttpHeaders.EMPTY,
            "{\"code\": \"pay-9\", \"title\": \"{a}\", \"detail\": \"{a}%s\", \"info\": {\"a\": 1}}"
                .getBytes(UTF_8));
    local
        .failWith(foreign.passOn())
        .is(402, "{code: pay-9, title: '{a}', detail: '{a}%s', info: {a: 1}}");
  }

  @Test
  void passingOnKeepsMembersAndTheMarkOfACutAndUsesOurOwnType() {
    String several =
        remote
            .failWith(
                new MultiError(
                    List.of(
                        new ErrorWithStatusCode(404, "a").withInfo("id", 1),
                        new ErrorWithStatusCode(409, "b"))))
            .body();
    local
        .failWith(RemoteErrors.decode(400, HttpHeaders.EMPTY, several.getBytes(UTF_8)).passOn())
        .is(400, "{code: MULTIPLE_ERRORS, /errors/0/info/id: 1, /errors/1/status: 409}");
    String cut =
        "{\"code\": \"BAD_STATE\", \"type\": \"https://bank.example/x\", \"truncated\": true}";
    local
        .failWith(RemoteErrors.decode(409, HttpHeaders.EMPTY, cut.getBytes(UTF_8)).passOn())
        .is(409, "{type: /problems/bad-state, truncated: true}");
  }

  @Test
  void bodyThatReactorNettyLosesIsABadGateway() {
    local
        .failWith(reactor.core.Exceptions.propagate(PrematureCloseException.TEST_EXCEPTION))
        .is(502, "code: UPSTREAM_ERROR");
    local
        .failWith(io.netty.handler.timeout.ReadTimeoutException.INSTANCE)
        .is(504, "code: UPSTREAM_ERROR");
  }

  @Test
  void passingOnIsExplicitPerCode() {
    try (App gateway = new App(Server.NETTY, "errors.remote.pass-on=order-not-found")) {
      for (boolean optIn : List.of(false, true)) {
        gateway
            .failWith(
                new CodedException("x", Client.WEB_CLIENT.fail(remote.url("/orders/42"), optIn))
                    .withInfo("a", 1))
            .is(404, "{code: ORDER_NOT_FOUND, info: {a: 1, orderId: 42}}");
        gateway
            .failWith(Client.WEB_CLIENT.fail(remote.url("/nowhere"), optIn))
            .is(502, "code: UPSTREAM_ERROR");
      }
    }
  }

  @Test
  void springRetriesOnlyWhatIsTransient() {
    RetryPolicy policy = RetryPolicy.builder().predicate(new TransientErrors()).build();
    assertThat(List.of("/code/BANK_BUSY", "/orders/1"))
        .map(path -> policy.shouldRetry(Client.REST_CLIENT.fail(remote.url(path), true)))
        .containsExactly(true, false);
    try (var context = new AnnotationConfigApplicationContext(Resilient.class, Caller.class)) {
      Caller caller = context.getBean(Caller.class);
      assertThat(List.of("/code/BANK_BUSY", "/orders/1"))
          .map(
              path -> {
                assertThatThrownBy(() -> caller.call(remote.url(path)))
                    .isInstanceOf(RestClientResponseException.class);
                return caller.calls();
              })
          .containsExactly(3, 1);
    }
  }
}
