package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MySQL's messages, for which the integration tests have no server, and the rules for a name. */
class ConstraintNamesTest {

  private final ErrorRegistry errors =
      ErrorRegistry.standard()
          .register(
              ErrorDefinition.builder("TAKEN").status(409).constraints("shop.UK_Email").build(),
              ErrorDefinition.builder("CHILD").parent("TAKEN").build());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      1062 | Duplicate entry 'a' for key 'member.uk_email' | true
      1062 | Duplicate entry 'a' for key 'uk_email' for key 'member.uk_nick' | false
      3819 | Check constraint 'uk_email' is violated. | true
      1048 | Duplicate entry 'a' for key 'uk_email' | false
      1062 | Doppelter Eintrag 'a' für Schlüssel 'uk_email' | false
      """)
  void nameIsReadOnlyFromItsPlaceInTheMessage(int code, String message, boolean matches) {
    assertThat(errors.matches(new SQLException(message, "23000", code), "TAKEN"))
        .isEqualTo(matches);
  }

  @Test
  void constraintBelongsToOneCodeAndIsNotInherited() {
    assertThat(errors.find("CHILD").orElseThrow().getConstraints()).isEmpty();
    assertThatThrownBy(
            () -> errors.register(ErrorDefinition.builder("OTHER").constraints("uk_email").build()))
        .hasMessageContaining("constraint uk_email is already used by TAKEN");
  }
}
