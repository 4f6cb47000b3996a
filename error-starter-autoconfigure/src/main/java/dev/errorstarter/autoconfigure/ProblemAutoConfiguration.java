package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.input.allviolations.AllViolationsConfiguration;
import dev.errorstarter.internal.integration.gateway.GatewayConfiguration;
import dev.errorstarter.internal.integration.kotlin.KotlinConfiguration;
import dev.errorstarter.internal.integration.paging.PagingConfiguration;
import dev.errorstarter.internal.integration.resilience.ResilienceConfiguration;
import dev.errorstarter.internal.integration.security.SecurityConfiguration;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.language.LibraryMessages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.DefaultProblems;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.CurrentRequestFinder;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.pipeline.decide.DisconnectClassifier;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.decide.SpringClassifier;
import dev.errorstarter.internal.pipeline.fill.ProblemFiller;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.TraceIds;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.pipeline.report.FailureLog;
import dev.errorstarter.internal.pipeline.report.Reporter;
import dev.errorstarter.internal.pipeline.report.Reporters;
import dev.errorstarter.internal.pipeline.write.BodyEncoder;
import dev.errorstarter.internal.pipeline.write.ProblemRenderers;
import dev.errorstarter.internal.pipeline.write.ProblemWriter;
import dev.errorstarter.internal.web.BareStatusPolicies;
import dev.errorstarter.internal.web.BareStatusPolicy;
import dev.errorstarter.problem.ErrorListener;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.ProblemCustomizer;
import dev.errorstarter.problem.ProblemRenderer;
import dev.errorstarter.problem.Problems;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.ResourceBundleMessageSource;

/** Provides the pipeline that all transports share, in any kind of application. */
@AutoConfiguration(after = ErrorRegistryAutoConfiguration.class)
@ConditionalOnBean(ErrorsProperties.class)
@Import({
  InputConfiguration.class,
  AllViolationsConfiguration.class,
  GatewayConfiguration.class,
  KotlinConfiguration.class,
  PagingConfiguration.class,
  ResilienceConfiguration.class,
  SecurityConfiguration.class
})
public final class ProblemAutoConfiguration {

  ProblemAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Translations problemTranslations(ApplicationContext context, DefinitionLoader definitions)
      throws IOException {
    Binder settings = Binder.get(context.getEnvironment());
    MessageSource source =
        context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class);
    ResourceBundleMessageSource templates = null;
    if (source instanceof ResourceBundleMessageSource bundles
        && settings
            .bind("spring.messages.always-use-message-format", Boolean.class)
            .orElseGet(() -> false)) {
      templates = new ResourceBundleMessageSource();
      templates.setBasenames(bundles.getBasenameSet().toArray(String[]::new));
      templates.setDefaultEncoding(
          settings.bind("spring.messages.encoding", String.class).orElse("UTF-8"));
    }
    return new Translations(
            source,
            templates,
            settings.bind("spring.web.locale", Locale.class).orElseGet(() -> Locale.ENGLISH),
            context)
        .over(LibraryMessages.find(context, definitions::hasReplaced));
  }

  @Bean
  DisconnectClassifier problemDisconnectClassifier() {
    return new DisconnectClassifier();
  }

  @Bean
  SpringClassifier problemSpringClassifier() {
    return new SpringClassifier();
  }

  @Bean
  InputQuotingExceptions problemInputQuotingExceptions(
      List<InputQuotingExceptions.OfLibrary> libraries) {
    return new InputQuotingExceptions(libraries);
  }

  @Bean
  BareStatusPolicies problemBareStatusPolicies(
      ErrorsProperties properties, ApplicationContext context) {
    return new BareStatusPolicies(
        () -> all(BareStatusPolicy.class, context), properties.response().fillEmpty());
  }

  @Bean
  @Lazy(false)
  @ConditionalOnMissingBean
  ProblemPipeline problemPipeline(
      ErrorRegistry registry,
      ProblemSettings settings,
      ValueMapper values,
      InputQuotingExceptions inputQuoting,
      Translations translations,
      JsonLibraries json,
      ApplicationContext context) {
    if (settings.debug()) {
      LoggerFactory.getLogger(ProblemPipeline.class)
          .warn(
              "errors.response.debug is on: every client sees stack traces and the messages of causes. Never use it in production.");
    }
    return new ProblemPipeline(
        new Decider(
            registry,
            all(ErrorMapper.class, context),
            all(ExceptionClassifier.class, context),
            settings.maxLinks()),
        new ProblemFiller(
            registry,
            settings,
            values,
            inputQuoting,
            translations,
            context.getBeanProvider(TraceIds.class).getIfAvailable(() -> TraceIds.NONE),
            new CopyOnWriteArrayList<>(all(ProblemCustomizer.class, context))),
        new ProblemRenderers(
            all(ProblemRenderer.class, context), all(BodyEncoder.class, context), json::primary),
        new Reporters(
            all(ErrorListener.class, context),
            all(Reporter.class, context),
            context.getBeanProvider(FailureLog.class).getIfAvailable()),
        new ProblemWriter(settings));
  }

  @Bean
  @ConditionalOnMissingBean
  Problems errorProblems(
      ObjectProvider<ProblemPipeline> pipeline, ObjectProvider<CurrentRequestFinder> requests) {
    return new DefaultProblems(pipeline::getObject, requests);
  }

  private static <T> List<T> all(Class<T> type, ApplicationContext context) {
    return context.getBeanProvider(type).orderedStream().toList();
  }
}
