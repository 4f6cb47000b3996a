package dev.errorstarter;

/** Changes how {@link Errors} prints stack traces. */
public enum StackOption {

  /** Folds each run of JDK, reflection and framework frames into one line. */
  FOLD_FRAMES,

  /** Makes {@link Errors#render} print the stack of every link, not only the root's. */
  ALL_STACKS
}
