package dev.errorstarter.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The catalog in headless Chromium. Screenshots go to {@code target/screenshots}. */
@Tag("server")
class BrowserTest {
  private static ChromeDriver browser;

  private final App app = App.shared(Server.TOMCAT);

  @BeforeAll
  static void open() {
    Optional<File> chromium = onPath("chromium");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      Assumptions.abort(
          "The browser test is skipped: chromium and chromedriver are not on the PATH.");
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void filterNarrowsTheListWhileTypingAndALinkOpensThePage() throws IOException {
    emulate(900, "light", true);
    browser.get(app.url("/problems"));
    screenshot("list");
    browser.findElement(By.name("q")).sendKeys("order");
    assertThat(visibleCodes()).containsExactly("ORDER_ARCHIVED", "ORDER_NOT_FOUND");
    assertThat(browser.findElement(By.id("codes")).getText())
        .contains("Codes of this API")
        .doesNotContain("HTTP statuses");
    browser.findElement(By.partialLinkText("ORDER_NOT_FOUND")).click();
    assertThat(browser.getTitle()).isEqualTo("Order not found · ORDER_NOT_FOUND");
    assertThat(browser.findElement(By.tagName("main")).getText())
        .contains(
            "Check the <id> & try again. <script>",
            "404 Not Found",
            "orderId any type, always",
            "\"errno\": 1001");
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
    browser.findElement(By.linkText("Error codes")).click();
    assertThat(browser.getCurrentUrl()).isEqualTo(app.url("/problems"));
  }

  @Test
  void filterWorksWithoutJavaScript() {
    emulate(900, "light", false);
    browser.get(app.url("/problems/"));
    browser.findElement(By.name("q")).sendKeys("402");
    assertThat(visibleCodes()).hasSizeGreaterThan(40);
    browser.findElement(By.name("q")).sendKeys(Keys.ENTER);
    await()
        .ignoreExceptions()
        .untilAsserted(
            () -> assertThat(visibleCodes()).containsExactly("PAY-001", "PAYMENT_REQUIRED"));
    browser.findElement(By.partialLinkText("PAY-001")).click();
    assertThat(browser.getCurrentUrl()).isEqualTo(app.url("/problems/pay-001"));
  }

  @Test
  void pagesFitAPhoneInDarkModeAndAQueryStaysText() throws IOException {
    emulate(320, "dark", true);
    for (String page : List.of("", "/validation-failed")) {
      browser.get(app.url("/problems" + page));
      screenshot(page.isEmpty() ? "phone-list" : "phone-page");
      assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
          .isEqualTo(320L);
      assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
          .isEqualTo("rgba(20, 23, 28, 1)");
    }
    browser.get(app.url("/problems?q=%22%3E%3Cb%3Ex"));
    assertThat(browser.findElement(By.name("q")).getDomProperty("value")).isEqualTo("\"><b>x");
  }

  private static List<String> visibleCodes() {
    return browser
        .findElement(By.id("codes"))
        .getText()
        .lines()
        .filter(line -> line.matches("[A-Z][A-Z_\\d-]+"))
        .toList();
  }

  private static void emulate(int width, String scheme, boolean scripts) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 700, "deviceScaleFactor", 1, "mobile", width < 500));
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
  }

  private static void screenshot(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        browser.getScreenshotAs(OutputType.BYTES));
  }

  private static Optional<File> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
