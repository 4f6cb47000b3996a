package com.example.shop.product;

import com.example.shop.ShopErrors;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Looks for a product that is running out. The starter logs and counts what a job throws. */
@Component
class StockCheck {

  private static final int LOW = 3;

  private final ProductRepository products;
  private final ShopErrors errors;

  StockCheck(ProductRepository products, ShopErrors errors) {
    this.products = products;
    this.errors = errors;
  }

  @Scheduled(initialDelayString = "${shop.first-stock-check:1m}", fixedDelayString = "1h")
  void findLowStock() {
    for (Product product : products.all()) {
      if (product.stock() < LOW) {
        throw errors.outOfStock(product.sku(), product.stock());
      }
    }
  }
}
