package dev.errorstarter.internal.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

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
  @CsvSource({
    "windows-1251,Товар закончился",
    "windows-1251,Нет",
    "KOI8-R,Товар закончился",
    "windows-1253,Εξαντλήθηκε",
    "GBK,商品已售完",
    "Shift_JIS,売り切れです",
    "EUC-KR,품절되었습니다"
  })
  void undeclaredCodePageIsReportedWithFileLineAndFix(
      Charset encoding, String title, CapturedOutput output) throws IOException {
    importing("shop.properties", "", file(title, encoding));
    assertThat(output)
        .containsOnlyOnce(" WARN ")
        .contains(TITLE, "shop.properties:2", "Save the file as UTF-8", "[encoding=");
  }

  @Test
  void strayByteInAUtf8LineIsReportedAndTheRestIsRead(CapturedOutput output) throws IOException {
    byte[] file = file("Épuisé, désolé ?", UTF_8);
    file[file.length - 1] = (byte) 0xE9;
    assertThat(importing("shop.properties", "", file).getProperty(TITLE))
        .isEqualTo("Épuisé, désolé é");
    assertThat(output).containsOnlyOnce(" WARN ").contains("shop.properties:2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Épuisé, désolé",
        "Größe überschritten",
        "¿Está ahí? ¡Sí!",
        "Não há ações",
        "Þú ert á röngum stað",
        "Tämä ei käy, hyvää yötä",
        "« à 5 € »",
        "Å, ø og æ"
      })
  void latinTextIsReadInSilence(String title, CapturedOutput output) throws IOException {
    assertThat(
            importing("shop.properties", "", file(title, Charset.forName("windows-1252")))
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
