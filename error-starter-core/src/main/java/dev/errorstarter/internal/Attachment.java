package dev.errorstarter.internal;

/** Deserializes the 1.0.0 form of {@link dev.errorstarter.internal.chain.Attachment}. */
@SuppressWarnings("NullAway.Init") // only a stream sets the field
final class Attachment extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private dev.errorstarter.internal.chain.Facts facts;

  private Object readResolve() {
    return new dev.errorstarter.internal.chain.Attachment(facts);
  }
}
