package com.example.shop.order;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;

/**
 * What a customer orders. The reference is the customer's own, and keeps an order from being placed
 * twice.
 */
record NewOrder(
    @NotBlank @Size(max = 40) String reference,
    @NotBlank @Email @Size(max = 200) String email,
    @NotEmpty List<@NotNull @Valid Line> lines) {
  record Line(@NotBlank String sku, @Positive int quantity) {}
}
