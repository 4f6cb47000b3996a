package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.Errors;
import dev.errorstarter.autoconfigure.ErrorRegistryAutoConfiguration;
import dev.errorstarter.autoconfigure.ProblemAutoConfiguration;
import dev.errorstarter.internal.language.Languages;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import java.io.EOFException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.assertj.AssertableApplicationContext;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ContextConsumer;
import org.springframework.core.env.MapPropertySource;

/** A jar with files in META-INF/errors is a library of codes. */
class CodeLibrariesTest {

  @TempDir Path folder;
  private final List<URL> jars = new ArrayList<>();

  private void jar(String name, String file, byte[] content) throws IOException {
    Path jar = folder.resolve(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String entry : List.of("", "messages/", file)) {
        out.putNextEntry(new JarEntry("META-INF/errors/" + entry));
      }
      out.write(content);
    }
    jars.add(jar.toUri().toURL());
  }

  private void jar(String name, String file, String text) throws IOException {
    jar(name, file, text.getBytes(UTF_8));
  }

  private void run(ContextConsumer<AssertableApplicationContext> check, String... properties)
      throws IOException {
    try (URLClassLoader classes =
        new URLClassLoader(jars.toArray(URL[]::new), getClass().getClassLoader())) {
      new ApplicationContextRunner()
          .withClassLoader(classes)
          .withConfiguration(
              AutoConfigurations.of(
                  ErrorRegistryAutoConfiguration.class, ProblemAutoConfiguration.class))
          .withInitializer(
              context ->
                  context
                      .getEnvironment()
                      .getPropertySources()
                      .addLast(
                          new MapPropertySource(
                              "last",
                              Map.of(
                                  "errors.masked-keys",
                                  "coupon",
                                  "errors.definitions.LOCKED.errno",
                                  "7"))))
          .withPropertyValues(properties)
          .run(check);
    }
  }

  @Test
  void itRanksBeneathEverySourceOfTheAppAndMaskedKeysAddUp() throws IOException {
    String codes =
        "errors:\n  masked-keys: [iban]\n  definitions:\n    LOCKED:\n      status: 423\n      errno: 1\n      title: Shut\n";
    jar("acme.jar", "acme.yml", codes);
    jar("acme-again.jar", "acme.yml", codes);

    run(
        context -> {
          ErrorDefinition locked =
              context.getBean(ErrorRegistry.class).find("LOCKED").orElseThrow();
          assertThat(List.of(locked.getStatus(), locked.getErrno(), locked.getTitle()))
              .containsExactly(409, 7, "Shut");
          assertThat(context.getBean(DefinitionLoader.class).originsOf(locked))
              .startsWith("built-in", "acme.yml:5");
          assertThat(List.of("iban", "voucher", "coupon"))
              .allMatch(context.getBean(ProblemSettings.class).secrets()::hides);
        },
        "errors.definitions.LOCKED.status=409",
        "errors.masked-keys=voucher");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-8, false", "ISO-8859-1, false"})
  void itsFilesAreReadAsEditorsSaveThem(Charset charset, boolean hasMark) throws IOException {
    String mark = hasMark ? "\uFEFF" : "";
    jar(
        "codes.jar",
        "acme.properties",
        (mark + "errors.definitions.LOCKED.title=Fermé\r\n").getBytes(charset));
    jar(
        "texts.jar",
        "messages/acme_api_de.properties",
        (mark + "errors.LOCKED.title=Tür zu\r\n").getBytes(charset));

    run(
        context -> {
          assertThat(context.getBean(ErrorRegistry.class).find("LOCKED").orElseThrow().getTitle())
              .isEqualTo("Fermé");
          Translations texts = context.getBean(Translations.class);
          assertThat(texts.find("errors.LOCKED.title", Languages.parse("de-CH")))
              .isEqualTo(new Translations.Text("Tür zu", Locale.GERMAN));
          assertThat(texts.find("errors.LOCKED.title", Languages.parse("en, de;q=0.5"))).isNull();
        });
  }

  @Test
  void serviceNeedsNotEveryMappedClassAndItsOwnTextWins() throws IOException {
    jar(
        "codes.jar",
        "acme.yml",
        "errors.definitions.SHUT: {title: Shut, exceptions: 'acme.Absent, java.io.EOFException'}");
    jar(
        "texts.jar",
        "messages/acme_api.properties",
        "errors.SHUT.title=Closed\nerrors.SHUT.detail=Come back later");

    run(
        context -> {
          assertThat(context.getBean(ErrorRegistry.class).find(EOFException.class)).isPresent();
          Translations texts = context.getBean(Translations.class);
          assertThat(texts.find("errors.SHUT.title", Languages.NONE)).isNull();
          assertThat(texts.find("errors.SHUT.detail", Languages.NONE).value())
              .isEqualTo("Come back later");
        },
        "errors.definitions.SHUT.title=Not now");
  }

  @Test
  void twoThatDefineOneCodeStopTheStart() throws IOException {
    jar("billing.jar", "codes.yml", "errors.definitions.LOCKED.status: 402");
    jar("accounts.jar", "codes.yml", "errors.definitions.locked.title: Shut");

    run(
        context ->
            assertThat(Errors.getRoot(context.getStartupFailure()))
                .hasMessageContainingAll(
                    "Several libraries define", "billing.jar", "accounts.jar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      errors.response.debug: true | acme.jar | sets errors.response.debug
      errors.unmasked-keys: password | acme.jar | sets errors.unmasked-keys
      errors.interfaces: acme.Gone | acme.Gone | is not on the class path
      errors.interfaces: java.lang.Runnable | java.lang.Runnable | has no @ErrorInterface
      errors.definitions.LOCKED.stauts: 423 | acme.yml:1 | Did you mean 'status'
      """)
  void mistakeStopsTheStart(String line, String place, String reason) throws IOException {
    jar("acme.jar", "acme.yml", line);

    run(
        context ->
            assertThat(Errors.getRoot(context.getStartupFailure()))
                .hasMessageContainingAll(place, reason));
  }
}
