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
              "errors.unmasked-keys=tokens_left",
              "errors.definitions.QUOTA.detail={tokensLeft} of {maxTokens}",
              "errors.definitions.SHORT.required-info=passwordMinLength")
          .run(
              context ->
                  assertThat(logs.only())
                      .contains(
                          "WARN",
                          ": maxTokens in QUOTA, passwordMinLength in SHORT.",
                          "errors.unmasked-keys"));
    }
  }
}
