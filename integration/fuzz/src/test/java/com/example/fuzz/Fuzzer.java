package com.example.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Jazzer's entry point. */
public final class Fuzzer {
  private static Target target;

  private Fuzzer() {}

  /** Takes the target's name, and the corpus to which its kept inputs are added. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = Target.valueOf(arguments[0]);
    for (String input : KeptInputsTest.of(target)) {
      Files.write(Path.of(arguments[1], "kept" + input.hashCode()), input.getBytes(UTF_8));
      // Loading classes would count as a hang.
      target.check(input);
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.check(new String(input, UTF_8));
  }
}
