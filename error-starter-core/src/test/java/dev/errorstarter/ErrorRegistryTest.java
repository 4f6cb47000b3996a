package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ErrorRegistryTest {
  private static final ErrorDefinition TEST =
      ErrorDefinition.builder("TEST")
          .errno(7)
          .detail("test {number}")
          .info("n", "{number}")
          .build();

  private final ErrorRegistry errors = ErrorRegistry.standard().register(TEST);

  static class TestError extends ErrorWithStatusCode {
    TestError(ErrorDefinition definition) {
      super(definition);
    }
  }

  @Test
  void getsByNumberCodeOrDefinitionAndFillsEveryString() {
    Map<String, Integer> one = Map.of("number", 1);
    assertThat(List.of(errors.get(7, one), errors.get("test", one), errors.get(TEST, one)))
        .allSatisfy(
            error -> {
              assertThat(error.getMessage()).isEqualTo("test 1");
              assertThat(error.getInfo()).containsOnly(entry("n", "1"), entry("number", 1));
              assertThat(error.getErrno()).isEqualTo(7);
              assertThat(error.getCode()).isEqualTo("TEST");
            });
  }

  @Test
  void otherPropertiesPassUnchanged() {
    Runnable lambda = () -> {};
    errors.register(ErrorDefinition.builder("X").info("run", lambda).info("count", 3).build());
    assertThat(errors.get("X").getInfo()).containsOnly(entry("run", lambda), entry("count", 3));
  }

  @Test
  void nextCountsFromAHundredAndSkipsTakenNumbers() {
    errors.register(ErrorDefinition.builder("X").errno(103).build());
    assertThat(List.of(errors.next(), errors.next(), errors.next(), errors.next()))
        .containsExactly(100, 101, 102, 104);
  }

  @Test
  void localIsEmptyIsolatedAndCountsFromZero() {
    ErrorRegistry local = ErrorRegistry.local();
    assertThat(local.getDefinitions()).isEmpty();
    assertThat(local.next()).isZero();
    local.register(ErrorDefinition.builder("MINE").build());
    assertThat(errors.find("MINE")).isEmpty();
    assertThat(ErrorRegistry.local().find("MINE")).isEmpty();
  }

  @Test
  void standardHasTheBuiltIns() {
    assertThat(
            List.of(
                "NOT_FOUND",
                "VALIDATION_FAILED",
                "MALFORMED_BODY",
                "MULTIPLE_ERRORS",
                "UPSTREAM_ERROR",
                "UNKNOWN_ERROR",
                "PAYLOAD_TOO_LARGE"))
        .map(code -> errors.get(code).getStatusCode())
        .containsExactly(404, 400, 400, 400, 502, 500, 413);
  }

  @Test
  void repeatedCodeOrErrnoIsRefusedAndNothingIsAdded() {
    ErrorDefinition fresh = ErrorDefinition.builder("FRESH").build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> errors.register(fresh, ErrorDefinition.builder("test").build()))
        .withMessageContaining("code TEST is already used");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> errors.register(ErrorDefinition.builder("X").errno(7).build()))
        .withMessageContaining("errno 7 is already used by TEST");
    assertThat(errors.find("FRESH")).isEmpty();
  }

  @Test
  void clashOfCodesNamesOverride() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> ErrorRegistry.standard().register(ErrorDefinition.builder("GONE").build()))
        .withMessageContainingAll("already used by the built-in GONE", "call override(");
  }

  @Test
  void unknownCodeSuggestsTheNearestAndKeepsTheInfo() {
    Throwable unknown = catchThrowable(() -> errors.get("NOT_FUOND", Map.of("id", 1)));
    assertThat(unknown).hasMessage("Unknown error code 'NOT_FUOND'. Did you mean 'NOT_FOUND'?");
    assertThat(Errors.getFullInfo(unknown)).containsEntry("id", 1);
  }

  @Test
  void factoryGivesTheAppsSubclassUntilItIsUnregistered() {
    errors.registerFactory("TEST", TestError::new);
    assertThat(errors.get(7, Map.of("number", 2)))
        .isInstanceOf(TestError.class)
        .hasMessage("test 2");
    assertThat(errors.unregister("TEST")).isTrue();
    assertThat(errors.find("TEST")).isEmpty();
    assertThat(errors.register(TEST).get(7)).isExactlyInstanceOf(ErrorWithStatusCode.class);
  }

  @Test
  void stacksStartAtTheCaller() {
    errors.registerFactory("GONE", TestError::new);
    assertThat(
            List.of(
                errors.get(7),
                errors.get("NOT_FOUND"),
                errors.get("GONE"),
                TEST.create(),
                TEST.create(IllegalStateException::new, Map.of()),
                Errors.toError("x"),
                Errors.normalize(new IOException())))
        .extracting(error -> error.getStackTrace()[0].getMethodName())
        .containsOnly("stacksStartAtTheCaller");
    StringWriter printed = new StringWriter();
    errors.get("NOT_FOUND").printStackTrace(new PrintWriter(printed));
    assertThat(printed.toString().lines().skip(1).findFirst().orElseThrow())
        .contains("stacksStartAtTheCaller");
  }

  @Test
  void hookAddsInfoOrComplainsWithoutLosingTheError() {
    errors
        .onCreate(error -> error.withInfo("region", "eu"))
        .onCreate(
            error -> {
              throw new IllegalStateException("no id");
            });
    ErrorWithStatusCode error = errors.get("NOT_FOUND");
    assertThat(error.getInfo()).containsEntry("region", "eu");
    assertThat(error.getSuppressed())
        .extracting(Throwable::getMessage)
        .containsExactly("An onCreate hook failed: no id");
    assertThat(ErrorRegistry.standard().get("NOT_FOUND").getInfo()).isEmpty();
  }

  @Test
  void normalizeKeepsAKnownErrorAndNamesTheBugsUrlForAnUnknown() {
    CodedException known = errors.get(7);
    IOException unknown = new IOException("disk");
    assertThat(Errors.normalize(new CompletionException(known))).isSameAs(known);
    assertThat(Errors.normalize(unknown))
        .hasCause(unknown)
        .extracting("code")
        .isEqualTo("UNKNOWN_ERROR");
    assertThat(Errors.normalize(unknown, errors.bugsUrl("https://bugs.example")))
        .hasMessageContaining("https://bugs.example");
    assertThat(
            Errors.normalize(
                unknown, errors.bugsUrl(error -> "https://bugs.example/" + error.getMessage())))
        .hasMessageContaining("https://bugs.example/disk");
  }

  @Test
  void normalizedForeignExceptionKeepsItsCodeAndMessage() {
    assertThat(Errors.normalize(new RuntimeException("w", errors.get("GONE"))))
        .extracting("code", "statusCode", "message")
        .containsExactly("GONE", 410, "w");
    assertThat(Errors.normalize(TEST.create(IllegalStateException::new, Map.of("number", 1))))
        .extracting("code", "message")
        .containsExactly("TEST", "test 1");
  }

  @Test
  void missingMapOrNarrowerNumberIsNoMistake() {
    assertThat(errors.get(7, null).withInfo(null).withPrivateInfo(null).getCode())
        .isEqualTo("TEST");
    assertThat(
            ErrorDefinition.builder("X")
                .requiredInfo("id", long.class)
                .build()
                .create(Map.of("id", 1))
                .getSuppressed())
        .isEmpty();
  }

  @Test
  void outerKindOverridesAnInner() {
    assertThat(Errors.normalize(errors.get("CONFLICT").withCause(errors.get(7))).getCode())
        .isEqualTo("CONFLICT");
  }

  @Test
  void overrideReachesChildrenAndRefusesACircle() {
    errors.register(ErrorDefinition.builder("CHILD").parent("TEST").build());
    errors.override(ErrorDefinition.builder("TEST").status(410).build());
    assertThat(errors.get("CHILD", Map.of("number", 1)))
        .hasMessage("test 1")
        .extracting("statusCode", "errno")
        .containsExactly(410, null);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> errors.override(ErrorDefinition.builder("TEST").parent("CHILD").build()))
        .withMessageContaining("leads back");
  }

  @Test
  void strictRegistryRefusesAnUnfilledPlaceholder() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> errors.strict(true).get(7))
        .withMessage("TEST has no value for {number}");
  }

  @Test
  void threadsNeverShareANumberOrMissACode() throws Exception {
    Set<Integer> numbers = ConcurrentHashMap.newKeySet();
    AtomicInteger winners = new AtomicInteger();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Callable<Void>> work =
        Collections.nCopies(
            8,
            () -> {
              for (int i = 0; i < 100; i++) {
                int errno = errors.next();
                numbers.add(errno);
                errors.register(ErrorDefinition.builder("E" + errno).errno(errno).build());
                errors.override(ErrorDefinition.builder("TEST").status(400 + i).build());
                assertThat(
                        errors.get(7).getCode()
                            + errors.get("TEST").getErrno()
                            + errors.get(errno).getCode())
                    .isEqualTo("TEST7E" + errno);
                ErrorDefinition contested = ErrorDefinition.builder("SHARED" + i).build();
                winners.addAndGet(catchThrowable(() -> errors.register(contested)) == null ? 1 : 0);
              }
              return null;
            });
    try {
      for (Future<Void> done : threads.invokeAll(work)) {
        done.get();
      }
    } finally {
      threads.shutdownNow();
    }
    assertThat(numbers).hasSize(800);
    assertThat(winners).hasValue(100);
  }

  @Test
  void clashWithTheSpellingOfABuiltInCodeNamesOverride() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                ErrorRegistry.standard()
                    .register(ErrorDefinition.builder("MISSING").code("not-found").build()))
        .withMessageContainingAll("already used by the built-in NOT_FOUND", "call override(");
  }

  @Test
  void overrideUnderTheSpellingThatClientsGetKeepsTheName() {
    ErrorRegistry errors =
        ErrorRegistry.local()
            .register(ErrorDefinition.builder("CARD_EXPIRED").code("PAY-002").build())
            .override(ErrorDefinition.builder("PAY-002").status(402).build());

    assertThat(errors.get("CARD_EXPIRED").getStatusCode()).isEqualTo(402);
    assertThat(errors.getDefinitions()).hasSize(1);
  }
}
