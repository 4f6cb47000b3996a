package com.example.acme.domain;

import dev.errorstarter.ErrorDefinition;
import java.util.Map;

/** What is left of one product. */
public record Stock(int left) {

  /** Its status comes from the company's INVALID_STATE. */
  public static final ErrorDefinition OUT_OF_STOCK =
      ErrorDefinition.builder("OUT_OF_STOCK")
          .parent("INVALID_STATE")
          .detail("Only {left} left")
          .build();

  /** Returns what is left afterwards. */
  public Stock take(int count) {
    if (count > left) {
      throw OUT_OF_STOCK.create(Map.of("left", left));
    }
    return new Stock(left - count);
  }
}
