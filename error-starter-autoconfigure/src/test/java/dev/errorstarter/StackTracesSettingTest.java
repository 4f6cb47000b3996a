package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.test.TestErrors;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With {@code errors.stack-traces=unexpected}, only an error that may be logged takes a stack. */
class StackTracesSettingTest {

  private final ErrorRegistry errors = TestErrors.load("errors.stack-traces=unexpected").registry();

  static class Missing extends ErrorWithStatusCode {
    Missing(ErrorDefinition definition) {
      super(definition);
    }
  }

  interface Typed {
    Missing notFound();
  }

  @Test
  void expectedErrorTakesNoStackHoweverTheRegistryMakesIt() {
    errors.registerFactory("GONE", Missing::new);

    assertThat(
            List.of(
                errors.get("NOT_FOUND"),
                errors.get("GONE"),
                errors.implement(Typed.class).notFound()))
        .allSatisfy(error -> assertThat(error.getStackTrace()).isEmpty());
  }

  @Test
  void everyOtherErrorStartsAtItsCaller() {
    errors.get("NOT_FOUND");

    assertThat(
            List.of(
                new CodedException("next"),
                errors.get("BAD_GATEWAY"),
                TestErrors.load().registry().get("NOT_FOUND")))
        .allSatisfy(
            error ->
                assertThat(error.getStackTrace()[0].getMethodName())
                    .isEqualTo("everyOtherErrorStartsAtItsCaller"));
  }

  @Test
  void errorThatAFactoryMakesOnTheWayKeepsItsStack() {
    errors.registerFactory(
        "GONE",
        definition -> {
          CodedException cause = new CodedException("first");
          return new Missing(definition).withCause(cause);
        });
    ErrorWithStatusCode error = errors.get("GONE");

    assertThat(error.getStackTrace()).isEmpty();
    assertThat(error.getCause().getStackTrace()).isNotEmpty();
  }

  @Test
  void errorThatIsMarkedUnexpectedTakesItsStackThere() {
    assertThat(markUnexpected(errors.get("NOT_FOUND")).getStackTrace()[0].getMethodName())
        .isEqualTo("markUnexpected");
  }

  private static Throwable markUnexpected(ErrorWithStatusCode error) {
    return error.withExpected(false);
  }
}
