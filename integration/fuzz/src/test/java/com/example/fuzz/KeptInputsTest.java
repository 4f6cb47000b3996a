package com.example.fuzz;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The inputs that fuzzing starts from, with each one that it has found a fault with. */
class KeptInputsTest {
  static List<String> of(Target target) {
    return switch (target) {
      case TEMPLATE -> List.of("Order {id} {{x}} {password} 5%", "{id,number,0.00} {id,nmuber}");
      case VALUE_FORMAT ->
          List.of(
              "number,#,##0.00",
              "number,compact_long",
              "date,yyyy-MM-dd'T'",
              "dtf_datetime,full",
              "choice,0#none|1#{password}|1<{value,number} more");
      case REMOTE_BODY ->
          List.of(
              """
          {"type":"https://a/b","title":"T","status":409,"detail":"d","instance":"/i","code":"TAKEN","errno":1,"info":{"a":[1.5e3,null]},"transient":true,
           "errors":[{"pointer":"#/a","code":"X","detail":"x"},{"status":404,"code":"GONE"}]}""",
              "{\"errors\":{\"Lines[0].Sku\":[\"x\"]},\"violations\":[{\"field\":\"a\",\"message\":\"m\"}],\"timestamp\":1,\"error\":\"e\"}");
      case ACCEPT ->
          List.of(
              "text/html, application/xml;q=0.9, application/problem+json;charset=utf-8, */*;q=0.1");
      case ACCEPT_LANGUAGE -> List.of("de-CH, fr;q=0.8, zh-Hant-TW;q=0.5, *;q=0", "-");
      case PATH -> List.of("//a/b%2F%zz;jsessionid=1/c:d é", "a:b");
      case POINTER -> List.of("#/lines/0/a~1b c");
      case PROPERTY_NAME ->
          List.of(
              "SOLD_OUT.status=404",
              "[a.b].info.tags[0]=x\n[a.b].parent=gone\nB.retry-after=3s",
              "A_B_REQUIRED_INFO_0=id:Long");
      case LOG_TEXT ->
          List.of(
              "jdbc:x://u:p@h?password='a'&b=1 \"token\": \"c\" Authorization: Bearer a.b Basic YQ==",
              "[Cookie:\"a\", \"b\"] {token=a b, secret=[c]}\nX-Api-Key: d\nu[password]=e\\");
    };
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void keptInputsBreakNoRule(Target target) {
    of(target)
        .forEach(input -> assertThatNoException().as(input).isThrownBy(() -> target.check(input)));
  }
}
