package com.example.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * Sends a million mixed errors, or those of 150 seconds, to an app with a 128 MB heap, and prints
 * its live heap on the way.
 */
final class Soak {
  private static final int REQUESTS = 1_000_000;
  private static final int MOST_SLICES = 15;

  private Soak() {}

  static void run(Server server) throws IOException, InterruptedException {
    System.out.println(server);
    try (RunningApp app = new RunningApp(server, Library.STARTER, "128m")) {
      Load total = new Load(0, 0, 0);
      for (int slice = 0; slice < MOST_SLICES && total.responses() < REQUESTS; slice++) {
        Load load =
            Load.run(
                Duration.ofSeconds(10),
                List.of(),
                Load.CONNECTIONS,
                List.of("-s", "mixed.lua", app.url("/"), "--", Long.toString(total.responses())));
        total =
            new Load(
                total.responses() + load.responses(),
                total.errors() + load.errors(),
                total.unanswered() + load.unanswered());
        System.out.printf(
            Locale.ROOT,
            "%s, live heap %.1f MB%n",
            total,
            Long.parseLong(app.send("/live-heap", null, 200)) / 1e6);
      }
    }
  }
}
