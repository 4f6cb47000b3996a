package com.example.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.graphql.test.autoconfigure.GraphQlTest;
import org.springframework.context.annotation.Import;
import org.springframework.graphql.test.tester.GraphQlTester;

@GraphQlTest
class SliceTest {

  @SpringBootConfiguration
  @Import(Orders.class)
  static class Application {}

  @Test
  void sliceHasTheRegistryAndTheResolver(@Autowired GraphQlTester tester) {
    tester
        .document("{fail(what: \"coded\")}")
        .execute()
        .errors()
        .satisfy(errors -> assertThat(errors).extracting("message").containsExactly("No order 7"));
  }
}
