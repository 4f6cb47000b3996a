package dev.errorstarter;

import static dev.errorstarter.test.ErrorAssertions.assertThatError;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.errorstarter.ErrorInterface.Name;
import dev.errorstarter.ErrorInterface.Private;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Error interfaces that are implemented by hand. */
class ErrorInterfaceTest {

  interface Lookups<I> {
    ErrorWithStatusCode orderNotFound(I orderId);
  }

  interface Shop extends Lookups<Long> {
    ErrorWithStatusCode outOfStock(String sku, int left, Throwable cause);

    ErrorWithStatusCode outOfStock(String sku, IOException cause);

    @Name("PAY-002")
    RuntimeException expired(
        @Name("card-kind") String kind, @Private String holder, @Private Throwable cause);

    ErrorWithStatusCode conflict();

    default ErrorWithStatusCode soldOut(String... words) {
      return outOfStock(String.join("-", words), 0, null);
    }

    static String helper() {
      return "no code";
    }

    @Override
    String toString();
  }

  public interface Open {
    ErrorWithStatusCode gone(String what);

    default ErrorWithStatusCode shopClosed() {
      return gone("shop");
    }
  }

  interface Faulty extends Lookups<String> {
    ErrorWithStatusCode outOfStok(String sku);

    ErrorWithStatusCode nothingLikeIt();

    ErrorWithStatusCode outOfStock(int left);

    ErrorWithStatusCode outOfStock(@Private String sku, int left);

    void conflict();

    ErrorWithStatusCode gone(Throwable one, Exception other);

    ErrorWithStatusCode locked(String id, @Name("id") String other);
  }

  private final ErrorRegistry registry =
      ErrorRegistry.standard()
          .register(
              ErrorDefinition.builder("ORDER_NOT_FOUND")
                  .status(404)
                  .detail("No order {orderId}")
                  .requiredInfo("orderId", Long.class)
                  .build(),
              ErrorDefinition.builder("OUT_OF_STOCK")
                  .status(409)
                  .detail("Only {left} of {sku} left")
                  .requiredInfo("sku")
                  .build(),
              ErrorDefinition.builder("CARD_EXPIRED").code("PAY-002").status(500).build());
  private final Shop errors = registry.implement(Shop.class);
  private final IOException cause = new IOException("row 7");

  @Test
  void nameIsTheCodeAndParametersAreInfoAndCause() {
    ErrorWithStatusCode error = errors.outOfStock("POT", 2, cause);

    assertThatError(error).hasCode("OUT_OF_STOCK").hasStatus(409);
    assertThat(error.getInfo()).containsExactly(entry("sku", "POT"), entry("left", 2));
    assertThat(error).hasMessage("Only 2 of POT left: row 7").cause().isSameAs(cause);
    assertThat(errors.conflict().getStatusCode()).isEqualTo(409);
    assertThat(errors.orderNotFound(42L)).hasMessage("No order 42").hasNoSuppressedExceptions();
  }

  @Test
  void annotationsRenameAndKeepForTheLog() {
    CodedException error = (CodedException) errors.expired("visa", "Ada", cause);

    assertThat(error.getCode()).isEqualTo("PAY-002");
    assertThat(error.getInfo()).containsExactly(entry("card-kind", "visa"));
    assertThat(Errors.getFullInfo(error)).containsEntry("holder", "Ada");
    assertThat(error).hasMessageNotContaining("row 7").hasNoCause();
    assertThat(Errors.getChain(error)).containsExactly(error, cause);
  }

  @Test
  void nullArgumentIsLeftOutEvenWhenStrict() {
    registry.strict(true);

    ErrorWithStatusCode error = errors.outOfStock(null, 2, cause);

    assertThat(error.getInfo()).containsExactly(entry("left", 2));
    assertThat(error.getCause()).isSameAs(cause);
    assertThat(errors.outOfStock("POT", 2, null)).hasNoCause();
  }

  @Test
  void strictRegistryLetsTheCauseFillAPlaceholder() {
    registry.strict(true);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> errors.outOfStock("POT", cause))
        .withMessageContaining("{left}");
    assertThat(errors.outOfStock("POT", Errors.merge(cause, Map.of("left", 1))).getOwnMessage())
        .isEqualTo("Only 1 of POT left");
  }

  @Test
  void stackStartsAtTheCaller() {
    registry.registerFactory("CONFLICT", definition -> new ErrorWithStatusCode(409, "own"));

    assertThat(List.of(errors.orderNotFound(1L), errors.expired("", "", cause), errors.conflict()))
        .extracting(error -> error.getStackTrace()[0].getMethodName())
        .containsOnly("stackStartsAtTheCaller");
    assertThat(errors.soldOut("POT").getStackTrace()[0].getMethodName()).isEqualTo("soldOut");
  }

  @Test
  void defaultMethodsRunAsWritten() {
    assertThat(errors.soldOut("TEA", "POT")).hasMessage("Only 0 of TEA-POT left");
    assertThatError(registry.implement(Open.class).shopClosed()).hasInfo("what", "shop");
  }

  @Test
  void hooksSeeTheWholeError() {
    List<Object> seen = new ArrayList<>();
    registry.onCreate(
        error ->
            seen.addAll(List.of(Errors.getRoot(error), Errors.getFullInfo(error).get("holder"))));

    errors.expired("visa", "Ada", cause);

    assertThat(seen).containsExactly(cause, "Ada");
  }

  @Test
  void eachCallUsesTheCurrentDefinition() {
    registry.override(ErrorDefinition.builder("OUT_OF_STOCK").status(410).build());
    assertThat(errors.outOfStock("POT", 2, cause).getStatusCode()).isEqualTo(410);

    registry.unregister("OUT_OF_STOCK");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> errors.outOfStock("POT", 2, cause))
        .withMessageContaining("OUT_OF_STOCK")
        .satisfies(unknown -> assertThat(unknown.getSuppressed()).contains(cause));
  }

  @Test
  void isAnOrdinaryObject() {
    assertThat(errors).hasToString("Error interface " + Shop.class.getName());
    assertThat(new HashSet<>(List.of(errors, errors, registry.implement(Shop.class)))).hasSize(2);
  }

  @Test
  void everyFaultIsListedWithItsMethod() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> registry.implement(Faulty.class))
        .extracting(refusal -> refusal.getMessage().replace("    " + Faulty.class.getName(), ""))
        .asString()
        .endsWith(
            """
            :
            .conflict() returns void. Let it return ErrorWithStatusCode.
            .gone(Throwable, Exception) has 2 Throwable parameters, but an error has one cause.
            .locked(String, String) has two parameters for the info 'id'. Rename one.
            .nothingLikeIt() names the unknown code NOTHING_LIKE_IT. Add it under errors.definitions.
            .orderNotFound(Object) takes 'orderId' as java.lang.String, but ORDER_NOT_FOUND requires java.lang.Long.
            .outOfStock(int) lacks 'sku', which OUT_OF_STOCK requires. Add a parameter of that name.
            .outOfStock(String, int) keeps 'sku' private, but OUT_OF_STOCK promises it to clients as required info.
            .outOfStok(String) names the unknown code OUT_OF_STOK. Did you mean 'OUT_OF_STOCK'?""");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> registry.implement(String.class))
        .withMessageContaining("Make it a plain interface");
  }

  @Test
  void parameterNamesMustBeCompiledInOrGiven(@TempDir Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Bare.java"),
            """
            import dev.errorstarter.*;
            interface Bare {
              ErrorWithStatusCode gone(String what);
              ErrorWithStatusCode locked(@ErrorInterface.Name("what") String what, Throwable cause);
            }
            """);
    String classes = System.getProperty("java.class.path");
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-cp", classes, source.toString());

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> registry.implement(loader.loadClass("Bare")))
          .withMessageContainingAll("Bare.gone(String)", "-parameters")
          .withMessageNotContaining("locked");
    }
  }
}
