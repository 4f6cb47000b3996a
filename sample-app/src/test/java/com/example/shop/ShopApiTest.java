package com.example.shop;

import static dev.errorstarter.test.ErrorAssertions.assertKeepsContract;
import static dev.errorstarter.test.ErrorAssertions.assertThatProblem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.test.TestErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.test.web.servlet.assertj.MvcTestResult;
import tools.jackson.databind.json.JsonMapper;

/** The whole shop, with its database. The server runs too, since payments go over HTTP. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "spring.security.user.password=test")
@AutoConfigureMockMvc
class ShopApiTest {
  private static final String ADMIN = "Basic " + HttpHeaders.encodeBasicAuth("admin", "test", null);

  @Autowired MockMvcTester mvc;

  @Test
  void unknownOrderIsNotFound() {
    assertThatProblem(mvc.get().uri("/orders/42"))
        .hasStatus(404)
        .hasCode("ORDER_NOT_FOUND")
        .hasDetail("Order 42 doesn't exist")
        .hasInfo("orderId", 42);
  }

  @Test
  void readmeShowsTheTrueAnswer() throws IOException {
    assertThat(Files.readAllLines(Path.of("../README.md")))
        .contains(mvc.get().uri("/orders/42").exchange().getResponse().getContentAsString());
  }

  @Test
  void errorsSpeakFrench() {
    assertThatProblem(mvc.get().uri("/orders/42").header("Accept-Language", "fr"))
        .hasTitle("Commande introuvable")
        .hasDetail("La commande 42 n'existe pas");
  }

  @Test
  void repositoryServiceAndControllerEachAddInfo() {
    assertThatProblem(
            post(
                "/orders",
                """
        {"reference": "big", "email": "a@example.com",
         "lines": [{"sku": "POT", "quantity": 1}, {"sku": "POT", "quantity": 5}]}"""))
        .hasCode("OUT_OF_STOCK")
        .hasDetail("Only 1 of POT left")
        .hasMember("info", Map.of("reference", "big", "line", 1, "sku", "POT", "left", 1));
    assertThat(mvc.get().uri("/products/POT")).bodyJson().extractingPath("stock").isEqualTo(2);
  }

  @Test
  void repeatedReferenceIsAConflict() {
    assertThat(order("twice")).hasStatus(201);
    assertThatProblem(order("twice"))
        .hasStatus(409)
        .hasCode("REFERENCE_TAKEN")
        .hasDetail("An order with this reference exists already")
        .hasInfo("reference", "twice");
  }

  @Test
  void everyBadValueIsNamed() {
    assertThatProblem(
            post(
                "/orders",
                """
        {"reference": " ", "email": "nobody", "lines": [{"sku": "TEA", "quantity": 0}]}"""))
        .hasViolation("#/reference", "NOT_BLANK")
        .hasViolation("#/email", "EMAIL")
        .hasViolation("#/lines/0/quantity", "POSITIVE");
  }

  @Test
  void wrongTypesAndBrokenConstraintsComeTogetherAsTheManualShows() throws IOException {
    String body =
        """
        {"reference": "a1", "email": "nobody", "lines": [{"sku": "", "quantity": "two"}, 7]}""";
    List<String> manual = Files.readAllLines(Path.of("../docs/input.md"));
    assertThat(manual).contains(body);
    String shown =
        manual.stream()
            .dropWhile(line -> !line.equals(body))
            .dropWhile(line -> !line.startsWith("\"errors\""))
            .takeWhile(line -> !line.startsWith("```"))
            .collect(Collectors.joining("", "{", "}"));
    assertThat(post("/orders", body).header("Accept-Language", "en"))
        .hasStatus(400)
        .bodyJson()
        .isLenientlyEqualTo(shown);
  }

  @Test
  void serviceReportsAViolationOfItsOwn() {
    assertThatProblem(
            post(
                "/orders",
                """
        {"reference": "mail", "email": "a@shop.invalid", "lines": [{"sku": "TEA", "quantity": 1}]}"""))
        .hasCode("VALIDATION_FAILED")
        .hasViolation("#/email", "UNDELIVERABLE");
  }

  @Test
  void onlyAnAdminAddsProducts() {
    String tea =
        """
        {"sku": "TEA", "name": "Tea", "price": 1, "stock": 1}""";
    assertThatProblem(post("/products", tea)).hasStatus(401).hasCode("UNAUTHORIZED");
    assertThatProblem(post("/products", tea).header("Authorization", ADMIN))
        .hasCode("ALREADY_EXISTS");
  }

  @Test
  void orderIsPaidOnce() {
    String payment = paymentOf("once");
    assertThat(post(payment, "{\"card\": \"good\"}"))
        .bodyJson()
        .extractingPath("paid")
        .isEqualTo(true);
    assertThatProblem(post(payment, "{\"card\": \"good\"}"))
        .hasCode("CONFLICT")
        .hasDetail("This order is paid already.");
  }

  @Test
  void declinedCardIsPassedOnAndTheOrderStaysOpen() {
    String payment = paymentOf("declined");
    assertThatProblem(post(payment, "{\"card\": \"declined\"}"))
        .hasStatus(402)
        .hasTitle("Card declined")
        .hasInfo("reason", "insufficient funds");
    assertThat(post(payment, "{\"card\": \"good\"}")).hasStatusOk();
  }

  @Test
  void busyBankIsOurBadGateway() {
    assertThatProblem(post(paymentOf("busy"), "{\"card\": \"busy\"}"))
        .hasStatus(502)
        .hasCode("UPSTREAM_ERROR")
        .doesNotHaveMember("info")
        .hasDetail("A service that this one depends on failed.");
  }

  @Test
  void codesAreDocumented() {
    assertThat(mvc.get().uri("/problems/out-of-stock")).bodyText().contains("Nothing was reserved");
    assertThat(mvc.get().uri("/swagger-ui/index.html")).hasStatusOk();
    assertThat(mvc.get().uri("/v3/api-docs"))
        .bodyJson()
        .extractingPath("paths./orders.post.responses")
        .asMap()
        .containsOnlyKeys("201", "400", "404", "409", "default");
    assertThat(mvc.get().uri("/actuator/errors/ORDER_NOT_FOUND").header("Authorization", ADMIN))
        .bodyJson()
        .extractingPath("origins[0]")
        .isEqualTo("application.yml:6");
  }

  @Test
  void codesKeepTheirContract() {
    assertKeepsContract(TestErrors.load().catalog(), Path.of("error-contract.json"));
  }

  private String paymentOf(String reference) {
    byte[] order = order(reference).getResponse().getContentAsByteArray();
    return "/orders/" + JsonMapper.shared().readTree(order).get("id") + "/payment";
  }

  private MvcTestResult order(String reference) {
    return post(
            "/orders",
            """
        {"reference": "%s", "email": "a@example.com", "lines": [{"sku": "TEA", "quantity": 1}]}"""
                .formatted(reference))
        .exchange();
  }

  private MockMvcTester.MockMvcRequestBuilder post(String path, String json) {
    return mvc.post().uri(path).contentType(MediaType.APPLICATION_JSON).content(json);
  }
}
