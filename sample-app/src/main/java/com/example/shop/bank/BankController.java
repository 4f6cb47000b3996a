package com.example.shop.bank;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorWithStatusCode;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Takes any card but {@code declined} and {@code busy}. */
@Hidden
@RestController
class BankController {
  private static final ErrorDefinition BANK_BUSY =
      ErrorDefinition.builder("BANK_BUSY").status(503).retryAfter(Duration.ofSeconds(1)).build();

  record Charge(@NotBlank String card, @Positive long amount) {}

  @PostMapping("/bank/charges")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void charge(@Valid @RequestBody Charge charge) {
    if (charge.card().equals("declined")) {
      throw new ErrorWithStatusCode(402, "The bank declined the card.")
          .withCode("CARD_DECLINED")
          .withInfo("reason", "insufficient funds");
    } else if (charge.card().equals("busy")) {
      throw BANK_BUSY.create();
    }
  }
}
