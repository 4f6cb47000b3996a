package dev.errorstarter.internal.input;

import java.lang.reflect.Type;
import java.util.List;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Keeps the {@link BoundBody} of a request on Spring MVC. */
public final class BoundBodyAdvice extends RequestBodyAdviceAdapter {
  private final RequestMappingHandlerAdapter adapter;

  private BoundBodyAdvice(RequestMappingHandlerAdapter adapter) {
    this.adapter = adapter;
  }

  /** Adds the advice to a bean that is Spring MVC's handler adapter, and not yet initialized. */
  public static void addTo(Object bean) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      // Despite its name, this method adds to the advice that the adapter has.
      adapter.setRequestBodyAdvice(List.of(new BoundBodyAdvice(adapter)));
    }
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return true;
  }

  @Override
  public Object afterBodyRead(
      Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    if (request != null) {
      request.setAttribute(
          BoundBody.ATTRIBUTE,
          new BoundBody(body, parameter, adapter.getWebBindingInitializer()),
          RequestAttributes.SCOPE_REQUEST);
    }
    return body;
  }
}
