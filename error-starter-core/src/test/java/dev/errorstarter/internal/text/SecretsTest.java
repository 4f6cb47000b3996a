package dev.errorstarter.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "accessToken",
        "SECRETKEY",
        "passwordhash",
        "apiTokens",
        "nextPageToken",
        "pass_word",
        "api-key",
        "secretaryPassword",
        "pwd",
        "userPIN",
        "PINCode",
        "cvv2",
        "card.cvc",
        "X-OTP",
        "jwt",
        "SSN",
        "cardNumber",
        "credit_card_number",
        "cardnumber",
        "usedPin"
      })
  void secretKeyHidesATextAndANumber(String key) {
    assertThat(Secrets.DEFAULT.hides(key, "text")).isTrue();
    assertThat(Secrets.DEFAULT.hides(key, 1234)).isTrue();
    assertThat(Secrets.DEFAULT.hides(key, true)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "secretary",
        "officeSecretary",
        "tokenizer",
        "shipping",
        "className",
        "footprint",
        "discardNumber",
        "card"
      })
  void wordThatOnlyContainsASecretOneHidesNothing(String key) {
    assertThat(Secrets.DEFAULT.hides(key, "text")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maxTokens",
        "tokensLeft",
        "tokensUsed",
        "tokenCount",
        "passwordMinLength",
        "pin_attempts"
      })
  void countHidesATextButNoNumber(String key) {
    assertThat(Secrets.DEFAULT.hides(key, 12)).isFalse();
    assertThat(Secrets.DEFAULT.hides(key, "12")).isFalse();
    assertThat(Secrets.DEFAULT.hides(key, "text")).isTrue();
  }

  @Test
  void appsOwnWordHidesAnyValue() {
    Secrets secrets = new Secrets(List.of("salary"), List.of());

    assertThat(secrets.hides("maxSalary", 90_000)).isTrue();
    assertThat(secrets.hides("salaryRaised", true)).isTrue();
  }
}
