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
 * Measures the server's CPU time per request. The apps take turns in short slices, and each ratio
 * is taken within a round, so that a slow moment of the machine hits both sides. No two JVMs
 * compile alike, so a figure is the median over several launches of each launch's own median.
 */
final class HttpComparison {

  private static final int LAUNCHES = Integer.getInteger("launches", 3);
  private static final Duration WARM_UP = Duration.ofSeconds(Integer.getInteger("warmUp", 40));
  private static final Duration SLICE = Duration.ofMillis(290);
  private static final int ROUNDS = 9;

  private final Server server;
  private final Map<String, Samples> ofLaunches = new LinkedHashMap<>();

  HttpComparison(Server server) {
    this.server = server;
  }

  void run() throws IOException, InterruptedException {
    for (int launch = 0; launch < LAUNCHES; launch++) {
      Map<Library, RunningApp> apps = new EnumMap<>(Library.class);
      try {
        for (Library library : Library.values()) {
          RunningApp app = new RunningApp(server, library, "512m");
          apps.put(library, app);
          checkAndWarmUp(library, app);
        }
        measure(apps).forEach((name, rounds) -> add(ofLaunches, name, rounds.median()));
      } finally {
        apps.values().forEach(RunningApp::close);
      }
    }
    ofLaunches.forEach(
        (name, samples) -> System.out.printf("%s %-48s %s%n", server, name, samples));
  }

  /**
   * A JVM that has seen only one route is faster than a real one, so each gets all of them, mixed.
   */
  private void checkAndWarmUp(Library library, RunningApp app)
      throws IOException, InterruptedException {
    for (Route route : Route.on(server)) {
      if (!app.send(route.path, route.body, route.status).contains(route.says)) {
        throw new IllegalStateException(route + " does not give the answer that is to be compared");
      }
    }
    if (library == Library.STARTER
        && !app.send(Route.CODED_404.path, null, 404).equals(app.send(Route.OK.path, null, 200))) {
      throw new IllegalStateException("The 404 and the 200 differ in their bytes");
    }
    load(app, WARM_UP, Route.on(server));
  }

  private Map<String, Samples> measure(Map<Library, RunningApp> apps)
      throws IOException, InterruptedException {
    Map<String, Samples> figures = new LinkedHashMap<>();
    List<Library> turns = new ArrayList<>(apps.keySet());
    for (int round = 0; round < ROUNDS; round++) {
      Collections.rotate(turns, 1);
      Map<Library, Double> ofOk = Map.of();
      for (Route route : Route.on(server)) {
        Map<Library, Double> cost = new EnumMap<>(Library.class);
        for (Library library : turns) {
          if (library.isMeasuredOn(route)) {
            cost.put(library, microseconds(requireNonNull(apps.get(library)), route));
          }
        }
        ofOk = route == Route.OK ? cost : ofOk;
        note(route, cost, ofOk, figures);
      }
    }
    return figures;
  }

  private static void note(
      Route route,
      Map<Library, Double> cost,
      Map<Library, Double> ofOk,
      Map<String, Samples> figures) {
    cost.forEach((library, time) -> add(figures, route + " " + library + ", microseconds", time));
    double spring = of(cost, Library.SPRING);
    if (route.status >= 400) {
      add(
          figures,
          route + " lead",
          Math.min(spring, of(cost, Library.PEER)) / of(cost, Library.STARTER));
    }
    for (Library ours : List.of(Library.STARTER, Library.OPTED_IN)) {
      if (route.status == 200) {
        add(figures, route + " " + ours + " / SPRING", of(cost, ours) / spring);
      } else if (route == Route.CODED_404) {
        add(figures, route + " / OK, " + ours, of(cost, ours) / of(ofOk, ours));
      }
    }
  }

  private static void add(Map<String, Samples> figures, String name, double value) {
    figures.computeIfAbsent(name, absent -> new Samples()).add(value);
  }

  private static double of(Map<Library, Double> cost, Library library) {
    return requireNonNull(cost.get(library));
  }

  private static double microseconds(RunningApp app, Route route)
      throws IOException, InterruptedException {
    Map<String, Long> before = app.cpuNanosByThread();
    Load load = load(app, SLICE, List.of(route));
    if (load.unanswered() > 0 || load.errors() != (route.status == 200 ? 0 : load.responses())) {
      throw new IllegalStateException("Wrong answers from " + route + ": " + load);
    }
    long nanos =
        app.cpuNanosByThread().entrySet().stream()
            .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
            .sum();
    return nanos / 1000.0 / load.responses();
  }

  private static Load load(RunningApp app, Duration time, List<Route> routes)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("-s", "routes.lua", app.url("/"), "--"));
    routes.forEach(route -> arguments.add(route.toArgument()));
    return Load.run(time, arguments.toArray(String[]::new));
  }
}
