package dev.errorstarter.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ErrorInterfaceHintsTest {

  static class Taken extends ErrorWithStatusCode {
    private static final long serialVersionUID = 1L;

    Taken(ErrorDefinition definition) {
      super(definition);
    }
  }

  @ErrorInterface
  interface SeatErrors {
    Taken conflict();
  }

  @Test
  void nativeImageKeepsTheConstructorOfAReturnedSubclass() {
    // Spring versions differ in the constructors of the real context.
    GenerationContext generation = mock();
    when(generation.getRuntimeHints()).thenReturn(new RuntimeHints());
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(ErrorRegistryAutoConfiguration.class))
        .withBean(SeatErrors.class, () -> ErrorRegistry.standard().implement(SeatErrors.class))
        .run(
            context -> {
              new ErrorRuntimeHints()
                  .processAheadOfTime(context.getBeanFactory())
                  .applyTo(generation, null);

              assertThat(generation.getRuntimeHints())
                  .matches(
                      RuntimeHintsPredicates.reflection()
                          .onConstructorInvocation(
                              Taken.class.getDeclaredConstructor(ErrorDefinition.class)));
            });
  }
}
