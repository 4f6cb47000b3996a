package com.example;

import static dev.errorstarter.test.ErrorAssertions.assertThatProblem;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.web.servlet.client.RestTestClient;
import org.springframework.util.ClassUtils;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class OutsideAppTest {
  @Test
  void codedErrorIsAProblem(@LocalServerPort int port) {
    RestTestClient client =
        RestTestClient.bindToServer().baseUrl("http://localhost:" + port).build();
    assertThatProblem(client.get().uri("/orders/42").exchange())
        .hasStatus(404)
        .hasDetail("Order 42 doesn't exist")
        .hasInfo("orderId", 42);
  }

  @Test
  void starterBringsNoOptionalDependency() {
    assertThat(
            List.of(
                "reactor.core.publisher.Mono",
                "jakarta.validation.Valid",
                "org.springframework.security.web.FilterChainProxy",
                "io.micrometer.core.instrument.Meter",
                "io.swagger.v3.oas.models.OpenAPI"))
        .noneMatch(name -> ClassUtils.isPresent(name, null));
  }
}
