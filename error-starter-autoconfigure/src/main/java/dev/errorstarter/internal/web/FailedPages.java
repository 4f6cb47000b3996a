package dev.errorstarter.internal.web;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs that an error page of the app's has failed. */
public final class FailedPages {

  private static final Logger LOG = LoggerFactory.getLogger(FailedPages.class);

  private FailedPages() {}

  /** Never throws: the client must get its problem, even if the log has failed as well. */
  @SuppressWarnings("SystemOut") // Nothing else is left when the log fails.
  public static void log(Throwable failure) {
    String line = "The app's error page failed, so the problem is sent in its place";
    try {
      LOG.error(line, failure);
    } catch (Throwable logFailed) {
      System.err.println(line + ": " + failure.getClass().getName());
    }
  }
}
