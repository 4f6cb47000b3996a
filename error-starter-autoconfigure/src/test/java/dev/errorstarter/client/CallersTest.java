package dev.errorstarter.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.MultiError;
import dev.errorstarter.catalog.ErrorCatalog;
import dev.errorstarter.test.ErrorAssertions;
import dev.errorstarter.test.TestErrors;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.HttpStatus;
import org.springframework.web.client.HttpClientErrorException;

/** What a service needs in order to act on another's errors, and to test that. */
class CallersTest {

  private static final TestErrors SERVICE =
      TestErrors.load(
          "errors.definitions.INVALID_STATE.status=409",
          "errors.definitions.SOLD_OUT.parent=INVALID_STATE",
          "errors.definitions.NO_FILE.parent=INVALID_STATE",
          "errors.definitions.NO_FILE.exceptions=java.io.FileNotFoundException",
          "errors.definitions.DECLINED.status=402",
          "errors.remote.pass-on=INVALID_STATE");
  private static final ErrorRegistry ERRORS = SERVICE.registry();

  private static ErrorWithStatusCode soldOut(int left) {
    return ERRORS.get("SOLD_OUT").withInfo("left", left);
  }

  private static MultiError all(Throwable... errors) {
    return new MultiError(List.of(errors));
  }

  @Test
  void codeMatchesByItsParentInOwnMappedAndRemoteErrors() {
    for (Throwable error :
        List.of(
            soldOut(1),
            new FileNotFoundException(),
            new HttpClientErrorException(
                HttpStatus.CONFLICT, "", "{\"code\":\"SOLD_OUT\"}".getBytes(UTF_8), UTF_8),
            SERVICE.remote(soldOut(1)),
            SERVICE.remote(soldOut(1)).passOn())) {
      assertThat(ERRORS.matches(new IllegalStateException(error), "invalid-state"))
          .as("%s", error)
          .isTrue();
      assertThat(ERRORS.matches(error, "DECLINED")).isFalse();
    }
    assertThat(ERRORS.matches(ERRORS.get("INVALID_STATE"), "SOLD_OUT")).isFalse();
  }

  @Test
  void infoHasTypesAndNothingPrivate() {
    UUID id = UUID.randomUUID();
    Instant at = Instant.parse("2030-01-02T03:04:05Z");
    RemoteError error =
        SERVICE.remote(
            soldOut(2)
                .withPrivateInfo("shard", 1)
                .withInfo(
                    Map.of(
                        "id",
                        id,
                        "due",
                        LocalDate.of(2030, 1, 2),
                        "at",
                        at,
                        "day",
                        DayOfWeek.MONDAY,
                        "share",
                        1.5)));

    assertThat(error.getInfo("left", Long.class)).isEqualTo(2L);
    assertThat(error.getInfo("left", int.class)).isEqualTo(2);
    assertThat(error.getInfo("id", UUID.class)).isEqualTo(id);
    assertThat(error.getInfo("due", LocalDate.class)).isEqualTo("2030-01-02");
    assertThat(error.getInfo("at", Instant.class)).isEqualTo(at);
    assertThat(error.getInfo("day", DayOfWeek.class)).isEqualTo(DayOfWeek.MONDAY);
    assertThat(error.getInfo("shard", Long.class)).isNull();
    assertThat(error.getInfo("shard", long.class)).isNull();
    assertThatThrownBy(() -> error.getInfo("share", Long.class))
        .hasMessageContaining("'share' is not a java.lang.Long");
  }

  @Test
  void severalErrorsArePassedOnIfEachWouldBe() {
    RemoteError passed =
        SERVICE.remote(SERVICE.remote(all(soldOut(2), all(soldOut(5), soldOut(6)))));

    assertThat(passed.getStatusCode()).isEqualTo(409);
    assertThat(passed.getErrors().get(0).getInfo("left", Integer.class)).isEqualTo(2);
    assertThat(passed.getErrors().get(1).getErrors())
        .map(error -> error.getInfo("left", Integer.class))
        .containsExactly(5, 6);
    assertThat(
            SERVICE
                .remote(SERVICE.remote(all(soldOut(2), all(soldOut(5), ERRORS.get("DECLINED")))))
                .getStatusCode())
        .isEqualTo(502);
  }

  @Test
  void contractCheckNeedsNoContextAndNoticesACodeThatIsNoLongerTransient(@TempDir Path folder)
      throws IOException {
    Path export = folder.resolve("contract.json");
    String promised = TestErrors.load("errors.definitions.BUSY.status=503").catalog().toJson();
    Files.writeString(export, promised);

    ErrorCatalog now =
        TestErrors.load(
                "errors.definitions.BUSY.status=503",
                "errors.definitions.BUSY.transient=false",
                "errors.catalog.export=" + export)
            .catalog();

    assertThatThrownBy(() -> ErrorAssertions.assertKeepsContract(now, export))
        .hasMessageContaining("BUSY is no longer transient");
    assertThat(export).hasContent(promised);
  }
}
