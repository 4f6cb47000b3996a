package dev.errorstarter.problem.internal;

import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;

/** What a {@link Recognizer} makes of a link. What is left unset comes from the definition. */
public final class Verdict {

  /** How the pipeline treats the link. */
  public enum Role {
    PLAIN,
    /** A framework's wrapper around a failure to read the request: a known cause beats it. */
    WRAPPER,
    /** Spring Security chooses between 401, 403 and a login redirect, so this must reach it. */
    SECURITY,
    /** Nobody is there to read a response. */
    CLIENT_LEFT
  }

  public final @Nullable String code;

  /** The status, or 0 for the definition's. */
  public final int status;

  public Role role = Role.PLAIN;

  /** A framework's words, which a configured or translated detail replaces. */
  public @Nullable String defaultDetail;

  /** Values for the placeholders of such a detail. They are not sent as info. */
  public Map<String, Object> values = Map.of();

  /** The app's own words, which nothing replaces. */
  public @Nullable String detail;

  public @Nullable String title;
  public @Nullable URI type;
  public @Nullable URI instance;

  public HttpHeaders headers = HttpHeaders.EMPTY;
  public Map<String, @Nullable Object> extensions = Collections.emptyMap();

  /** A subclass of ProblemDetail, whose own properties are extensions too. */
  public @Nullable ProblemDetail body;

  public List<Violation> violations = List.of();

  /** There are more violations than these. */
  public boolean truncated;

  /** Failures that a wrapper holds beside its cause, such as those of converters. */
  public List<Throwable> wrapped = List.of();

  /** What went wrong while the violations were worded. */
  public @Nullable Throwable fault;

  public Verdict(@Nullable String code, int status) {
    this.code = code;
    this.status = status;
  }

  public static Verdict of(int status, Role role) {
    Verdict verdict = new Verdict(null, status);
    verdict.role = role;
    return verdict;
  }
}
