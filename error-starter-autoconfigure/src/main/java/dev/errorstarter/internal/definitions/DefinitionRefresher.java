package dev.errorstarter.internal.definitions;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.util.ClassUtils;

/** Reloads the definitions when Spring Cloud has changed the environment. */
public record DefinitionRefresher(DefinitionLoader loader) implements SmartApplicationListener {

  public static final String EVENT =
      "org.springframework.cloud.context.environment.EnvironmentChangeEvent";

  private static final Logger LOG = LoggerFactory.getLogger("dev.errorstarter.refresh");

  @Override
  public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
    return ClassUtils.resolveClassName(EVENT, DefinitionRefresher.class.getClassLoader())
        .isAssignableFrom(type);
  }

  /**
   * Reloads whichever keys have changed, because a placeholder in a definition may name any key.
   */
  @Override
  public void onApplicationEvent(ApplicationEvent change) {
    try {
      loader.reload();
    } catch (InvalidDefinitionsException | IllegalArgumentException invalid) {
      LOG.error(
          "The refreshed error definitions are not applied; the previous ones stay. {}",
          invalid.getMessage());
    }
  }
}
