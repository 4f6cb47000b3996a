package com.example.cloudmvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.example.support.App;
import com.example.support.Upstream;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.client.TransientErrors;
import feign.Feign;
import feign.FeignException;
import feign.RequestLine;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.cloud.openfeign.EnableFeignClients;
import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** OpenFeign's failures count as those of Spring's own clients do. */
class FeignTest {
  private static Upstream upstream;
  private static App app;

  record Order(int id) {}

  @FeignClient(name = "till", url = "${up}")
  interface Till {
    @GetMapping("/{name}?key=hunter2")
    String call(@PathVariable String name);

    @GetMapping("/ok")
    Order undecodable();

    @PostMapping(path = "/ok", consumes = "image/png")
    String unencodable(@RequestBody Order order);
  }

  @FeignClient(name = "impatient", url = "${up}")
  interface Impatient {
    @GetMapping("/silent")
    String call();
  }

  @FeignClient(name = "down", url = "${down}")
  interface Down {
    @GetMapping("/ok")
    String call();
  }

  interface Plain {
    @RequestLine("GET /ok")
    String call();
  }

  @RestController
  @EnableFeignClients(clients = {Till.class, Impatient.class, Down.class})
  static class Routes {
    @Autowired Till till;
    @Autowired Impatient impatient;
    @Autowired Down down;

    @GetMapping("/{name}")
    Object call(@PathVariable String name) {
      return switch (name) {
        case "undecodable" -> till.undecodable();
        case "unencodable" -> till.unencodable(new Order(1));
        case "silent" -> impatient.call();
        case "down" -> down.call();
        case "decoded" ->
            Feign.builder()
                .decoder(
                    (response, type) -> {
                      throw new ErrorWithStatusCode(409, "Paid already");
                    })
                .target(Plain.class, upstream.url())
                .call();
        default -> till.call(name);
      };
    }
  }

  @BeforeAll
  static void start() throws IOException {
    upstream = new Upstream();
    app =
        new App(
            Routes.class,
            "up=" + upstream.url(),
            "down=" + upstream.refusingUrl(),
            "errors.remote.pass-on=TILL_BUSY");
  }

  @AfterAll
  static void stop() throws IOException {
    app.close();
    upstream.close();
  }

  @ParameterizedTest
  @CsvSource({
    "/bare, 502",
    "/words, 502",
    "/declined, 502",
    "/hangup, 502",
    "/undecodable, 502",
    "/down, 502",
    "/silent, 504"
  })
  void failedCallIsAnUpstreamError(String path, int status) {
    app.get(path)
        .is(status, "{code: UPSTREAM_ERROR, detail: A service that this one depends on failed.}");
  }

  @Test
  void logLeadsToTheOtherServicesEntry() {
    app.logs().clear();
    app.get("/declined");
    assertThat(app.logs().warnings())
        .singleElement()
        .asString()
        .contains("remoteError={status=402, code=CARD_DECLINED, errorId=id-1}");
  }

  @Test
  void listedCodeIsPassedOnWithItsRetryAdvice() {
    assertThat(app.get("/busy").is(503, "code: TILL_BUSY").header("Retry-After")).isEqualTo("7");
  }

  @Test
  void failuresOfTheAppsOwnCodecsAreTheApps() {
    app.get("/unencodable").is(500, "code: UNKNOWN_ERROR");
    app.get("/decoded").is(409, "detail: Paid already");
  }

  @Test
  void caughtExceptionIsFeignsAndCanBeDecoded() {
    Throwable failure = catchThrowable(() -> app.bean(Till.class).call("declined"));
    assertThat(failure).isInstanceOf(FeignException.FeignClientException.class);
    assertThat(RemoteErrors.decode(failure))
        .hasMessageStartingWith(
            "GET "
                + upstream.url()
                + "/declined answered 402 CARD_DECLINED (errorId id-1): No funds")
        .hasCause(failure);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RemoteErrors.decode(catchThrowable(app.bean(Down.class)::call)));
  }

  @ParameterizedTest
  @CsvSource({"busy, true", "declined, false", "hangup, false"})
  void retryIsAdvisedOnlyByTheOtherService(String name, boolean advised) {
    assertThat(new TransientErrors().test(catchThrowable(() -> app.bean(Till.class).call(name))))
        .isEqualTo(advised);
  }
}
