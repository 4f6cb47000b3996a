package dev.errorstarter.test;

import static dev.errorstarter.test.ErrorAssertions.assertThatProblem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.problem.ProblemRenderer;
import dev.errorstarter.rig.Routes;
import dev.errorstarter.web.ProblemAdvice;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

/** The starter is active in Boot's test slices with no import. */
class SlicesTest {
  @SpringBootConfiguration
  @EnableAutoConfiguration
  @Import(Routes.class)
  @ComponentScan(
      basePackages = "com.example.rendered",
      excludeFilters =
          @ComponentScan.Filter(type = FilterType.CUSTOM, classes = TypeExcludeFilter.class))
  static class Application {}

  @Nested
  @WebMvcTest(properties = "spring.config.name=rig")
  @ContextConfiguration(classes = Application.class)
  class Mvc {
    @Test
    void rendersProblems(@Autowired MockMvcTester mvc) {
      assertThatProblem(mvc.get().uri("/orders/42")).hasStatus(404).hasInfo("orderId", 42);
      assertThatProblem(mvc.get().uri("/boom").exchange()).hasCode("UNKNOWN_ERROR");
      assertThatProblem(mvc.get().uri("/future")).hasInfo("orderId", 1);
    }

    @Test
    void hasTheAdviceAndTheAppsRenderer(@Autowired ApplicationContext context) {
      assertThat(context.getBeansOfType(ProblemAdvice.class)).hasSize(1);
      assertThat(context.getBeanNamesForType(ProblemRenderer.class)).hasSize(1);
    }
  }

  @Nested
  @WebFluxTest(properties = "spring.config.name=rig")
  @ContextConfiguration(classes = Application.class)
  class Flux {
    @Test
    void rendersProblems(@Autowired WebTestClient client) {
      assertThatProblem(client.get().uri("/orders/42").exchange())
          .hasStatus(404)
          .hasInfo("orderId", 42);
      assertThatProblem(client.get().uri("/nowhere").exchange()).hasCode("NOT_FOUND");
      client.get().uri("/v1/nowhere").exchange().expectBody(String.class).isEqualTo("old 404");
    }
  }
}
