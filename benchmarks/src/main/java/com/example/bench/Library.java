package com.example.bench;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** How an app handles errors. Each runs with only its own library on the class path. */
enum Library {
  SPRING(
      "SpringRoutes",
      "--spring.mvc.problemdetails.enabled=true",
      "--spring.webflux.problemdetails.enabled=true"),
  /** By default the peer logs each 4xx and no stack. The other two log the reverse. */
  PEER(
      "PeerRoutes",
      "--error.handling.exception-logging=no_logging",
      "--error.handling.full-stacktrace-http-statuses=5xx"),
  STARTER("StarterRoutes"),
  /** The starter with the two settings that change what a request costs. */
  OPTED_IN(
      "StarterRoutes", "--errors.stack-traces=unexpected", "--errors.input.all-violations=true"),
  /** No library: the least that the platform spends on a failure. */
  FIXED_ANSWER("FixedAnswerRoutes");

  final String routes;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  final List<String> settings;

  Library(String routes, String... settings) {
    this.routes = "com.example.bench.app." + routes;
    this.settings = List.of(settings);
  }

  String classPath(Server server) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, 0))
        .filter(entry -> server.needs(new File(entry).getName()))
        .filter(
            entry ->
                this == STARTER
                    || this == OPTED_IN
                    || !new File(entry).getName().startsWith("error-starter"))
        .filter(entry -> this == PEER || !new File(entry).getName().startsWith("error-handling"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
