package com.example.cloudmvc;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import dev.errorstarter.ErrorRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.cloud.context.refresh.ContextRefresher;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class RefreshTest {

  @RestController
  record Orders(ErrorRegistry errors) {
    @GetMapping("/order")
    void order() {
      throw errors.get("NO_ORDER");
    }
  }

  @Test
  void soundDefinitionsApplyAndFaultyOnesAreLogged(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("shop.yml"), "errors.definitions.NO_ORDER: {status: 404, title: Old}");
    try (App app = new App(Orders.class, "spring.config.import=file:" + file)) {
      app.get("/order").is(404, "{title: Old}");

      Files.writeString(file, "errors.definitions.NO_ORDER: {status: 410}");
      app.bean(ContextRefresher.class).refresh();
      app.get("/order").is(410, "{title: Gone}");

      Files.writeString(file, "errors.definitions.NO_ORDER: {status: 409, titel: New}");
      app.bean(ContextRefresher.class).refresh();
      app.get("/order").is(410, "{title: Gone}");
      assertThat(app.logs().of("dev.errorstarter.refresh"))
          .singleElement()
          .asString()
          .startsWith("ERROR")
          .contains("shop.yml:1", "Did you mean 'title'?");
    }
  }
}
