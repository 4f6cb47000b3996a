package com.example.shop;

import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorWithStatusCode;

/** The errors that the shop throws. The start checks each method against its definition. */
@ErrorInterface
public interface ShopErrors {

  ErrorWithStatusCode orderNotFound(long orderId);

  ErrorWithStatusCode productNotFound(String sku);

  ErrorWithStatusCode outOfStock(String sku, int left);

  ErrorWithStatusCode validationFailed();
}
