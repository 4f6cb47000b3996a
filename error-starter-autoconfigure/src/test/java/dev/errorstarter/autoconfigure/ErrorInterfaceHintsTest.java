package dev.errorstarter.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import java.io.EOFException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;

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

    ErrorWithStatusCode gone(List<Seat> seats);
  }

  record Seat(int row) {}

  static class Definitions {

    @Bean
    ErrorDefinition noFile() {
      return ErrorDefinition.builder("NO_FILE").exceptions(NoSuchFileException.class).build();
    }
  }

  @Test
  void nativeImageKeepsWhatInterfacesBeansAndPropertiesName() {
    // Spring versions differ in the constructors of the real context.
    GenerationContext generation = mock();
    when(generation.getRuntimeHints()).thenReturn(new RuntimeHints());
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(ErrorRegistryAutoConfiguration.class))
        .withUserConfiguration(Definitions.class)
        .withPropertyValues("errors.pass-to-filters=java.io.EOFException")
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
                              Taken.class.getDeclaredConstructor(ErrorDefinition.class)))
                  .matches(
                      RuntimeHintsPredicates.reflection().onMethodInvocation(Seat.class, "row"))
                  .matches(RuntimeHintsPredicates.reflection().onType(NoSuchFileException.class))
                  .matches(RuntimeHintsPredicates.reflection().onType(EOFException.class));
            });
  }
}
