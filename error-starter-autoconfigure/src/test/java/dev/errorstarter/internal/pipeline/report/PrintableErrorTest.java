package dev.errorstarter.internal.pipeline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.chain.Frames;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;

class PrintableErrorTest {
  private static final String SECRET = "password=hunter2";

  static final class Computed extends RuntimeException {
    @Override
    public String getMessage() {
      return SECRET;
    }
  }

  static Stream<Throwable> errorsWithASecret() {
    return Stream.of(
        new IllegalStateException(SECRET),
        new NullPointerException(SECRET),
        new AssertionError(SECRET),
        new SQLException(SECRET, new Computed()),
        new UncheckedIOException(new NoSuchFileException(SECRET)),
        new URISyntaxException(SECRET, "Illegal character"),
        new DateTimeParseException(SECRET, SECRET, 0),
        new ResponseStatusException(HttpStatus.BAD_GATEWAY, SECRET),
        new ErrorWithStatusCode(500, "No bank").withCause(new IOException(SECRET)),
        new Computed());
  }

  @ParameterizedTest
  @MethodSource("errorsWithASecret")
  void maskedCopyKeepsTheClassNameAndFramesOfEachLink(Throwable error) {
    Throwable copy = printable(error);
    assertThat(stackOf(copy)).contains("password=***").doesNotContain("hunter2");
    for (Throwable link = error; link != null; link = link.getCause(), copy = copy.getCause()) {
      assertThat(copy.getClass().getName()).isEqualTo(link.getClass().getName());
      assertThat(copy.getStackTrace()).isEqualTo(link.getStackTrace());
    }
  }

  @Test
  void harmlessErrorIsNotCopied() {
    Throwable error = new IllegalStateException("no stock");
    assertThat(printable(error)).isSameAs(error);
  }

  @Test
  void wrapperFromAnotherThreadGivesWayToItsCauseAndKeepsItsFrames() {
    Throwable wrapper = new CompletionException(new ArithmeticException("no rate"));
    Throwable copy = printable(wrapper);
    assertThat(copy).isInstanceOf(ArithmeticException.class).hasMessage("no rate");
    assertThat(copy.getSuppressed()[0]).isInstanceOf(CompletionException.class);
    assertThat(copy.getSuppressed()[0].getStackTrace()).isEqualTo(wrapper.getStackTrace());
  }

  @Test
  void reactorsTraceIsFoundAndKeepsItsCheckpointsWithoutQueriesAndQuotations() {
    Throwable error = new IllegalStateException();
    StackTraceElement[] frames = error.getStackTrace();
    catchThrowable(
        Mono.error(error)
                .checkpoint("Request to GET http://bank/rates?user=ann [DefaultWebClient]")
                .checkpoint("Exception handler h, error=\"ann \"is\"\nann\" [DispatcherHandler]")
                .checkpoint("last")
            ::block);
    assertThat(Frames.reactorTraceOf(error)).isNotNull();
    assertThat(ThrowSites.originalFrames(error)).isEqualTo(frames);
    assertThat(printable(error).getSuppressed()[0].getMessage())
        .contains("http://bank/rates [DefaultWebClient]", "error=… [DispatcherHandler]", "last")
        .doesNotContain("ann");
  }

  @Test
  void checkpointsInAnUnknownFormatAreCutAtTheFirstQuotation() {
    assertThat(ReactorCheckpoints.withoutRequestData("seen at\n- GET \"/ann\"\n- GET \"/bob\""))
        .isEqualTo("\tseen at\n\t- GET …");
  }

  private static Throwable printable(Throwable error) {
    return PrintableError.of(error, ProblemSettings.DEFAULT, new InputQuotingExceptions(List.of()));
  }

  private static String stackOf(Throwable error) {
    StringWriter text = new StringWriter();
    error.printStackTrace(new PrintWriter(text));
    return text.toString();
  }
}
