package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.classes.ClassPath;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Stops the start on Spring Boot 3, where each coded error would be a 500. It is an initializer, so
 * that it runs before a missing class can fail an auto-configuration.
 */
final class BootVersionCheck
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {

  private static final String CLASS_OF_BOOT_4 = "org.springframework.boot.EnvironmentPostProcessor";

  @Override
  public void initialize(ConfigurableApplicationContext context) {
    if (!ClassPath.has(CLASS_OF_BOOT_4)) {
      throw new IllegalStateException(
          "error-starter needs Spring Boot 4, but this is %s: upgrade Spring Boot, or remove the dependency."
              .formatted(SpringBootVersion.getVersion()));
    }
  }
}
