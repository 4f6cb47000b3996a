package com.example.shop;

import static dev.errorstarter.test.ErrorAssertions.assertThatProblem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.test.web.servlet.client.RestTestClient;

/** The packaged shop, started from the code that Spring generated ahead of time. */
class AheadOfTimeIT {
  private static final String JAR = System.getProperty("shop.jar");

  @Test
  void shopAnswersWithProblems(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Process shop = start(log);
    try {
      await()
          .atMost(Duration.ofMinutes(2))
          .until(
              () -> !shop.isAlive() || Files.readString(log).contains("Started ShopApplication"));
      assertThat(log).content().contains("Starting AOT-processed", "Started ShopApplication");
      String port =
          Pattern.compile("started on port (\\d+)")
              .matcher(Files.readString(log))
              .results()
              .findFirst()
              .orElseThrow()
              .group(1);
      RestTestClient client =
          RestTestClient.bindToServer().baseUrl("http://localhost:" + port).build();
      assertThatProblem(client.get().uri("/orders/42").header("Accept-Language", "fr").exchange())
          .hasTitle("Commande introuvable")
          .hasInfo("orderId", 42);
      assertThatProblem(client.get().uri("/orders/x").exchange())
          .hasViolation("id", "TYPE_MISMATCH");
      assertThatProblem(client.get().uri("/error").exchange()).hasCode("NOT_FOUND");
      assertThatProblem(client.get().uri("/actuator/errors").exchange()).hasCode("UNAUTHORIZED");
      assertThatProblem(
              client
                  .post()
                  .uri("/products")
                  .headers(headers -> headers.setBasicAuth("admin", "test"))
                  .body(Map.of("sku", "TEA", "name", "Tea", "price", 1, "stock", 1))
                  .exchange())
          .hasCode("ALREADY_EXISTS");
      client.get().uri("/problems/out-of-stock").exchange().expectStatus().isOk();
    } finally {
      shop.destroyForcibly().waitFor();
    }
  }

  @Test
  void errorInterfaceIsCheckedAgainstThePropertiesOfTheRun(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Process shop = start(log, "--errors.definitions.OUT_OF_STOCK.required-info=warehouse");
    try {
      await().atMost(Duration.ofMinutes(2)).until(() -> !shop.isAlive());
      assertThat(log)
          .content()
          .contains(
              "Starting AOT-processed",
              "The error definitions have 1 fault",
              "ShopErrors.outOfStock(String, int) lacks 'warehouse'");
    } finally {
      shop.destroyForcibly().waitFor();
    }
  }

  @Test
  void hintsNameTheMappedExceptionTheProxyAndTheCatalogsFiles() throws IOException {
    try (JarFile jar = new JarFile(JAR)) {
      String hints =
          new String(
              jar.getInputStream(
                      jar.getEntry(
                          "META-INF/native-image/dev.errorstarter/sample-app/reachability-metadata.json"))
                  .readAllBytes(),
              UTF_8);
      assertThat(hints.replace("\\/", "/").replaceAll("\\s", ""))
          .contains(
              "org.springframework.dao.DuplicateKeyException",
              "internal/catalog/catalog.*",
              "\"proxy\":[\"com.example.shop.ShopErrors\"]",
              "META-INF/errors/**");
    }
  }

  private static Process start(Path log, String... arguments) throws IOException {
    ProcessBuilder shop =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dspring.aot.enabled=true",
            "-jar",
            JAR,
            "--server.port=0",
            "--spring.security.user.password=test");
    shop.command().addAll(List.of(arguments));
    return shop.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }
}
