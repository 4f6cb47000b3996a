package com.example.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures the server's CPU time per request. The apps take turns in short rounds, and each ratio
 * is taken within a round, so that a slow minute of the machine hits both sides.
 */
final class HttpComparison {
  private static final int LAUNCHES = Integer.getInteger("launches", 2);
  private static final int WARM_UP_ROUNDS = 6;
  private static final int ROUNDS = 6;

  private final Server server;
  private final Map<String, Samples> figures = new LinkedHashMap<>();

  HttpComparison(Server server) {
    this.server = server;
  }

  void run() throws IOException, InterruptedException {
    // No two JVMs compile alike, so one launch would only measure its luck.
    for (int launch = 0; launch < LAUNCHES; launch++) {
      try (RunningApp spring = new RunningApp(server, Library.SPRING, "512m");
          RunningApp peer = new RunningApp(server, Library.PEER, "512m");
          RunningApp bare = new RunningApp(server, Library.BARE, "512m");
          RunningApp starter = new RunningApp(server, Library.STARTER, "512m")) {
        List<Map.Entry<Library, RunningApp>> apps =
            new ArrayList<>(
                List.of(
                    Map.entry(Library.SPRING, spring),
                    Map.entry(Library.STARTER, starter),
                    Map.entry(Library.PEER, peer),
                    Map.entry(Library.BARE, bare)));
        for (Map.Entry<Library, RunningApp> app : apps) {
          checkAnswers(app.getKey(), app.getValue());
        }
        if (!starter
            .send(Route.CODED_404.path, null, 404)
            .equals(starter.send(Route.OK.path, null, 200))) {
          throw new IllegalStateException("The 404 and the 200 differ in their bytes");
        }
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
          Map<Route, Map<Library, Double>> costs = round(apps, round < 0 ? 2 : 1);
          Collections.reverse(apps);
          if (round >= 0) {
            costs.keySet().forEach(route -> note(route, costs));
          }
        }
      }
    }
    figures.forEach((name, samples) -> System.out.printf("%s %-48s %s%n", server, name, samples));
  }

  private static void checkAnswers(Library library, RunningApp app)
      throws IOException, InterruptedException {
    for (Route route : Route.values()) {
      if (library.runs(route)
          && !app.send(route.path, route.body, route.status).contains(route.says)) {
        throw new IllegalStateException(route + " does not give the answer that is to be compared");
      }
    }
  }

  private static Map<Route, Map<Library, Double>> round(
      List<Map.Entry<Library, RunningApp>> apps, int seconds)
      throws IOException, InterruptedException {
    Map<Route, Map<Library, Double>> costs = new EnumMap<>(Route.class);
    for (Route route : Route.values()) {
      Map<Library, Double> byLibrary = new EnumMap<>(Library.class);
      for (Map.Entry<Library, RunningApp> app : apps) {
        if (app.getKey().runs(route)) {
          byLibrary.put(app.getKey(), microseconds(app.getValue(), route, seconds));
        }
      }
      costs.put(route, byLibrary);
    }
    return costs;
  }

  private void note(Route route, Map<Route, Map<Library, Double>> costs) {
    Map<Library, Double> cost = requireNonNull(costs.get(route));
    cost.forEach(
        (library, microseconds) -> note(route + " " + library + ", microseconds", microseconds));
    double ours = of(cost, Library.STARTER);
    Route baseline = route.baseline();
    if (route == Route.OK) {
      note("OK with / without the starter", ours / of(cost, Library.SPRING));
    } else if (baseline != null) {
      note(route + " lead", Math.min(of(cost, Library.SPRING), of(cost, Library.PEER)) / ours);
      Map<Library, Double> plain = requireNonNull(costs.get(baseline));
      note(route + " / " + baseline, ours / of(plain, Library.STARTER));
      if (Library.BARE.runs(route)) {
        note(route + " / " + baseline + ", bare", of(cost, Library.BARE) / of(plain, Library.BARE));
      }
    }
  }

  private void note(String name, double value) {
    figures.computeIfAbsent(name, absent -> new Samples()).add(value);
  }

  private static double of(Map<Library, Double> cost, Library library) {
    return requireNonNull(cost.get(library));
  }

  private static double microseconds(RunningApp app, Route route, int seconds)
      throws IOException, InterruptedException {
    Duration before = app.cpuTime();
    Load load =
        route.body == null
            ? Load.run(seconds, app.url(route.path))
            : Load.run(seconds, "-s", "post.lua", app.url(route.path), "--", route.body);
    if (load.unanswered() > 0 || load.errors() != (route == Route.OK ? 0 : load.responses())) {
      throw new IllegalStateException("Wrong answers from " + route + ": " + load);
    }
    return app.cpuTime().minus(before).toNanos() / 1000.0 / load.responses();
  }
}
