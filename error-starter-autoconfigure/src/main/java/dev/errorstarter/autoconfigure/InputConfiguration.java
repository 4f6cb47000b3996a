package dev.errorstarter.autoconfigure;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.input.BadInput;
import dev.errorstarter.internal.input.BeanConstraints;
import dev.errorstarter.internal.input.ConstraintTemplates;
import dev.errorstarter.internal.input.Constraints;
import dev.errorstarter.internal.input.InputClassifier;
import dev.errorstarter.internal.input.ObjectErrorReader;
import dev.errorstarter.internal.input.ParameterExpectations;
import dev.errorstarter.internal.input.ServiceValidationClassifier;
import dev.errorstarter.internal.input.UnreadableBodies;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.io.ResourceLoader;

/** Provides what turns the bad values of a request into violations. */
@Configuration(proxyBeanMethods = false)
final class InputConfiguration {
  @Bean
  BadInput problemBadInput(
      JsonLibraries json,
      ObjectProvider<Constraints.Factory> constraints,
      ObjectProvider<ObjectErrorReader> errorReaders,
      ProblemSettings settings,
      BeanFactory beans) {
    return new BadInput(
        json,
        new UnreadableBodies(json),
        constraints.getIfAvailable(() -> (context, secrets) -> Constraints.NONE),
        new ParameterExpectations(json, () -> webConversionService(beans)),
        errorReaders.orderedStream().toList(),
        settings.secrets(),
        settings.maxErrors());
  }

  @Bean
  InputClassifier problemInputClassifier(BadInput input) {
    return new InputClassifier(input);
  }

  @Bean
  ServiceValidationClassifier problemServiceValidationClassifier(BadInput input) {
    return new ServiceValidationClassifier(input);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "jakarta.validation.Validator")
  static class BeanValidation {
    @Bean
    Constraints.Factory problemConstraints(Translations translations, ResourceLoader resources) {
      ConstraintTemplates templates =
          new ConstraintTemplates(translations, requireNonNull(resources.getClassLoader()));
      return (context, secrets) -> new BeanConstraints(templates, context, secrets);
    }
  }

  private static @Nullable ConversionService webConversionService(BeanFactory beans) {
    return Stream.of("mvcConversionService", "webFluxConversionService")
        .filter(beans::containsBean)
        .map(name -> beans.getBean(name, ConversionService.class))
        .findFirst()
        .orElse(null);
  }
}
