package com.example.shop.product;

import dev.errorstarter.openapi.ErrorCodes;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/products")
class ProductController {
  private final ProductRepository products;

  ProductController(ProductRepository products) {
    this.products = products;
  }

  @GetMapping
  List<Product> all() {
    return products.all();
  }

  @GetMapping("/{sku}")
  @ErrorCodes("PRODUCT_NOT_FOUND")
  Product get(@PathVariable String sku) {
    return products.get(sku);
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @ErrorCodes({"ALREADY_EXISTS", "UNAUTHORIZED", "FORBIDDEN"})
  Product add(@Valid @RequestBody Product product) {
    products.add(product);
    return product;
  }
}
