package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.catalog.ErrorCatalog;
import dev.errorstarter.internal.catalog.Catalog;
import dev.errorstarter.internal.catalog.CatalogExport;
import dev.errorstarter.internal.catalog.CatalogPages;
import dev.errorstarter.internal.catalog.ErrorsEndpoint;
import dev.errorstarter.internal.catalog.InfoTypes;
import dev.errorstarter.internal.catalog.MvcCatalog;
import dev.errorstarter.internal.catalog.ProblemExamples;
import dev.errorstarter.internal.catalog.ReactiveCatalog;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.servlet.DispatcherServlet;

/** Provides the catalog: as a bean, as files, as pages and as an Actuator endpoint. */
@AutoConfiguration(after = ErrorRegistryAutoConfiguration.class)
@ConditionalOnBean(ErrorsProperties.class)
public final class ErrorCatalogAutoConfiguration {
  private static final String ENABLED = "errors.catalog.enabled";

  ErrorCatalogAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Catalog errorCatalogEntries(
      ErrorRegistry registry,
      ProblemSettings settings,
      ValueMapper values,
      InfoTypes infoTypes,
      Environment environment) {
    String application = environment.getProperty("spring.application.name", "").strip();
    return new Catalog(application, new ProblemExamples(registry, settings, values, infoTypes));
  }

  @Bean
  @ConditionalOnMissingBean
  ErrorCatalog errorCatalog(Catalog catalog) {
    return new ErrorCatalog() {
      @Override
      public String toJson() {
        return catalog.toJson();
      }

      @Override
      public String toMarkdown() {
        return catalog.toMarkdown();
      }
    };
  }

  @Bean
  @ConditionalOnMissingBean
  CatalogExport errorCatalogExport(Catalog catalog, ErrorsProperties properties) {
    return new CatalogExport(catalog, properties.catalog().export());
  }

  private static CatalogPages pages(
      Catalog catalog, ErrorsProperties properties, Environment environment) {
    CatalogLocation location = CatalogLocation.of(properties, environment);
    StartupWarnings.checkCatalogLocation(location);
    return new CatalogPages(catalog, location.path());
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnBooleanProperty(ENABLED)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(DispatcherServlet.class)
  static class Mvc {
    @Bean
    @ConditionalOnMissingBean(name = "errorCatalogRoutes")
    org.springframework.web.servlet.function.RouterFunction<?> errorCatalogRoutes(
        Catalog catalog, ErrorsProperties properties, Environment environment) {
      return MvcCatalog.routes(pages(catalog, properties, environment));
    }

    @Bean
    org.springframework.web.servlet.@Nullable HandlerMapping errorCatalogMapping(
        @Qualifier("errorCatalogRoutes")
            org.springframework.web.servlet.function.RouterFunction<?> routes,
        @Qualifier("routerFunctionMapping")
            ObjectProvider<org.springframework.web.servlet.function.support.RouterFunctionMapping>
                usual) {
      return MvcCatalog.withoutApiVersion(routes, usual.getIfAvailable());
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnBooleanProperty(ENABLED)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @ConditionalOnClass(DispatcherHandler.class)
  static class Flux {
    @Bean
    @ConditionalOnMissingBean(name = "errorCatalogRoutes")
    org.springframework.web.reactive.function.server.RouterFunction<?> errorCatalogRoutes(
        Catalog catalog, ErrorsProperties properties, Environment environment) {
      return ReactiveCatalog.routes(pages(catalog, properties, environment));
    }

    @Bean
    org.springframework.web.reactive.@Nullable HandlerMapping errorCatalogMapping(
        @Qualifier("errorCatalogRoutes")
            org.springframework.web.reactive.function.server.RouterFunction<?> routes,
        @Qualifier("routerFunctionMapping")
            ObjectProvider<
                    org.springframework.web.reactive.function.server.support.RouterFunctionMapping>
                usual) {
      return ReactiveCatalog.withoutApiVersion(routes, usual.getIfAvailable());
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({Endpoint.class, ConditionalOnAvailableEndpoint.class})
  static class Actuator {
    @Bean
    @ConditionalOnMissingBean
    @ConditionalOnAvailableEndpoint
    ErrorsEndpoint errorsEndpoint(
        ErrorRegistry registry, DefinitionLoader loader, ProblemSettings settings) {
      return new ErrorsEndpoint(registry, loader, settings);
    }
  }
}
