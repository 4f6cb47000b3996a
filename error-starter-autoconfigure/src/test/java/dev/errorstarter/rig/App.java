package dev.errorstarter.rig;

import dev.errorstarter.problem.ErrorListener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.ProblemDetail;
import org.springframework.http.client.ReactorResourceFactory;

/** A Spring Boot app on a loopback port, which notes every error that its listener is told of. */
public final class App implements AutoCloseable {
  private static final Map<Server, App> SHARED = new EnumMap<>(Server.class);

  public final List<ProblemDetail> reported = new CopyOnWriteArrayList<>();
  private final ConfigurableApplicationContext context;

  @EnableAutoConfiguration
  static class Automatic {}

  /** Starts the test routes. An extra is a configuration class or a property. */
  public App(Server server, Object... extras) {
    this(
        server,
        List.of(
            Routes.class,
            InputRoutes.class,
            ValueRoutes.class,
            server == Server.NETTY ? ReactiveLayers.class : ServletLayers.class),
        extras);
  }

  private App(Server server, List<Class<?>> routes, Object[] extras) {
    SpringApplicationBuilder builder =
        new SpringApplicationBuilder(Automatic.class)
            .sources(routes.toArray(Class<?>[]::new))
            .web(server.type())
            .initializers(
                (GenericApplicationContext beans) -> {
                  // Reactor's shared threads may have the class loader of a Tomcat that has
                  // stopped.
                  beans.setClassLoader(App.class.getClassLoader());
                  beans.registerBean(server.factory);
                  if (server == Server.NETTY) {
                    // With the global event loops, closing one app would stop every other.
                    beans.registerBean(ReactorResourceFactory.class, App::ownEventLoops);
                  }
                  beans.registerBean(
                      "recorder",
                      ErrorListener.class,
                      () -> (problem, request) -> reported.add(problem));
                });
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--spring.config.name=rig",
                "--spring.autoconfigure.exclude=" + server.otherManagementContexts()));
    for (Object extra : extras) {
      if (extra instanceof Class<?> source) {
        builder.sources(source);
      } else {
        arguments.add("--" + extra);
      }
    }
    context = builder.run(arguments.toArray(String[]::new));
  }

  private static ReactorResourceFactory ownEventLoops() {
    ReactorResourceFactory resources = new ReactorResourceFactory();
    resources.setUseGlobalResources(false);
    resources.setShutdownQuietPeriod(Duration.ZERO);
    return resources;
  }

  /** Starts an app that has the extras, but not the test routes. */
  public static App plain(Server server, Object... extras) {
    return new App(server, List.of(), extras);
  }

  /** Returns the app without extras. It lives until the JVM ends. */
  public static synchronized App shared(Server server) {
    App app = SHARED.computeIfAbsent(server, App::new);
    app.reported.clear();
    return app;
  }

  public ConfigurableApplicationContext context() {
    return context;
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  public int port() {
    return port("local.server.port");
  }

  public int port(String property) {
    return context.getEnvironment().getRequiredProperty(property, Integer.class);
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  public Reply get(String path, String... headers) {
    return Reply.to(port(), "GET " + path, null, headers);
  }

  public Reply post(String path, String json, String... headers) {
    return Reply.to(port(), "POST " + path, json, headers);
  }

  /** Makes a handler throw the error. */
  public Reply failWith(Throwable error, String... headers) {
    String mount =
        context
            .getEnvironment()
            .resolvePlaceholders("${server.servlet.context-path:${spring.webflux.base-path:}}");
    return get(mount + "/throw/" + bean(Routes.class).hold(error), headers);
  }

  @Override
  public void close() {
    context.close();
  }
}
