package com.example.shop.order;

/** An order, with its total in cents. */
record Order(long id, String reference, String email, long total, boolean paid) {}
