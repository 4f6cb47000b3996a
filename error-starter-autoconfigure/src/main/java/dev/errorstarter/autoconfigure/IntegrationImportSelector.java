package dev.errorstarter.autoconfigure;

import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/**
 * Imports the integrations that are listed in {@code META-INF/spring/<importing class>.imports}.
 * They thus come and go with that auto-configuration: in test slices, and where an app excludes it.
 */
final class IntegrationImportSelector implements ImportSelector {

  @Override
  public String[] selectImports(AnnotationMetadata importing) {
    ClassLoader classes = getClass().getClassLoader();
    Class<?> configuration = ClassUtils.resolveClassName(importing.getClassName(), classes);
    return ImportCandidates.load(configuration, classes).getCandidates().toArray(String[]::new);
  }
}
