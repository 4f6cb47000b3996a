package dev.errorstarter;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import dev.errorstarter.internal.chain.Facts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;

/** Imports point one way, and each optional library stays in its own package. */
class ArchitectureTest {

  private static final JavaClasses LIBRARY = Library.classesIn(Library.CORE, Library.AUTOCONFIGURE);

  /**
   * A package may import those on earlier lines only. The first line is the core, which is one
   * unit; its star stands for the root package.
   */
  private static final String ORDER =
      """
      * internal chain text
      classes masking
      problem openapi language json definitions logging
      wire
      internal.client
      errorstarter.client
      decide
      input fill
      report write allviolations
      pipeline
      internal.catalog internal.web
      servlet reactive errorstarter.catalog
      errorstarter.web tomcat jetty
      integration
      autoconfigure
      test
      """;

  @Test
  void importsPointOneWay() {
    for (JavaClass type : LIBRARY) {
      assertThat(type.getDirectDependenciesFromSelf())
          .map(dependency -> dependency.getTargetClass().getPackageName())
          .filteredOn(
              name -> name.startsWith("dev.errorstarter") && !name.equals(type.getPackageName()))
          .as("what %s imports", type.getName())
          .allMatch(name -> layerOf(name) == 0 || layerOf(name) < layerOf(type.getPackageName()));
    }
  }

  @Test
  void coreIsTheFirstLineAndSharesNoPackageWithTheOtherJar() {
    assertThat(Library.classesIn(Library.CORE))
        .isNotEmpty()
        .allMatch(type -> layerOf(type.getPackageName()) == 0);
    assertThat(Library.classesIn(Library.AUTOCONFIGURE))
        .isNotEmpty()
        .allMatch(type -> layerOf(type.getPackageName()) > 0);
  }

  @Test
  void stepsKnowNoWebStack() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.errorstarter.problem", "..internal.pipeline..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "jakarta.servlet..",
            "reactor..",
            "org.springframework.web.servlet..",
            "org.springframework.web.reactive..",
            "org.springframework.boot..")
        .check(LIBRARY);
  }

  /** This reads the source, since a class may be named in a string as well as in an import. */
  @ParameterizedTest
  @CsvSource({
    "security, org.springframework.security.",
    "datarest|paging, org.springframework.data.",
    "gateway, org.springframework.cloud.gateway.",
    "resilience, io.github.resilience4j.",
    "feign, feign.",
    "grpc, io.grpc.|com.google.rpc.|org.springframework.grpc.",
    "graphql, graphql.[Gs]|org.springframework.graphql.",
    "jersey, org.glassfish.|jakarta.ws.",
    "sentry, io.sentry.",
    "micrometer, io.micrometer.(core|tracing).",
    "springdoc, org.springdoc.|io.swagger.",
    "kotlin, kotlin.(reflect|Metadata)"
  })
  void optionalLibraryIsNamedOnlyInItsOwnPackage(String folder, String classes) throws IOException {
    Pattern own = Pattern.compile("integration.(%s).".formatted(folder));
    // The wiring may import an integration's configuration, and nothing else of it.
    Pattern named =
        Pattern.compile(
            "[ \"](%s)|integration\\.(%s)\\.(?!\\w+Configuration;)"
                .formatted(classes.replace(".", "\\."), folder));
    try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
      assertThat(sources)
          .filteredOn(
              file ->
                  file.toString().endsWith(".java")
                      && named.matcher(contentOf(file.toFile())).find())
          .isNotEmpty()
          .allMatch(file -> own.matcher(file.toString()).find());
    }
  }

  @Test
  void onlyThoseWhoMakeAnErrorChangeItsFacts() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.errorstarter",
            "dev.errorstarter.internal",
            "..internal.chain",
            "dev.errorstarter.client")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "changes facts",
                call ->
                    call.getTargetOwner().isEquivalentTo(Facts.class)
                        && call.getName().matches("(set|put|add|attach).*")))
        .check(LIBRARY);
  }

  /**
   * Spring reflects on all methods of a configuration, also on those whose condition fails. A bean
   * whose type needs an optional library must have its condition on a class of its own.
   */
  @Test
  void conditionalBeanTypesLoadWithoutOptionalLibraries() {
    List<JavaClass> loaded =
        LIBRARY.stream()
            .flatMap(type -> type.getMethods().stream())
            .filter(method -> method.isAnnotatedWith(ConditionalOnClass.class))
            .map(method -> method.getRawReturnType())
            .flatMap(
                type ->
                    Stream.concat(
                        type.getClassHierarchy().stream(), type.getAllRawInterfaces().stream()))
            .toList();
    assertThat(loaded)
        .isNotEmpty()
        .allMatch(
            JavaClass.Predicates.resideInAnyPackage(
                "java..",
                "dev.errorstarter..",
                "org.springframework.beans..",
                "org.springframework.context..",
                "org.springframework.core..",
                "org.springframework.web.server"));
  }

  private static int layerOf(String packageName) {
    String name =
        packageName.replaceFirst("(integration)\\..*", "$1").replaceFirst("errorstarter$", "*");
    List<String> lines = ORDER.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(
            line -> Stream.of(lines.get(line).split(" ")).anyMatch(end -> name.endsWith("." + end)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(packageName + " is missing from ORDER"));
  }
}
