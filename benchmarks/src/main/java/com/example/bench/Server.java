package com.example.bench;

import java.util.regex.Pattern;

/** A web stack and its server. Each runs without the other's jars. */
enum Server {
  TOMCAT(".*(webflux|reactor|netty).*"),
  NETTY("(?!tomcat-embed-el).*(webmvc|servlet|tomcat).*");

  private final Pattern othersJars;

  Server(String othersJars) {
    this.othersJars = Pattern.compile(othersJars);
  }

  boolean needs(String jar) {
    return !othersJars.matcher(jar).matches();
  }
}
