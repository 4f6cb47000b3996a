package dev.errorstarter.test;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.catalog.ErrorCatalog;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.AssertProvider;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.reactive.server.EntityExchangeResult;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.assertj.MvcTestResultAssert;
import org.springframework.test.web.servlet.client.RestTestClient;

/**
 * The start of every assertion. They need AssertJ and spring-test, which {@code
 * spring-boot-starter-test} brings.
 *
 * <pre>{@code
 * assertThatProblem(mvc.get().uri("/orders/42")).hasStatus(404).hasCode("ORDER_NOT_FOUND");
 * }</pre>
 */
public final class ErrorAssertions {
  private ErrorAssertions() {}

  /** Starts assertions on an error and its causes. */
  public static ErrorAssert assertThatError(@Nullable Throwable error) {
    return new ErrorAssert(error).isNotNull();
  }

  /** Runs the code, which must throw, and starts assertions on what it threw. */
  public static ErrorAssert assertThatErrorThrownBy(ThrowableAssert.ThrowingCallable code) {
    return new ErrorAssert(Assertions.assertThatThrownBy(code).actual());
  }

  /** Starts assertions on a body, which must be a JSON object with a status. */
  public static ProblemAssert assertThatProblem(@Nullable String body) {
    return new ProblemAssert(requireNonNullElse(body, ""));
  }

  /**
   * Starts assertions on a request or result of {@code MockMvcTester}, which must be a problem
   * response.
   */
  public static ProblemAssert assertThatProblem(AssertProvider<MvcTestResultAssert> exchange) {
    MockHttpServletResponse response = exchange.assertThat().actual().getResponse();
    return ProblemAssert.of(
        response.getStatus(), response.getContentType(), response.getContentAsByteArray());
  }

  /** Starts assertions on a response of {@code WebTestClient}, which must be a problem response. */
  public static ProblemAssert assertThatProblem(WebTestClient.ResponseSpec response) {
    EntityExchangeResult<byte[]> result = response.expectBody().returnResult();
    return ProblemAssert.of(
        result.getStatus().value(),
        result.getResponseHeaders().getFirst(HttpHeaders.CONTENT_TYPE),
        result.getResponseBody());
  }

  /**
   * Starts assertions on a response of {@code RestTestClient}, which must be a problem response.
   */
  public static ProblemAssert assertThatProblem(RestTestClient.ResponseSpec response) {
    var result = response.expectBody().returnResult();
    return ProblemAssert.of(
        result.getStatus().value(),
        result.getResponseHeaders().getFirst(HttpHeaders.CONTENT_TYPE),
        result.getResponseBody());
  }

  /**
   * Fails if the catalog has broken a promise of an earlier JSON export: a code is gone, its
   * status, type or errno has changed, one of the app's own is no longer transient, or an info key
   * is gone or has another type. Additions pass.
   *
   * @param export a committed file that holds an earlier {@link ErrorCatalog#toJson()}; it is only
   *     read
   */
  public static void assertKeepsContract(ErrorCatalog catalog, Path export) {
    List<String> breaks = CatalogContract.breaks(export, catalog.toJson());
    if (!breaks.isEmpty()) {
      throw new AssertionError(
          "The error codes break the contract in "
              + export
              + ":\n  "
              + String.join("\n  ", breaks)
              + "\nClients may rely on these. Undo the change or, if it is meant, export the catalog again.");
    }
  }
}
