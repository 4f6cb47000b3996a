package dev.errorstarter.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"en-x-", "en-u-ca-", "en-US-", "und-US-", "x-"})
  void inventedTagsDoNotFillTheCacheOfTheJdk(String start) throws JMException {
    KnownLocales locales = new KnownLocales(10);
    locales.nearest("en");
    int before = liveLocales();

    for (int number = 10_000; number < 20_000; number++) {
      locales.nearest(start + number);
    }

    assertThat(liveLocales() - before).isLessThan(1_000);
  }

  private static int liveLocales() throws JMException {
    Object histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {new String[0]},
                new String[] {String[].class.getName()});
    Matcher row =
        Pattern.compile("(\\d+) +\\d+ +java\\.util\\.Locale\\s").matcher(histogram.toString());
    assertThat(row.find()).isTrue();
    return Integer.parseInt(row.group(1));
  }
}
