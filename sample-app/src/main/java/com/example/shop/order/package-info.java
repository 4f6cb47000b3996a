/** Placing orders and paying for them. */
@NullMarked
package com.example.shop.order;

import org.jspecify.annotations.NullMarked;
