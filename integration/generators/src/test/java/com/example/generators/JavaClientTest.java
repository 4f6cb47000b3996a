package com.example.generators;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;

class JavaClientTest {
  @ParameterizedTest
  @CsvSource({
    "okhttp-gson, false, setBasePath, JSON.getGson().fromJson",
    "okhttp-gson, true, setBasePath, JSON.getGson().fromJson",
    "native, false, updateBaseUri, client.getObjectMapper().readValue"
  })
  void clientReadsRealResponses(String library, boolean flat, String setUrl, String read)
      throws Exception {
    try (App app = Shop.start(flat)) {
      Path folder = Tools.folderWithDocument(library + (flat ? "-flat" : ""), app);
      generate(folder, library);
      Files.writeString(
          folder.resolve("src/main/java/Client.java"),
          new ClassPathResource("Client.java.template")
              .getContentAsString(UTF_8)
              .formatted(setUrl, flat ? "" : ".getInfo()", read));

      try (URLClassLoader classes =
          new URLClassLoader(
              new URL[] {compile(folder).toUri().toURL()}, getClass().getClassLoader())) {
        Object client = classes.loadClass("Client").getConstructor().newInstance();
        assertThat(client.getClass().getMethod("apply", String.class).invoke(client, app.url("")))
            .isEqualTo(
                List.of(
                    3,
                    "A",
                    2030,
                    "PAY-001",
                    "No CUP",
                    "count",
                    "UNKNOWN_ERROR",
                    "ADDED_LATER",
                    "refused"));
      }
    }
  }

  private static void generate(Path folder, String library) throws Exception {
    Tools.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            "../openapi-generator.jar",
            "generate",
            "--input-spec=api.json",
            "--generator-name=java",
            "--library=" + library,
            "--additional-properties=useJakartaEe=true")
        .succeeded();
  }

  private static Path compile(Path folder) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    try (Stream<Path> files = Files.walk(folder.resolve("src/main/java"))) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(exitCode).as(messages.toString(UTF_8)).isZero();
    return classes;
  }
}
