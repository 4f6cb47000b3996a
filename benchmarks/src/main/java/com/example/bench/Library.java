package com.example.bench;

import java.io.File;
import java.util.Arrays;
import java.util.stream.Collectors;

/** How an app handles errors. Each runs with only its own library on the class path. */
enum Library {
  SPRING("SpringRoutes", "--spring.mvc.problemdetails.enabled=true"),
  /** By default the peer logs each 404 at ERROR, which the other two do not. */
  PEER("PeerRoutes", "--error.handling.exception-logging=no_logging"),
  STARTER("StarterRoutes", "--errors.enabled=true");

  final String routes;
  final String setting;

  Library(String routes, String setting) {
    this.routes = "com.example.bench.app." + routes;
    this.setting = setting;
  }

  String classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, 0))
        .filter(entry -> this == STARTER || !new File(entry).getName().startsWith("error-starter"))
        .filter(entry -> this == PEER || !new File(entry).getName().startsWith("error-handling"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
