/** Plays the payment provider, so that the sample runs by itself. */
@NullMarked
package com.example.shop.bank;

import org.jspecify.annotations.NullMarked;
