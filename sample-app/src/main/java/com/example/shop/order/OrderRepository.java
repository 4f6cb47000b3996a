package com.example.shop.order;

import static java.util.Objects.requireNonNull;

import com.example.shop.ShopErrors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;

/** Keeps the orders. */
@Repository
class OrderRepository {
  private final JdbcClient jdbc;
  private final ShopErrors errors;

  OrderRepository(JdbcClient jdbc, ShopErrors errors) {
    this.jdbc = jdbc;
    this.errors = errors;
  }

  Order get(long id) {
    return jdbc.sql("select * from orders where id = ?")
        .param(id)
        .query(Order.class)
        .optional()
        .orElseThrow(() -> errors.orderNotFound(id));
  }

  Order add(NewOrder order, long total) {
    KeyHolder key = new GeneratedKeyHolder();
    jdbc.sql("insert into orders (reference, email, total) values (?, ?, ?)")
        .params(order.reference(), order.email(), total)
        .update(key, "id");
    return get(requireNonNull(key.getKey()).longValue());
  }

  /** Returns false if the order is paid already. */
  boolean markPaid(long id) {
    return jdbc.sql("update orders set paid = true where id = ? and not paid").param(id).update()
        == 1;
  }
}
