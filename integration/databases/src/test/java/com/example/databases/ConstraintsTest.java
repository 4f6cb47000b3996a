package com.example.databases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.example.support.App;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.problem.Problems;
import io.r2dbc.spi.ConnectionFactories;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.r2dbc.core.DatabaseClient;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.server.ResponseStatusException;

/** A violated constraint gets its code from each driver, however the statement was made. */
class ConstraintsTest {

  private static final String INSERT = "insert into person values (3, ?, ?, ?, ?, ?)";

  private static final Map<Person, String> CODES =
      Map.of(
          new Person("SECRET", "a", "a", 20, 1), "EMAIL_TAKEN",
          new Person("a", "x' for key 'uk_person_email", "a", 20, 1), "NICK_TAKEN",
          new Person("a", "\"UK_PERSON_EMAIL: \" ON ", "a", 20, 1), "NICK_TAKEN",
          new Person("a", "a", "b1", 20, 1), "DUPLICATE",
          new Person("a", "a", "a", 12, 1), "TOO_YOUNG",
          new Person("a", "a", "a", 20, 9), "CLUB_RULE",
          new Person(null, "uk_person_email", "a", 20, 1), "UNKNOWN_ERROR");

  @AutoConfigurationPackage
  static class Entities {}

  /** A server's port is in the named variable. The last row is MySQL's driver on MariaDB. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      | h2:mem:shop;DB_CLOSE_DELAY=-1 | h2:mem://sa@/shop | sa | H2Dialect
      POSTGRES_PORT | postgresql://127.0.0.1:%s/postgres | postgresql://shop@127.0.0.1:%s/postgres | shop | PostgreSQLDialect
      MARIADB_PORT | mariadb://127.0.0.1:%s/shop?createDatabaseIfNotExist=true | mariadb://root@127.0.0.1:%s/shop | root | MariaDBDialect
      MARIADB_PORT | mysql://127.0.0.1:%s/shop | | root | MariaDBDialect
      """)
  void constraintGetsItsCode(
      String variable, String jdbc, String r2dbc, String user, String dialect) {
    String port = variable != null ? System.getenv(variable) : "";
    assumeTrue(port != null, "needs the servers of .ci/with-databases");
    try (App app =
        new App(
            Entities.class,
            "spring.datasource.url=jdbc:" + jdbc.formatted(port),
            "spring.datasource.username=" + user,
            "spring.jpa.database-platform=org.hibernate.dialect." + dialect)) {
      TransactionTemplate transaction = app.bean(TransactionTemplate.class);
      JdbcClient client = app.bean(JdbcClient.class);

      // Hibernate sends the statement only when the transaction commits.
      assertCodes(
          app,
          person ->
              transaction.executeWithoutResult(
                  status -> app.bean(EntityManager.class).merge(person)));
      assertCodes(app, person -> client.sql(INSERT).params(person.values()).update());
      assertCodes(
          app,
          person ->
              app.bean(JdbcTemplate.class)
                  .batchUpdate(
                      INSERT, List.of(person.values().toArray(), person.values().toArray())));
      if (r2dbc != null) {
        DatabaseClient reactive =
            DatabaseClient.create(ConnectionFactories.get("r2dbc:" + r2dbc.formatted(port)));
        assertCodes(app, person -> insert(person, reactive));
      }

      Throwable inUse = catchThrowable(() -> client.sql("delete from club").update());
      assertCode(app, inUse, "CLUB_RULE");
      assertThat(
              app.bean(Problems.class)
                  .report(new ResponseStatusException(HttpStatus.GONE, null, inUse))
                  .getStatus())
          .isEqualTo(410);
      if (jdbc.startsWith("postgresql")) {
        // The app goes on in a transaction that a violation has aborted, which is its own bug.
        Runnable goesOn =
            () -> {
              assertThat(catchThrowable(() -> client.sql("delete from club").update())).isNotNull();
              client.sql("update club set id = id").update();
            };
        assertCode(
            app,
            catchThrowable(() -> transaction.executeWithoutResult(status -> goesOn.run())),
            "UNKNOWN_ERROR");
        client
            .sql("alter table person alter constraint fk_person_club initially deferred")
            .update();
        assertCode(
            app,
            catchThrowable(
                () ->
                    transaction.executeWithoutResult(
                        status -> client.sql("delete from club").update())),
            "CLUB_RULE");
      }
    }
  }

  private static void insert(Person person, DatabaseClient client) {
    DatabaseClient.GenericExecuteSpec insert =
        client
            .sql("insert into person values (3, :email, :nick, :badge, :age, :club)")
            .bindValues(
                Map.of(
                    "nick",
                    person.nick,
                    "badge",
                    person.badge,
                    "age",
                    person.age,
                    "club",
                    person.club));
    (person.email != null
            ? insert.bind("email", person.email)
            : insert.bindNull("email", String.class))
        .then()
        .block();
  }

  private static void assertCodes(App app, Consumer<Person> insert) {
    CODES.forEach(
        (person, code) -> assertCode(app, catchThrowable(() -> insert.accept(person)), code));
  }

  private static void assertCode(App app, Throwable error, String code) {
    ProblemDetail problem = app.bean(Problems.class).report(error);

    assertThat(problem.getProperties()).as("%s", error).containsEntry("code", code);
    assertThat(problem.toString()).doesNotContainPattern("(?i)secret|person|insert");
    assertThat(app.bean(ErrorRegistry.class).matches(error, code))
        .isEqualTo(problem.getStatus() < 500);
  }
}
