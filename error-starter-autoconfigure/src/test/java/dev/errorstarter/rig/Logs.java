package dev.errorstarter.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;
import org.springframework.mock.env.MockEnvironment;

/** Collects what is logged while it is open: all of ours, and the warnings and errors of others. */
public final class Logs extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private static final String OURS = "dev.errorstarter.requests";

  public final List<ILoggingEvent> entries = new CopyOnWriteArrayList<>();

  public Logs() {
    start();
    logger(OURS).setLevel(Level.DEBUG);
    logger(Logger.ROOT_LOGGER_NAME).addAppender(this);
  }

  /** Returns each entry as its level, its message and its stack trace. */
  public List<String> lines() {
    return entries.stream()
        .map(
            entry ->
                entry.getLevel()
                    + " "
                    + entry.getFormattedMessage()
                    + (entry.getThrowableProxy() != null
                        ? "\n" + ThrowableProxyUtil.asString(entry.getThrowableProxy())
                        : ""))
        .toList();
  }

  /** Returns an entry as Boot's ECS format writes it. */
  public String asEcs(int index) {
    LoggerContext context = new LoggerContext();
    context.putObject(Environment.class.getName(), new MockEnvironment());
    StructuredLogEncoder encoder = new StructuredLogEncoder();
    encoder.setContext(context);
    encoder.setFormat("ecs");
    encoder.start();
    return new String(encoder.encode(entries.get(index)), UTF_8);
  }

  public String only() {
    assertThat(lines()).hasSize(1);
    return lines().get(0);
  }

  @Override
  protected void append(ILoggingEvent entry) {
    if (entry.getLoggerName().equals(OURS) || entry.getLevel().isGreaterOrEqual(Level.WARN)) {
      entry.prepareForDeferredProcessing();
      entries.add(entry);
    }
  }

  @Override
  public void close() {
    logger(Logger.ROOT_LOGGER_NAME).detachAppender(this);
    logger(OURS).setLevel(null);
  }

  private static Logger logger(String name) {
    return (Logger) LoggerFactory.getLogger(name);
  }
}
