package com.example.boot3;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.example.support.App;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Boot3Test {

  @ParameterizedTest
  @ValueSource(strings = {"servlet", "reactive", "none"})
  void startStopsWithOneSentence(String stack) {
    assertThatIllegalStateException()
        .isThrownBy(() -> new App("spring.main.web-application-type=" + stack))
        .withMessage(
            "error-starter needs Spring Boot 4, but this is 3.5.16: upgrade Spring Boot, or remove the dependency.")
        .withNoCause();
  }
}
