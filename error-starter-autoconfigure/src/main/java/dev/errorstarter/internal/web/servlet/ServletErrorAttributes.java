package dev.errorstarter.internal.web.servlet;

import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.web.ErrorAttributeMembers;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.webmvc.error.ErrorAttributes;
import org.springframework.web.context.request.ServletWebRequest;

/** Asks the {@link ErrorAttributes} of a Spring MVC app, as Boot's error controller would. */
public record ServletErrorAttributes(Supplier<ErrorAttributes> attributes)
    implements ErrorAttributeMembers.Source {

  /** Returns null if the app has Boot's own. */
  public static @Nullable ServletErrorAttributes ofApp(ConfigurableListableBeanFactory beans) {
    Supplier<ErrorAttributes> own = ErrorAttributeMembers.findOwn(beans, ErrorAttributes.class);
    return own != null ? new ServletErrorAttributes(own) : null;
  }

  @Override
  @SuppressWarnings("NullAway") // on JDK 17 it cannot read that Boot's attributes take nulls
  public @Nullable Map<String, @Nullable Object> attributesOf(
      Decision decision, ErrorAttributeOptions options) {
    if (!(decision.context() instanceof ServletFailureContext failed)) {
      return null;
    }
    HttpServletRequest inErrorDispatch =
        new HttpServletRequestWrapper(failed.request()) {
          @Override
          public @Nullable Object getAttribute(String name) {
            return switch (name) {
              case RequestDispatcher.ERROR_STATUS_CODE -> decision.status();
              case RequestDispatcher.ERROR_REQUEST_URI -> failed.path();
              case RequestDispatcher.ERROR_EXCEPTION -> decision.thrown();
              default -> super.getAttribute(name);
            };
          }
        };
    return attributes
        .get()
        .getErrorAttributes(new ServletWebRequest(inErrorDispatch, failed.response()), options);
  }
}
