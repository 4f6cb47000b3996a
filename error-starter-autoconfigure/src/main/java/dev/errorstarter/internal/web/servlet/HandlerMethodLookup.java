package dev.errorstarter.internal.web.servlet;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.CodedException;
import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.web.CatchAllHandlers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/**
 * Spring's resolver for {@code ExceptionHandler} methods, with one change: a catch-all does not
 * take a coded error. A failure that has nothing of the starter's in it goes to the resolver that
 * the app configured, untouched.
 */
final class HandlerMethodLookup extends ExceptionHandlerExceptionResolver {

  private final ExceptionHandlerExceptionResolver configured;
  private final FailureRouting routing;

  HandlerMethodLookup(ExceptionHandlerExceptionResolver configured, FailureRouting routing) {
    this.configured = configured;
    this.routing = routing;
    setApplicationContext(configured.getApplicationContext());
    setContentNegotiationManager(configured.getContentNegotiationManager());
    setMessageConverters(configured.getMessageConverters());
    if (configured.getArgumentResolvers() != null && configured.getReturnValueHandlers() != null) {
      setArgumentResolvers(configured.getArgumentResolvers().getResolvers());
      setReturnValueHandlers(configured.getReturnValueHandlers().getHandlers());
    }
    afterPropertiesSet();
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception error) {
    if (!SpringResolvers.canFollowCauses(error)) {
      return null;
    } else if (!Causes.anyVisible(error, CodedException.class::isInstance)
        && !routing.isCoded(error)) {
      return configured.resolveException(request, response, handler, error);
    } else if (!shouldApplyTo(request, handler)) {
      return null;
    }
    boolean begun = response.isCommitted();
    int status = response.getStatus();
    // The inherited method would also log the messages, which may quote a password.
    ModelAndView answer = doResolveException(request, response, handler, error);
    // A handler that declines by throwing the error again may be taken to have lost its client.
    boolean declined =
        answer != null
            && answer.isEmpty()
            && response.getStatus() == status
            && (begun || ServletResponses.isEmpty(response))
            && SpringResolvers.mistakeForLostClient(error);
    return declined ? null : answer;
  }

  @Override
  protected @Nullable ServletInvocableHandlerMethod getExceptionHandlerMethod(
      @Nullable HandlerMethod handler, Exception error, ServletWebRequest request) {
    ServletInvocableHandlerMethod chosen = super.getExceptionHandlerMethod(handler, error, request);
    if (chosen == null
        || !CatchAllHandlers.isCatchAll(chosen.getMethod())
        || !routing.isCoded(error)) {
      return chosen;
    }
    request.getRequest().removeAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
    return findMethodForCodedClass(handler, error, request);
  }

  /** Asks in Spring's order: the controller, and then its advices, of which ours is the last. */
  private @Nullable ServletInvocableHandlerMethod findMethodForCodedClass(
      @Nullable HandlerMethod handler, Exception error, ServletWebRequest request) {
    List<MediaType> types = acceptedTypes(request);
    List<Throwable> links = Causes.visible(error).toList();
    Method own =
        handler != null ? methodForCodedClass(handler.getBeanType(), links, types, request) : null;
    if (handler != null && own != null) {
      return new ServletInvocableHandlerMethod(handler.getBean(), own, getApplicationContext());
    }
    Class<?> controller = handler != null ? AopUtils.getTargetClass(handler.getBean()) : null;
    for (ControllerAdviceBean advice : getExceptionHandlerAdviceCache().keySet()) {
      Method method =
          advice.isApplicableToBeanType(controller)
              ? methodForCodedClass(requireNonNull(advice.getBeanType()), links, types, request)
              : null;
      if (method != null) {
        return new ServletInvocableHandlerMethod(
            advice.resolveBean(), method, getApplicationContext());
      }
    }
    return null;
  }

  private static @Nullable Method methodForCodedClass(
      Class<?> owner, List<Throwable> links, List<MediaType> types, ServletWebRequest request) {
    for (MediaType accepted : types) {
      for (Throwable link : links) {
        ExceptionHandlerMappingInfo mapping =
            CatchAllHandlers.methodsOf(owner)
                .resolveExceptionMappingByExceptionType(link.getClass(), accepted);
        if (mapping != null
            && mapping.getExceptionTypes().stream()
                .anyMatch(
                    named ->
                        CodedException.class.isAssignableFrom(named) && named.isInstance(link))) {
          if (!mapping.getProducibleTypes().isEmpty()) {
            request
                .getRequest()
                .setAttribute(
                    HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE, mapping.getProducibleTypes());
          }
          return mapping.getHandlerMethod();
        }
      }
    }
    return null;
  }

  private List<MediaType> acceptedTypes(ServletWebRequest request) {
    try {
      return getContentNegotiationManager().resolveMediaTypes(request);
    } catch (HttpMediaTypeNotAcceptableException unreadable) {
      return List.of(MediaType.ALL);
    }
  }
}
