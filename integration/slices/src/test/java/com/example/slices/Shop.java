package com.example.slices;

import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorWithStatusCode;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** An app with one code in a file, and one in a bean that slices leave out. */
@SpringBootApplication
class Shop {

  @ErrorInterface
  interface OrderErrors {
    ErrorWithStatusCode orderNotFound(long orderId);
  }

  @ErrorInterface
  interface BankErrors {
    ErrorWithStatusCode bankBusy();
  }
}
