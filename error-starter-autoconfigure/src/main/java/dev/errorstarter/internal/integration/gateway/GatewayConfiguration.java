package dev.errorstarter.internal.integration.gateway;

import dev.errorstarter.internal.web.BareStatusPolicy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Serves the servlet gateway and the reactive one. It needs no class of either. */
@Configuration(proxyBeanMethods = false)
public final class GatewayConfiguration {

  @Bean
  GatewayClassifier problemGatewayClassifier() {
    return new GatewayClassifier();
  }

  /** What the other service answers passes untouched, even with {@code fill-empty}. */
  @Bean
  BareStatusPolicy problemGatewayStatusPolicy() {
    return response ->
        GatewayClassifier.isProxied(response.request())
            ? BareStatusPolicy.Action.LEAVE_EMPTY
            : null;
  }
}
