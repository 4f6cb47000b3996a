package com.example.generators;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

class TypeScriptClientTest {
  private static Path folder;

  @BeforeAll
  static void generate() throws Exception {
    try (App app = Shop.start(false)) {
      folder = Tools.folderWithDocument("typescript", app);
    }
    FileSystemUtils.copyRecursively(Path.of("typescript"), folder);
    Tools.run(
            folder, "npm", "ci", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund")
        .succeeded();
    Tools.run(folder, "node_modules/.bin/openapi-typescript", "api.json", "-o", "api.ts")
        .succeeded();
  }

  @Test
  void clientNarrowsOnTheCode() throws Exception {
    compile("client.ts").succeeded();
  }

  @Test
  void mistakesDoNotCompile() throws Exception {
    String client = Files.readString(folder.resolve("client.ts"));
    Files.writeString(folder.resolve("code.ts"), client.replace("OUT_OF_STOCK", "OUT_OF_STOK"));
    Files.writeString(folder.resolve("key.ts"), client.replace("info.left", "info.lfet"));
    Files.writeString(folder.resolve("type.ts"), client.replace("toFixed", "trim"));

    assertThat(compile("code.ts", "key.ts", "type.ts").output())
        .containsPattern("code.ts.*'\"OUT_OF_STOK\"' is not comparable")
        .containsPattern("key.ts.*'problem.info.lfet' is of type 'unknown'")
        .containsPattern("type.ts.*'trim' does not exist on type 'number'");
  }

  private static Tools.Result compile(String... files) throws Exception {
    return Tools.run(
        folder,
        Stream.concat(
                Stream.of("node_modules/.bin/tsc", "--strict", "--noEmit", "--lib", "es2020"),
                Stream.of(files))
            .toArray(String[]::new));
  }
}
