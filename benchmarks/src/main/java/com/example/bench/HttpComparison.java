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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Measures the server's CPU time per request. The speed of a virtual machine changes from one
 * moment to the next, so all apps are under load at once, on the same core, and each ratio is taken
 * within a round. No two JVMs compile alike, so a figure is the median over several launches of
 * each launch's own median.
 */
final class HttpComparison {

  private static final int LAUNCHES = Integer.getInteger("launches", 2);
  private static final Duration ROUND = Duration.ofMillis(600);
  private static final int ROUNDS = 19;

  private static final Duration TURN = Duration.ofMillis(150);
  private static final int PAIRS = 41;
  private static final List<Library> OURS = List.of(Library.STARTER, Library.OPTED_IN);
  private static final String CORE_OF_APPS = "1";
  private static final String BOTH_CORES = "0,1";
  private static final List<String> ON_THE_OTHER_CORE = List.of("taskset", "-c", "0");

  private interface Task<T> {
    T run(RunningApp app) throws IOException, InterruptedException;
  }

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
          checkAnswers(app);
        }
        System.out.println(
            server
                + " warmed up with "
                + atOnce(apps, app -> WarmUp.run(app, Route.of(app.library, server))));
        for (RunningApp app : apps.values()) {
          app.pinTo(CORE_OF_APPS);
        }
        measure(apps).forEach((name, rounds) -> add(ofLaunches, name, rounds.median()));
        // These come last, because they would give some of the apps a longer warm-up.
        for (Library ours : OURS) {
          compareWithSuccess(requireNonNull(apps.get(ours)), Route.CODED_404);
        }
        for (Route error : List.of(Route.CODED_404, Route.STACKLESS_404)) {
          compareWithSuccess(requireNonNull(apps.get(Library.FIXED_ANSWER)), error);
        }
      } finally {
        apps.values().forEach(RunningApp::close);
      }
    }
    ofLaunches.forEach(
        (name, samples) -> System.out.printf("%s %-48s %s%n", server, name, samples));
  }

  private void checkAnswers(RunningApp app) throws IOException, InterruptedException {
    for (Route route : Route.of(app.library, server)) {
      if (!app.send(route.path, route.body, route.status).contains(route.says)) {
        throw new IllegalStateException(route + " does not give the answer that is to be compared");
      }
    }
    if (app.library == Library.STARTER
        && !app.send(Route.CODED_404.path, null, 404).equals(app.send(Route.OK.path, null, 200))) {
      throw new IllegalStateException("The 404 and the 200 differ in their bytes");
    }
  }

  private Map<String, Samples> measure(Map<Library, RunningApp> apps) throws InterruptedException {
    Map<String, Samples> figures = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Route route : Route.on(server)) {
        note(
            route,
            atOnce(apps, app -> microseconds(app, route, ROUND, ON_THE_OTHER_CORE)),
            figures);
      }
    }
    return figures;
  }

  /**
   * The CPU time of one app cannot be split between two routes, so here they take turns, in many
   * short pairs, with no other app under load.
   */
  private void compareWithSuccess(RunningApp app, Route error)
      throws IOException, InterruptedException {
    app.pinTo(BOTH_CORES);
    Samples ratios = new Samples();
    for (int pair = 0; pair < PAIRS; pair++) {
      double success = microseconds(app, Route.OK, TURN, List.of());
      ratios.add(microseconds(app, error, TURN, List.of()) / success);
    }
    add(ofLaunches, error + " / OK, " + app.library, ratios.median());
  }

  /** Starts the tasks in a random order, so that no app is always the first or the last. */
  private static <T> Map<Library, T> atOnce(Map<Library, RunningApp> apps, Task<T> task)
      throws InterruptedException {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Map<Library, Future<T>> running = new EnumMap<>(Library.class);
      List<RunningApp> order = new ArrayList<>(apps.values());
      Collections.shuffle(order);
      order.forEach(app -> running.put(app.library, threads.submit(() -> task.run(app))));
      Map<Library, T> results = new EnumMap<>(Library.class);
      for (Map.Entry<Library, Future<T>> one : running.entrySet()) {
        results.put(one.getKey(), one.getValue().get());
      }
      return results;
    } catch (ExecutionException failed) {
      throw new IllegalStateException("An app could not be measured", failed);
    } finally {
      threads.shutdownNow();
    }
  }

  private static void note(Route route, Map<Library, Double> cost, Map<String, Samples> figures) {
    cost.forEach((library, time) -> add(figures, route + " " + library + ", microseconds", time));
    double spring = of(cost, Library.SPRING);
    double cheaperOther = Math.min(spring, of(cost, Library.PEER));
    if (route.status >= 400) {
      add(figures, route + " lead", cheaperOther / of(cost, Library.STARTER));
    }
    if (route == Route.CODED_404 || route == Route.SIGNALLED_404) {
      add(figures, route + " lead of OPTED_IN", cheaperOther / of(cost, Library.OPTED_IN));
    }
    // The fixed answer logs no 500, and does not keep Reactor from decoding a signalled error.
    if (route.status / 100 == 4 && route != Route.SIGNALLED_404) {
      add(figures, route + " lead of FIXED_ANSWER", cheaperOther / of(cost, Library.FIXED_ANSWER));
    }
    for (Library ours : OURS) {
      if (route.status == 200) {
        add(figures, route + " " + ours + " / SPRING", of(cost, ours) / spring);
      }
    }
  }

  private static void add(Map<String, Samples> figures, String name, double value) {
    figures.computeIfAbsent(name, absent -> new Samples()).add(value);
  }

  private static double of(Map<Library, Double> cost, Library library) {
    return requireNonNull(cost.get(library));
  }

  private static double microseconds(
      RunningApp app, Route route, Duration time, List<String> launcher)
      throws IOException, InterruptedException {
    CpuTimes before = app.cpuTimes();
    Load load = Load.run(time, launcher, Load.CONNECTIONS, Route.toArguments(app, List.of(route)));
    if (load.unanswered() > 0 || load.errors() != (route.status == 200 ? 0 : load.responses())) {
      throw new IllegalStateException("Wrong answers from " + route + ": " + load);
    }
    return app.cpuTimes().appNanosSince(before) / 1000.0 / load.responses();
  }
}
