package dev.errorstarter.rig;

import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;

/** Starts apps that have only a test's own routes, and in which Spring Security permits all. */
public final class OpenApps {
  static class Servlet {
    @Bean
    SecurityFilterChain permitAll(HttpSecurity http) {
      return http.csrf(csrf -> csrf.disable()).build();
    }
  }

  static class Reactive {
    @Bean
    SecurityWebFilterChain permitAll(ServerHttpSecurity http) {
      return http.csrf(csrf -> csrf.disable()).build();
    }
  }

  private OpenApps() {}

  public static App start(Server server, Object... extras) {
    List<Object> all = new ArrayList<>(List.of(extras));
    all.add(server == Server.NETTY ? Reactive.class : Servlet.class);
    return App.plain(server, all.toArray());
  }
}
