package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorRegistry;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.core.PriorityOrdered;

/**
 * Configures an {@link ErrorRegistry} bean that the app declares in place of the starter's, before
 * any other bean gets it. Of several, it takes the one that is injected without a qualifier.
 */
public record OwnRegistryPostProcessor(
    ConfigurableListableBeanFactory beans, Consumer<ErrorRegistry> configuration)
    implements BeanPostProcessor, PriorityOrdered {

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof ErrorRegistry registry && isInjectedByDefault(name)) {
      configuration.accept(registry);
    }
    return bean;
  }

  /** Another post-processor may need the registry, so this one is registered before them. */
  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  private boolean isInjectedByDefault(String name) {
    return Stream.of(beans.getBeanNamesForType(ErrorRegistry.class, true, false))
        .filter(beans::containsBeanDefinition)
        .max(Comparator.comparingInt(candidate -> rank(beans.getMergedBeanDefinition(candidate))))
        .filter(name::equals)
        .isPresent();
  }

  private static int rank(BeanDefinition bean) {
    if (!bean.isAutowireCandidate()
        || (bean instanceof AbstractBeanDefinition known && !known.isDefaultCandidate())) {
      return 0;
    }
    return bean.isPrimary() ? 3 : bean.isFallback() ? 1 : 2;
  }
}
