package com.example.bench.app;

/** Makes the coded 404 in the way of one library. */
interface OrderErrors {

  RuntimeException notFound(long id);
}
