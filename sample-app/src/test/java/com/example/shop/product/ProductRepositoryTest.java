package com.example.shop.product;

import static dev.errorstarter.test.ErrorAssertions.assertThatErrorThrownBy;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class ProductRepositoryTest {
  @Autowired ProductRepository products;

  @Test
  void takingMoreThanIsLeftSaysHowManyThereAre() {
    assertThatErrorThrownBy(() -> products.take("POT", 3))
        .hasCode("OUT_OF_STOCK")
        .hasStatus(409)
        .hasInfo("left", 2)
        .isNotTransient();
  }
}
