package dev.errorstarter.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.Logs;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class MaskedKeysWarningTest {
  @Test
  void startNamesEachDefinedKeyThatWillBeMasked() {
    try (Logs logs = new Logs()) {
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(ErrorRegistryAutoConfiguration.class))
          .withPropertyValues(
              "errors.unmasked-keys=token_type",
              "errors.masked-keys=iban",
              "errors.definitions.QUOTA.detail={tokenType} {nextPageToken} {maxTokens} {iban}",
              "errors.definitions.SHORT.required-info=pin,passwordMinLength")
          .run(
              context ->
                  assertThat(logs.only())
                      .contains(
                          "WARN",
                          ": nextPageToken in QUOTA, pin in SHORT.",
                          "errors.unmasked-keys"));
    }
  }
}
