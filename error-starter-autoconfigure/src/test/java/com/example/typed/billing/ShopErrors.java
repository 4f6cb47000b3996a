package com.example.typed.billing;

import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorWithStatusCode;

/** Has the simple name of another package's interface, and is not public. */
@ErrorInterface
interface ShopErrors {
  ErrorWithStatusCode paymentRequired(String invoice);
}
