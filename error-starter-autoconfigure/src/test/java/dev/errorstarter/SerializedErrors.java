package dev.errorstarter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import org.springframework.http.HttpHeaders;

/**
 * Makes the errors of {@link SerializedErrorsTest}, with nothing but the public API. The README
 * beside the stored files says how to run it on a release.
 */
public final class SerializedErrors {

  private static final ErrorDefinition PAYMENT_FAILED =
      ErrorDefinition.builder("PAYMENT_FAILED")
          .status(402)
          .title("Payment failed")
          .description("Ask for another card.")
          .logLevel(System.Logger.Level.INFO)
          .info("help", "/help/{order}")
          .build();

  private static final ErrorDefinition CARD_BLOCKED =
      ErrorDefinition.builder("CARD_BLOCKED")
          .parent(PAYMENT_FAILED)
          .code("PAY-007")
          .errno(7)
          .type("https://shop.example/problems/blocked")
          .detail("The card of order {order} is blocked")
          .requiredInfo("order", Integer.class)
          .retryAfter(Duration.ofMinutes(2))
          .expected(false)
          .exceptions(SecurityException.class)
          .build();

  static final String REMOTE_PROBLEM =
      """
      {"type": "https://bank.example/problems/limit", "title": "Over the limit", "status": 422,
       "detail": "At most 500 a day", "instance": "/charges/9", "code": "OVER_LIMIT", "errno": 31,
       "errorId": "e-1", "transient": true, "info": {"limit": 500, "cards": ["visa"]},
       "errors": [{"pointer": "#/amount", "code": "MAX", "detail": "is too much"}], "region": "eu"}
      """;

  private static final String REMOTE_MULTI =
      """
      {"status": 409, "code": "MULTIPLE_ERRORS", "errors": [
        {"status": 409, "code": "SOLD_OUT", "title": "Sold out", "info": {"sku": "A1"}},
        {"status": 409, "code": "LOCKED_CART", "title": "Locked"}]}
      """;

  private SerializedErrors() {}

  /** Writes each error to a file of its name, in the folder that is the argument. */
  public static void main(String[] args) throws IOException {
    for (Map.Entry<String, Object> error : all().entrySet()) {
      Files.write(Path.of(args[0], error.getKey() + ".ser"), serialize(error.getValue()));
    }
  }

  static byte[] serialize(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  static Map<String, Object> all() {
    Map<String, Object> all = new TreeMap<>();
    all.put(
        "coded",
        new CodedException("cannot load %s of %d", new IOException("disk full"))
            .withArguments("cart", 12)
            .withCode("LOAD_FAILED")
            .withName("LoadError")
            .withExpected(true)
            .withTransient(true)
            .withInfo("day", LocalDate.of(2026, 3, 1))
            .withInfo("coupon", null)
            .withInfo("note", Optional.of("gift")));
    all.put(
        "status",
        new ErrorWithStatusCode(429, "Slow down, %s")
            .withArguments("Ada")
            .withCode("TOO_FAST")
            .withInfo("limit", 10)
            .withPrivateInfo("bucket", "b-4")
            .withHeader("X-Limit", "10")
            .withHeader("X-Limit", "100")
            .withRetryAfter(Duration.ofSeconds(30))
            .withHiddenCause(new CodedException("counter is full").withInfo("shard", 3)));
    all.put("complaint", new ErrorWithStatusCode(200, "Not an error status"));
    all.put(
        "violations",
        new ErrorWithStatusCode(422, "Not possible")
            .withViolation(Violation.ofPointer("#/email", "TAKEN", "is taken"))
            .withViolation(Violation.ofHeader("X-Shop", "CLOSED", "is closed")));
    all.put(
        "violation-info",
        new ErrorWithStatusCode(422, "Not possible")
            .withViolation(
                Violation.ofParameter("size", "MAX", "is too large").withInfo("max", 5)));
    all.put(
        "constraints",
        ErrorDefinition.builder("TAKEN").status(409).constraints("uk_email").build());
    all.put("strict", new CodedException("strict").strict());
    all.put("definition", CARD_BLOCKED);
    all.put("defined", CARD_BLOCKED.create(Map.of("order", 42)));
    all.put("missing-info", CARD_BLOCKED.create());
    all.put(
        "computed",
        ErrorDefinition.builder("TOO_FEW")
            .status(409)
            .detail(info -> "Only " + info.get("left") + " left")
            .build()
            .create(Map.of("left", 2)));
    all.put(
        "foreign",
        Errors.markTransient(
            Errors.merge(new IllegalStateException("pool closed"), Map.of("pool", "main"))));
    all.put(
        "foreign-defined", CARD_BLOCKED.create(IllegalArgumentException::new, Map.of("order", 43)));
    all.put("multi", new MultiError(List.of(soldOut("A1"), soldOut("B2"))).withInfo("cart", 5));
    all.put(
        "multi-nested",
        new MultiError(
            List.of(
                new MultiError(List.of(soldOut("A1"), soldOut("B2"))),
                new IOException("no route"))));
    all.put("remote", remote(422, REMOTE_PROBLEM));
    all.put("passed-on", remote(422, REMOTE_PROBLEM).passOn());
    all.put("passed-on-multi", remote(409, REMOTE_MULTI).passOn());
    all.put(
        "normalized-unknown",
        Errors.normalize(Errors.merge(new IOException("disk full"), Map.of("disk", "sda"))));
    all.put("normalized-wrapped", Errors.normalize(new CompletionException(soldOut("A1"))));
    return all;
  }

  private static ErrorWithStatusCode soldOut(String sku) {
    return new ErrorWithStatusCode(409, "Sold out")
        .withCode("SOLD_OUT")
        .withInfo("sku", sku)
        .withTransient(true);
  }

  private static RemoteError remote(int status, String body) {
    HttpHeaders headers = new HttpHeaders();
    headers.set("Content-Type", "application/problem+json");
    headers.set("Retry-After", "60");
    return RemoteErrors.decode(status, headers, body.getBytes(UTF_8));
  }
}
