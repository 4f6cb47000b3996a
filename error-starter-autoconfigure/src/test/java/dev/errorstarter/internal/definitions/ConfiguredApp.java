package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** A real start of an app without a web stack, on the files of one folder. */
final class ConfiguredApp {
  final Map<String, Object> variables = new LinkedHashMap<>();
  final StandardEnvironment environment = new StandardEnvironment();
  final SpringApplicationBuilder builder =
      new SpringApplicationBuilder(ErrorRegistryAutoConfiguration.class)
          .web(WebApplicationType.NONE)
          .environment(environment);
  private final Path folder;

  ConfiguredApp(Path folder) {
    this.folder = folder;
  }

  ConfiguredApp file(String name, String text) {
    return file(name, text, UTF_8);
  }

  ConfiguredApp file(String name, String text, Charset encoding) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), text.getBytes(encoding));
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A file can name the folder as {@code ${folder}}. */
  ErrorRegistry start() {
    environment
        .getPropertySources()
        .replace(
            "systemEnvironment",
            new SystemEnvironmentPropertySource("systemEnvironment", variables));
    try (ConfigurableApplicationContext app =
        builder.run(
            "--spring.config.location=optional:" + folder.toUri(),
            "--folder=" + folder,
            "--spring.main.banner-mode=off")) {
      return app.getBean(ErrorRegistry.class);
    }
  }
}
