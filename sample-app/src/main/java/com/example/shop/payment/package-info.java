/** The client for the payment provider. */
@NullMarked
package com.example.shop.payment;

import org.jspecify.annotations.NullMarked;
