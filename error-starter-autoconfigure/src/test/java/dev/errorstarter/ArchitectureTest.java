package dev.errorstarter;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.errorstarter.rig.Json;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure flows from the adapters to the core's rules, and imports point the other way. */
class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.errorstarter");

  @Test
  void coreNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage("dev.errorstarter", "dev.errorstarter.internal")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.errorstarter", "dev.errorstarter.internal", "java..", "org.jspecify..", "")
        .check(LIBRARY);
  }

  @Test
  void pipelineKnowsNoWebStack() {
    noClasses()
        .that()
        .resideInAPackage("dev.errorstarter.problem..")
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

  @ParameterizedTest
  @CsvSource({
    "problem,",
    "input,",
    "servlet,",
    "reactive,",
    "container,",
    "observe,",
    "client,",
    "catalog,",
    "openapi,",
    "test,catalog client"
  })
  void packageImportsOnlyWhatLiesBeneathIt(String name, String features) {
    String[] others =
        Stream.of(
                "input",
                "servlet",
                "reactive",
                "container",
                "observe",
                "client",
                "catalog",
                "openapi",
                "test",
                "autoconfigure")
            .filter(other -> !other.equals(name) && !String.valueOf(features).contains(other))
            .map(other -> "dev.errorstarter." + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("dev.errorstarter." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(LIBRARY);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.errorstarter.(*)..").should().beFreeOfCycles().check(LIBRARY);
  }

  /**
   * A line may be added to the file, but none may change or go: programs are written against it.
   */
  @Test
  void publicApiIsTheListedOne() throws IOException {
    List<String> api =
        LIBRARY.stream()
            .filter(type -> !type.getPackageName().contains(".internal"))
            .<Class<?>>map(type -> type.reflect())
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(ArchitectureTest::signatures)
            .map(line -> line.replaceAll("\\b(java\\.lang|java\\.util|dev\\.errorstarter)\\.", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/public-api.txt"), api);
    assertThat(api)
        .as("the API, also in target/public-api.txt")
        .containsExactlyElementsOf(Json.resource("public-api.txt").lines().toList());
    assertThat(api)
        .noneMatch(
            line ->
                line.contains("jackson")
                    || line.contains("springframework.boot")
                    || line.matches(".*\\(.*internal\\..*"));
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> members =
        Stream.concat(
                Arrays.stream(type.getDeclaredConstructors()),
                Arrays.stream(type.getDeclaredMethods()))
            .filter(
                member ->
                    !member.isSynthetic()
                        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .map(
                member ->
                    member
                        .toGenericString()
                        .replace(type.getName() + ".", "")
                        .replace("synchronized ", ""));
    Stream<String> constants =
        Arrays.stream(type.getFields())
            .filter(field -> field.getDeclaringClass() == type)
            .map(field -> field.getName());
    return Stream.of(Stream.of(Modifier.toString(type.getModifiers())), members, constants)
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + line);
  }
}
