package dev.errorstarter.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.catalog.ErrorCatalog;
import dev.errorstarter.internal.integration.graphql.GraphQlProblemAutoConfiguration;
import dev.errorstarter.internal.integration.grpc.GrpcProblemAutoConfiguration;
import dev.errorstarter.internal.integration.jersey.JerseyProblemAutoConfiguration;
import dev.errorstarter.internal.integration.springdoc.SpringdocProblemAutoConfiguration;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.web.reactive.ProblemWebExceptionHandler;
import dev.errorstarter.internal.web.servlet.ResolverInstaller;
import dev.errorstarter.internal.web.tomcat.TomcatErrorReport;
import dev.errorstarter.openapi.ErrorCodes;
import dev.errorstarter.problem.Problems;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

class AutoConfigurationTest {
  private static final AutoConfigurations ALL =
      AutoConfigurations.of(
          ErrorRegistryAutoConfiguration.class,
          ProblemAutoConfiguration.class,
          ProblemReportingAutoConfiguration.class,
          ServletProblemAutoConfiguration.class,
          ReactiveProblemAutoConfiguration.class,
          ContainerProblemAutoConfiguration.class,
          RemoteErrorAutoConfiguration.class,
          ErrorCatalogAutoConfiguration.class,
          SpringdocProblemAutoConfiguration.class);

  private final ApplicationContextRunner plain =
      new ApplicationContextRunner().withConfiguration(ALL);
  private final WebApplicationContextRunner servlet =
      new WebApplicationContextRunner().withConfiguration(ALL);
  private final ReactiveWebApplicationContextRunner reactive =
      new ReactiveWebApplicationContextRunner().withConfiguration(ALL);

  @RestController
  static class Mistyped {
    @ErrorCodes("NOT_FUOND")
    void handle() {}
  }

  @Test
  void eachKindOfAppGetsItsOwnBeans() {
    plain.run(
        context ->
            assertThat(context)
                .hasSingleBean(ErrorRegistry.class)
                .hasSingleBean(ErrorCatalog.class)
                .hasSingleBean(Problems.class)
                .doesNotHaveBean(TomcatErrorReport.class));
    servlet.run(
        context ->
            assertThat(context)
                .hasSingleBean(ResolverInstaller.class)
                .doesNotHaveBean(ProblemWebExceptionHandler.class)
                .doesNotHaveBean("errorCatalogRoutes"));
    reactive.run(
        context ->
            assertThat(context)
                .hasSingleBean(ProblemWebExceptionHandler.class)
                .doesNotHaveBean(ResolverInstaller.class));
  }

  @Test
  void reactiveAppWithoutFiltersGetsNoneFromTheStarter() {
    reactive
        .withClassLoader(new FilteredClassLoader("org.springframework.security"))
        .run(context -> assertThat(context.getBeanProvider(WebFilter.class)).isEmpty());
  }

  @Test
  void transportThatIsOnlyOnTheClassPathGetsNoBean() {
    servlet
        .withConfiguration(
            AutoConfigurations.of(
                JerseyProblemAutoConfiguration.class,
                GraphQlProblemAutoConfiguration.class,
                GrpcProblemAutoConfiguration.class))
        .run(
            context ->
                assertThat(context.getBeanDefinitionNames())
                    .noneMatch(name -> name.matches(".*(Jersey|GraphQl|Grpc).*")));
  }

  @Test
  void disabledStarterHasNoBean() {
    for (var runner : List.of(plain, servlet, reactive)) {
      runner
          .withPropertyValues(
              "errors.enabled=false",
              "errors.catalog.enabled=true",
              "errors.definitions.X.stauts=1")
          .run(
              context ->
                  assertThat(context.getBeanDefinitionNames())
                      .noneMatch(name -> name.matches("(?i).*(error|problem).*")));
    }
  }

  @Test
  void appsOwnBeansReplaceOurs() {
    ErrorRegistry own = ErrorRegistry.local();
    servlet
        .withBean(ErrorRegistry.class, () -> own)
        .run(
            context ->
                assertThat(context)
                    .hasSingleBean(ProblemPipeline.class)
                    .getBean(ErrorRegistry.class)
                    .isSameAs(own));
    reactive
        .withBean(ErrorWebExceptionHandler.class, () -> (exchange, error) -> Mono.empty())
        .run(context -> assertThat(context).doesNotHaveBean(ProblemWebExceptionHandler.class));
  }

  @Test
  void propertiesOverrideBeansAndCustomizersKeyByKey() {
    plain
        .withBean(
            ErrorDefinition.class,
            () -> ErrorDefinition.builder("FROM_BEAN").status(404).title("Bean").build())
        .withBean(
            ErrorRegistryCustomizer.class,
            () ->
                registry ->
                    registry.register(
                        ErrorDefinition.builder("FROM_LIBRARY")
                            .status(409)
                            .title("Library")
                            .build()))
        .withPropertyValues(
            "errors.definitions.from-bean.status=410",
            "errors.definitions.fromLibrary.title=Ours",
            "errors.definitions.NOT_FOUND.title=Lost")
        .run(
            context ->
                assertThat(List.of("FROM_BEAN", "FROM_LIBRARY", "NOT_FOUND"))
                    .map(code -> context.getBean(ErrorRegistry.class).find(code).orElseThrow())
                    .extracting("status", "title")
                    .containsExactly(tuple(410, "Bean"), tuple(409, "Ours"), tuple(404, "Lost")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "errors.type-base=a b | errors.type-base must be a URI",
        "errors.limits.body-size=10B | must be from 1KB",
        "errors.limits.errors=0 | must be at least 1",
        "errors.catalog.export=errors.txt | must end in .json or .md"
      })
  void badSettingStopsTheStart(String setting, String message) {
    plain
        .withPropertyValues(setting)
        .run(context -> assertThat(context).getFailure().rootCause().hasMessageContaining(message));
  }

  @Test
  void unknownCodeInAnAnnotationStopsTheStart() {
    servlet
        .withBean(Mistyped.class)
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContaining(
                        "Mistyped.handle(): the code NOT_FUOND is not defined. Did you mean 'NOT_FOUND'?"));
  }

  @Test
  void catalogIsExportedWithoutAServer(@TempDir Path folder) {
    Path json = folder.resolve("new/errors.json");
    Path markdown = folder.resolve("errors.md");
    plain
        .withPropertyValues(
            "errors.catalog.export=" + json + "," + markdown,
            "errors.definitions.SOLD_OUT.status=409")
        .run(
            context -> {
              assertThat(json).content().contains("\"code\": \"SOLD_OUT\"");
              assertThat(markdown).content().contains("| SOLD_OUT | 409 | Conflict |");
            });
  }
}
