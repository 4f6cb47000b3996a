package dev.errorstarter.internal.integration.datarest;

import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;

/**
 * Removes Spring Data REST's advice, which would pass for the app's own and take every failure of a
 * repository. A subclass that the app declares stays.
 */
final class DataRestAdviceRemover implements BeanFactoryPostProcessor {
  static final String CONFIGURATION =
      DataRestClassifier.WEBMVC + "config.RepositoryRestMvcConfiguration";
  private static final String ADVICE = "repositoryRestExceptionHandler";

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    if (beans instanceof BeanDefinitionRegistry registry
        && registry.containsBeanDefinition(ADVICE)
        && registry.getBeanDefinition(ADVICE) instanceof AnnotatedBeanDefinition advice
        && advice.getFactoryMethodMetadata() != null
        && advice.getFactoryMethodMetadata().getDeclaringClassName().equals(CONFIGURATION)) {
      registry.removeBeanDefinition(ADVICE);
    }
  }
}
