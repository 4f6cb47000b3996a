package dev.errorstarter.observe.internal;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.Safe;
import dev.errorstarter.problem.internal.Allowance;
import dev.errorstarter.problem.internal.Failure;
import dev.errorstarter.problem.internal.Members;
import dev.errorstarter.problem.internal.ProblemSettings;
import dev.errorstarter.problem.internal.Reporter;
import dev.errorstarter.problem.internal.ValueMapper;
import dev.errorstarter.problem.internal.Verdict;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;
import org.springframework.core.Ordered;
import org.springframework.http.ProblemDetail;

/** Writes one bounded log entry for each failed request. */
public final class LogReporter implements Reporter, Ordered {

  public static final String NAME = "dev.errorstarter.requests";

  private static final Logger LOG = LoggerFactory.getLogger(NAME);
  private static final Logger FAULTS = LoggerFactory.getLogger(NAME + ".faults");
  private static final int INFO_BYTES = 8 * 1024;
  private static final int MESSAGE_LENGTH = 1000;

  private final ProblemSettings settings;
  private final ValueMapper values;
  private final Levels levels;
  private final StackThrottle throttle;

  /**
   * The levels of the two status classes; null for the default.
   *
   * @param clientErrors for an expected 4xx
   * @param serverErrors for a 5xx
   */
  public record Levels(
      System.Logger.@Nullable Level clientErrors, System.Logger.@Nullable Level serverErrors) {}

  public LogReporter(
      ProblemSettings settings, ValueMapper values, Levels levels, Duration stackInterval) {
    this.settings = settings;
    this.values = values;
    this.levels = levels;
    this.throttle = new StackThrottle(stackInterval, System::nanoTime);
  }

  /** Last, so that it can tell of the other reporters' failures. */
  @Override
  public int getOrder() {
    return Ordered.LOWEST_PRECEDENCE;
  }

  @Override
  public void report(ProblemDetail problem, Failure failure) {
    boolean expected = failure.isExpected();
    Level level = level(problem.getStatus(), expected, failure);
    if (level != null && LOG.isEnabledForLevel(level)) {
      logFailure(problem, failure, level, !expected);
    }
    for (Failure.Fault fault : failure.faults()) {
      PrintableError error = new PrintableError(fault.error(), settings);
      String line =
          "%s while answering %s %s%s: %s"
              .formatted(
                  fault.message(),
                  failure.getMethod(),
                  failure.getPath(),
                  ids(failure),
                  error.summary(MESSAGE_LENGTH));
      log(FAULTS.atError(), line, error, "", failure);
    }
  }

  @Override
  public void clientLeft(Failure failure) {
    LOG.debug("{} {}: the client left", Safe.oneLine(failure.getMethod()), failure.getPath());
  }

  private void logFailure(ProblemDetail problem, Failure failure, Level level, boolean withStack) {
    String code = Safe.clip(failure.definition().getCode(), 200);
    Allowance allowance = new Allowance(values, INFO_BYTES, null);
    Map<String, @Nullable Object> info = allowance.convert(failure.fullInfo(settings.maxErrors()));
    if (allowance.isTruncated()) {
      info.put("…", "truncated");
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put(Members.CODE, code);
    fields.put(Members.STATUS, problem.getStatus());
    fields.put(Members.ERROR_ID, failure.errorId());
    fields.put("method", Safe.oneLine(failure.getMethod()));
    fields.put("path", failure.getPath());
    fields.put(Members.INFO, info.isEmpty() ? null : new LoggedInfo(info));
    LoggingEventBuilder entry = withFields(LOG.atLevel(level), fields);
    PrintableError error = new PrintableError(failure.getError(), settings);
    // Spring's message for bad input quotes the rejected values, passwords among them.
    boolean badInput = failure.role() == Verdict.Role.WRAPPER;
    String line =
        "%s %s failed with %d %s%s%s: %s%s"
            .formatted(
                failure.getMethod(),
                failure.getPath(),
                problem.getStatus(),
                code,
                ids(failure),
                failure.exchange().isCommitted() ? " after the response began" : "",
                badInput ? describeInput(problem) : error.summary(MESSAGE_LENGTH),
                info.isEmpty() ? "" : " info=" + info);
    log(entry, line, withStack && !badInput ? error : null, code, failure);
  }

  private void log(
      LoggingEventBuilder entry,
      String line,
      @Nullable PrintableError error,
      String code,
      Failure failure) {
    String earlier =
        error != null
            ? throttle.admit(error.fingerprint(code), requireNonNullElse(failure.errorId(), ""))
            : null;
    if (earlier != null) {
      entry.log(
          Safe.oneLine(line + " (same stack as " + (earlier.isEmpty() ? "before" : earlier) + ")"));
    } else {
      (error != null ? entry.setCause(error.throwable()) : entry).log(Safe.oneLine(line));
    }
  }

  private static String describeInput(ProblemDetail problem) {
    Object violations = requireNonNullElse(problem.getProperties(), Map.of()).get(Members.ERRORS);
    return Safe.clip(
        requireNonNullElse(problem.getDetail(), "") + (violations != null ? " " + violations : ""),
        MESSAGE_LENGTH);
  }

  private static String ids(Failure failure) {
    return (failure.errorId() != null ? " errorId=" + failure.errorId() : "")
        + (failure.traceId() != null ? " traceId=" + failure.traceId() : "");
  }

  /**
   * Boot's structured formats drop a whole entry whose key is in the MDC too, also as the start of
   * a dotted one.
   */
  private static LoggingEventBuilder withFields(
      LoggingEventBuilder entry, Map<String, @Nullable Object> fields) {
    Map<String, String> context = MDC.getCopyOfContextMap();
    Set<String> taken = context != null ? context.keySet() : Set.of();
    for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
      String key = field.getKey();
      if (field.getValue() != null
          && taken.stream().noneMatch(name -> (name + ".").startsWith(key + "."))) {
        entry = entry.addKeyValue(key, field.getValue());
      }
    }
    return entry;
  }

  /** Returns null for no entry at all. */
  private @Nullable Level level(int status, boolean expected, Failure failure) {
    System.Logger.Level chosen = failure.definition().getLogLevel();
    if (chosen == null) {
      chosen = status >= 500 ? levels.serverErrors : expected ? levels.clientErrors : null;
    }
    Level level;
    if (chosen == null) {
      // The id of an expected 5xx must still lead to a log line.
      level = !expected ? Level.ERROR : status >= 500 ? Level.WARN : Level.DEBUG;
    } else {
      level =
          switch (chosen) {
            case ALL, TRACE -> Level.TRACE;
            case DEBUG -> Level.DEBUG;
            case INFO -> Level.INFO;
            case WARNING -> Level.WARN;
            case ERROR -> Level.ERROR;
            case OFF -> null;
          };
    }
    // A fault in the error path makes no sense without the failure that met it.
    return failure.faults().isEmpty() || level == Level.ERROR ? level : Level.WARN;
  }

  /** A map for structured formats, and one line for a pattern that prints key-value pairs. */
  private static final class LoggedInfo extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    LoggedInfo(Map<String, @Nullable Object> info) {
      super(info);
    }

    @Override
    public String toString() {
      return Safe.oneLine(super.toString());
    }
  }
}
