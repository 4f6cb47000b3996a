package dev.errorstarter.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Starts an app in a JVM of its own, whose class path has only the jars that a case names. */
class ClassPathTest {
  private static final String STARTER =
      "spring-(boot|boot-autoconfigure|core|beans|context|aop|expression|web)|jackson-annotations|jspecify|commons-logging|slf4j-api|micrometer-(observation|commons)";
  private static final String MVC =
      "spring-webmvc|spring-boot-(webmvc|servlet|http-converter|web-server)|jakarta.annotation-api";
  private static final String FLUX =
      "spring-webflux|spring-boot-(webflux|http-codec|web-server|reactor)|reactor-core|reactive-streams";
  private static final String TOMCAT =
      "spring-boot-tomcat|tomcat-embed-core|jakarta.annotation-api";
  private static final String JETTY = "spring-boot-jetty|jetty-.*|jakarta.servlet-api";
  private static final String NETTY = "spring-boot-(reactor-)?netty|reactor-netty-.*|netty-.*";

  @TempDir Path folder;

  static Stream<Arguments> classPaths() {
    return Stream.of(
        Arguments.of("no web stack", "none"),
        Arguments.of("MVC on Tomcat", MVC + "|" + TOMCAT),
        Arguments.of("MVC on Jetty", MVC + "|" + JETTY),
        Arguments.of("WebFlux on Netty", FLUX + "|" + NETTY),
        Arguments.of("WebFlux on Tomcat", FLUX + "|" + TOMCAT));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("classPaths")
  void appRunsWithoutAnyOptionalDependency(String name, String jars) throws Exception {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    !entry.endsWith(".jar")
                        || entry.matches(".*tools.jackson.core.*")
                        || Path.of(entry)
                            .getFileName()
                            .toString()
                            .matches("(" + STARTER + "|" + jars + ")-\\d.*"))
            .collect(Collectors.joining(File.pathSeparator));
    Path output = folder.resolve("output");
    Process app =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                BareApp.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(app.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      app.destroyForcibly();
    }
    assertThat(output).content().contains("registry: SOLD_OUT", "task: 500", "remote: BAD_GATEWAY");
    if (!jars.equals("none")) {
      assertThat(output)
          .content()
          .contains(
              "/sold 409 application/problem+json SOLD_OUT",
              "/count?n=x 400 application/problem+json VALIDATION_FAILED",
              "/nowhere 404 application/problem+json NOT_FOUND",
              "/boom 500 application/problem+json UNKNOWN_ERROR",
              "/problems/sold-out 200 application/json SOLD_OUT");
    }
  }
}
