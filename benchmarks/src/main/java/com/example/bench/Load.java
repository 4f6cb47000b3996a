package com.example.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What one run of wrk counted.
 *
 * @param errors responses with a 4xx or 5xx status
 * @param unanswered requests that met a socket error or a time-out
 */
record Load(long responses, long errors, long unanswered) {
  static final int CONNECTIONS = 8;

  /** Runs wrk with one thread. The launcher is a command to put before it, such as taskset. */
  static Load run(Duration time, List<String> launcher, int connections, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(launcher);
    // wrk takes whole seconds only, but it also stops and reports when it is interrupted.
    command.addAll(
        List.of("timeout", "--preserve-status", "-sINT", time.toMillis() / 1000.0 + "s"));
    command.addAll(List.of("wrk", "-t1", "-c" + connections, "--timeout", "10s"));
    command.add("-d" + (time.toSeconds() + 1) + "s");
    command.addAll(arguments);
    Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
    String report = new String(wrk.getInputStream().readAllBytes(), UTF_8);
    Load load =
        new Load(
            sum("(\\d+) requests in", report),
            sum("3xx responses: (\\d+)", report),
            sum("(?:connect|read|write|timeout) (\\d+)", report));
    if (wrk.waitFor() != 0 || load.responses == 0) {
      throw new IllegalStateException("wrk failed:\n" + report);
    }
    return load;
  }

  private static long sum(String pattern, String report) {
    return Pattern.compile(pattern)
        .matcher(report)
        .results()
        .mapToLong(match -> Long.parseLong(match.group(1)))
        .sum();
  }
}
