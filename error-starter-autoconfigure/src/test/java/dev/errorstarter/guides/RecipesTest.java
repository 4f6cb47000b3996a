package dev.errorstarter.guides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;

/** Runs the code, the properties and the translations of the recipes as the page shows them. */
@Tag("server")
@ExtendWith(OutputCaptureExtension.class)
class RecipesTest {
  private static final String GERMAN = "Accept-Language: de";

  @TempDir static Path folder;
  private static App warehouse;
  private static App app;

  static class Messages {

    @Bean
    MessageSource messageSource() {
      ReloadableResourceBundleMessageSource messages = new ReloadableResourceBundleMessageSource();
      messages.setBasename(folder.toUri() + "messages");
      messages.setDefaultEncoding("UTF-8");
      return messages;
    }
  }

  @BeforeAll
  static void start(CapturedOutput output) throws IOException {
    warehouse = App.plain(Server.TOMCAT, Recipes.OtherService.class, Recipes.NoSecurity.class);
    List<Object> parts =
        new ArrayList<>(
            List.of(
                Recipes.class,
                Recipes.Routes.class,
                Recipes.NoSecurity.class,
                Messages.class,
                "warehouse.url=" + warehouse.url("")));
    for (String block : blocks("properties")) {
      if (block.startsWith("# messages_de")) {
        Files.writeString(folder.resolve("messages_de.properties"), block);
      } else {
        parts.addAll(block.lines().toList());
      }
    }
    app = App.plain(Server.TOMCAT, parts.toArray());
    // What the job logs during another test would be gone when that ends.
    await().until(() -> output.getAll().contains("batch=41"));
  }

  @AfterAll
  static void stop() {
    app.close();
    warehouse.close();
  }

  private static List<String> blocks(String language) throws IOException {
    return Block.allOf("docs/recipes.md").stream()
        .filter(block -> block.language().equals(language))
        .map(Block::text)
        .toList();
  }

  private static String read(String file) throws IOException {
    return Files.readString(Block.PROJECT_ROOT.resolve(file));
  }

  @Test
  void codeOfThePageIsThatWhichTheTestsRun() throws IOException {
    String code =
        Files.readString(Path.of("src/test/java/dev/errorstarter/guides/Recipes.java"))
            + read("integration/company/domain/src/main/java/com/example/acme/domain/Stock.java");

    assertThat(blocks("java"))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(code).containsIgnoringWhitespaces(block));
    assertThat(blocks("yaml"))
        .contains(read("integration/company/codes/src/main/resources/META-INF/errors/acme.yml"));
  }

  @Test
  void callerActsOnOneCodePassesOneOnAndHidesTheRest() {
    assertThat(app.post("/wishes/OUT_OF_STOCK", "").body()).isEqualTo("Only 2 left");
    app.post("/wishes/CARD_DECLINED", "").is(409, "{code: CARD_DECLINED}");
    app.post("/wishes/OTHER", "").is(502, "{code: UPSTREAM_ERROR}");
  }

  @Test
  void jobIsLogged(CapturedOutput output) {
    assertThat(output).contains("Routes.settle failed with 500 SETTLEMENT_FAILED errorId=");
  }

  @Test
  void streamEndsWithItsProblem() {
    Reply reply = app.get("/progress");

    assertThat(reply.body()).containsSubsequence("STARTED", "event:error", "\"left\":2");
    assertThat(reply.whole()).isFalse();
  }

  @Test
  void codeIsFoundByEitherSpelling() {
    app.get("/codes/loan.error.io").is(503, "{code: loan.error.io}");
    app.get("/codes/LIMIT_REACHED").is(422, "{code: '00012', errno: 12}");
    app.get("/codes/00012").is(422, "{code: '00012'}");
  }

  @Test
  void translationsAreUsed() {
    app.get("/codes/OUT_OF_STOCK", GERMAN)
        .is(409, "{title: Nicht vorrätig, detail: Nur noch 2 vorrätig}");
    app.get("/nowhere", GERMAN).is(404, "{title: Nicht gefunden}");
    app.get("/search?word=a&shelf=TOP", GERMAN)
        .is(
            400,
            "{detail: Die Anfrage enthält ungültige Werte., /errors/0/detail: braucht 2 bis 5 Zeichen}");
    app.get("/search?word=ab", GERMAN).is(400, "{/errors/0/detail: fehlt}");
    app.get("/search?word=ab&shelf=x", GERMAN)
        .is(400, "{/errors/0/detail: 'muss einer dieser Werte sein: TOP, LOW'}");
  }

  @Test
  void browserMayReadTheRefusalOfAnUpload() {
    String upload =
        "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n"
            + "a".repeat(5000)
            + "\r\n--x--\r\n";

    Reply reply =
        app.post(
            "/uploads",
            upload,
            "Content-Type: multipart/form-data; boundary=x",
            "Origin: https://app.example.com");

    assertThat(reply.is(413, "{}").header("Access-Control-Allow-Origin"))
        .isEqualTo("https://app.example.com");
  }
}
