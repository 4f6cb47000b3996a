package com.example.war;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds differ in which of Boot's server modules a WAR holds, so each kind is deployed. */
@ParameterizedClass(name = "without {0}")
@ValueSource(
    strings = {
      "tomcat-embed",
      "tomcat-embed|spring-boot-tomcat",
      "tomcat-embed|spring-boot-tomcat|spring-boot-web-server"
    })
record WarTest(String leftOut) {

  @TempDir static Path folder;
  private static Deployment shop;

  @BeforeParameterizedClassInvocation
  static void deploy(String leftOut) throws IOException {
    shop = new Deployment(Files.createTempDirectory(folder, "tomcat"), leftOut);
  }

  @AfterParameterizedClassInvocation
  static void stop() throws InterruptedException {
    shop.stop();
  }

  @Test
  void appStartsAndSucceeds() throws IOException {
    assertThat(shop.get("/stock").body()).as(shop.log()).isEqualTo("{\"left\":3}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/coded", "/gate/coded"})
  void codedErrorKeepsItsMembers(String path) throws IOException {
    shop.get(path)
        .is(
            409,
            "{code: SOLD_OUT, detail: Sold out, info: {sku: A1}, instance: /shop%s}"
                .formatted(path));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/bug", "/async", "/gate/bug"})
  void crashIsAProblemThatTellsNothingAndIsLogged(String path) throws IOException {
    Reply reply = shop.get(path).is(500, "{code: UNKNOWN_ERROR}");
    assertThat(reply.body()).doesNotContain("SECRET");
    assertThat(shop.log()).contains((String) reply.json("errorId"));
  }

  @ParameterizedTest
  @CsvSource({"/nowhere, 404, NOT_FOUND", "/locked, 423, LOCKED"})
  void bareStatusGetsAProblem(String path, int status, String code) throws IOException {
    assertThat(shop.get(path).is(status, "{code: " + code + "}").body()).doesNotContain("SECRET");
  }

  @Test
  void halfADownloadDoesNotEndCleanly() throws IOException {
    Reply reply = shop.get("/export");
    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.whole()).isFalse();
    // The client may drop what it had not read when the connection broke.
    assertThat("first row").startsWith(reply.body());
  }
}
