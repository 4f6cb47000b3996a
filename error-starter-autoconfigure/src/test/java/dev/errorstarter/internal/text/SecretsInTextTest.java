package dev.errorstarter.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsInTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      jdbc:postgresql://db/shop?user=app&password=hunter2&ssl=true | jdbc:postgresql://db/shop?user=app&password=***&ssl=true
      jdbc:sqlserver://db:1433;user=a@b;password={p;w};encrypt=true | jdbc:sqlserver://db:1433;user=a@b;password={***};encrypt=true
      host=db password='a b' port=1                | host=db password='***' port=1
      Login[user=ann, clientSecret=x,y, age=3]     | Login[user=ann, clientSecret=***, age=3]
      401 on {"access_token": "a\\"b","n":1}       | 401 on {"access_token": "***","n":1}
      to amqp://app:p@ss:w@mq/ and https://x:80/a@b | to amqp://app:***@mq/ and https://x:80/a@b
      redis://:hunter2@cache                       | redis://:***@cache
      Authorization: Bearer abc.def.ghi to         | Authorization: Bearer *** to
      Authorization: bearer abc                    | Authorization: bearer ***
      {authorization=Basic YTpi, a=1}              | {authorization=Basic ***, a=1}
      sent Basic dXNlcjpwdw== twice                | sent Basic *** twice
      password="never closed                       | password="***
      """)
  void masksTheUsualSecrets(String text, String masked) {
    assertThat(SecretsInText.mask(text, Secrets.DEFAULT)).isEqualTo(masked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bearer token is missing",
        "Basic realm=\"shop\"",
        "Basic authentication failed.",
        "Invalid token: expired",
        "password=",
        "tokensLeft=3",
        "https://ann@shop.example:8443/a",
        "Basic ",
        ""
      })
  void leavesOtherTextAlone(String text) {
    assertThat(SecretsInText.mask(text, new Secrets(List.of(), List.of("tokens-left"))))
        .isEqualTo(text);
  }

  @Test
  void knowsTheAppsOwnWords() {
    assertThat(SecretsInText.mask("a?iban=DE1&b=2", new Secrets(List.of("iban"), List.of())))
        .isEqualTo("a?iban=***&b=2");
  }
}
