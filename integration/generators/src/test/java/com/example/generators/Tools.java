package com.example.generators;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** Runs a generator or compiler as a process of its own. */
final class Tools {
  record Result(int exitCode, String output) {
    void succeeded() {
      assertThat(exitCode).as(output).isZero();
    }
  }

  private Tools() {}

  static Result run(Path folder, String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("tool.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return new Result(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  /** Returns a folder under {@code target} that holds only the app's document. */
  static Path folderWithDocument(String name, App app) throws IOException {
    Path folder = Path.of("target", name).toAbsolutePath();
    FileSystemUtils.deleteRecursively(folder);
    Files.writeString(
        Files.createDirectories(folder).resolve("api.json"), app.get("/v3/api-docs").body());
    return folder;
  }
}
