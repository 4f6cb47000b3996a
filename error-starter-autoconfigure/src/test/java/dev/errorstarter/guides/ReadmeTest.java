package dev.errorstarter.guides;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.AutoCloseableSoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds an app from the README's blocks, and compares its answers with what the README says. */
@Tag("server")
class ReadmeTest {
  private static final String WEB_STARTER =
      "<dependency><artifactId>spring-boot-starter-webmvc</artifactId></dependency>";

  /** The gaps take the README's interface, its controller methods and its three statements. */
  private static final String APPLICATION =
      """
      package shop;

      import dev.errorstarter.*;
      import java.util.Map;
      import org.springframework.beans.factory.annotation.Autowired;
      import org.springframework.boot.SpringApplication;
      import org.springframework.boot.autoconfigure.SpringBootApplication;
      import org.springframework.http.ResponseEntity;
      import org.springframework.web.bind.annotation.*;

      %s

      @SpringBootApplication
      @RestController
      public class ShopApplication {
        @Autowired ErrorRegistry errors;
        @Autowired ShopErrors shopErrors;
        long id = 42;
        String shard = "north";
        Exception cause = new CodedException("no row").withInfo("table", "orders");

        public static void main(String[] args) {
          SpringApplication.run(ShopApplication.class, args);
        }

        %s

        @GetMapping("/status") void status() { %s
        }
        @GetMapping("/hidden") void hidden() { %s
        }
        @GetMapping("/violation") void violation() { %s
        }
        @GetMapping("/interface") void byInterface() { throw shopErrors.orderNotFound(id); }
        @GetMapping("/empty") ResponseEntity<Void> empty() { return ResponseEntity.notFound().build(); }
        @CrossOrigin("https://shop.example") @GetMapping("/cors") void cors() {}
      }
      """;

  @Test
  void examplesGiveWhatTheReadmeSays(@TempDir Path folder) throws Exception {
    try (AutoCloseableSoftAssertions softly = new AutoCloseableSoftAssertions();
        ReadersApp app = new ReadersApp(folder)) {
      writeFiles(app);
      Terminal terminal = new Terminal(app, softly);
      assertThat(blocks("console")).isNotEmpty();
      for (Block console : blocks("console")) {
        terminal.replay(console);
      }
      softly
          .assertThat(terminal.curl("curl localhost:8080/status").body())
          .contains("\"status\":409", "\"detail\":\"This order is paid already.\"");
      softly
          .assertThat(terminal.curl("curl localhost:8080/hidden").body())
          .contains("\"info\":{\"orderId\":42}")
          .doesNotContain("north", "no row");
      softly
          .assertThat(terminal.curl("curl localhost:8080/violation").body())
          .contains("{\"pointer\":\"#/email\",\"code\":\"TAKEN\",\"detail\":\"is taken\"}");
      softly
          .assertThat(terminal.curl("curl localhost:8080/interface").body())
          .contains("Order 42 doesn't exist");
      softly
          .assertThat(terminal.curl("curl localhost:8080/empty"))
          .returns(404, HttpResponse::statusCode)
          .returns("", HttpResponse::body);
      softly
          .assertThat(terminal.curl("curl localhost:8080/cors -H 'Origin: https://other.example'"))
          .returns(403, HttpResponse::statusCode)
          .returns("Invalid CORS request", HttpResponse::body);
      softly
          .assertThat(app.console())
          .as("the log of expected errors")
          .doesNotContain("failed with");
    }
  }

  @Test
  void dependencyNamesTheVersionOfThisProject() throws IOException {
    assertThat(blocks("xml").get(0).text())
        .contains("<version>" + TutorialTest.inProjectPom("version") + "</version>");
  }

  private static void writeFiles(ReadersApp app) throws IOException {
    List<Block> java = blocks("java");
    assertThat(java).as("the Java blocks that APPLICATION has gaps for").hasSize(3);
    String[] statements = java.get(1).text().split("\n\n");
    assertThat(statements).hasSize(3);
    app.write("pom.xml", blocks("xml").get(0).text() + WEB_STARTER);
    app.write("src/main/resources/application.yml", blocks("yaml").get(0).text());
    app.write(
        "src/main/java/shop/ShopApplication.java",
        APPLICATION.formatted(
            java.get(2).text(), java.get(0).text(), statements[0], statements[1], statements[2]));
  }

  private static List<Block> blocks(String language) throws IOException {
    return Block.allOf("README.md").stream()
        .filter(block -> block.language().equals(language))
        .toList();
  }
}
