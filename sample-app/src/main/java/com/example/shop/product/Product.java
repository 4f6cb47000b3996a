package com.example.shop.product;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;

/** A product, with its price in cents and the number in stock. */
public record Product(
    @NotBlank @Size(max = 20) String sku,
    @NotBlank @Size(max = 100) String name,
    @Positive int price,
    @PositiveOrZero int stock) {}
