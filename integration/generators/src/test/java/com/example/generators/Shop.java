package com.example.generators;

import com.example.support.App;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.openapi.ErrorCodes;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Fails in the way that the SKU asks for. */
@RestController
class Shop {
  record Shelf(String aisle) {}

  private final ErrorRegistry errors;

  Shop(ErrorRegistry errors) {
    this.errors = errors;
  }

  static App start(boolean flat) {
    return new App(
        Shop.class,
        "errors.openapi.typed=true",
        "errors.response.flatten-info=" + flat,
        "errors.definitions.OUT_OF_STOCK.status=409",
        "errors.definitions.OUT_OF_STOCK.required-info=left:Integer",
        "errors.definitions.UNPAID.status=409",
        "errors.definitions.UNPAID.code=PAY-001",
        "errors.definitions.NO_SUCH_SKU.status=404",
        "errors.definitions.NO_SUCH_SKU.detail=No {sku}");
  }

  @GetMapping("/stock/{sku}")
  @ErrorCodes({"OUT_OF_STOCK", "UNPAID", "NO_SUCH_SKU"})
  Shelf take(@PathVariable String sku, @RequestParam short count) {
    throw switch (sku) {
      case "POT" -> errors.get("OUT_OF_STOCK", Map.of("left", 2)).withInfo("undeclared", true);
      case "TEA" -> errors.get("UNPAID");
      case "NEW" ->
          new ErrorWithStatusCode(409, "Recalled").withCode("ADDED_LATER").withInfo("batch", 7);
      case "BUG" -> new IllegalStateException();
      default -> errors.get("NO_SUCH_SKU", Map.of("sku", sku));
    };
  }
}
