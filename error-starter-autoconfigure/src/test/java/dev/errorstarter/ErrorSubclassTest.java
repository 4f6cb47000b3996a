package dev.errorstarter;

import static dev.errorstarter.test.ErrorAssertions.assertThatError;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errorstarter.ErrorInterface.Name;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Methods of an error interface that return the application's own classes. */
class ErrorSubclassTest {

  static class OutOfStock extends ErrorWithStatusCode {
    private static final long serialVersionUID = 1L;

    private OutOfStock(ErrorDefinition definition) {
      super(definition);
    }
  }

  static class OutOfStockForGood extends OutOfStock {
    private static final long serialVersionUID = 1L;

    OutOfStockForGood(ErrorDefinition definition) {
      super(definition);
    }
  }

  static class Unbuildable extends ErrorWithStatusCode {
    private static final long serialVersionUID = 1L;

    Unbuildable(ErrorDefinition definition) {
      super(definition);
      throw new ArithmeticException("a bug");
    }
  }

  static class OnlyAMessage extends ErrorWithStatusCode {
    private static final long serialVersionUID = 1L;

    OnlyAMessage(String message) {
      super(message);
    }
  }

  abstract static class Abstract extends OutOfStock {
    private static final long serialVersionUID = 1L;

    Abstract(ErrorDefinition definition) {
      super(definition);
    }
  }

  interface Conflicts<E extends ErrorWithStatusCode> {
    E conflict();
  }

  interface Stock extends Conflicts<OutOfStock> {
    OutOfStock outOfStock(String sku, Throwable cause);

    OutOfStock outOfStock();

    @Name("OUT_OF_STOCK")
    Unbuildable unbuildable(String sku, Throwable cause);
  }

  interface Faulty {
    OnlyAMessage conflict();

    Abstract gone();
  }

  public interface TooPublic {
    OutOfStock conflict();
  }

  private final ErrorRegistry registry =
      ErrorRegistry.standard()
          .register(
              ErrorDefinition.builder("OUT_OF_STOCK").status(409).detail("No {sku} left").build());
  private final Stock errors = registry.implement(Stock.class);
  private final IOException cause = new IOException("row 7");

  @Test
  void subclassHasTheDefinitionTheInfoTheCauseAndTheCallersStack() {
    List<Object> seenByHook = new ArrayList<>();
    registry.onCreate(seenByHook::add);

    OutOfStock error = errors.outOfStock("POT", cause);

    assertThatError(error).hasCode("OUT_OF_STOCK").hasStatus(409).hasInfo("sku", "POT");
    assertThat(error).hasMessage("No POT left: row 7").hasNoSuppressedExceptions();
    assertThat(error.getStackTrace()[0].getMethodName()).startsWith("subclassHasTheDefinition");
    assertThat(seenByHook).containsExactly(error);
  }

  @Test
  void typeArgumentOfAParentInterfaceIsTheSubclass() {
    assertThat(errors.conflict()).isExactlyInstanceOf(OutOfStock.class);
  }

  @Test
  void factoryIsUsedIfItsResultFitsTheReturnType() {
    registry.registerFactory("OUT_OF_STOCK", OutOfStockForGood::new);
    assertThat(errors.outOfStock("POT", null)).isExactlyInstanceOf(OutOfStockForGood.class);

    registry.registerFactory("OUT_OF_STOCK", definition -> new OnlyAMessage("other"));
    assertThat(errors.outOfStock("POT", null))
        .isExactlyInstanceOf(OutOfStock.class)
        .hasMessage("No POT left");
  }

  @Test
  void failureOfTheFactoryStaysOnTheSubclass() {
    registry.registerFactory("OUT_OF_STOCK", Unbuildable::new);

    assertThat(errors.outOfStock("POT", null).getSuppressed())
        .singleElement()
        .satisfies(complaint -> assertThat(complaint).hasRootCauseMessage("a bug"));
  }

  @Test
  void constructorThatThrowsDoesNotLoseTheError() {
    Throwable thrown = catchThrowable(() -> errors.unbuildable("POT", cause));

    assertThatError(thrown).hasCode("OUT_OF_STOCK").hasInfo("sku", "POT");
    assertThat(thrown.getCause()).isSameAs(cause);
    assertThat(thrown.getStackTrace()[0].getClassName()).isEqualTo(getClass().getName());
    assertThat(thrown.getSuppressed()[0])
        .hasMessage("The constructor for OUT_OF_STOCK failed")
        .hasRootCauseMessage("a bug");
  }

  @Test
  void strictRegistryChecksASubclassToo() {
    registry.strict(true);

    assertThat(errors.outOfStock("POT", cause)).hasNoSuppressedExceptions();
    assertThat(errors.outOfStock(null, cause).getInfo()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(errors::outOfStock)
        .withMessageContaining("{sku}");
  }

  @Test
  void classThatCannotBeCreatedIsAFaultThatNamesTheFix() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> registry.implement(Faulty.class))
        .withMessageContainingAll(
            "Add OnlyAMessage(ErrorDefinition definition)",
            "gone() returns Abstract, which is abstract");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> registry.implement(TooPublic.class))
        .withMessageContaining("Make that class public");
  }
}
