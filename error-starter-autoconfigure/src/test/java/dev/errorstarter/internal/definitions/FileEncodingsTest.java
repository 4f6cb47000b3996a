package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.errorstarter.ErrorDefinition;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Files keep their text however they are imported, and text that cannot be read is reported. */
@ExtendWith(OutputCaptureExtension.class)
class FileEncodingsTest {
  private static final String TITLE = "errors.definitions.SOLD_OUT.title";
  @TempDir Path folder;

  @Configuration(proxyBeanMethods = false)
  static class Empty {}

  @Test
  void yamlImportedWithAnExtensionHintKeepsEveryKey() throws IOException {
    Environment read =
        importing(
            "shop",
            "[.yaml]",
            "errors:\n  masked-keys: iban\n  definitions.SOLD_OUT.title: Épuisé".getBytes(UTF_8));
    assertThat(read.getProperty(TITLE)).isEqualTo("Épuisé");
    assertThat(read.getProperty("errors.masked-keys")).isEqualTo("iban");
  }

  @Test
  void propertiesImportedWithAnExtensionHintMayBeUtf8() throws IOException {
    assertThat(importing("shop", "[.properties]", file("Épuisé", UTF_8)).getProperty(TITLE))
        .isEqualTo("Épuisé");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Товар закончился",
    "GBK,商品已售完",
    "Shift_JIS,売り切れです",
    "UTF-8,Épuisé",
    "ISO-8859-1,Ã©"
  })
  void declaredEncodingIsKept(Charset encoding, String title, CapturedOutput output)
      throws IOException {
    assumeFalse(SpringBootVersion.getVersion().startsWith("4.0."), "the hint came with Boot 4.1");
    assertThat(
            importing("shop.properties", "[encoding=" + encoding + "]", file(title, encoding))
                .getProperty(TITLE))
        .isEqualTo(title);
    assertThat(output).doesNotContain(" WARN ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\uFEFF", "\uFEFF  "})
  void firstLineAfterAByteOrderMarkCanDisableTheStarter(String start) throws IOException {
    byte[] file = (start + "errors.enabled=false").getBytes(UTF_8);
    assertThat(importing("shop.properties", "", file).getProperty("errors.enabled"))
        .isEqualTo("false");
  }

  @Test
  void indentedFirstLineKeepsItsEscapes() throws IOException {
    byte[] file = ("\uFEFF " + TITLE + "=a\\\\b\\n\\u20ac \\\n  é").getBytes(UTF_8);
    assertThat(importing("shop.properties", "", file).getProperty(TITLE)).isEqualTo("a\\b\n€ é");
  }

  @Test
  void otherKeysStayAsBootReadThem() throws IOException {
    assertThat(
            importing("shop.properties", "", (TITLE + "=é\nshop.name=é").getBytes(UTF_8))
                .getProperty("shop.name"))
        .isEqualTo("Ã©");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1251", "UTF-16"})
  void disabledStarterTouchesNothing(Charset encoding, CapturedOutput output) throws IOException {
    byte[] file = file("Товар", encoding);
    Properties asBootReads = new Properties();
    asBootReads.load(new ByteArrayInputStream(file));
    assertThat(importing("shop.properties", "", file, "errors.enabled=false").getProperty(TITLE))
        .isEqualTo(asBootReads.getProperty(TITLE));
    assertThat(output).doesNotContain(" WARN ");
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1,Größe überschritten,Größe überschritten",
    "windows-1250,Účet,Úèet",
    "windows-1251,Нет,Íåò"
  })
  void fileThatIsNotUtf8IsReadAsLatin1WithOneWarning(
      Charset encoding, String written, String read, CapturedOutput output) {
    String text = TITLE + "=" + written + "\nerrors.definitions.OTHER.title=" + written;
    assertThat(start(text, encoding).getTitle()).isEqualTo(read);
    assertThat(output)
        .containsOnlyOnce(" WARN ")
        .contains(
            "application.properties:1", "read as ISO-8859-1", "save it as UTF-8", "[encoding=");
  }

  @Test
  void latin1OutsideTheDefinitionsGetsNoWarning(CapturedOutput output) {
    assertThat(start("# Épuisé\nshop.name=Café\n" + TITLE + "=\\u00e9", ISO_8859_1).getTitle())
        .isEqualTo("é");
    assertThat(output).doesNotContain(" WARN ");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,errors.definitions.SOLD_OUT.title=20 €",
    "windows-1252,errors.definitions.SOLD_OUT.title=Wait…",
    "windows-1252,errors.definitions.SOLD_OUT.info.cœur=1",
    "windows-1252,errors.masked-keys=cœur",
    "Shift_JIS,errors.definitions.SOLD_OUT.title=売り切れです",
    "UTF-16,errors.definitions.SOLD_OUT.title=Gone",
    "UTF-16LE,errors.masked-keys=iban"
  })
  void textThatCannotBeLatin1StopsTheStartUntilItIsSavedAsUtf8(Charset encoding, String line) {
    String text = line + "\nerrors.definitions.SOLD_OUT.status=409";
    assertThatThrownBy(() -> start(text, encoding))
        .hasMessageContainingAll("application.properties:1", "save it as UTF-8");
    assertThat(start(text, UTF_8).getStatus()).isEqualTo(409);
  }

  @Test
  void replacementCharacterFromAnySourceStopsTheStart() {
    ConfiguredApp app = new ConfiguredApp(folder);
    app.variables.put("ERRORS_DEFINITIONS_SOLD_OUT_TITLE", "Caf\uFFFD");
    assertThatThrownBy(app::start)
        .hasMessageContainingAll("ERRORS_DEFINITIONS_SOLD_OUT_TITLE", "U+FFFD");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,Café,0", "UTF-8,Caf\\u00e9,0", "ISO-8859-1,Café,1"})
  void placeholderSeesOtherKeysAsTheyWereWritten(
      Charset encoding, String name, int warnings, CapturedOutput output) {
    String text =
        "shop.helpDesk=" + name + "\nshop.größe=${shop.help-desk}\n" + TITLE + "=Ask ${shop.größe}";
    assertThat(start(text, encoding).getTitle()).isEqualTo("Ask Café");
    assertThat(output.getAll().lines().filter(line -> line.contains(" WARN "))).hasSize(warnings);
  }

  @Test
  void placeholderIsCheckedForUnreadableText() {
    assertThatThrownBy(
            () ->
                start(
                    "shop.price=5 €\n" + TITLE + "=${shop.price}", Charset.forName("windows-1252")))
        .hasMessageContainingAll("uses shop.price (application.properties:1)", "save it as UTF-8");
  }

  @Test
  void placeholderInAnotherSettingSeesTheSameText() throws IOException {
    Environment read =
        importing(
            "shop.properties",
            "",
            "shop.words=contraseña\nerrors.masked-keys=iban,${shop.words}".getBytes(UTF_8));
    assertThat(read.getProperty("errors.masked-keys")).isEqualTo("iban,contraseña");
    assertThat(read.getProperty("shop.words")).isEqualTo("contraseÃ±a");
  }

  private ErrorDefinition start(String text, Charset encoding) {
    return new ConfiguredApp(folder)
        .file("application.properties", text, encoding)
        .start()
        .find("SOLD_OUT")
        .orElseThrow();
  }

  private static byte[] file(String title, Charset encoding) {
    return ("errors.definitions.SOLD_OUT.status=409\n" + TITLE + "=" + title).getBytes(encoding);
  }

  private Environment importing(String name, String hint, byte[] content, String... properties)
      throws IOException {
    Path file = Files.write(folder.resolve(name), content);
    try (ConfigurableApplicationContext app =
        new SpringApplicationBuilder(Empty.class)
            .web(WebApplicationType.NONE)
            .properties(properties)
            .run(
                "--spring.config.import=" + file.toUri() + hint, "--spring.main.banner-mode=off")) {
      return app.getEnvironment();
    }
  }
}
