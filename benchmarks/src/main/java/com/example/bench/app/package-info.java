/** The apps that are measured over HTTP. */
@NullMarked
package com.example.bench.app;

import org.jspecify.annotations.NullMarked;
