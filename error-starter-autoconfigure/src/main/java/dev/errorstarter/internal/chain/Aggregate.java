package dev.errorstarter.internal.chain;

import java.util.List;

/** An error that is made of others. */
public interface Aggregate {
  List<Throwable> getErrors();
}
