package com.example.generators;

import com.example.support.App;
import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.openapi.ErrorCodes;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Fails in the way that the SKU asks for. */
@RestController
class Shop {
  record Shelf(String aisle) {}

  @ErrorInterface
  interface StockErrors {
    ErrorWithStatusCode outOfStock(int left, List<Shelf> shelves, LocalDate restocked);
  }

  @Bean
  static StockErrors stockErrors(ErrorRegistry errors) {
    return errors.implement(StockErrors.class);
  }

  private final StockErrors stock;
  private final ErrorRegistry errors;

  Shop(StockErrors stock, ErrorRegistry errors) {
    this.stock = stock;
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
      case "POT" ->
          stock
              .outOfStock(2, List.of(new Shelf("A")), LocalDate.of(2030, 1, 31))
              .withInfo("undeclared", true);
      case "TEA" -> errors.get("UNPAID");
      case "NEW" ->
          new ErrorWithStatusCode(409, "Recalled").withCode("ADDED_LATER").withInfo("batch", 7);
      case "BUG" -> new IllegalStateException();
      default -> errors.get("NO_SUCH_SKU", Map.of("sku", sku));
    };
  }
}
