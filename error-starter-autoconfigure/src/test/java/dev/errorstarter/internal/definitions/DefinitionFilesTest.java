package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errorstarter.ErrorRegistry;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Definition files, read by a real start of an app without a web stack. */
class DefinitionFilesTest {
  private static final String PROPERTIES =
      """
      errors.definitions.SOLD_OUT.title=Épuisé
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
      """;

  @TempDir Path folder;

  @Test
  void everyKeyIsRead() throws IOException {
    ErrorRegistry errors =
        start(
            "application.yml",
            """
        errors.definitions:
          payFailed:
            parent: base
            code: PAY-001
            errno: 12
            type: https://shop.example/pay
            exceptions: [java.io.IOException, ArithmeticException]
            info: {limits: {max: 5}, tags: [a, "b"], hint: "try {card}"}
          base:
            status: payment required
            title: Failed
            detail: "{card} failed"
            description: Help
            required-info: card:String
            expected: false
            transient: true
            retry-after: 2m
            log-level: warn
        """
                .getBytes(UTF_8));
    assertThat(errors.find("PAY_FAILED").orElseThrow())
        .extracting(
            "code",
            "errno",
            "status",
            "title",
            "description",
            "type",
            "exceptions",
            "requiredInfo",
            "expected",
            "transient",
            "retryAfter",
            "logLevel")
        .containsExactly(
            "PAY-001",
            12,
            402,
            "Failed",
            "Help",
            URI.create("https://shop.example/pay"),
            List.of(IOException.class, ArithmeticException.class),
            Map.of("card", String.class),
            false,
            true,
            Duration.ofMinutes(2),
            System.Logger.Level.WARNING);
    assertThat(errors.get("pay-001", Map.of("card", "visa")))
        .hasMessage("visa failed")
        .extracting("info")
        .isEqualTo(
            Map.of(
                "card",
                "visa",
                "limits",
                Map.of("max", 5),
                "tags",
                List.of("a", "b"),
                "hint",
                "try visa"));
  }

  static Stream<byte[]> savedForms() {
    return Stream.of(
        PROPERTIES.getBytes(UTF_8),
        PROPERTIES.getBytes(ISO_8859_1),
        ("\uFEFF" + PROPERTIES).getBytes(UTF_8),
        ("\uFEFF" + PROPERTIES.indent(2)).getBytes(UTF_8),
        ("\uFEFF\t" + PROPERTIES.replace("É", "\\u00c9").replace("=", " : ")).getBytes(UTF_8),
        ("\uFEFF\n" + PROPERTIES).getBytes(UTF_8),
        ("\uFEFF# errors\n" + PROPERTIES).replace("\n", "\r\n").getBytes(UTF_8),
        PROPERTIES.replace("=", " = ").replace("\n", "  \n").getBytes(UTF_8),
        PROPERTIES
            .replace("SOLD_OUT.status=409", "sold-out.STATUS=Conflict")
            .replace("SOLD_OUT", "sold-out")
            .getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void fileGivesTheSameHoweverItWasSaved(byte[] file) throws IOException {
    assertThat(start("application.properties", file).find("SOLD_OUT").orElseThrow())
        .extracting("code", "status", "title", "detail")
        .containsExactly("SOLD_OUT", 409, "Épuisé", "Plus de {sku}, désolé");
  }

  @Test
  void utf16IsRefusedWithTheFix() {
    assertThatThrownBy(
            () -> start("application.properties", PROPERTIES.getBytes(Charset.forName("UTF-16"))))
        .hasMessageContainingAll("application.properties:1", "save it as UTF-8");
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void yamlInAnotherEncodingIsExplained(CapturedOutput output) {
    assertThatThrownBy(
            () ->
                start("application.yml", "errors.definitions.A.title: Épuisé".getBytes(ISO_8859_1)))
        .isInstanceOf(RuntimeException.class);
    assertThat(output).contains("A YAML file has characters that are not UTF-8");
  }

  @Test
  void profilesAndVariablesOverrideKeyByKey() throws IOException {
    Files.writeString(
        folder.resolve("application-prod.yml"),
        "errors.definitions.sold-out: {title: Gone, status: 404}");
    ErrorRegistry errors =
        start(
            "application.properties",
            PROPERTIES.getBytes(UTF_8),
            Map.of(
                "SPRING_PROFILES_ACTIVE",
                "prod",
                "ERRORS_DEFINITIONS_SOLD_OUT_STATUS",
                "410",
                "ERRORS_DEFINITIONS_SOLDOUT_RETRYAFTER",
                "5",
                "ERRORS_DEFINITIONS_NEW_ONE_LOG_LEVEL",
                "off"));
    assertThat(errors.find("SOLD_OUT").orElseThrow())
        .extracting("title", "status", "detail", "retryAfter")
        .containsExactly("Gone", 410, "Plus de {sku}, désolé", Duration.ofSeconds(5));
    assertThat(errors.get("NEW_ONE").getCode()).isEqualTo("NEW_ONE");
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void oneReportListsEveryFaultWithItsPlaceAndFix(CapturedOutput output) {
    assertThatThrownBy(
            () ->
                start(
                    "application.yml",
                    """
        errors.definitions:
          A:
            stauts: 404
            errno: 1
            exceptions: java.io.IOException
          B:
            status: 200
            errno: 1
            exceptions: java.io.IOException, com.example.Missing
          C:
            parent: NOT_FUOND
            detail: "open {brace"
            title: {x}
            type: not a uri
          D: {parent: E}
          E: {parent: D}
          sold-out: {status: 409}
          SOLD_OUT: {title: x}
        """
                        .getBytes(UTF_8)))
        .hasMessageContaining("11 faults");
    assertThat(output)
        .contains(
            "APPLICATION FAILED TO START",
            "errors.definitions.A.stauts (application.yml:3) is not a known key. Did you mean 'status'?",
            "B.status (application.yml:7): 200 is not an error status. Use one from 400 to 599.",
            "B.errno (application.yml:8): errno 1 is already used by errors.definitions.A.errno (application.yml:4)",
            "(application.yml:9): the exception java.io.IOException is already used by",
            "(application.yml:9): the class com.example.Missing was not found",
            "C.parent (application.yml:11): the parent NOT_FUOND is not defined. Did you mean 'NOT_FOUND'?",
            "C.detail (application.yml:12): the '{' at position 6",
            "(application.yml:13): YAML reads an unquoted {name} as a map",
            "C.type (application.yml:14): 'not a uri' is not a URI",
            "the parents are circular, D -> E -> D",
            "spell one code in two ways, 'sold-out' and 'SOLD_OUT'");
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void codeThatIsTakenNamesWhereItsOwnerIsDefined(CapturedOutput output) {
    String file =
        """
        errors.definitions:
          A: {status: 400}
          B: {code: A}
          C: {code: GONE}
        """;
    assertThatThrownBy(() -> start("application.yml", file.getBytes(UTF_8)))
        .hasMessageContaining("2 faults");
    assertThat(output)
        .contains("already used by A (application.yml:2)", "already used by GONE (built-in)");
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void textThatBeginsWithAPlaceholderIsExplained(CapturedOutput output) {
    assertThatThrownBy(
            () ->
                start(
                    "application.yml",
                    "errors.definitions.A:\n  detail: {sku} is gone\n".getBytes(UTF_8)))
        .isInstanceOf(RuntimeException.class);
    assertThat(output).contains("Line 2", "Put the whole text in quotes");
  }

  private ErrorRegistry start(String name, byte[] content) throws IOException {
    return start(name, content, Map.of());
  }

  private ErrorRegistry start(String name, byte[] content, Map<String, Object> variables)
      throws IOException {
    Files.write(folder.resolve(name), content);
    ConfiguredApp app = new ConfiguredApp(folder);
    app.variables.putAll(variables);
    return app.start();
  }
}
