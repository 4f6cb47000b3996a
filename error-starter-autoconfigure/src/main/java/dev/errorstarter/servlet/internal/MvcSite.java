package dev.errorstarter.servlet.internal;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.problem.internal.Answer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProviders;
import org.springframework.boot.web.server.AbstractConfigurableWebServerFactory;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorViewResolver;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;

/** Finds the error views, pages and locale resolver of a Spring MVC app, where Boot would. */
public final class MvcSite implements Site {

  private static final String ERROR_VIEW = "error";

  private final ApplicationContext context;
  private final String errorPath;
  private final boolean errorController;
  private final boolean containerPages;
  private final boolean errorView;
  private final @Nullable LocaleResolver localeResolver;

  public MvcSite(ApplicationContext context, String errorPath) {
    this.context = context;
    this.errorPath = errorPath;
    this.errorController = context.getBeanNamesForType(ErrorController.class).length > 0;
    this.containerPages =
        context.getBeanProvider(AbstractConfigurableWebServerFactory.class).stream()
            .flatMap(factory -> factory.getErrorPages().stream())
            .anyMatch(page -> page.getPath() != null && !page.getPath().endsWith(errorPath));
    this.errorView = hasErrorView(context);
    String name = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME;
    this.localeResolver =
        context.containsBean(name) ? context.getBean(name, LocaleResolver.class) : null;
  }

  @Override
  public String errorPath() {
    return errorPath;
  }

  @Override
  public boolean hasErrorController() {
    return errorController;
  }

  @Override
  public boolean hasContainerPages() {
    return containerPages;
  }

  @Override
  public boolean render(Answer answer, HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    ModelAndView page = pageFor(answer, request);
    if (page == null) {
      return false;
    }
    View view = page.getView();
    Iterator<ViewResolver> resolvers =
        context.getBeanProvider(ViewResolver.class).orderedStream().iterator();
    while (view == null && page.getViewName() != null && resolvers.hasNext()) {
      // That one would choose by the request's extension and Accept; an error page is HTML.
      ViewResolver resolver = resolvers.next();
      if (!(resolver instanceof ContentNegotiatingViewResolver)) {
        view = resolver.resolveViewName(page.getViewName(), localeOf(request, request.getLocale()));
      }
    }
    if (view != null) {
      // A failure in a filter never met the DispatcherServlet, whose context views look for.
      request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
      response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
      view.render(page.getModel(), request, response);
    }
    return view != null;
  }

  @Override
  public Locale localeOf(HttpServletRequest request, Locale accepted) {
    if (localeResolver == null) {
      return accepted;
    }
    // A container answers with the server's own locale when the request names none.
    Locale locale =
        localeResolver.resolveLocale(
            new HttpServletRequestWrapper(request) {
              @Override
              public Locale getLocale() {
                return accepted;
              }

              @Override
              public Enumeration<Locale> getLocales() {
                return accepted.equals(Locale.ROOT)
                    ? Collections.enumeration(List.of(accepted))
                    : super.getLocales();
              }
            });
    return requireNonNullElse(locale, accepted);
  }

  private @Nullable ModelAndView pageFor(Answer answer, HttpServletRequest request) {
    HttpStatus status =
        requireNonNullElse(
            HttpStatus.resolve(answer.status()), HttpStatus.valueOf(answer.status() / 100 * 100));
    for (ErrorViewResolver resolver :
        context.getBeanProvider(ErrorViewResolver.class).orderedStream().toList()) {
      ModelAndView page = resolver.resolveErrorView(request, status, answer.pageModel());
      if (page != null) {
        return page;
      }
    }
    return errorView ? new ModelAndView(ERROR_VIEW, answer.pageModel()) : null;
  }

  /** Boot's whitelabel page goes by the same name, but is not the app's own. */
  private static boolean hasErrorView(ApplicationContext context) {
    return new TemplateAvailabilityProviders(context).getProvider(ERROR_VIEW, context) != null
        || (context.containsBean(ERROR_VIEW)
            && context.getBean(ERROR_VIEW) instanceof View view
            && !view.getClass().getName().startsWith(ErrorMvcAutoConfiguration.class.getName()));
  }
}
