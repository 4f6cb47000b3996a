package dev.errorstarter.internal;

/** Deserializes the 1.0.0 form of {@link dev.errorstarter.internal.chain.Complaint}. */
final class Complaint extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private Object readResolve() {
    return new dev.errorstarter.internal.chain.Complaint(String.valueOf(getMessage()), getCause());
  }
}
