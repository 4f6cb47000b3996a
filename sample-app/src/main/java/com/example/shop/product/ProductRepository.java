package com.example.shop.product;

import com.example.shop.ShopErrors;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps the products and their stock. */
@Repository
public class ProductRepository {
  private final JdbcClient jdbc;
  private final ShopErrors errors;

  ProductRepository(JdbcClient jdbc, ShopErrors errors) {
    this.jdbc = jdbc;
    this.errors = errors;
  }

  /** Takes items out of stock, and returns their product. */
  public Product take(String sku, int quantity) {
    int updated =
        jdbc.sql("update product set stock = stock - ? where sku = ? and stock >= ?")
            .params(quantity, sku, quantity)
            .update();
    Product product = get(sku);
    if (updated == 0) {
      throw errors.outOfStock(sku, product.stock());
    }
    return product;
  }

  Product get(String sku) {
    return jdbc.sql("select * from product where sku = ?")
        .param(sku)
        .query(Product.class)
        .optional()
        .orElseThrow(() -> errors.productNotFound(sku));
  }

  List<Product> all() {
    return jdbc.sql("select * from product order by sku").query(Product.class).list();
  }

  /** A repeated SKU throws DuplicateKeyException, which application.yml maps to ALREADY_EXISTS. */
  void add(Product product) {
    jdbc.sql("insert into product values (:sku, :name, :price, :stock)")
        .paramSource(product)
        .update();
  }
}
