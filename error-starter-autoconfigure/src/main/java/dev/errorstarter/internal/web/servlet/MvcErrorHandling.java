package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.language.Languages;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.autoconfigure.error.BasicErrorController;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.MediaType;
import org.springframework.util.ClassUtils;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;

/** The error controller, the content negotiation and the locale resolver of a Spring MVC app. */
public final class MvcErrorHandling implements AppErrorHandling {
  private static final String NEGOTIATION = "mvcContentNegotiationManager";

  private final WebApplicationContext context;
  private final String errorPath;
  private final boolean errorController;
  private final @Nullable LocaleResolver localeResolver;

  /** Null if the app negotiates by the Accept header alone, as Spring does by default. */
  private final @Nullable ContentNegotiationManager negotiation;

  private volatile @Nullable DispatcherServlet servlet;

  public MvcErrorHandling(WebApplicationContext context, String errorPath) {
    this.context = context;
    this.errorPath = errorPath;
    this.errorController =
        Arrays.stream(context.getBeanNamesForType(ErrorController.class))
            .anyMatch(name -> !isBasicErrorController(context.getType(name)));
    String name = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME;
    this.localeResolver =
        context.containsBean(name) ? context.getBean(name, LocaleResolver.class) : null;
    ContentNegotiationManager manager =
        context.containsBean(NEGOTIATION)
            ? context.getBean(NEGOTIATION, ContentNegotiationManager.class)
            : null;
    this.negotiation =
        manager != null
                && !manager.getStrategies().stream()
                    .allMatch(HeaderContentNegotiationStrategy.class::isInstance)
            ? manager
            : null;
  }

  static boolean isBasicErrorController(@Nullable Class<?> controller) {
    return controller != null && ClassUtils.getUserClass(controller) == BasicErrorController.class;
  }

  @Override
  public boolean hasErrorController() {
    return errorController;
  }

  @Override
  public boolean mayHavePages() {
    return true;
  }

  @Override
  public void callErrorPath(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    DispatcherServlet dispatcher = servlet;
    if (dispatcher == null) {
      dispatcher = new UnregisteredServlet(context);
      servlet = dispatcher;
    }
    dispatcher.service((ServletRequest) new ErrorPathRequest(request, errorPath), response);
  }

  @Override
  public @Nullable String acceptedTypesOf(HttpServletRequest request) {
    try {
      return negotiation != null
          ? MediaType.toString(negotiation.resolveMediaTypes(new ServletWebRequest(request)))
          : null;
    } catch (HttpMediaTypeNotAcceptableException | RuntimeException unreadable) {
      return null;
    }
  }

  @Override
  public Languages languagesOf(HttpServletRequest request, Languages accepted) {
    if (localeResolver == null
        || (!accepted.preferred().isEmpty()
            && localeResolver.getClass() == AcceptHeaderLocaleResolver.class
            && ((AcceptHeaderLocaleResolver) localeResolver).getSupportedLocales().isEmpty())) {
      return accepted;
    }
    // A container answers with the server's own locale when the request names none.
    return Languages.of(
        localeResolver.resolveLocale(
            new HttpServletRequestWrapper(request) {
              @Override
              public Locale getLocale() {
                return accepted.first();
              }

              @Override
              public Enumeration<Locale> getLocales() {
                return Collections.enumeration(
                    accepted.preferred().isEmpty() ? List.of(Locale.ROOT) : accepted.preferred());
              }
            }));
  }

  /**
   * Renders error pages. The app's own DispatcherServlet may not have started; under MockMvc it
   * never does.
   */
  private static final class UnregisteredServlet extends DispatcherServlet {
    private static final long serialVersionUID = 1L;

    UnregisteredServlet(WebApplicationContext context) {
      super(context);
      setPublishEvents(false);
      onRefresh(context);
    }

    @Override
    public String getServletName() {
      return "errorPages";
    }
  }

  /** A request as the container would dispatch it to the error path. */
  private static final class ErrorPathRequest extends HttpServletRequestWrapper {
    private final String path;

    ErrorPathRequest(HttpServletRequest request, String path) {
      super(request);
      this.path = path;
    }

    @Override
    public DispatcherType getDispatcherType() {
      return DispatcherType.ERROR;
    }

    @Override
    public String getRequestURI() {
      return super.getDispatcherType() == DispatcherType.ERROR
          ? super.getRequestURI()
          : getContextPath() + path;
    }
  }
}
