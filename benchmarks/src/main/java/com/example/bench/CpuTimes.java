package com.example.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The CPU time that Linux has counted for each thread of a JVM, in nanoseconds. The JIT compiler's
 * threads are kept apart: their work ends some day, and would only add noise until then.
 */
record CpuTimes(Map<String, Long> ofApp, Map<String, Long> ofCompiler) {
  static CpuTimes of(Process jvm) throws IOException {
    CpuTimes times = new CpuTimes(new HashMap<>(), new HashMap<>());
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + jvm.pid() + "/task"))) {
      for (Path thread : threads.toList()) {
        try {
          boolean compiler = Files.readString(thread.resolve("comm")).contains(" Compiler");
          String counts = Files.readString(thread.resolve("schedstat"));
          long nanos = Long.parseLong(counts.substring(0, counts.indexOf(' ')));
          (compiler ? times.ofCompiler : times.ofApp).put(thread.toString(), nanos);
        } catch (IOException ended) {
          // The thread has ended since it was listed.
        }
      }
    }
    return times;
  }

  long appNanosSince(CpuTimes before) {
    return difference(ofApp, before.ofApp);
  }

  long compilerNanosSince(CpuTimes before) {
    return difference(ofCompiler, before.ofCompiler);
  }

  private static long difference(Map<String, Long> now, Map<String, Long> before) {
    return now.entrySet().stream()
        .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
        .sum();
  }
}
