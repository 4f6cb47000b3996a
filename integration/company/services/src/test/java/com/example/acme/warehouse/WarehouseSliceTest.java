package com.example.acme.warehouse;

import static dev.errorstarter.test.ErrorAssertions.assertThatProblem;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.acme.codes.AcmeErrors;
import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.catalog.ErrorCatalog;
import dev.errorstarter.test.TestErrors;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

/** The company's codes are in a test slice and in a test without a context. */
@WebMvcTest
class WarehouseSliceTest {

  @SpringBootApplication
  static class Application {}

  @ErrorInterface
  interface WarehouseErrors {
    ErrorWithStatusCode locked(LocalDate until);
  }

  @Test
  void sliceHasTheLibrary(@Autowired MockMvcTester mvc) {
    assertThatProblem(mvc.get().uri("/tenant")).hasCode("TENANT_SUSPENDED").hasInfo("iban", "***");
  }

  @Test
  void catalogWithoutAContextIsTheApps(@Autowired ErrorCatalog catalog) {
    TestErrors errors = TestErrors.load();

    assertThat(errors.catalog().toJson())
        .isEqualTo(catalog.toJson())
        .contains("TENANT_SUSPENDED", "until");
    assertThat(errors.implement(AcmeErrors.class).tenantSuspended("north"))
        .hasMessage("The tenant north is suspended");
  }
}
