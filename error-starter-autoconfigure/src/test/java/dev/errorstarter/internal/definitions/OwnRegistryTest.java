package dev.errorstarter.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** An app's own registry bean gets all that the starter's would. */
class OwnRegistryTest {
  private final ApplicationContextRunner app =
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(ErrorRegistryAutoConfiguration.class))
          .withPropertyValues(
              "errors.definitions.NO_BOOK.status=404", "errors.definitions.IN_CODE.status=410");

  record Librarian(int statusAtStart) {}

  @Configuration(proxyBeanMethods = false)
  static class OwnRegistry {
    @Bean
    Librarian librarian(ErrorRegistry errors) {
      return new Librarian(errors.get("NO_BOOK").getStatusCode());
    }

    @Bean
    ErrorRegistry errors() {
      return ErrorRegistry.standard()
          .register(ErrorDefinition.builder("IN_CODE").status(409).title("In code").build());
    }

    @Bean
    ErrorDefinition late() {
      return ErrorDefinition.builder("LATE").status(402).build();
    }

    @Bean
    ErrorRegistryCustomizer customizer() {
      return errors -> errors.register(ErrorDefinition.builder("ADDED").status(423).build());
    }
  }

  @Configuration(proxyBeanMethods = false)
  static class SideRegistry {
    @Bean(defaultCandidate = false)
    ErrorRegistry side() {
      return ErrorRegistry.local();
    }
  }

  @Test
  void everySourceIsLoadedBeforeAnotherBeanGetsIt() {
    app.withUserConfiguration(OwnRegistry.class)
        .withPropertyValues(
            "errors.strict=true",
            "errors.definitions.NO_BOOK.title=No book",
            "errors.definitions.LATE.detail={days} days")
        .run(
            context -> {
              ErrorRegistry errors = context.getBean(ErrorRegistry.class);
              assertThat(context.getBean(Librarian.class).statusAtStart()).isEqualTo(404);
              assertThat(errors.find("IN_CODE").orElseThrow())
                  .extracting("status", "title")
                  .containsExactly(410, "In code");
              assertThat(errors.get("ADDED").getStatusCode()).isEqualTo(423);
              assertThat(errors.find("LATE").orElseThrow().getStatus()).isEqualTo(402);
              assertThatThrownBy(() -> errors.get("LATE")).hasMessageContaining("days");
            });
  }

  @Test
  void faultStopsTheStart() {
    app.withUserConfiguration(OwnRegistry.class)
        .withPropertyValues("errors.definitions.LATE.stauts=404")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasRootCauseInstanceOf(InvalidDefinitionsException.class));
  }

  @Test
  void registryThatNeedsAQualifierIsLeftAlone() {
    app.withUserConfiguration(SideRegistry.class)
        .run(
            context -> {
              assertThat(context.getBean("side", ErrorRegistry.class).getDefinitions()).isEmpty();
              assertThat(context.getBean("errorRegistry", ErrorRegistry.class).find("NO_BOOK"))
                  .isPresent();
            });
  }

  @Test
  void onlyThePrimaryOfTwoIsLoaded() {
    app.withBean("first", ErrorRegistry.class, ErrorRegistry::local)
        .withBean(
            "second", ErrorRegistry.class, ErrorRegistry::standard, bean -> bean.setPrimary(true))
        .run(
            context -> {
              assertThat(context.getBean("first", ErrorRegistry.class).getDefinitions()).isEmpty();
              assertThat(context.getBean("second", ErrorRegistry.class).find("NO_BOOK"))
                  .isPresent();
            });
  }
}
