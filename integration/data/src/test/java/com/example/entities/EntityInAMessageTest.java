package com.example.entities;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorWithStatusCode;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An entity in a message shows its own text, none of its fields, and runs no query. */
class EntityInAMessageTest {
  private static App app;
  private static Statistics statistics;

  @Entity(name = "Shelf")
  static class Shelf {
    @Id private Long id = 1L;
    private String apiToken = "SECRET token";
    private String staffNote = "SECRET note";

    @OneToMany(mappedBy = "shelf")
    private List<Box> boxes = new ArrayList<>();

    @Override
    public String toString() {
      return "shelf " + id;
    }
  }

  @Entity(name = "Box")
  static class Box {
    @Id private Long id = 1L;
    private String buyingPrice = "SECRET price";

    @ManyToOne(fetch = FetchType.LAZY)
    private Shelf shelf;

    @Override
    public String toString() {
      return "box " + id;
    }
  }

  @Entity(name = "Sticker")
  static class Sticker {
    @Id private Long id = 1L;
    private String printer = "SECRET printer";

    @ManyToOne(fetch = FetchType.LAZY)
    private Box box;

    public Long getId() {
      return id;
    }

    public Box getBox() {
      return box;
    }
  }

  @RestController
  @AutoConfigurationPackage
  static class Store {
    private final EntityManager entities;

    Store(EntityManager entities) {
      this.entities = entities;
    }

    @GetMapping("/box")
    void box() {
      throw new ErrorWithStatusCode(500, "%s is sealed")
          .withArguments(entities.find(Box.class, 1L));
    }

    @GetMapping("/shelf")
    void shelf() {
      throw new ErrorWithStatusCode(500, "%s is full")
          .withArguments(entities.find(Shelf.class, 1L));
    }

    @GetMapping("/proxy")
    void proxy() {
      throw new ErrorWithStatusCode(500, "%s is full")
          .withArguments(entities.getReference(Shelf.class, 1L));
    }

    @GetMapping("/sticker")
    String sticker() {
      return ErrorDefinition.builder("TORN")
          .detail("{sticker} is torn")
          .build()
          .create(Map.of("sticker", entities.find(Sticker.class, 1L)))
          .getMessage();
    }
  }

  @BeforeAll
  static void start() {
    app =
        new App(
            Store.class,
            "spring.main.web-application-type=servlet",
            "spring.jpa.properties.hibernate.generate_statistics=true");
    EntityManagerFactory factory = app.bean(EntityManagerFactory.class);
    factory.runInTransaction(
        entities -> {
          Sticker sticker = new Sticker();
          sticker.box = new Box();
          sticker.box.shelf = new Shelf();
          List.of(sticker.box.shelf, sticker.box, sticker).forEach(entities::persist);
        });
    statistics = factory.unwrap(SessionFactory.class).getStatistics();
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @BeforeEach
  void forgetEarlierQueries() {
    statistics.clear();
  }

  @Test
  void lazyRelationIsNotLoaded() {
    app.get("/box").is(500, "detail: box 1 is sealed");
    assertThat(statistics.getPrepareStatementCount()).isEqualTo(1);
  }

  @Test
  void secretFieldAndLazyCollectionChangeNothing() {
    app.get("/shelf").is(500, "detail: shelf 1 is full");
    assertThat(statistics.getPrepareStatementCount()).isEqualTo(1);
  }

  @Test
  void proxyHasTheTextOfItsEntity() {
    app.get("/proxy").is(500, "detail: shelf 1 is full");
    assertThat(statistics.getPrepareStatementCount()).isEqualTo(1);
  }

  @Test
  void messageOfAnEntityWithoutTextHasItsGettersButNoLazyRelation() {
    assertThat(app.get("/sticker").body()).isEqualTo("{box=…, id=1} is torn");
    assertThat(statistics.getPrepareStatementCount()).isEqualTo(1);
  }
}
