package com.example.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures the start of an app with 1,000 definitions of four keys, against one with none. */
final class StartUp {
  private static final int ROUNDS = 5;

  private StartUp() {}

  static void run() throws IOException, InterruptedException {
    Map<String, Path> files = new LinkedHashMap<>();
    files.put("none", write("none.properties", "", "", 0));
    files.put(
        "1,000 in .properties",
        write(
            "many.properties",
            "",
            """
        errors.definitions.CODE_%1$d.status=404
        errors.definitions.CODE_%1$d.errno=%1$d
        errors.definitions.CODE_%1$d.title=Thing %1$d not found
        errors.definitions.CODE_%1$d.detail=Thing {id} does not exist
        """,
            1000));
    String yaml =
        "  CODE_%1$d:\n    status: 404\n    errno: %1$d\n    title: Thing %1$d not found\n    detail: Thing {id} does not exist\n";
    files.put("1,000 in .yml", write("many.yml", "errors.definitions:\n", yaml, 1000));
    files.put(
        "the same .yml under another prefix", write("other.yml", "other.entries:\n", yaml, 1000));
    Map<String, Samples> ratios = new LinkedHashMap<>();
    Samples seconds = new Samples();
    for (int round = 0; round < ROUNDS; round++) {
      double none = 0;
      for (Map.Entry<String, Path> file : files.entrySet()) {
        try (RunningApp app =
            new RunningApp(
                Server.TOMCAT,
                Library.STARTER,
                "512m",
                "--server.address=127.0.0.1",
                "--spring.config.location=" + file.getValue().toUri())) {
          double time = app.startUp.toNanos() / 1e9;
          if (none == 0) {
            none = time;
            seconds.add(time);
          } else {
            ratios.computeIfAbsent(file.getKey(), absent -> new Samples()).add(time / none);
          }
        }
      }
    }
    System.out.printf("%-45s %s%n", "no definitions, seconds", seconds);
    ratios.forEach((name, ratio) -> System.out.printf("%-45s %s%n", name + " / none", ratio));
  }

  private static Path write(String name, String head, String entry, int count) throws IOException {
    return Files.writeString(
        Path.of("target", name),
        IntStream.range(0, count)
            .mapToObj(entry::formatted)
            .collect(Collectors.joining("", head, "")));
  }
}
