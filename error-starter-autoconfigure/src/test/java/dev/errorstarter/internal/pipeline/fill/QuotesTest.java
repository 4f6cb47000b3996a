package dev.errorstarter.internal.pipeline.fill;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A withheld message goes where it is quoted, and no other text changes. */
class QuotesTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      e | the sheet needs an e in each row | the sheet needs an e in each row
      row | a row of the arrows | a row of the arrows
      4 | A PIN has 4 digits | A PIN has 4 digits
      e | Bad grade: e | Bad grade: #
      e | Bad grade [e] in row 3 | Bad grade [#] in row 3
      e | Wrapped: Bad: e; see above | Wrapped: Bad: #; see above
      hunter2 | Could not parse hunter2 as a grade | Could not parse # as a grade
      1234 | Order 912345 failed | Order 912345 failed
      For input string: "x1" | readFor input string: "x1"again | read#again
      """)
  void quoteIsReplaced(String withheld, String message, String expected) {
    Quotes quotes = new Quotes();
    quotes.add(withheld, "#");

    assertThat(quotes.replaceIn(message)).isEqualTo(expected);
  }

  @Test
  void replacementIsNotSearchedAgain() {
    Quotes quotes = new Quotes();
    "etsamquohygrbcd"
        .chars()
        .forEach(letter -> quotes.add(Character.toString(letter), "[e] [t] [s]"));

    assertThat(quotes.replaceIn("Bad: e")).isEqualTo("Bad: [e] [t] [s]");
  }
}
