/** Starts the measurements and prints their figures. */
@NullMarked
package com.example.bench;

import org.jspecify.annotations.NullMarked;
