package dev.errorstarter;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.rig.Json;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;

/** A failure flows from the adapters to the core's rules, and imports point the other way. */
class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.errorstarter");

  private static final String[] CORE = {
    "dev.errorstarter",
    "dev.errorstarter.internal",
    "..internal.classes",
    "..internal.text",
    "..internal.chain"
  };

  /** A package may import those on earlier lines only. A star stands for the public package. */
  private static final String ORDER =
      """
    internal.classes
    internal.text
    internal.chain
    * internal
    problem openapi internal.language internal.json internal.definitions
    internal.wire
    internal.client
    client
    internal.decide
    internal.input internal.fill
    internal.report internal.write
    internal.pipeline
    internal.catalog
    internal.servlet internal.reactive internal.openapi catalog
    web internal.container internal.jersey internal.graphql internal.grpc
    autoconfigure
    test
    """;

  @Test
  void coreNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(CORE)
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(CORE)
                .or(JavaClass.Predicates.resideInAnyPackage("java..", "org.jspecify..", "")))
        .check(LIBRARY);
  }

  @Test
  void stepsKnowNoWebStack() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.errorstarter.problem",
            "..internal.decide",
            "..internal.fill",
            "..internal.report",
            "..internal.write",
            "..internal.pipeline")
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

  @Test
  void importsPointOneWay() {
    List<String> allowed = new ArrayList<>();
    for (String line : ORDER.lines().toList()) {
      List<String> packages =
          Stream.of(line.split(" "))
              .map(name -> ("dev.errorstarter." + name).replace(".*", ""))
              .toList();
      for (String name : packages) {
        String[] beneath = Stream.concat(allowed.stream(), Stream.of(name)).toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(name)
            .should()
            .dependOnClassesThat(
                JavaClass.Predicates.resideInAPackage("dev.errorstarter..")
                    .and(JavaClass.Predicates.resideOutsideOfPackages(beneath)))
            .check(LIBRARY);
      }
      allowed.addAll(packages);
    }
    assertThat(LIBRARY).extracting(JavaClass::getPackageName).isSubsetOf(allowed);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(LIBRARY);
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
    int visible =
        Modifier.PUBLIC | (Modifier.isFinal(type.getModifiers()) ? 0 : Modifier.PROTECTED);
    Stream<String> members =
        Stream.concat(
                Arrays.stream(type.getDeclaredConstructors()),
                Arrays.stream(type.getDeclaredMethods()))
            .filter(member -> !member.isSynthetic() && (member.getModifiers() & visible) != 0)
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
