package dev.errorstarter.internal.integration.datarest;

import dev.errorstarter.internal.input.BadInput;
import dev.errorstarter.internal.web.BareStatusPolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.web.servlet.DispatcherServlet;

/** Puts the starter in the place of Spring Data REST's own advice. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = DataRestAdviceRemover.CONFIGURATION)
@ImportRuntimeHints(DataRestConfiguration.Hints.class)
public final class DataRestConfiguration {

  /** Data REST answers this one inside its controller, with a 405 and no body. */
  private static final String WRONG_METHOD =
      DataRestClassifier.WEBMVC
          + "RepositoryPropertyReferenceController$HttpRequestMethodNotSupportedException";

  @Bean
  static DataRestAdviceRemover problemDataRestAdviceRemover() {
    return new DataRestAdviceRemover();
  }

  @Bean
  DataRestClassifier problemDataRestClassifier(BadInput input) {
    return new DataRestClassifier(input);
  }

  @Bean
  BareStatusPolicy problemDataRestStatusPolicy() {
    return response ->
        response.request().attribute(DispatcherServlet.EXCEPTION_ATTRIBUTE)
                    instanceof Throwable handled
                && handled.getClass().getName().equals(WRONG_METHOD)
            ? BareStatusPolicy.Action.SEND_PROBLEM
            : null;
  }

  /** The classifier reads the properties of these exceptions by reflection. */
  static final class Hints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classes) {
      for (String failure :
          List.of(
              DataRestClassifier.STALE_ETAG,
              DataRestInput.REJECTED_ENTITY,
              DataRestInput.BAD_SEARCH_VALUE)) {
        hints
            .reflection()
            .registerTypeIfPresent(classes, failure, MemberCategory.INVOKE_PUBLIC_METHODS);
      }
    }
  }
}
