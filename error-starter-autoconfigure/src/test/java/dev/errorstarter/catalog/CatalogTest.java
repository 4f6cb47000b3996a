package dev.errorstarter.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Json;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

@Tag("server")
class CatalogTest {
  @ParameterizedTest
  @EnumSource
  void everyTypeOpensItsPage(Server server) {
    App app = App.shared(server);
    JsonNode catalog = Json.read(app.get("/problems", "Accept: application/json").body());
    assertThat(
            catalog
                .get("errors")
                .valueStream()
                .filter(entry -> !entry.get("type").asString().equals("about:blank")))
        .hasSize(11)
        .allSatisfy(
            entry -> {
              Reply page = app.get(entry.get("type").asString());
              assertThat(page.header("Content-Type")).startsWith("text/html");
              assertThat(page.body())
                  .contains("<code>" + entry.get("code").asString() + "</code>")
                  .doesNotContain("SECRET", "Exception");
              assertThat(Json.validProblem(entry.get("example").toString()).get("status"))
                  .isEqualTo(entry.get("status"));
            });
    assertThat(catalog.toString()).doesNotContain("SECRET", "Exception");
    assertThat(app.get("/problems/bank-busy").body())
        .contains("A retry may help, after 30 seconds.");
    Json.assertMembers(
        Json.read(app.get("/problems/pay-001", "Accept: application/json").body()),
        Json.yaml("{code: PAY-001, status: 402}"));
    assertThat(Reply.to(app.port(), "HEAD /problems/", null).status()).isEqualTo(200);
    app.get("/problems/nope").is(404, "code: NOT_FOUND");
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void pagesAreBehindTheAppsSecurity(Server server) {
    try (App app =
        new App(server, "errors.type-base=/admin", "errors.definitions.OWN.type=/admin/own/page")) {
      app.get("/admin").is(401, "code: UNAUTHORIZED");
      assertThat(app.get("/admin/own/page").body())
          .contains("<code>OWN</code>", "href=\"../../admin\"");
      app.get("/orders/1").is(404, "type: /admin/order-not-found");
    }
  }

  @Test
  void listNamesTheAppAndPutsItsOwnCodesFirst() {
    try (App app =
        new App(
            Server.TOMCAT,
            "spring.application.name=Tea & <b>",
            "errors.definitions.ZERO_LEFT.type=about:blank",
            "errors.definitions.ZERO_LEFT.required-info=left:Integer")) {
      String[] order = {
        "Codes of this API",
        "BAD_STATE",
        "ZERO_LEFT",
        "General codes",
        "MALFORMED_BODY",
        "HTTP statuses",
        "BAD_REQUEST",
        "UNAUTHORIZED"
      };
      ErrorCatalog catalog = app.bean(ErrorCatalog.class);
      assertThat(app.get("/problems").body())
          .contains("<h1>Error codes of Tea &amp; &lt;b&gt;</h1>")
          .containsSubsequence(order);
      assertThat(app.get("/problems?q=zero").body())
          .containsSubsequence("<section>", "<section hidden>", "<section hidden>");
      assertThat(app.get("/problems/zero-left").body())
          .contains("<code>left</code> <small>integer, always</small>");
      assertThat(catalog.toMarkdown())
          .startsWith("# Error codes of Tea \\& \\<b\\>\n")
          .containsSubsequence(order)
          .contains("- Info: left (integer, always)");
      assertThat(Json.read(catalog.toJson()).get("application").asString()).isEqualTo("Tea & <b>");
    }
  }

  @Test
  void markdownKeepsTextAsText() {
    ErrorRegistry errors =
        ErrorRegistry.local()
            .register(
                ErrorDefinition.builder("SOLD_OUT")
                    .status(409)
                    .title("a|b <i>")
                    .description("# one\n[two](x)")
                    .detail("{left} left")
                    .build());
    assertThat(ErrorCatalog.of(errors).toMarkdown())
        .contains(
            "| SOLD_OUT | 409 | a\\|b \\<i\\> |",
            "\n\\# one \\[two\\](x)\n",
            "- Info: left",
            "\"detail\": \"<left> left\"");
  }
}
