package com.example.shop.order;

import dev.errorstarter.CodedException;
import dev.errorstarter.openapi.ErrorCodes;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/orders")
class OrderController {
  record Payment(@NotBlank String card) {}

  private final OrderService orders;

  OrderController(OrderService orders) {
    this.orders = orders;
  }

  @GetMapping("/{id}")
  @ErrorCodes("ORDER_NOT_FOUND")
  Order get(@PathVariable long id) {
    return orders.get(id);
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @ErrorCodes({"PRODUCT_NOT_FOUND", "OUT_OF_STOCK", "ALREADY_EXISTS"})
  Order place(@Valid @RequestBody NewOrder order) {
    try {
      return orders.place(order);
    } catch (RuntimeException failure) {
      throw new CodedException("could not place the order", failure)
          .withInfo("reference", order.reference())
          .withPrivateInfo("email", order.email());
    }
  }

  @PostMapping("/{id}/payment")
  @ErrorCodes({"ORDER_NOT_FOUND", "CONFLICT", "CARD_DECLINED", "UPSTREAM_ERROR"})
  Order pay(@PathVariable long id, @Valid @RequestBody Payment payment) {
    return orders.pay(id, payment.card());
  }
}
