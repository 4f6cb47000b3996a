package com.example.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** An auto-configured Spring Boot app on a loopback port, on whichever server the module has. */
public final class App implements AutoCloseable {

  private final Logs logs = new Logs();
  private final ConfigurableApplicationContext context;

  @EnableAutoConfiguration
  static class Automatic {}

  /** Starts an app. A part is a class to make a bean of, or a property as {@code key=value}. */
  public App(Object... parts) {
    SpringApplicationBuilder builder =
        new SpringApplicationBuilder(Automatic.class)
            .registerShutdownHook(false)
            .properties(
                "server.address=127.0.0.1",
                "server.port=0",
                "server.shutdown=immediate",
                "spring.main.banner-mode=off",
                "spring.reactor.netty.shutdown-quiet-period=0")
            .initializers(starting -> logs.open());
    List<String> arguments = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Class<?> source) {
        builder.sources(source);
      } else {
        arguments.add("--" + part);
      }
    }
    context = builder.run(arguments.toArray(String[]::new));
  }

  public ConfigurableApplicationContext context() {
    return context;
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  /** Returns what this JVM has logged since the app began to start. */
  public Logs logs() {
    return logs;
  }

  public int port() {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  /** Sends a GET. Each header is a line such as {@code Accept: text/html}. */
  public Reply get(String path, String... headers) {
    return send("GET", path, null, headers);
  }

  public Reply post(String path, String body, String... headers) {
    return send("POST", path, body, headers);
  }

  /** Sends a request. A body is JSON unless a header says otherwise. */
  public Reply send(String method, String path, @Nullable String body, String... headers) {
    return Http.send(port(), method, path, body, headers);
  }

  @Override
  public void close() {
    context.close();
    logs.close();
  }
}
