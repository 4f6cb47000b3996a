package com.example.gson;

import com.google.gson.annotations.SerializedName;
import dev.errorstarter.ErrorWithStatusCode;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Routes whose JSON names only Gson knows. */
@RestController
class Till {

  record Price(
      @SerializedName("currency_code") String currencyCode,
      @SerializedName("in_cents") @Min(1) int inCents) {}

  record Stock(int units, Short shelf, UUID id, int[] slots) {}

  @PostMapping("/stock")
  void stock(@RequestBody Stock stock) {}

  /** Gson cannot create an interface, whatever the client sends. */
  @PostMapping("/task")
  void task(@RequestBody Runnable task) {}

  @GetMapping("/price")
  Price price() {
    return new Price("EUR", 250);
  }

  @PostMapping("/price")
  Price change(@Valid @RequestBody Price price) {
    return price;
  }

  @GetMapping("/refused")
  void refused() {
    throw new ErrorWithStatusCode(409, "Too dear")
        .withCode("TOO_DEAR")
        .withInfo("price", price())
        .withInfo("apiKey", "k-1");
  }
}
