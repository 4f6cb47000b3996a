package com.example.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The requests that are measured. */
enum Route {
  OK("/ok/42", null, 200, "ORDER_NOT_FOUND"),
  VALID_BODY("/orders", "{\"name\":\"a\",\"quantity\":1}", 200, "ORDER_NOT_FOUND"),
  CODED_404("/error/42", null, 404, "ORDER_NOT_FOUND"),
  /** The same error, signalled by a Mono that the handler returns. */
  SIGNALLED_404("/signalled/42", null, 404, "ORDER_NOT_FOUND"),
  /** An exception without a stack. Only {@link Library#FIXED_ANSWER} has this route. */
  STACKLESS_404("/stackless/42", null, 404, "ORDER_NOT_FOUND"),
  TWO_CONSTRAINTS("/orders", "{\"name\":\"\",\"quantity\":0}", 400, ""),
  WRONG_TYPE("/orders", "{\"name\":\"a\",\"quantity\":\"x\"}", 400, ""),
  UNKNOWN_ROUTE("/nowhere", null, 404, ""),
  UNKNOWN_EXCEPTION("/boom/42", null, 500, "");

  final String path;
  final @Nullable String body;
  final int status;

  /** What every library's answer must contain. */
  final String says;

  Route(String path, @Nullable String body, int status, String says) {
    this.path = path;
    this.body = body;
    this.status = status;
    this.says = says;
  }

  /** Returns the routes that all apps have. */
  static List<Route> on(Server server) {
    return of(Library.SPRING, server);
  }

  static List<Route> of(Library library, Server server) {
    return Arrays.stream(values())
        .filter(route -> route != SIGNALLED_404 || server == Server.NETTY)
        .filter(route -> route != STACKLESS_404 || library == Library.FIXED_ANSWER)
        .toList();
  }

  /** Returns the arguments with which wrk sends these requests to an app, in turn. */
  static List<String> toArguments(RunningApp app, List<Route> routes) {
    List<String> arguments = new ArrayList<>(List.of("-s", "routes.lua", app.url("/"), "--"));
    routes.forEach(
        route -> arguments.add(route.body != null ? route.path + " " + route.body : route.path));
    return arguments;
  }
}
