package dev.errorstarter.internal.chain;

/** What an error's cause means for the response. */
public enum CauseRole {
  /** It adds its info, and decides if the error itself does not. */
  SHOWN,
  /** It is for logs only, with all that lies beneath it. */
  HIDDEN,
  /** It decides in place of the error, even if that has a code. */
  DECIDES
}
