package dev.errorstarter.internal.web.servlet;

import java.util.concurrent.Executor;

/** A bean that carries another library's thread state along in the {@link HandlerContext}. */
public interface ContextCarrier {

  /** Returns an executor that runs a task at once, with the state that this thread has now. */
  Executor capture();
}
