package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import dev.errorstarter.rig.Json;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds what users may touch to the list in {@code public-api.txt}. */
class PublicApiTest {

  private static final JavaClasses LIBRARY = Library.classesIn(Library.CORE, Library.AUTOCONFIGURE);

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
            .flatMap(PublicApiTest::signatures)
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
