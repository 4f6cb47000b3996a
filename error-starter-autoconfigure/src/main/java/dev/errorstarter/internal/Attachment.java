package dev.errorstarter.internal;

/** Carries the facts of a throwable that is not ours, among its suppressed exceptions. */
public final class Attachment extends RuntimeException {

  private static final long serialVersionUID = 1L;

  final Facts facts = new Facts();

  Attachment() {
    super(null, null, false, false);
  }

  /** Names no values: anyone may print this. */
  @Override
  public String getMessage() {
    String code = facts.effectiveCode();
    return Safe.oneLine((code != null ? code + ", " : "") + "info keys " + facts.info().keySet());
  }
}
