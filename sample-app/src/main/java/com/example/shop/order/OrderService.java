package com.example.shop.order;

import com.example.shop.ShopErrors;
import com.example.shop.payment.Payments;
import com.example.shop.product.ProductRepository;
import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Violation;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Places orders and takes their payment. A failure rolls the whole step back. */
@Service
@Transactional
class OrderService {
  private final OrderRepository orders;
  private final ProductRepository products;
  private final Payments payments;
  private final ShopErrors errors;

  OrderService(
      OrderRepository orders, ProductRepository products, Payments payments, ShopErrors errors) {
    this.orders = orders;
    this.products = products;
    this.payments = payments;
    this.errors = errors;
  }

  Order get(long id) {
    return orders.get(id);
  }

  Order place(NewOrder order) {
    if (order.email().endsWith(".invalid")) {
      throw errors
          .validationFailed()
          .withViolation(Violation.ofPointer("#/email", "UNDELIVERABLE", "cannot receive mail"));
    }
    long total = 0;
    for (int index = 0; index < order.lines().size(); index++) {
      NewOrder.Line line = order.lines().get(index);
      try {
        total += (long) products.take(line.sku(), line.quantity()).price() * line.quantity();
      } catch (CodedException failure) {
        // This adds context only: the repository's error still decides the response.
        throw new CodedException("could not reserve a line", failure).withInfo("line", index);
      }
    }
    return orders.add(order, total);
  }

  Order pay(long id, String card) {
    Order order = orders.get(id);
    if (!orders.markPaid(id)) {
      throw new ErrorWithStatusCode(409, "This order is paid already.").withInfo("orderId", id);
    }
    payments.charge(card, order.total());
    return orders.get(id);
  }
}
