package dev.errorstarter.internal.web.reactive;

import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.web.ErrorAttributeMembers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.webflux.error.ErrorAttributes;
import org.springframework.web.reactive.function.server.ServerRequest;

/** Asks the {@link ErrorAttributes} of a WebFlux app, as Boot's error handler would. */
public record ReactiveErrorAttributes(Supplier<ErrorAttributes> attributes)
    implements ErrorAttributeMembers.Source {

  /** Returns null if the app has Boot's own. */
  public static @Nullable ReactiveErrorAttributes ofApp(ConfigurableListableBeanFactory beans) {
    Supplier<ErrorAttributes> own = ErrorAttributeMembers.findOwn(beans, ErrorAttributes.class);
    return own != null ? new ReactiveErrorAttributes(own) : null;
  }

  @Override
  @SuppressWarnings("NullAway") // on JDK 17 it cannot read that Boot's attributes take nulls
  public @Nullable Map<String, @Nullable Object> attributesOf(
      Decision decision, ErrorAttributeOptions options) {
    if (!(decision.context() instanceof ReactiveFailureContext failed)) {
      return null;
    }
    ErrorAttributes own = attributes.get();
    own.storeErrorInformation(decision.thrown(), failed.exchange());
    Map<String, @Nullable Object> all =
        new LinkedHashMap<>(
            own.getErrorAttributes(ServerRequest.create(failed.exchange(), List.of()), options));
    // On WebFlux this key is Boot's own too, unless the app has given it another value.
    all.remove("requestId", failed.exchange().getRequest().getId());
    return all;
  }
}
