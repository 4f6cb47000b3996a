package dev.errorstarter.internal.pipeline.report;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.decide.SecondaryFailures;
import dev.errorstarter.internal.pipeline.fill.FailedRequestView;
import dev.errorstarter.internal.pipeline.fill.MaskedMessages;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.wire.Members;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;

/** Writes one bounded log entry for each failed request. */
public final class FailureLog {

  public static final String NAME = "dev.errorstarter.requests";

  private static final Logger LOG = LoggerFactory.getLogger(NAME);
  private static final Logger SECONDARY_LOG = LoggerFactory.getLogger(NAME + ".faults");

  /** The keys of the pairs that an entry has for structured formats. */
  public static final Set<String> KEYS =
      Set.of(Members.CODE, Members.STATUS, Members.ERROR_ID, "method", "path", Members.INFO);

  private static final int MESSAGE_LENGTH = 1000;

  private final ProblemSettings settings;
  private final LoggedInfo loggedInfo;
  private final InputQuotingExceptions inputQuoting;
  private final Levels levels;
  private final StackThrottle throttle;
  private final Set<String> keys;
  private final MistakeLog mistakes = new MistakeLog();

  /**
   * The log levels that the app has set. Null stands for the default.
   *
   * @param clientErrors for an expected 4xx
   * @param serverErrors for a 5xx
   */
  public record Levels(
      System.Logger.@Nullable Level clientErrors, System.Logger.@Nullable Level serverErrors) {}

  /** Of the {@link #KEYS}, only the given ones are written. */
  public FailureLog(
      ProblemSettings settings,
      ValueMapper values,
      InputQuotingExceptions inputQuoting,
      Levels levels,
      Duration stackInterval,
      Set<String> keys) {
    this.keys = keys;
    this.settings = settings;
    this.loggedInfo = new LoggedInfo(settings, values);
    this.inputQuoting = inputQuoting;
    this.levels = levels;
    this.throttle = new StackThrottle(stackInterval, System::nanoTime);
  }

  void write(Problem problem, FailedRequestView request) {
    List<SecondaryFailures.Entry> secondaryFailures = request.secondaryFailures().toList();
    if (problem.decision().role() == Classification.Role.CLIENT_DISCONNECTED) {
      LOG.debug("{}: the client left", where(request));
      return;
    }
    Level level = level(problem);
    // The entry of a hook that failed makes no sense without that of the failure it was called for.
    Throwable suspect = problem.decision().suspect();
    level =
        (secondaryFailures.isEmpty() && suspect == null) || level == Level.ERROR
            ? level
            : Level.WARN;
    if (level != null && LOG.isEnabledForLevel(level)) {
      logFailure(problem, suspect, request, level);
    }
    mistakes.write(problem);
    for (SecondaryFailures.Entry failure : secondaryFailures) {
      String line =
          "%s while answering %s%s: %s"
              .formatted(
                  failure.message(), where(request), ids(problem), summaryOf(failure.error()));
      log(SECONDARY_LOG.atError(), line, failure.error(), "", problem);
    }
  }

  private void logFailure(
      Problem problem, @Nullable Throwable suspect, FailedRequestView request, Level level) {
    String code = SafeText.clip(problem.code(), 200);
    Map<String, @Nullable Object> info = loggedInfo.of(problem.decision());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put(Members.CODE, code);
    fields.put(Members.STATUS, problem.status());
    fields.put(Members.ERROR_ID, problem.errorId());
    fields.put("method", SafeText.oneLine(request.getMethod()));
    fields.put("path", request.getPath());
    fields.put(Members.INFO, info.isEmpty() ? null : info);
    fields.keySet().retainAll(keys);
    LoggingEventBuilder entry = withFields(LOG.atLevel(level), fields);
    Throwable error = problem.error();
    // Spring's message for bad input quotes the rejected values, passwords among them.
    boolean badInput = problem.decision().role().isBadInput();
    String summary = badInput ? describeInput(problem.members()) : summaryOf(error);
    if (badInput && suspect != null) {
      summary += ", which may be the app's own fault: " + summaryOf(suspect);
    }
    String line =
        where(request)
            + " failed with "
            + problem.status()
            + " "
            + code
            + (problem.renderedStatus() != null
                ? " (sent as " + problem.renderedStatus() + ")"
                : "")
            + undefinedCodeOf(problem.decision())
            + ids(problem)
            + (problem.decision().context().isCommitted() ? " after the response began" : "")
            + (summary.isEmpty() ? "" : ": " + summary)
            + (info.isEmpty() ? "" : " info=" + info);
    // Where a job is refused by anything but a coded error, that may well be a bug.
    boolean needsStack =
        !request.isExpected()
            || (!problem.decision().context().hasClient()
                && problem.decision().basis() != Decision.Basis.CODED_ERROR);
    log(entry, line, needsStack && !badInput ? error : suspect, code, problem);
  }

  /** An error with a code but no status was meant to have a definition. */
  private static String undefinedCodeOf(Decision decision) {
    return decision.chain().links().stream()
        .filter(link -> link.definition() == null && link.facts().status() == 0 && !link.isRemote())
        .map(link -> link.facts().code())
        .filter(code -> code != null && !code.equals(Codes.MULTIPLE_ERRORS))
        .findFirst()
        .map(code -> " (the code " + SafeText.clip(code, 200) + " is not defined)")
        .orElse("");
  }

  private static String where(FailedRequestView request) {
    String line = SafeText.oneLine(request.getMethod() + " " + request.getPath()).strip();
    String work = request.decision().context().workName();
    if (work == null) {
      return line.isEmpty() ? "A request" : line;
    }
    return line.isEmpty() ? work : work + " in " + line;
  }

  private void log(
      LoggingEventBuilder entry,
      String line,
      @Nullable Throwable error,
      String code,
      Problem problem) {
    String earlier =
        error != null
            ? throttle.admit(
                StackFingerprint.of(code, error, settings.maxLinks()),
                requireNonNullElse(problem.errorId(), ""))
            : null;
    if (earlier != null) {
      entry.log(
          SafeText.oneLine(
              line + " (same stack as " + (earlier.isEmpty() ? "before" : earlier) + ")"));
    } else if (error != null) {
      entry.setCause(PrintableError.of(error, settings, inputQuoting)).log(SafeText.oneLine(line));
    } else {
      entry.log(SafeText.oneLine(line));
    }
  }

  private String summaryOf(Throwable error) {
    MaskedMessages messages = new MaskedMessages(settings.secrets(), inputQuoting);
    return new ErrorSummary(messages, settings.maxLinks()).of(error, MESSAGE_LENGTH);
  }

  private static String describeInput(Map<String, @Nullable Object> members) {
    Object violations = members.get(Members.ERRORS);
    return SafeText.clip(
        Objects.toString(members.get(Members.DETAIL), "")
            + (violations != null ? " " + violations : ""),
        MESSAGE_LENGTH);
  }

  private static String ids(Problem problem) {
    return (problem.errorId() != null ? " errorId=" + problem.errorId() : "")
        + (problem.traceId() != null ? " traceId=" + problem.traceId() : "");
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
          && !"".equals(field.getValue())
          && (taken.isEmpty()
              || taken.stream().noneMatch(name -> (name + ".").startsWith(key + ".")))) {
        entry = entry.addKeyValue(key, field.getValue());
      }
    }
    return entry;
  }

  /** Returns null if the failure is not to be logged. */
  private @Nullable Level level(Problem problem) {
    int status = problem.status();
    boolean expected = problem.decision().isExpected();
    System.Logger.Level chosen = problem.decision().definition().getLogLevel();
    if (chosen == null && status < 500 && expected && !problem.decision().context().hasClient()) {
      return Level.WARN;
    } else if (chosen == null) {
      chosen = status >= 500 ? levels.serverErrors : expected ? levels.clientErrors : null;
    }
    if (chosen == null) {
      // The id of an expected 5xx must still lead to a log line.
      return !expected ? Level.ERROR : status >= 500 ? Level.WARN : Level.DEBUG;
    }
    return switch (chosen) {
      case ALL, TRACE -> Level.TRACE;
      case DEBUG -> Level.DEBUG;
      case INFO -> Level.INFO;
      case WARNING -> Level.WARN;
      case ERROR -> Level.ERROR;
      case OFF -> null;
    };
  }
}
