package dev.errorstarter.internal.json;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class NoLibraryTest {

  record Courier(String name, @JsonIgnore String phone) {}

  @Test
  void recordThatAnAnnotationMayHideAFieldOfIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new NoLibrary().write(new Courier("Kim", "555"), OutputStream.nullOutputStream()))
        .withMessageEndingWith("Courier can be sent as info only with Jackson or Gson.");
  }
}
