package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A coded error is the last event of a stream, which is then broken off. */
@Tag("server")
class EventStreamTest {

  private static final String STREAM = "Accept: text/event-stream";

  @RestController
  static class Events {

    @GetMapping(path = "/stream/{coded}", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
    Flux<String> stream(@PathVariable boolean coded) {
      RuntimeException error =
          coded
              ? new ErrorWithStatusCode(404, "No such\n\norder")
                  .withInfo("orderId", 9)
                  .withPrivateInfo("shard", "SECRET")
              : new IllegalStateException("SECRET");
      return Flux.just("OPEN")
          .concatWith(Mono.delay(Duration.ofMillis(300)).then(Mono.error(error)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void onlyACodedErrorIsSentAndItIsLoggedAtItsOwnLevel(Server server) {
    try (App app = new App(server, Events.class);
        Logs logs = new Logs()) {
      Reply coded = app.get("/stream/true", STREAM);

      assertThat(coded.whole()).isFalse();
      assertThat(coded.body())
          .matches("data: ?OPEN\n\nevent:error\ndata:\\{.*}\n\n")
          .doesNotContain("SECRET");
      Json.assertMembers(
          Json.read(coded.body().substring(coded.body().indexOf('{'))),
          Json.yaml("{status: 404, info: {orderId: 9}}"));
      assertThat(logs.only())
          .startsWith("DEBUG")
          .contains("404 NOT_FOUND", "after the response began");

      Reply unknown = app.get("/stream/false", STREAM);

      assertThat(unknown.whole()).isFalse();
      assertThat(unknown.body()).matches("data: ?OPEN\n\n");
      assertThat(logs.lines()).hasSize(2).last().asString().startsWith("ERROR");
    }
  }
}
