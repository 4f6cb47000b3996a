package com.example.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the measurements that the arguments name, or all. */
public final class Measurements {
  private static final List<String> ALL = List.of("http", "jmh", "startup", "soak");

  private static final List<Server> SERVERS =
      Stream.of(System.getProperty("servers", "TOMCAT,NETTY").split(",", 0))
          .map(Server::valueOf)
          .toList();

  private Measurements() {}

  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    for (String name : args.length > 0 ? List.of(args) : ALL) {
      System.out.println("== " + name);
      switch (name) {
        case "http" -> {
          for (Server server : SERVERS) {
            new HttpComparison(server).run();
          }
        }
        case "jmh" ->
            new Runner(
                    new OptionsBuilder()
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run();
        case "startup" -> StartUp.run();
        case "soak" -> {
          for (Server server : SERVERS) {
            Soak.run(server);
          }
        }
        default -> throw new IllegalArgumentException("'" + name + "' is none of " + ALL);
      }
    }
  }
}
