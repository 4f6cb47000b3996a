package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorInterface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.ComponentScans;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationAttributes;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * Declares a bean for each {@link ErrorInterface} in the app's packages or in {@code
 * errors.interfaces} that has none yet.
 */
public final class ErrorInterfaceScanner implements ImportBeanDefinitionRegistrar {

  private final ListableBeanFactory beans;
  private final Environment environment;
  private final ResourceLoader resources;

  ErrorInterfaceScanner(BeanFactory beans, Environment environment, ResourceLoader resources) {
    this.beans = (ListableBeanFactory) beans;
    this.environment = environment;
    this.resources = resources;
  }

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata importer, BeanDefinitionRegistry registry) {
    List<Class<?>> types = scan(findBasePackages(registry));
    new CodeLibraries(resources.getClassLoader())
        .allItemsOf("errors.interfaces", (ConfigurableEnvironment) environment).stream()
            .<Class<?>>map(this::loadListed)
            .filter(type -> !types.contains(type))
            .forEach(types::add);
    types.removeIf(type -> beans.getBeanNamesForType(type, true, false).length > 0);
    for (Class<?> type : types) {
      RootBeanDefinition bean = new RootBeanDefinition(ErrorInterfaceFactory.class);
      bean.setTargetType(ResolvableType.forClassWithGenerics(ErrorInterfaceFactory.class, type));
      bean.setAttribute(FactoryBean.OBJECT_TYPE_ATTRIBUTE, type);
      bean.getConstructorArgumentValues().addIndexedArgumentValue(0, type);
      bean.setAutowireMode(RootBeanDefinition.AUTOWIRE_CONSTRUCTOR);
      bean.setLazyInit(isTestSlice(environment));
      // Injecting a parent interface must give its own bean, though its children's beans match too.
      boolean isParent = types.stream().filter(type::isAssignableFrom).count() > 1;
      boolean isChild = types.stream().filter(other -> other.isAssignableFrom(type)).count() > 1;
      bean.setPrimary(isParent && !isChild);
      bean.setFallback(isChild && !isParent);
      String name = StringUtils.uncapitalizeAsProperty(type.getSimpleName());
      registry.registerBeanDefinition(registry.isBeanNameInUse(name) ? type.getName() : name, bean);
    }
  }

  /**
   * Tells whether this is a test slice such as {@code @WebMvcTest}. A slice leaves out the beans
   * that hold definitions, so an error interface is checked there only when the test uses it.
   */
  public static boolean isTestSlice(Environment environment) {
    return !environment.getProperty(
        EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY, Boolean.class, true);
  }

  /** Returns the package of the application class, and those that a component scan names. */
  private Set<String> findBasePackages(BeanDefinitionRegistry registry) {
    Set<String> packages = new TreeSet<>();
    if (AutoConfigurationPackages.has(beans)) {
      packages.addAll(AutoConfigurationPackages.get(beans));
    }
    for (String name : registry.getBeanDefinitionNames()) {
      if (registry.getBeanDefinition(name) instanceof AnnotatedBeanDefinition bean
          && bean.getFactoryMethodMetadata() == null) {
        packages.addAll(packagesScannedBy(bean.getMetadata(), environment));
      }
    }
    return packages;
  }

  /** Returns the packages of the component scans that a class declares. */
  public static List<String> packagesScannedBy(AnnotationMetadata source, Environment environment) {
    List<String> packages = new ArrayList<>();
    for (AnnotationAttributes scan :
        source.getMergedRepeatableAnnotationAttributes(
            ComponentScan.class, ComponentScans.class, true)) {
      List<String> named = new ArrayList<>();
      for (String list : scan.getStringArray("basePackages")) {
        Collections.addAll(
            named,
            StringUtils.tokenizeToStringArray(
                environment.resolvePlaceholders(list),
                ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS));
      }
      for (String marker : scan.getStringArray("basePackageClasses")) {
        named.add(ClassUtils.getPackageName(marker));
      }
      packages.addAll(
          named.isEmpty() ? List.of(ClassUtils.getPackageName(source.getClassName())) : named);
    }
    return packages;
  }

  private Class<?> loadListed(String name) {
    ClassLoader classes = resources.getClassLoader();
    Class<?> type =
        ClassUtils.isPresent(name, classes) ? ClassUtils.resolveClassName(name, classes) : null;
    if (type == null || !type.isAnnotationPresent(ErrorInterface.class)) {
      throw new InvalidDefinitionsException(
          List.of(
              "errors.interfaces lists %s, which %s."
                  .formatted(
                      name,
                      type == null
                          ? "is not on the class path. Correct the name, or add its jar"
                          : "has no @ErrorInterface. Add that, or remove the name")));
    }
    return type;
  }

  private List<Class<?>> scan(Set<String> packages) {
    ClassPathScanningCandidateComponentProvider scanner =
        new ClassPathScanningCandidateComponentProvider(false, environment) {
          @Override
          protected boolean isCandidateComponent(AnnotatedBeanDefinition candidate) {
            return !candidate.getMetadata().isAnnotation();
          }
        };
    scanner.setResourceLoader(resources);
    scanner.addIncludeFilter(new AnnotationTypeFilter(ErrorInterface.class, false));
    return packages.stream()
        .flatMap(name -> scanner.findCandidateComponents(name).stream())
        .map(BeanDefinition::getBeanClassName)
        .distinct()
        .sorted()
        .<Class<?>>map(name -> ClassUtils.resolveClassName(name, resources.getClassLoader()))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
