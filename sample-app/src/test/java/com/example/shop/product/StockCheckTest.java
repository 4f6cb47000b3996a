package com.example.shop.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@SpringBootTest(properties = "shop.first-stock-check=0")
@ExtendWith(OutputCaptureExtension.class)
class StockCheckTest {

  @Test
  void lowStockIsLoggedUnderTheJobsName(CapturedOutput output) {
    await()
        .untilAsserted(
            () ->
                assertThat(output)
                    .contains(
                        "StockCheck.findLowStock failed with 409 OUT_OF_STOCK errorId=",
                        "Only 2 of POT left"));
  }
}
