package dev.errorstarter.internal.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Server;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.transport.RequestReplyReceiverContext;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An app's handler hears of a 5xx once, with the exception itself, while the span is masked. */
@Tag("server")
class ObservationErrorsTest {

  static class Alerts implements ObservationHandler<Observation.Context> {
    final List<Throwable> errors = new CopyOnWriteArrayList<>();

    @Override
    public boolean supportsContext(Observation.Context context) {
      return context instanceof RequestReplyReceiverContext<?, ?>;
    }

    @Override
    public void onError(Observation.Context context) {
      errors.add(context.getError());
    }
  }

  static class LedgerException extends RuntimeException {
    LedgerException() {
      super("password=hunter2");
    }
  }

  @ParameterizedTest
  @EnumSource
  void handlerSpanAndMeterAgree(Server server) {
    try (App app =
        new App(
            server,
            Alerts.class,
            OperationsTest.Spans.class,
            "management.tracing.sampling.probability=1")) {
      Throwable bug = new LedgerException();
      Throwable coded = new ErrorWithStatusCode(503, "token=hunter2");
      app.failWith(bug);
      app.failWith(coded);
      app.get("/orders/1");
      app.get("/filter/boom");
      app.get("/future");

      OperationsTest.Spans spans = app.bean(OperationsTest.Spans.class);
      await().until(() -> spans.ended.stream().filter(s -> s.parentId() == null).count() == 5);
      List<Throwable> onSpans =
          spans.ended.stream()
              .filter(span -> span.tag("error.id") != null)
              .map(span -> Objects.requireNonNull(span.error()))
              .toList();
      assertThat(app.bean(Alerts.class).errors)
          .contains(bug, coded)
          .hasSizeGreaterThanOrEqualTo(3)
          .map(error -> error.getClass().getName())
          .containsExactlyInAnyOrderElementsOf(
              onSpans.stream().map(error -> error.getClass().getName()).toList());
      assertThat(onSpans).map(Throwable::getMessage).contains("password=***", "token=***");
      assertThat(spans.ended)
          .as("Security's spans too")
          .noneMatch(span -> String.valueOf(span.error()).contains("hunter2"));
      assertThat(app.bean(MeterRegistry.class).find("http.server.requests").timers())
          .map(timer -> timer.getId().getTag("exception"))
          .contains("LedgerException", "ErrorWithStatusCode", "IllegalStateException", "none");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void failureThatGoesToAnErrorPageIsToldOnceAndMasked(Server server) {
    try (App app =
        new App(
            server,
            Alerts.class,
            OperationsTest.Spans.class,
            "management.tracing.sampling.probability=1",
            "spring.web.resources.static-locations=classpath:/pages/")) {
      Throwable bug = new LedgerException();
      assertThat(app.failWith(bug, "Accept: text/html").body()).contains("Sorry");

      OperationsTest.Spans spans = app.bean(OperationsTest.Spans.class);
      await().until(() -> spans.ended.stream().anyMatch(span -> span.tag("error.id") != null));
      assertThat(app.bean(Alerts.class).errors).containsExactly(bug);
      assertThat(spans.ended)
          .filteredOn(span -> span.error() != null)
          .map(span -> span.error().getMessage())
          .contains("password=***")
          .noneMatch(message -> message.contains("hunter2"));
    }
  }
}
