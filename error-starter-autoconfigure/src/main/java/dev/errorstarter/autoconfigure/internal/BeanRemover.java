package dev.errorstarter.autoconfigure.internal;

import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;

/**
 * Removes one of Boot's own beans that would answer some failures in another format, and that has
 * no condition to back off by. It goes by class, so a bean of the app's is never taken.
 */
public final class BeanRemover implements BeanDefinitionRegistryPostProcessor {

  private final String beanName;

  public BeanRemover(String beanName) {
    this.beanName = beanName;
  }

  @Override
  public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
    if (registry.containsBeanDefinition(beanName)
        && registry.getBeanDefinition(beanName) instanceof AnnotatedBeanDefinition definition
        && definition.getFactoryMethodMetadata() != null
        && definition
            .getFactoryMethodMetadata()
            .getReturnTypeName()
            .startsWith("org.springframework.boot.")) {
      registry.removeBeanDefinition(beanName);
    }
  }
}
