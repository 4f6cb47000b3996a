package dev.errorstarter.test;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.web.servlet.AppErrorHandling;
import dev.errorstarter.internal.web.servlet.MvcErrorHandling;
import dev.errorstarter.internal.web.servlet.ProblemFilter;
import dev.errorstarter.internal.web.servlet.ResolverInstaller;
import dev.errorstarter.internal.web.servlet.ServletResponder;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.test.web.servlet.setup.ConfigurableMockMvcBuilder;
import org.springframework.test.web.servlet.setup.MockMvcConfigurer;
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/** Adds the starter's filter and resolver to a standalone MockMvc. */
final class StandaloneMvc implements MockMvcConfigurer {

  private static final String FILTER_ATTRIBUTE = ProblemFilter.class.getName();

  private final TestErrors errors;

  StandaloneMvc(TestErrors errors) {
    this.errors = errors;
  }

  @Override
  public void afterConfigurerAdded(ConfigurableMockMvcBuilder<?> builder) {
    if (!(builder instanceof StandaloneMockMvcBuilder)) {
      throw new IllegalStateException(
          "TestErrors.mockMvc() is for standaloneSetup. An application context has the starter already: use @AutoConfigureMockMvc.");
    }
    // The real filter needs the builder's context, which does not exist yet. This one keeps its
    // place in the chain, and looks it up for each request.
    builder.addFilters(
        (request, response, chain) ->
            ((Filter) request.getServletContext().getAttribute(FILTER_ATTRIBUTE))
                .doFilter(request, response, chain));
  }

  @Override
  public @Nullable RequestPostProcessor beforeMockMvcCreated(
      ConfigurableMockMvcBuilder<?> builder, WebApplicationContext mvc) {
    ServletContext servletContext = requireNonNull(mvc.getServletContext());
    GenericWebApplicationContext starter = new GenericWebApplicationContext(servletContext);
    starter.registerBean(AppErrorHandling.class, () -> withoutErrorPages(mvc));
    errors.start(starter, mvc);
    String resolvers = DispatcherServlet.HANDLER_EXCEPTION_RESOLVER_BEAN_NAME;
    starter
        .getBean(ResolverInstaller.class)
        .postProcessAfterInitialization(mvc.getBean(resolvers), resolvers);
    servletContext.setAttribute(
        FILTER_ATTRIBUTE, new ProblemFilter(starter.getBean(ServletResponder.class)));
    return null;
  }

  /** A standalone setup has a locale resolver, but no error path. */
  private static AppErrorHandling withoutErrorPages(WebApplicationContext mvc) {
    AppErrorHandling full = new MvcErrorHandling(mvc, "/error");
    return new AppErrorHandling() {
      @Override
      public Languages languagesOf(HttpServletRequest request, Languages accepted) {
        return full.languagesOf(request, accepted);
      }
    };
  }
}
