package com.example.oauth2;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import com.example.support.Reply;
import com.example.support.Upstream;
import dev.errorstarter.CodedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.oauth2.client.ClientAuthorizationRequiredException;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClient;
import org.springframework.security.oauth2.client.annotation.RegisteredOAuth2AuthorizedClient;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An app that calls other services with OAuth2 tokens, on both web stacks. */
class OAuth2ClientTest {

  @RestController
  static class Routes {
    @GetMapping("/calendar")
    String calendar(@RegisteredOAuth2AuthorizedClient("calendar") OAuth2AuthorizedClient client) {
      return "events";
    }

    @GetMapping("/wrapped")
    String wrapped() {
      throw new CodedException(
          "loading events", new ClientAuthorizationRequiredException("calendar"));
    }

    @GetMapping("/billing")
    String billing(@RegisteredOAuth2AuthorizedClient("billing") OAuth2AuthorizedClient client) {
      return "invoices";
    }
  }

  static class Servlet {
    @Bean
    SecurityFilterChain chain(HttpSecurity http) {
      return http.oauth2Client(Customizer.withDefaults()).build();
    }
  }

  static class Reactive {
    @Bean
    SecurityWebFilterChain chain(ServerHttpSecurity http) {
      return http.oauth2Client(Customizer.withDefaults()).build();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"servlet", "reactive"})
  void consentIsARedirectAndAFailedTokenRequestAFailedCall(String stack) throws IOException {
    try (Upstream provider = new Upstream();
        App app = start(stack, provider.url())) {
      for (String path : List.of("/calendar", "/wrapped")) {
        Reply reply = app.get(path);
        assertThat(reply.status()).as(path).isEqualTo(302);
        assertThat(reply.header("Location"))
            .startsWith(provider.url() + "/authorize?response_type=code");
      }
      assertThat(app.logs().warnings()).noneMatch(line -> line.contains("failed with"));

      assertThat(app.get("/billing").is(502, "code: UPSTREAM_ERROR").body())
          .doesNotContain("their words");
    }
  }

  private static App start(String stack, String provider) {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                Routes.class,
                stack.equals("servlet") ? Servlet.class : Reactive.class,
                "spring.main.web-application-type=" + stack));
    for (String setting :
        List.of(
            "provider.mock.authorization-uri=" + provider + "/authorize",
            "provider.mock.token-uri=" + provider + "/words",
            "registration.calendar.provider=mock",
            "registration.calendar.client-id=shop",
            "registration.calendar.authorization-grant-type=authorization_code",
            "registration.calendar.redirect-uri={baseUrl}/back",
            "registration.billing.provider=mock",
            "registration.billing.client-id=shop",
            "registration.billing.client-secret=made-up",
            "registration.billing.authorization-grant-type=client_credentials")) {
      parts.add("spring.security.oauth2.client." + setting);
    }
    return new App(parts.toArray());
  }
}
