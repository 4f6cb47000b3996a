package dev.errorstarter.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Starts an app in a JVM of its own, which lacks one optional module, or all that it can. */
@Tag("server")
class ClassPathTest {
  private static final String REQUIRED =
      "spring-(boot|boot-autoconfigure|core|beans|context|aop|expression|web)|jspecify|commons-logging|slf4j-api|micrometer-(observation|commons)|jakarta.annotation-api";

  /** The library's optional dependencies, each with its jars and the modules that it needs. */
  enum Part {
    MVC("spring-webmvc|spring-boot-(webmvc|servlet|http-converter|web-server)"),
    WEBFLUX(
        "spring-webflux|spring-boot-(webflux|http-codec|web-server|reactor)|reactor-core|reactive-streams"),
    TOMCAT("spring-boot-tomcat|tomcat-embed-core"),
    JETTY("spring-boot-jetty|jetty-(?!.*(websocket|annotations|plus|jndi)).*|jakarta.servlet-api"),
    NETTY("spring-boot-(reactor-)?netty|reactor-netty-.*|netty-.*", WEBFLUX),
    ACTUATOR("spring-boot-actuator(-autoconfigure)?"),
    SECURITY("spring-security-(web|core|crypto)"),
    JACKSON_3("jackson-databind(?=-3)|jackson-annotations|spring-boot-jackson"),
    JACKSON_2("jackson-(databind|core|dataformat-yaml|datatype-jsr310)(?=-2)|jackson-annotations"),
    GSON("gson"),
    SENTRY("sentry"),
    FEIGN("feign-core"),
    VALIDATION(
        "jakarta.validation-api|spring-boot-validation|hibernate-validator|tomcat-embed-el|jboss-logging|classmate"),
    METERS("micrometer-core|HdrHistogram"),
    TRACING("micrometer-tracing|context-propagation"),
    SPRINGDOC(
        "springdoc-.*-common|swagger-.*|commons-lang3|snakeyaml|jakarta.xml.bind-api",
        JACKSON_2,
        JACKSON_3,
        VALIDATION),
    JERSEY("jersey-(server|common|client)|jakarta.ws.rs-api|jakarta.inject-api", VALIDATION),
    GRAPHQL("spring-graphql|graphql-java|java-dataloader|context-propagation", WEBFLUX),
    GRPC("spring-grpc-core|grpc-api|guava"),
    ASSERTIONS("assertj-core|spring-test");

    private final String jars;
    private final List<Part> needs;

    Part(String jars, Part... needs) {
      this.jars = jars;
      this.needs = List.of(needs);
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  @EnabledIfSystemProperty(
      named = "eachModule",
      matches = "true",
      disabledReason = "starts a JVM for each module; add -DeachModule")
  void appRunsWithOneOptionalModuleAbsent(Part absent) throws Exception {
    assertRuns(
        Arrays.stream(Part.values())
            .filter(module -> module != absent && !module.needs.contains(absent))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"MVC, TOMCAT", "MVC, JETTY", "WEBFLUX, NETTY", "WEBFLUX, TOMCAT"})
  void appRunsWithNothingButItsStackAndServer(Part stack, Part server) throws Exception {
    assertThat(assertRuns(List.of(stack, server)))
        .as("the info, with no JSON library")
        .contains(
            "\"info\":{\"sizes\":[38,39],\"shelves\":{\"north\":{\"row\":4,\"refill\":\"PT48H\"}}}");
  }

  @Test
  void appRunsWithNoOptionalModule() throws Exception {
    assertRuns(List.of());
  }

  private String assertRuns(List<Part> modules) throws Exception {
    List<String> stacks = new ArrayList<>();
    if (modules.contains(Part.MVC)) {
      stacks.add("servlet");
    }
    if (modules.contains(Part.WEBFLUX)) {
      stacks.add("reactive");
    }
    List<String> types = stacks.isEmpty() ? List.of("none") : stacks;
    String output = run(classPath(modules), types);
    for (String type : types) {
      assertThat(output)
          .contains(type + " registry SOLD_OUT", type + " task 500", type + " remote BAD_GATEWAY");
    }
    for (String stack : stacks) {
      assertThat(output)
          .contains(
              stack + " /sold 409 application/problem+json SOLD_OUT",
              stack + " /count?n=x 400 application/problem+json VALIDATION_FAILED",
              stack + " /body 400 application/problem+json MALFORMED_BODY",
              stack + " /nowhere 404 application/problem+json NOT_FOUND",
              stack + " /boom 500 application/problem+json UNKNOWN_ERROR",
              stack + " /problems/sold-out 200 application/json SOLD_OUT");
    }
    // The library survives a hook that fails, and only logs that.
    assertThat(output).doesNotContain("NoClassDefFoundError");
    return output;
  }

  private static String classPath(List<Part> modules) {
    List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
    Set<String> chosen =
        new LinkedHashSet<>(
            all.stream()
                .filter(entry -> !entry.endsWith(".jar") || entry.contains("error-starter-core"))
                .toList());
    for (String jars :
        Stream.concat(
                Stream.of(REQUIRED, "jackson-core(?=-3)", "logback-.*"),
                modules.stream().map(module -> module.jars))
            .toList()) {
      List<String> found =
          all.stream()
              .filter(
                  entry -> Path.of(entry).getFileName().toString().matches("(" + jars + ")-\\d.*"))
              .toList();
      assertThat(found).as(jars).isNotEmpty();
      chosen.addAll(found);
    }
    return String.join(File.pathSeparator, chosen);
  }

  private String run(String classPath, List<String> types) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xms256m",
                "-cp",
                classPath,
                BareApp.class.getName()));
    command.addAll(types);
    Path output = folder.resolve("output");
    Process app =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(app.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      app.destroyForcibly();
    }
    return Files.readString(output);
  }
}
