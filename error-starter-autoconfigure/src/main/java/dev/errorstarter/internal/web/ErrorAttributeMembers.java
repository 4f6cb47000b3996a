package dev.errorstarter.internal.web;

import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.fill.FailedRequestView;
import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemCustomizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.web.ErrorProperties;
import org.springframework.boot.autoconfigure.web.ErrorProperties.IncludeAttribute;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.web.error.ErrorAttributeOptions.Include;
import org.springframework.core.Ordered;
import org.springframework.http.HttpRequest;
import org.springframework.http.ProblemDetail;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Keeps what the app has set up for Boot's error body. The keys that its {@code ErrorAttributes}
 * add become members, and a problem has no {@code instance} where that body had no {@code path}.
 *
 * @param source null if the app has no attributes of its own
 */
public record ErrorAttributeMembers(@Nullable Source source, ErrorProperties properties)
    implements ProblemCustomizer, Ordered {

  private static final Set<String> BOOTS_KEYS =
      Set.of("timestamp", "status", "error", "exception", "trace", "message", "errors", "path");

  /** The app's {@code ErrorAttributes}, whose type each web stack has for itself. */
  public interface Source {

    /** Returns the attributes, or null for a failure outside a request of this stack. */
    @Nullable Map<String, @Nullable Object> attributesOf(
        Decision decision, ErrorAttributeOptions options);
  }

  /** Returns null in an app that has changed nothing, since a customizer costs time. */
  public static @Nullable ErrorAttributeMembers ifNeeded(
      @Nullable Source source, ErrorProperties properties) {
    return source != null || properties.getIncludePath() != IncludeAttribute.ALWAYS
        ? new ErrorAttributeMembers(source, properties)
        : null;
  }

  /**
   * Returns the bean of this type unless Boot has declared it. It is looked up late, since it may
   * depend on the pipeline.
   */
  public static <T> @Nullable Supplier<T> findOwn(
      ConfigurableListableBeanFactory beans, Class<T> type) {
    for (String name : beans.getBeanNamesForType(type)) {
      String factory =
          beans.containsBeanDefinition(name)
              ? beans.getBeanDefinition(name).getFactoryBeanName()
              : null;
      if (factory == null || !factory.startsWith("org.springframework.boot.")) {
        return () -> beans.getBean(type);
      }
    }
    return null;
  }

  /** The app's customizers come later, and so have the last word. */
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public void customize(ProblemDetail problem, FailedRequest request) {
    Decision decision = ((FailedRequestView) request).decision();
    ErrorAttributeOptions options = optionsFor(decision.context());
    Map<String, @Nullable Object> attributes =
        source != null ? source.attributesOf(decision, options) : null;
    boolean hasPath =
        attributes != null ? attributes.containsKey("path") : options.isIncluded(Include.PATH);
    if (!hasPath && decision.classification().errorResponse().instance() == null) {
      problem.setInstance(null);
    }
    if (attributes != null) {
      Map<String, ?> members = problem.getProperties();
      attributes.forEach(
          (key, value) -> {
            if (!BOOTS_KEYS.contains(key) && (members == null || !members.containsKey(key))) {
              problem.setProperty(key, value);
            }
          });
    }
  }

  /** Boot keeps its own way to these options in protected methods of its controller. */
  private ErrorAttributeOptions optionsFor(FailureContext request) {
    Set<Include> included = EnumSet.of(Include.STATUS, Include.ERROR);
    if (properties.isIncludeException()) {
      included.add(Include.EXCEPTION);
    }
    if (includes(properties.getIncludeStacktrace(), "trace", request)) {
      included.add(Include.STACK_TRACE);
    }
    if (includes(properties.getIncludeMessage(), "message", request)) {
      included.add(Include.MESSAGE);
    }
    if (includes(properties.getIncludeBindingErrors(), "errors", request)) {
      included.add(Include.BINDING_ERRORS);
    }
    if (includes(properties.getIncludePath(), "path", request)) {
      included.add(Include.PATH);
    }
    return ErrorAttributeOptions.of(included);
  }

  private static boolean includes(
      IncludeAttribute setting, String parameter, FailureContext failed) {
    HttpRequest request = setting == IncludeAttribute.ON_PARAM ? failed.httpRequest() : null;
    if (request == null) {
      return setting == IncludeAttribute.ALWAYS;
    }
    List<String> values =
        UriComponentsBuilder.fromUri(request.getURI()).build().getQueryParams().get(parameter);
    return values != null && !"false".equalsIgnoreCase(values.get(0));
  }
}
