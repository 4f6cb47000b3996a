package dev.errorstarter.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpHeaders;
import org.springframework.web.client.ResourceAccessException;

/** Bodies in the shapes that other frameworks send, and bodies that are no problem at all. */
class ProblemReaderTest {
  @Test
  void readsPlainSpringsProblemAndBootsErrorBody() {
    assertThat(
            decode(
                404,
                """
        {"type": "about:blank", "title": "Not Found", "status": 404, "detail": "No cart", "instance": "/carts/1"}"""))
        .extracting("code", "title", "detail", "instance")
        .containsExactly("NOT_FOUND", "Not Found", "No cart", URI.create("/carts/1"));
    assertThat(
            decode(
                500,
                """
        {"timestamp": "2026-01-31T09:30:00Z", "status": 500, "error": "Internal Server Error", "message": "Oops", "path": "/a"}"""))
        .extracting("title", "detail")
        .containsExactly("Internal Server Error", "Oops");
  }

  @Test
  void readsAspNetCoresValidationProblem() {
    RemoteError error =
        decode(
            400,
            """
        {"type": "https://tools.ietf.org/html/rfc9110#section-15.5.1", "title": "Invalid", "status": 400,
         "errors": {"Lines[0].Sku": ["is required", "is too short"]}, "traceId": "00-ab-cd-00"}""");
    assertThat(error.getViolations())
        .containsExactly(
            new RemoteError.Violation("field", "Lines[0].Sku", null, "is required"),
            new RemoteError.Violation("field", "Lines[0].Sku", null, "is too short"));
    assertThat(error.getExtensions()).containsExactly(entry("traceId", "00-ab-cd-00"));
    assertThat(((PassedOn) error.passOn()).violations().get(0))
        .extracting("place.member", "place.name", "code")
        .containsExactly("pointer", "#/Lines/0/Sku", "INVALID");
  }

  @Test
  void readsZalandosConstraintViolations() {
    RemoteError error =
        decode(
            400,
            """
        {"type": "https://zalando.github.io/problem/constraint-violation", "title": "Constraint Violation", "status": 400,
         "violations": [{"field": "name", "message": "must not be blank"}], "balance": 30.50}""");
    assertThat(error.getViolations())
        .containsExactly(new RemoteError.Violation("field", "name", null, "must not be blank"));
    assertThat(error.getExtensions()).containsExactly(entry("balance", new BigDecimal("30.50")));
  }

  @Test
  void wronglyTypedMembersAreIgnored() {
    RemoteError error =
        decode(
            409,
            """
        {"type": 1, "title": [], "status": "200", "detail": {}, "instance": "a b", "errno": "x", "transient": "yes", "errorId": 5, "code": 17, "info": "x", "errors": [1]}""");
    assertThat(error)
        .extracting(
            "statusCode",
            "type",
            "title",
            "detail",
            "instance",
            "errno",
            "transient",
            "errorId",
            "code")
        .containsExactly(
            409, URI.create("about:blank"), null, null, null, null, false, null, "CONFLICT");
    assertThat(error.getExtensions()).containsOnlyKeys("code", "info", "errors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<html>Bad Gateway</html>",
        "null",
        "[1]",
        "{\"code\": \"CUT",
        "{\"errno\": 10",
        "{\"a\": 1e99999999999}",
        "\u0000\u0001"
      })
  void unreadableBodyStillGivesTheStatus(String body) {
    assertThat(decode(503, body))
        .extracting("statusCode", "code", "errno", "transient")
        .containsExactly(503, "SERVICE_UNAVAILABLE", null, true);
  }

  @Test
  void oversizedOrTooDeepBodyKeepsTheMembersBeforeIt() {
    assertThat(List.of("\"" + "x".repeat(1_000_000) + "\"}", "[".repeat(100_000)))
        .map(rest -> decode(500, "\uFEFF{\"code\": \"BIG\", \"detail\": " + rest))
        .extracting("code", "detail")
        .containsOnly(tuple("BIG", null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "120 | PT2M",
        "Sat, 31 Jan 2026 09:31:30 GMT | PT90S",
        "Sat, 31 Jan 2026 09:00:00 GMT | PT0S",
        "soon |",
        "-5 |"
      })
  void retryAfterIsSecondsOrADate(String header, Duration expected) {
    HttpHeaders headers = new HttpHeaders();
    headers.set("Date", "Sat, 31 Jan 2026 09:30:00 GMT");
    headers.set("Retry-After", header);
    assertThat(RemoteErrors.decode(500, headers, new byte[0]))
        .extracting("retryAfter", "transient")
        .containsExactly(expected, expected != null);
  }

  @Test
  void exceptionWithoutAResponseIsRefusedAndKept() {
    Exception timeout = new ResourceAccessException("timed out");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RemoteErrors.decode(timeout))
        .withCause(timeout)
        .withMessageContaining("holds no error response");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"error\": {\"code\": \"card_declined\"}}",
        "{\"error\": \"invalid_grant\", \"error_description\": \"Too late\"}",
        "{\"detail\": [{\"loc\": [\"body\", \"sku\"], \"msg\": \"is needed\"}]}",
        "{\"errors\": [{\"detail\": \"too short\", \"source\": {\"pointer\": \"/data\"}}]}",
        "{\"status\": \"OVER_QUOTA\"}",
        "{\"title\": \"Cut\", \"detail\": \"in the mid",
        "[\"no object\"]",
        "<p>The pool is empty</p>"
      })
  void bodyThatSaysMoreThanWasUnderstoodIsKeptAndQuoted(String body) {
    RemoteError error = decode(400, body);
    assertThat(error.getBody()).isEqualTo(body);
    assertThat(error).hasMessageEndingWith("; body: " + body);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"message\": \"No cart\"}",
        "{\"status\": 404, \"detail\": \"No cart\", \"info\": {\"id\": 1}, \"traceId\": \"ab\"}"
      })
  void bodyThatWasUnderstoodIsNotQuoted(String body) {
    assertThat(decode(404, body))
        .hasMessage("Another service answered 404 NOT_FOUND: No cart")
        .extracting("detail")
        .isEqualTo("No cart");
  }

  @Test
  void excerptIsOneMaskedBoundedLineAndTheBodyIsAsReceived() {
    String body = "{\n \"access_token\":\n \"SECRET\",\n \"log\": \"" + "x".repeat(300_000) + "\"}";
    RemoteError error = decode(500, body);
    assertThat(error.getMessage())
        .contains("{ \"access_token\": \"***\", \"log\": \"xxx")
        .endsWith("x…")
        .hasSizeLessThan(1100);
    assertThat(error.getBody()).isEqualTo(body.substring(0, 256 * 1024));
    assertThat(RemoteErrors.decode(500, HttpHeaders.EMPTY, null).getBody()).isEmpty();
  }

  @Test
  void detailWinsOverMessageWhichStaysAnExtension() {
    RemoteError error = decode(400, "{\"message\": \"General\", \"detail\": \"Precise\"}");
    assertThat(error.getDetail()).isEqualTo("Precise");
    assertThat(error.getExtensions()).containsExactly(entry("message", "General"));
  }

  @Test
  void readsTheInvalidParamsOfRfc7807() {
    assertThat(
            decode(
                    400,
                    "{\"invalid-params\": [{\"name\": \"size\", \"reason\": \"is odd\"}, 1, {}]}")
                .getViolations())
        .containsExactly(new RemoteError.Violation("field", "size", null, "is odd"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    $.lines[0].sku     | #/lines/0/sku
    $['a.b'].net       | #/a.b/net
    $['a[0]']['c/d']   | #/a%5B0%5D/c~1d
    $['it\\'s']        | #/it's
    labels["x.y"]      | #/labels/x.y
    prices[en.GB].net  | #/prices/en.GB/net
    prices[$].$        | #/prices/$/$
    tags[].name        | #/tags/name
    $['']              | #/
    $                  | #
    """)
  void fieldBecomesAPointerByItsOwnQuoting(String field, String pointer) {
    assertThat(RemoteViolations.pointerOf(field)).isEqualTo(pointer);
  }

  private static RemoteError decode(int status, String body) {
    return RemoteErrors.decode(status, HttpHeaders.EMPTY, body.getBytes(UTF_8));
  }
}
