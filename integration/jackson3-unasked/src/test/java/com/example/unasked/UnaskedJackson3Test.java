package com.example.unasked;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import org.junit.jupiter.api.Test;

/** An app on Jackson 2 is told how to keep out the Jackson 3 that the starter brings. */
class UnaskedJackson3Test {

  @Test
  void startWarnsOnceWithTheExclusion() {
    try (App app = new App()) {
      assertThat(app.logs().warnings())
          .singleElement()
          .asString()
          .startsWith("WARN")
          .contains("exclude tools.jackson.core:jackson-databind", "error-starter");
      app.get("/nowhere").is(404, "{code: NOT_FOUND}");
    }
  }
}
