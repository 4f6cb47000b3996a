package dev.errorstarter.internal.masking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.internal.text.Secrets;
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
      {"credentials":{"a":{"b":"}"},"key":"k"},"n":1} | {"credentials":{***},"n":1}
      {"body":"{\\"token\\":\\"k\\",\\"n\\":1}"}   | {"body":"{\\"token\\":\\"***\\",\\"n\\":1}"}
      {"api key" : 12, "n" : 1}                    | {"api key" : ***, "n" : 1}
      {'password': 'a b', 'n': 1}                  | {'password': '***', 'n': 1}
      [Cookie:"a="b"; c=d", "e", Accept:"*/*"]     | [Cookie:"***", Accept:"*/*"]
      {Cookie=a=1; b=2, Accept=*/*} was sent       | {Cookie=***, Accept=*/*} was sent
      {Authorization=Token abc} was sent           | {Authorization=***} was sent
      {X-Api-Key=[a, b], n=[1]}                    | {X-Api-Key=[***], n=[1]}
      {token: a b, n: 1}                           | {token: ***, n: 1}
      sent X-Api-Key: a b                          | sent X-Api-Key: ***
      refused with password: hunter2 twice         | refused with password: *** twice
      credentials=Login(user=a, key=b) failed      | credentials=*** failed
      user[password]=a&user%5Btoken%5D=b&n=1       | user[password]=***&user%5Btoken%5D=***&n=1
      {token=a password="x, y=z"}                  | {token=***"}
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
        "org.example.InvalidTokenException: it has expired",
        "Could not get a token: 401 Unauthorized",
        "token-service:8080 failed to respond",
        "GET http://token-service:8080/a failed",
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
  void masksHeaderLinesAndMultipartFieldsToTheEndOfTheLine() {
    assertThat(
            SecretsInText.mask(
                "POST /\r\ncookie: a=1; b=2\r\nHost: h\r\n\r\nname=\"password\"\r\n\r\na b\r\n--",
                Secrets.DEFAULT))
        .isEqualTo("POST /\r\ncookie: ***\r\nHost: h\r\n\r\nname=\"password\"\r\n\r\n***\r\n--");
  }

  /** A search that began again at each key would not end within any build's time limit. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "token:",
        "token: ",
        "[token]",
        "{token=a, ",
        "[token:\"",
        "token=[",
        "a://",
        "\\"
      })
  void megabytesOfOneHalfOpenFormAreReadToTheEnd(String form) {
    String text = form.repeat(400_000) + "\npassword=hunter2";
    assertThat(SecretsInText.mask(text, Secrets.DEFAULT).contains("hunter2")).isFalse();
  }

  @Test
  void knowsTheAppsOwnWords() {
    assertThat(SecretsInText.mask("a?iban=DE1&b=2", new Secrets(List.of("iban"), List.of())))
        .isEqualTo("a?iban=***&b=2");
  }
}
