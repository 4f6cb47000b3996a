package dev.errorstarter.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownLocalesTest {

  @ParameterizedTest
  @CsvSource({
    "fr-ch, fr-CH",
    "fr-CH-x-123, fr-CH",
    "es-CA, es-CA",
    "pap, pap",
    "zh-Hant-TW, zh-Hant-TW",
    "*, und"
  })
  void localeIsTakenWhetherOrNotTheJdkListsIt(String sent, String known) {
    assertThat(new KnownLocales(10).nearest(sent).toLanguageTag()).isEqualTo(known);
  }

  @ParameterizedTest
  @CsvSource({"qaa, qaa", "fr-QQ, fr", "qqq, und", "pap-AW, pap"})
  void pastTheLimitOnlyLocalesWithABundleAreNew(String sent, String known) {
    KnownLocales locales = new KnownLocales(1);
    locales.addBundles(Set.of("spring-codes"));
    locales.nearest("qaa");

    assertThat(locales.nearest(sent).toLanguageTag()).isEqualTo(known);
  }
}
