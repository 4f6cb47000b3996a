package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Each way in which the shop fails gives a response that its OpenAPI document describes. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "spring.security.user.password=test")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ShopDocumentTest {
  private static final String TEA = "{'sku': 'TEA', 'name': 'Tea', 'price': 1, 'stock': 1}";
  private static final String ORDER = "{'email': 'a@example.com', 'reference': ";

  @LocalServerPort int port;
  @Autowired JdbcClient jdbc;
  private JsonNode api;

  @BeforeAll
  void readTheDocumentAndPlaceOrders() {
    api = send("GET /v3/api-docs", null, null).getBody();
    jdbc.sql(
            """
            insert into orders (id, reference, email, total, paid)
            overriding system value
            values (901, 'open', 'a@example.com', 1, false), (902, 'paid', 'a@example.com', 1, true)""")
        .update();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "GET /orders/42 | | | 404 | ORDER_NOT_FOUND",
        "GET /orders/x | | | 400 | VALIDATION_FAILED",
        "GET /orders/1;x | | | 400 | BAD_REQUEST",
        "GET /orders/901 | Accept: text/csv | | default | NOT_ACCEPTABLE",
        "GET /orders/901 | Password: wrong | | default | UNAUTHORIZED",
        "POST /orders | | {} | 400 | VALIDATION_FAILED",
        "POST /orders | | { | 400 | MALFORMED_BODY",
        "POST /orders | Content-Type: text/plain | x | default | UNSUPPORTED_MEDIA_TYPE",
        "POST /orders | | "
            + ORDER
            + "'a', 'lines': [{'sku': 'CUP', 'quantity': 1}]} | 404 | PRODUCT_NOT_FOUND",
        "POST /orders | | "
            + ORDER
            + "'a', 'lines': [{'sku': 'POT', 'quantity': 9}]} | 409 | OUT_OF_STOCK",
        "POST /orders | | "
            + ORDER
            + "'open', 'lines': [{'sku': 'TEA', 'quantity': 1}]} | 409 | REFERENCE_TAKEN",
        "POST /orders/42/payment | | {'card': 'good'} | 404 | ORDER_NOT_FOUND",
        "POST /orders/x/payment | | {'card': 'good'} | 400 | VALIDATION_FAILED",
        "POST /orders/901/payment | | {'card': ''} | 400 | VALIDATION_FAILED",
        "POST /orders/901/payment | | { | 400 | MALFORMED_BODY",
        "POST /orders/901/payment | | {'card': 'declined'} | 402 | CARD_DECLINED",
        "POST /orders/901/payment | | {'card': 'busy'} | 502 | UPSTREAM_ERROR",
        "POST /orders/902/payment | | {'card': 'good'} | 409 | CONFLICT",
        "GET /products | Accept: text/csv | | default | NOT_ACCEPTABLE",
        "GET /products/CUP | | | 404 | PRODUCT_NOT_FOUND",
        "POST /products | | " + TEA + " | 401 | UNAUTHORIZED",
        "POST /products | Password: test | {} | 400 | VALIDATION_FAILED",
        "POST /products | Password: test | { | 400 | MALFORMED_BODY",
        "POST /products | Password: test | " + TEA + " | 409 | ALREADY_EXISTS"
      })
  void errorResponseIsInTheDocument(
      String request, String header, String body, String listedAs, String code) {
    ResponseEntity<JsonNode> response = send(request, header, body);
    assertThat(response.getBody().get("code").asString()).isEqualTo(code);

    String[] line = request.toLowerCase(Locale.ROOT).split(" ");
    String path =
        line[1]
            .replaceFirst("^/orders/[^/]+", "/orders/{id}")
            .replaceFirst("^/products/.+", "/products/{sku}");
    JsonNode responses = api.get("paths").get(path).get(line[0]).get("responses");
    String status = String.valueOf(response.getStatusCode().value());
    assertThat(responses.has(status) ? status : "default").isEqualTo(listedAs);

    ObjectNode schema =
        (ObjectNode)
            responses
                .get(listedAs)
                .get("content")
                .get(response.getHeaders().getContentType().toString())
                .get("schema")
                .deepCopy();
    schema.set("components", api.get("components"));
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(response.getBody()))
        .isEmpty();
  }

  /** The header {@code Password} stands for the admin's login. */
  private ResponseEntity<JsonNode> send(String request, String header, String body) {
    String[] line = request.split(" ");
    RestClient.RequestBodySpec spec =
        RestClient.create("http://localhost:" + port)
            .method(HttpMethod.valueOf(line[0]))
            .uri(line[1]);
    if (body != null) {
      spec.contentType(MediaType.APPLICATION_JSON).body(body.replace('\'', '"'));
    }
    if (header != null) {
      String[] parts = header.split(": ");
      spec.headers(
          headers -> {
            if (parts[0].equals("Password")) {
              headers.setBasicAuth("admin", parts[1]);
            } else {
              headers.set(parts[0], parts[1]);
            }
          });
    }
    return spec.retrieve().onStatus(any -> true, (sent, received) -> {}).toEntity(JsonNode.class);
  }
}
