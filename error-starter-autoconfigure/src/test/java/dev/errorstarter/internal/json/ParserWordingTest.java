package dev.errorstarter.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.gson.Gson;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/**
 * Some failures are told apart only by their messages. These tests fail if a library rewords one.
 */
class ParserWordingTest {
  record Stock(int units, short shelf, UUID id, Map<Integer, String> names, int[] slots) {}

  record Label(
      @JsonProperty(required = true) String text, Map<Integer, String> names, int[] slots) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' ' | malformed
          {"text":""} {} | malformed
          {} | MISSING [text]
          {"text":"","slots":[null]} | MISSING [slots, 0]
          {"text":"","names":{"x":""}} | WRONG_KEY [names, x]
          """)
  void jackson(String body, String expected) {
    Throwable three = catchThrowable(() -> JsonMapper.shared().readValue(body, Label.class));
    assertThat(describe(Jackson3Library.withDefaults(), three)).startsWith(expected);
    Throwable two =
        catchThrowable(
            () ->
                new com.fasterxml.jackson.databind.ObjectMapper()
                    .enable(
                        com.fasterxml.jackson.databind.DeserializationFeature
                            .FAIL_ON_TRAILING_TOKENS,
                        com.fasterxml.jackson.databind.DeserializationFeature
                            .FAIL_ON_NULL_FOR_PRIMITIVES)
                    .readValue(body, Label.class));
    assertThat(describe(Jackson2Library.withDefaults(), two)).startsWith(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"units": | malformed at line 1
          {"slots":[1,{}]} | WRONG_TYPE [slots, 1] Integer
          {"shelf":70000} | WRONG_TYPE [shelf] Short
          {"units":null} | MISSING [units]
          {"id":"x"} | WRONG_TYPE [id] UUID
          {"id":"x at path $.units"} | WRONG_TYPE [id] UUID
          {"units":"x at path $.id"} | WRONG_TYPE []
          """)
  void gson(String body, String expected) {
    Throwable failure = catchThrowable(() -> new Gson().fromJson(body, Stock.class));
    assertThat(describe(GsonLibrary.withDefaults(), failure)).startsWith(expected);
  }

  private static String describe(JsonLibrary library, Throwable failure) {
    ReadFailure explained = library.explain(failure, null);
    return explained instanceof ReadFailure.BadValue bad
        ? bad.reason()
            + " "
            + bad.path()
            + " "
            + (bad.type() != null ? bad.type().getSimpleName() : "")
        : "malformed at line " + ((ReadFailure.Malformed) explained).line();
  }
}
