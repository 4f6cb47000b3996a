package com.example.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import com.example.support.Reply;
import graphql.GraphQLError;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.execution.DataFetcherExceptionResolver;
import org.springframework.graphql.execution.SubscriptionExceptionResolver;
import reactor.core.publisher.Mono;

@ParameterizedClass
@ValueSource(strings = {"servlet", "reactive"})
class GraphQlErrorsTest {

  private static final String LOG = "dev.errorstarter.requests";
  private static App app;

  @Parameter String stack;

  static class SlowResolver {
    final AtomicInteger answers = new AtomicInteger();

    @Bean
    DataFetcherExceptionResolver slow() {
      return (error, field) -> answerIf(error instanceof UnsupportedOperationException);
    }

    @Bean
    SubscriptionExceptionResolver slowForSubscriptions() {
      return error -> answerIf(error instanceof UnsupportedOperationException);
    }

    @Bean
    GraphQlSourceBuilderCustomizer addedToTheBuilder() {
      return builder ->
          builder.exceptionResolvers(
              List.of((error, field) -> answerIf(error instanceof NoSuchElementException)));
    }

    private Mono<List<GraphQLError>> answerIf(boolean known) {
      if (!known) {
        return Mono.empty();
      }
      answers.incrementAndGet();
      return Mono.delay(Duration.ofMillis(20))
          .thenReturn(List.of(GraphQLError.newError().message("mine").build()));
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(String stack) {
    app = new App(Orders.class, SlowResolver.class, "spring.main.web-application-type=" + stack);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @BeforeEach
  void forgetTheLog() {
    app.logs().clear();
  }

  private static Reply ask(String query, String... headers) {
    Reply reply =
        app.post("/graphql", "{\"query\":\"" + query.replace("'", "\\\"") + "\"}", headers);
    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.body()).doesNotContain("SECRET");
    return reply;
  }

  @Test
  void codedErrorKeepsItsCodeInTheClientsLanguage() {
    ask("{fine fail(what: 'coded')}", "Accept-Language: fr")
        .has(
            """
        {data/fine: fine, errors/0/message: Pas de commande 7, errors/0/path: [fail],
         errors/0/extensions: {classification: NOT_FOUND, code: ORDER_NOT_FOUND, info: {id: 7, token: '***'}}}
        """);

    assertThat(app.logs().of(LOG))
        .singleElement()
        .asString()
        .startsWith("DEBUG Query.fail in /graphql failed with 404");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bug", "service"})
  void bugIsOneEntryThatItsIdLeadsTo(String what) {
    Reply reply =
        ask("{fail(what: '" + what + "')}")
            .has(
                "{errors/0/extensions/classification: INTERNAL_ERROR, errors/0/extensions/code: UNKNOWN_ERROR}");

    assertThat(app.logs().warnings())
        .singleElement()
        .asString()
        .contains((String) reply.json("errors/0/extensions/errorId"), "Orders.fail");
  }

  @Test
  void refusedArgumentsAreViolations() {
    ask("{stock(count: 0, line: {sku: ''})}")
        .has(
            """
        {errors/0/extensions/classification: BAD_REQUEST, errors/0/extensions/errors: [
          {parameter: count, code: MIN, detail: must be greater than or equal to 1, info: {value: 1}},
          {parameter: line.sku, code: NOT_BLANK, detail: must not be blank}]}
        """);
    ask("{order(id: 'SECRET')}")
        .has(
            "{errors/0/extensions/classification: BAD_REQUEST, errors/0/extensions/errors/0/code: INVALID}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    move(note: 'SECRET', to: 'SECRET')                     | to
    move(spans: [{from: 1, to: 2}, {shelf: 'SECRET'}])     | spans[1].shelf
    move(spans: [{from: 2, to: 1}], line: {sku: 'a'})      | spans[0]
    move(spans: [{from: 1, to: 2}, {from: 2, to: 1}])      | spans
    check(line: {sku: ''})                                 | sku
    """)
  void refusedArgumentIsNamed(String field, String name) {
    Reply reply = ask("{" + field + "}").has("{errors/0/extensions/code: VALIDATION_FAILED}");

    assertThat(reply.json("errors/0/extensions/errors/0/parameter")).isEqualTo(name);
  }

  @Test
  void constructorThatFailsInTheAppsOwnCodeIsABug() {
    ask("{move(spans: [{from: 1, to: 2}])}").has("{errors/0/extensions/code: UNKNOWN_ERROR}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"handled", "resolved", "added"})
  void appsResolverWinsHoweverSlow(String what) {
    ask("{fail(what: '" + what + "')}").has("{errors/0/message: mine}");

    assertThat(app.logs().of(LOG)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{fail(what: 'resolved')} | application/json",
        "subscription {broken} | text/event-stream"
      })
  void asynchronousResolverRunsOnce(String query, String accept) {
    AtomicInteger answers = app.bean(SlowResolver.class).answers;
    answers.set(0);

    assertThat(ask(query, "Accept: " + accept).body()).contains("mine");
    assertThat(answers).hasValue(1);
  }

  @Test
  void subscriptionEndsWithTheCodedError() {
    assertThat(
            ask("subscription {orders}", "Accept: text/event-stream", "Accept-Language: fr").body())
        .contains("first", "Pas de commande 7", "ORDER_NOT_FOUND");
    assertThat(app.logs().of(LOG)).hasSize(1);
  }
}
