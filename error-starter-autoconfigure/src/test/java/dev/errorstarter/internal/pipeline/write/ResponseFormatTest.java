package dev.errorstarter.internal.pipeline.write;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseFormatTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*/* | JSON",
        "application/* | JSON",
        "image/png | JSON",
        ";;xml/ | JSON",
        "text/html;q=0 | JSON",
        "text/html, application/json | JSON",
        "application/hal+json, text/html;q=0.1 | JSON",
        "*/*, text/html;q=0.5 | JSON",
        "*/*, text/html | HTML",
        "text/* | HTML",
        "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8 | HTML",
        "text/html, application/xml | HTML",
        "text/xml | XML",
        "image/*, application/problem+xml;q=0.8 | XML",
        "*/*, application/problem+json;q=0 | XML",
        "application/json, application/problem+json;q=0, application/problem+xml;q=0.5 | XML"
      })
  void mostSpecificRangeGivesEachFormatItsQuality(String accept, ResponseFormat format) {
    assertThat(ResponseFormat.of(accept)).isEqualTo(format);
  }
}
