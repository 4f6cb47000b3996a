/** The JMH benchmarks. */
@NullMarked
package com.example.bench.micro;

import org.jspecify.annotations.NullMarked;
