package dev.errorstarter.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.DefaultResourceLoader;

/** Which text a client gets from each way to set up a message source, on a server in French. */
class TranslationsTest {
  private static final Locale USUAL = Locale.getDefault();

  @TempDir Path folder;

  @BeforeAll
  static void speakFrench() {
    Locale.setDefault(Locale.FRANCE);
  }

  @AfterAll
  static void restore() {
    Locale.setDefault(USUAL);
  }

  /** The bundles are listed by their languages, and each text is the name of its bundle. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      root fr | en | de                 | root
      root fr | en |                    | root
      root fr | en | de, fr;q=0.5       | fr
      root fr | en | en-US, fr;q=0.5    | root
      root en | en |                    | root
      root en | de | de-DE, en;q=0.5    | root
      root en | de | en-US, de;q=0.5    | en
      root de | de | ja                 | de
      en fr   | en | ja                 | en
      fr      | en | ja                 |
      """)
  void firstLanguageThatHasTranslationsOrIsTheAppsOwnWins(
      String bundles, Locale own, String accepted, String expected) throws IOException {
    Translations.Text text =
        translations(bundles, own, false).find("key", Languages.parse(accepted));
    assertThat(text != null ? text.value() : null).isEqualTo(expected);
  }

  @Test
  void serversLanguageCountsOnlyInPlaceOfABareKey() throws IOException {
    Translations translations = translations("root fr", Locale.ENGLISH, true);
    assertThat(translations.find("key", Languages.parse("de"))).isNull();
    assertThat(translations.formatInAnyLanguage("key", () -> null, Languages.parse("de")).value())
        .isEqualTo("fr");
    assertThat(translations.find("key", Languages.parse("fr, de")))
        .isEqualTo(new Translations.Text("fr", Locale.FRENCH));
  }

  @Test
  void bundleCountsAlthoughTheDefaultHasTheSameText() throws IOException {
    Translations translations = translations("root en", Locale.ENGLISH, false);
    Files.writeString(folder.resolve("texts_nl.properties"), "key=root");
    assertThat(translations.find("key", Languages.parse("nl, en;q=0.5")).value()).isEqualTo("root");
  }

  @Test
  void sourceNeedsNoDefaultBundleAndMayHaveOneFormatInTwoLanguages() throws IOException {
    Files.writeString(folder.resolve("texts_nl.properties"), "key=nl\nformat={0}");
    Files.writeString(folder.resolve("texts_fr.properties"), "format={0}");
    try (URLClassLoader classes = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      ResourceBundleMessageSource source = new ResourceBundleMessageSource();
      source.setBundleClassLoader(classes);
      source.setBasename("texts");
      Translations translations =
          new Translations(source, null, Locale.ENGLISH, new DefaultResourceLoader(classes));

      assertThat(translations.find("key", Languages.parse("nl")).value()).isEqualTo("nl");
      assertThat(
              translations
                  .format("format", () -> new Object[] {"x"}, Languages.parse("nl"))
                  .value())
          .isEqualTo("x");
    }
  }

  @Test
  void regionalBundleCountsBehindAnotherRegion() throws IOException {
    Translations translations = translations("root pt_BR", Locale.ENGLISH, false);

    assertThat(
            translations.format("key", () -> null, Languages.parse("pt-PT, pt-BR;q=0.9")).value())
        .isEqualTo("pt_BR");
  }

  private Translations translations(String bundles, Locale own, boolean fallsBack)
      throws IOException {
    for (String bundle : bundles.split(" ")) {
      Files.writeString(
          folder.resolve(
              bundle.equals("root") ? "texts.properties" : "texts_" + bundle + ".properties"),
          "key=" + bundle);
    }
    ReloadableResourceBundleMessageSource source = new ReloadableResourceBundleMessageSource();
    source.setBasename(folder.toUri() + "texts");
    source.setFallbackToSystemLocale(fallsBack);
    return new Translations(source, null, own, new DefaultResourceLoader());
  }
}
