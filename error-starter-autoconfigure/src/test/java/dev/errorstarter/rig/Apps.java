package dev.errorstarter.rig;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The same app on each server, for the tests of one class to share. */
public final class Apps implements AutoCloseable {
  private final Map<Server, App> apps = new EnumMap<>(Server.class);

  /** Starts them, each with the extras that {@link App} takes. */
  public Apps(Function<Server, List<Object>> extras) {
    for (Server server : Server.values()) {
      apps.put(server, new App(server, extras.apply(server).toArray()));
    }
  }

  public App on(Server server) {
    App app = apps.get(server);
    app.reported.clear();
    return app;
  }

  @Override
  public void close() {
    apps.values().forEach(App::close);
  }
}
