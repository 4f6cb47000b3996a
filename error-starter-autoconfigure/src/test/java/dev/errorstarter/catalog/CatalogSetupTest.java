package dev.errorstarter.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Server;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** The catalog beside API versions, shared codes and a type base at the root. */
@Tag("server")
@ExtendWith(OutputCaptureExtension.class)
class CatalogSetupTest {

  @ParameterizedTest
  @EnumSource
  void pagesNeedNoApiVersion(Server server) {
    try (App app =
        new App(
            server,
            "errors.catalog.enabled=true",
            "spring.mvc.apiversion.use.header=API-Version",
            "spring.webflux.apiversion.use.header=API-Version")) {
      assertThat(app.get("/orders/1").status()).isEqualTo(400);
      assertThat(app.get("/problems").status()).isEqualTo(200);
      assertThat(app.get("/problems/order-not-found").body()).contains("<html", "ORDER_NOT_FOUND");
    }
  }

  @Test
  void builtInCodesMayShareASpellingWhichIsListedOnce(CapturedOutput output) {
    try (App app =
        new App(
            Server.TOMCAT,
            "errors.catalog.enabled=true",
            "errors.type-base=https://errors.example.com",
            "errors.definitions.MALFORMED_BODY.code=BAD_INPUT",
            "errors.definitions.VALIDATION_FAILED.code=BAD_INPUT",
            "errors.definitions.BAD_REQUEST.code=BAD_INPUT",
            "errors.definitions.GONE.code=NOT_FOUND")) {
      ErrorRegistry errors = app.bean(ErrorRegistry.class);
      for (String name : List.of("MALFORMED_BODY", "VALIDATION_FAILED", "BAD_REQUEST")) {
        app.failWith(errors.get(name)).is(400, "{code: BAD_INPUT}");
      }
      app.failWith(errors.get("GONE")).is(410, "{code: NOT_FOUND}");
      app.failWith(errors.get("NOT_FOUND")).is(404, "{code: NOT_FOUND}");

      assertThat(
              Json.read(app.bean(ErrorCatalog.class).toJson())
                  .get("errors")
                  .valueStream()
                  .map(entry -> entry.get("code").asString()))
          .doesNotHaveDuplicates()
          .contains("BAD_INPUT", "NOT_FOUND");
      assertThat(errors.find("BAD_INPUT").orElseThrow().getName()).isEqualTo("VALIDATION_FAILED");
      errors.unregister("VALIDATION_FAILED");
      assertThat(errors.find("BAD_INPUT").orElseThrow().getName()).isEqualTo("BAD_REQUEST");
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> errors.register(ErrorDefinition.builder("OWN").code("BAD_INPUT").build()));
      assertThat(output).contains("errors.type-base=https://errors.example.com/ has no path");
    }
  }
}
