package com.example.typed.shop;

import dev.errorstarter.ErrorInterface;
import dev.errorstarter.ErrorWithStatusCode;
import java.util.List;

/** The interfaces of an app whose definitions are in {@code typed.yml}. */
@ErrorInterface
public interface ShopErrors {

  ErrorWithStatusCode orderNotFound(long orderId);

  /** Is not a bean itself. */
  interface Batches<T> {
    ErrorWithStatusCode outOfStock(
        List<T> skus, int left, Object note, @ErrorInterface.Private String shelf, Throwable cause);
  }

  /** A child. */
  @ErrorInterface
  interface Stock extends ShopErrors, Batches<String> {
    ErrorWithStatusCode outOfStock(long left, String note);
  }

  /** A grandchild. */
  @ErrorInterface
  interface Outlet extends Stock {}
}
