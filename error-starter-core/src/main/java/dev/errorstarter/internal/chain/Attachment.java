package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.SafeText;

/** Carries the facts of a throwable that is not ours, among its suppressed exceptions. */
public final class Attachment extends RuntimeException {

  private static final long serialVersionUID = 1L;

  final Facts facts;

  public Attachment(Facts facts) {
    super(null, null, false, false);
    this.facts = facts;
  }

  /** Lists keys but no values, since any logger may print this message unmasked. */
  @Override
  public String getMessage() {
    String code = facts.effectiveCode();
    return SafeText.oneLine(
        (code != null ? code + ", " : "") + "info keys " + facts.info().keySet());
  }
}
