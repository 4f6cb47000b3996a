package dev.errorstarter.internal.integration.paging;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.core.env.Environment;

/** Applies wherever Spring Data is on the class path. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.data.domain.Sort")
@ImportRuntimeHints(PagingConfiguration.Hints.class)
public final class PagingConfiguration {

  @Bean
  PagingClassifier problemPagingClassifier(Environment environment) {
    return new PagingClassifier(environment);
  }

  /** The classifier reads the properties of these exceptions by reflection. */
  static final class Hints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classes) {
      for (String refusal :
          List.of(
              PagingClassifier.UNKNOWN_PROPERTY, PagingClassifier.UNKNOWN_PERSISTENT_PROPERTY)) {
        hints
            .reflection()
            .registerTypeIfPresent(classes, refusal, MemberCategory.INVOKE_PUBLIC_METHODS);
      }
    }
  }
}
