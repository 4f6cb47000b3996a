package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.webmvc.error.DefaultErrorAttributes;
import org.springframework.context.annotation.Bean;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.reactive.function.server.ServerRequest;

/** What the app has added to Boot's error body stays, and what it has kept out stays out. */
@Tag("server")
class ErrorAttributesTest {

  static class ServletAttributes {
    @Bean
    DefaultErrorAttributes errorAttributes() {
      return new DefaultErrorAttributes() {
        @Override
        public Map<String, Object> getErrorAttributes(
            WebRequest request, ErrorAttributeOptions options) {
          return change(super.getErrorAttributes(request, options), request.getHeader("X-Ticket"));
        }
      };
    }
  }

  static class ReactiveAttributes {
    @Bean
    org.springframework.boot.webflux.error.DefaultErrorAttributes errorAttributes() {
      return new org.springframework.boot.webflux.error.DefaultErrorAttributes() {
        @Override
        public Map<String, Object> getErrorAttributes(
            ServerRequest request, ErrorAttributeOptions options) {
          return change(
              super.getErrorAttributes(request, options),
              request.headers().firstHeader("X-Ticket"));
        }
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void addedKeysAreSentMaskedAndARemovedPathIsNoInstance(Server server) {
    try (App app =
        new App(
            server,
            server == Server.NETTY ? ReactiveAttributes.class : ServletAttributes.class,
            "spring.web.error.include-message=always")) {
      for (String path : List.of("/orders/1", "/boom", "/nowhere", "/filter/boom", "/admin")) {
        Reply reply = app.get(path, "X-Ticket: T-1");
        reply.is(
            reply.status(),
            """
            {ticket: T-1, accessToken: '***', instance: null, where: %s,
             timestamp: null, error: null, message: null, requestId: null}
            """
                .formatted(path));
        assertThat(reply.problem().get("code").asString()).isNotEqualTo("MINE");
      }
      app.get("/orders/1").is(404, "{ticket: null, instance: /orders/1}");
    }
  }

  @ParameterizedTest
  @EnumSource
  void pathThatBootWithholdsIsNoInstance(Server server) {
    try (App app = new App(server, "spring.web.error.include-path=never")) {
      app.get("/orders/1").is(404, "instance: null");
      app.get("/boom").is(500, "instance: null");
      app.get("/nowhere").is(404, "instance: null");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void pathOnRequestIsAnInstanceOnRequest(Server server) {
    try (App app = new App(server, "spring.web.error.include-path=on_param")) {
      app.get("/orders/1").is(404, "instance: null");
      app.get("/orders/1?path=false").is(404, "instance: null");
      app.get("/orders/1?path").is(404, "instance: /orders/1");
    }
  }

  private static Map<String, Object> change(Map<String, Object> attributes, String ticket) {
    if (ticket != null) {
      attributes.putAll(Map.of("ticket", ticket, "accessToken", "SECRET", "code", "MINE"));
      attributes.put("where", attributes.remove("path"));
    }
    return attributes;
  }
}
