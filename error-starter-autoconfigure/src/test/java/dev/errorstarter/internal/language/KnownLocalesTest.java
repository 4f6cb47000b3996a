package dev.errorstarter.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownLocalesTest {
  @ParameterizedTest
  @CsvSource({
    "fr-ch, fr-CH",
    "fr-CH-x-123, fr-CH",
    "fr-QQ, fr",
    "zh-Hant-TW, zh-Hant-TW",
    "qqq, und",
    "*, und"
  })
  void inventedSubtagsAreDropped(String sent, String known) {
    assertThat(KnownLocales.nearest(sent).toLanguageTag()).isEqualTo(known);
  }
}
