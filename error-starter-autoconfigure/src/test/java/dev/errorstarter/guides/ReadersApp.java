package dev.errorstarter.guides;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.errorstarter.Errors;
import dev.errorstarter.problem.Problems;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * The Maven project that a reader builds from a page. It runs in a JVM of its own, with only the
 * jars that its dependencies bring, and its main class is {@code shop.ShopApplication}.
 */
final class ReadersApp implements AutoCloseable {
  private static final Map<String, String> JARS_OF_DEPENDENCY =
      Map.of(
          "error-starter",
          "spring-(boot|boot-autoconfigure|core|beans|context|aop|expression|web)|jspecify"
              + "|commons-logging|slf4j-api|logback-.*|jul-to-slf4j|snakeyaml|jakarta.annotation-api"
              + "|micrometer-(observation|commons)|jackson-(core|databind)(?=-3)|jackson-annotations",
          "spring-boot-starter-webmvc",
          "spring-webmvc|spring-boot-(webmvc|servlet|http-converter|web-server|tomcat|jackson)"
              + "|tomcat-embed-(core|el)",
          "spring-boot-starter-validation",
          "spring-boot-validation|jakarta.validation-api|hibernate-validator|jboss-logging|classmate",
          "spring-boot-starter-webmvc-test",
          "spring-test|spring-boot-(test|test-autoconfigure|webmvc-test)|assertj-core|byte-buddy"
              + "|junit-(jupiter|platform)-.*|opentest4j|apiguardian-api|hamcrest");

  private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");

  private static final String TEST_RUNNER =
      """
      import org.junit.platform.engine.discovery.DiscoverySelectors;
      import org.junit.platform.launcher.core.*;
      import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

      public class TestRunner {
        public static void main(String[] args) {
          var listener = new SummaryGeneratingListener();
          var tests = DiscoverySelectors.selectPackage("shop");
          LauncherFactory.create()
              .execute(LauncherDiscoveryRequestBuilder.request().selectors(tests).build(), listener);
          var summary = listener.getSummary();
          summary.getFailures().forEach(failure -> failure.getException().printStackTrace());
          System.out.println(
              "Passed: " + summary.getTestsSucceededCount() + ", failed: " + summary.getTotalFailureCount());
        }
      }
      """;

  private final Path folder;
  private @Nullable Process server;
  private int port;

  ReadersApp(Path folder) {
    this.folder = folder;
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  /** Writes the file and stops the app, so that the next request starts it with the change. */
  void write(String file, String text) throws IOException {
    close();
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  /** Returns the port, after compiling and starting the app if it is not running. */
  int port() throws Exception {
    if (server == null) {
      String classPath = classPath(false);
      compile(classPath, "src/main/java");
      Process started =
          java(classPath, "shop.ShopApplication", "--server.port=0", "--server.address=127.0.0.1");
      server = started;
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> !started.isAlive() || console().contains("Started ShopApplication"));
      assertThat(console()).contains("Started ShopApplication").doesNotContain(" WARN ");
      Matcher line = PORT.matcher(console());
      assertThat(line.find()).as(console()).isTrue();
      port = Integer.parseInt(line.group(1));
    }
    return port;
  }

  /** Runs the project's tests, and returns their output. */
  String runTests() throws Exception {
    write("src/test/java/TestRunner.java", TEST_RUNNER);
    // Surefire supplies JUnit's launcher when it runs, so this class cannot be compiled against it.
    String launcher = locationOf(Class.forName("org.junit.platform.launcher.Launcher"));
    String classPath = classPath(true) + File.pathSeparator + launcher;
    compile(classPath, "src");
    Process tests = java(classPath, "TestRunner");
    try {
      assertThat(tests.waitFor(2, TimeUnit.MINUTES)).as(console()).isTrue();
    } finally {
      tests.destroyForcibly();
    }
    return console();
  }

  /** Returns what the latest process has printed. */
  String console() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("console")), UTF_8);
  }

  @Override
  public void close() {
    if (server != null) {
      server.destroyForcibly().onExit().join();
      server = null;
    }
  }

  private String classPath(boolean withTestScope) throws Exception {
    Set<String> entries = new LinkedHashSet<>();
    entries.add(folder.resolve("classes").toString());
    entries.add(folder.resolve("src/main/resources").toString());
    entries.add(locationOf(Errors.class));
    entries.add(locationOf(Problems.class));
    Matcher dependency =
        Pattern.compile("(?s)<dependency>.*?<artifactId>(.*?)</artifactId>.*?</dependency>")
            .matcher(read("pom.xml"));
    while (dependency.find()) {
      assertThat(JARS_OF_DEPENDENCY).containsKey(dependency.group(1));
      if (withTestScope || !dependency.group().contains("<scope>test</scope>")) {
        String jars = "(" + JARS_OF_DEPENDENCY.get(dependency.group(1)) + ")-\\d.*";
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> new File(entry).getName().matches(jars))
            .forEach(entries::add);
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private void compile(String classPath, String sources) throws IOException {
    String classes = Files.createDirectories(folder.resolve("classes")).toString();
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-parameters", "-cp", classPath, "-d", classes));
    try (Stream<Path> files = Files.walk(folder.resolve(sources))) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(UTF_8)).isZero();
  }

  private Process java(String classPath, String... mainClassAndArguments) throws IOException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Duser.language=en",
            "-cp",
            classPath);
    java.command().addAll(List.of(mainClassAndArguments));
    return java.directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("console").toFile())
        .start();
  }

  private static String locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
