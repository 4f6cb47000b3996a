/** Starts apps on loopback, calls them, and reads their answers and logs. */
@NullMarked
package com.example.support;

import org.jspecify.annotations.NullMarked;
