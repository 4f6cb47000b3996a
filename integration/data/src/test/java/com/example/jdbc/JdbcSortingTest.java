package com.example.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.annotation.Id;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.relational.core.mapping.Embedded;
import org.springframework.data.relational.core.mapping.Table;
import org.springframework.data.repository.PagingAndSortingRepository;
import org.springframework.data.web.ReactivePageableHandlerMethodArgumentResolver;
import org.springframework.data.web.ReactiveSortHandlerMethodArgumentResolver;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;

/** A sort key that Spring Data JDBC refuses is the fault of whoever chose it. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"servlet", "reactive"})
record JdbcSortingTest(String stack) {
  private static App app;

  record Size(Integer width) {}

  record Cover(String colour) {}

  @Table
  record Album(@Id Long id, String title, @Embedded.Nullable Size size, Cover cover) {}

  interface Albums extends PagingAndSortingRepository<Album, Long> {
    List<Album> findByTitle(String title, Pageable page);
  }

  @Configuration(proxyBeanMethods = false)
  @AutoConfigurationPackage
  @EnableJdbcRepositories(considerNestedRepositories = true)
  static class Database extends AbstractJdbcConfiguration {}

  @RestController
  static class Shelf implements WebFluxConfigurer {
    private final Albums albums;

    Shelf(Albums albums) {
      this.albums = albums;
    }

    @Override
    public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
      resolvers.addCustomResolver(
          new ReactivePageableHandlerMethodArgumentResolver(),
          new ReactiveSortHandlerMethodArgumentResolver());
    }

    @GetMapping("/sorted")
    Iterable<Album> sorted(Sort sort) {
      return albums.findAll(sort);
    }

    @GetMapping("/paged")
    List<Album> paged(Pageable page) {
      return albums.findAll(page).getContent();
    }

    @GetMapping("/derived")
    List<Album> derived(Pageable page) {
      return albums.findByTitle("a", page);
    }

    @GetMapping("/by-hand")
    Iterable<Album> byHand(@RequestParam String sortBy) {
      return albums.findAll(Sort.by(sortBy));
    }

    @GetMapping("/own-path")
    Iterable<Album> ownPath(Sort sort) {
      return albums.findAll(sort.and(Sort.by("title.nope")));
    }

    @GetMapping("/own-key")
    Iterable<Album> ownKey(Sort sort) {
      return albums.findAll(sort.and(Sort.by("titl")));
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(String stack) {
    app = new App(Database.class, Shelf.class, "spring.main.web-application-type=" + stack);
    app.bean(JdbcTemplate.class)
        .batchUpdate(
            "create table album (id bigint primary key, title varchar(50), width int)",
            "create table cover (album bigint, colour varchar(50))",
            "insert into album values (1, 'b', 1), (2, 'a', 2)");
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @Test
  void knownKeySorts() {
    assertThat(app.get("/sorted?sort=title").json("/0/title")).isEqualTo("a");
    assertThat(app.get("/sorted?sort=size.width").json("/0/title")).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource({
    "/sorted?sort=nope, sort",
    "/sorted?sort=title&sort=nope, sort",
    "/sorted?sort=title.nope, sort",
    "/sorted?sort=size.nope, sort",
    "/sorted?sort=cover.colour, sort",
    "/sorted?sort=a-b, sort",
    "/sorted?sort=title..id, sort",
    "/paged?sort=a-b, sort",
    "/derived?sort=a-b, sort",
    "/by-hand?sortBy=nope, sortBy"
  })
  void clientsSortKeyIsNamed(String request, String parameter) {
    app.get(request)
        .is(400, "{/errors/0/parameter: " + parameter + ", /errors/0/code: TYPE_MISMATCH}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/own-key", "/own-key?sort=title", "/own-key?q=titl", "/own-path?sort=title"})
  void keyThatTheClientDidNotSendStaysAServerError(String request) {
    app.get(request).is(500, "{code: UNKNOWN_ERROR}");
  }
}
