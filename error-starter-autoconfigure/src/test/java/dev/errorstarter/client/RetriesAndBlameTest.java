package dev.errorstarter.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.task.TaskRejectedException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.http.client.ReactorClientHttpRequestFactory;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.server.ResponseStatusException;

/** Which failures invite a retry, and which are another service's. */
@Tag("server")
class RetriesAndBlameTest {

  static class Unwritable {
    public String getName() {
      throw new IllegalStateException("SECRET");
    }
  }

  record Customer(long id) {}

  @Test
  void callerRetriesA504OnlyIfItSaysSo() {
    App app = App.shared(Server.TOMCAT);
    TransientErrors retries = new TransientErrors();

    assertThat(retries)
        .rejects(new HttpServerErrorException(HttpStatus.GATEWAY_TIMEOUT))
        .accepts(new HttpServerErrorException(HttpStatus.SERVICE_UNAVAILABLE));
    app.failWith(new ErrorWithStatusCode(504, "Late")).is(504, "transient: false");
    app.failWith(new ErrorWithStatusCode(504, "Late").withTransient(true))
        .is(504, "transient: true");
  }

  @Test
  void statusThatOlderCallersRetrySaysWhenItIsNotTransient() {
    App app = App.shared(Server.TOMCAT);
    for (int status : new int[] {429, 503}) {
      app.failWith(new ErrorWithStatusCode(status, "No").withTransient(false))
          .is(status, "transient: false");
    }
    app.failWith(new ErrorWithStatusCode(502, "No")).is(502, "transient: null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UPSTREAM_ERROR", "GATEWAY_TIMEOUT"})
  void timeOutIsTransientIfItsDefinitionSaysSo(String code) {
    Throwable timeout =
        code.equals("UPSTREAM_ERROR")
            ? new ResourceAccessException("late", new SocketTimeoutException())
            : new ResponseStatusException(HttpStatus.GATEWAY_TIMEOUT);
    try (App app = new App(Server.TOMCAT, "errors.definitions." + code + ".transient=true")) {
      app.failWith(timeout).is(504, "{code: %s, transient: true}".formatted(code));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "transient=true, true",
    "exceptions=org.springframework.web.context.request.async.AsyncRequestTimeoutException, false"
  })
  void asyncTimeOutIsTransientByAKeyAndNotByItsStatus(String key, boolean isTransient) {
    try (App app = new App(Server.TOMCAT, "errors.definitions.SERVICE_UNAVAILABLE." + key)) {
      app.get("/slow").is(503, "transient: " + isTransient);
    }
  }

  @ParameterizedTest
  @EnumSource
  void fullExecutorIsAnExpected503(Server server) {
    App app = App.shared(server);
    try (Logs logs = new Logs()) {
      app.failWith(new TaskRejectedException("SECRET")).is(503, "{transient: true, detail: null}");
      assertThat(logs.only()).startsWith("WARN");
    }
  }

  static Stream<ClientHttpRequestFactory> clients() {
    return Stream.of(
        new SimpleClientHttpRequestFactory(),
        new JdkClientHttpRequestFactory(),
        new ReactorClientHttpRequestFactory());
  }

  @ParameterizedTest
  @MethodSource("clients")
  void requestThatCannotBeEncodedIsThisAppsBug(ClientHttpRequestFactory http) {
    App app = App.shared(Server.TOMCAT);
    RestClient client =
        RestClient.builder().requestFactory(http).baseUrl(app.url("/lines")).build();

    for (RestClient.RequestBodySpec request :
        List.of(
            client.post().contentType(MediaType.IMAGE_PNG).body(new Customer(1)),
            client.post().contentType(MediaType.APPLICATION_JSON).body(new Unwritable()))) {
      Throwable failure = catchThrowable(() -> request.retrieve().toBodilessEntity());
      assertThat(app.failWith(failure).status()).as(Errors.render(failure)).isEqualTo(500);
    }
  }

  @Test
  void webClientRequestThatCannotBeEncodedIsThisAppsBug() {
    App app = App.shared(Server.NETTY);
    WebClient client = WebClient.create(app.url("/lines"));

    for (WebClient.RequestHeadersSpec<?> request :
        List.of(
            client.post().contentType(MediaType.IMAGE_PNG).bodyValue(new Customer(1)),
            client.post().contentType(MediaType.APPLICATION_JSON).bodyValue(new Unwritable()))) {
      Throwable failure = catchThrowable(() -> request.retrieve().toBodilessEntity().block());
      assertThat(app.failWith(failure).status()).as(Errors.render(failure)).isEqualTo(500);
    }
  }
}
