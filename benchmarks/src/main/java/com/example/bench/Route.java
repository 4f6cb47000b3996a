package com.example.bench;

import org.jspecify.annotations.Nullable;

/** The requests that are measured. */
enum Route {
  OK("/ok/42", null, 200, "ORDER_NOT_FOUND"),
  CODED_404("/error/42", null, 404, "ORDER_NOT_FOUND"),
  TWO_CONSTRAINTS("/orders", "{\"name\":\"\",\"quantity\":0}", 400, ""),
  WRONG_TYPE("/orders", "{\"name\":\"a\",\"quantity\":\"x\"}", 400, ""),
  UNKNOWN_ROUTE("/nowhere", null, 404, ""),
  UNKNOWN_EXCEPTION("/boom/42", null, 500, ""),
  /** Tomcat closes the connection after a 400 or a 500, so those are compared with their like. */
  RETURNED_400("/refused", "{\"name\":\"a\",\"quantity\":1}", 400, ""),
  RETURNED_500("/broken/42", null, 500, "");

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

  /** Returns the route that gives such an answer without failing; null for those routes. */
  @Nullable Route baseline() {
    return switch (this) {
      case CODED_404, UNKNOWN_ROUTE -> OK;
      case TWO_CONSTRAINTS, WRONG_TYPE -> RETURNED_400;
      case UNKNOWN_EXCEPTION -> RETURNED_500;
      case OK, RETURNED_400, RETURNED_500 -> null;
    };
  }
}
