/** The rules of the warehouse. */
@NullMarked
package com.example.acme.domain;

import org.jspecify.annotations.NullMarked;
