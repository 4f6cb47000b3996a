package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.input.UnreadableBodies;
import dev.errorstarter.internal.json.JsonLibraries;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Provides what explains a request body that could not be read. */
@Configuration(proxyBeanMethods = false)
final class RequestBodyConfiguration {

  @Bean
  UnreadableBodies problemUnreadableBodies(JsonLibraries json) {
    return new UnreadableBodies(json);
  }
}
