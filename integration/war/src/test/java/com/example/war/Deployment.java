package com.example.war;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.example.support.Http;
import com.example.support.Reply;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.springframework.util.FileSystemUtils;

/** Packs the shop and the module's jars as a WAR, and runs it in a {@link Container}. */
final class Deployment {

  private static final Path CLASSES = Path.of("target/test-classes");
  private static final String CONTAINER_JARS = "tomcat-embed-core|jakarta.annotation-api";
  private static final String TEST_JARS =
      "junit|surefire|assertj|byte-buddy|awaitility|integration";

  private final Path log;
  private final Process container;

  /** The pattern names further jars that stay out of the WAR. */
  Deployment(Path home, String leftOut) throws IOException {
    Path content = home.resolve("content");
    Path classes = content.resolve("WEB-INF/classes");
    Path lib = Files.createDirectories(content.resolve("WEB-INF/lib"));
    List<String> containerPath = new ArrayList<>(List.of(home.resolve("bin").toString()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(entry);
      String name = path.getFileName().toString();
      if (name.matches("(" + CONTAINER_JARS + ")-.*")) {
        containerPath.add(entry);
      } else if (Files.isDirectory(path.resolve("dev/errorstarter"))) {
        // Before the package phase, the library is still a folder.
        pack(path, lib.resolve(path.getParent().getParent().getFileName() + ".jar"));
      } else if (name.endsWith(".jar") && !name.matches("(" + TEST_JARS + "|" + leftOut + ")-.*")) {
        Files.copy(path, lib.resolve(name));
      }
    }
    copy("com/example/war/shop", classes);
    copy("com/example/war/Container.class", home.resolve("bin"));
    pack(content, home.resolve("shop.war"));
    log = home.resolve("log");
    container =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, containerPath),
                Container.class.getName(),
                home.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  Reply get(String path) throws IOException {
    await()
        .pollDelay(Duration.ZERO)
        .atMost(Duration.ofMinutes(2))
        .until(() -> !container.isAlive() || log().contains("Listening on"));
    Matcher port = Pattern.compile("Listening on (\\d+)\\.").matcher(log());
    assertThat(port.find()).as(log()).isTrue();
    return Http.send(Integer.parseInt(port.group(1)), "GET", "/shop" + path, null);
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  void stop() throws InterruptedException {
    container.destroyForcibly().waitFor();
  }

  private static void copy(String name, Path folder) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    FileSystemUtils.copyRecursively(CLASSES.resolve(name), folder.resolve(name));
  }

  private static void pack(Path folder, Path archive) {
    int status =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "-c0f", archive.toString(), "-C", folder.toString(), ".");
    assertThat(status).as("packing %s", archive).isZero();
  }
}
