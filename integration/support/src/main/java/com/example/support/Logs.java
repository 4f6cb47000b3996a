package com.example.support;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;

/** Collects the log events of this JVM, at the levels that the app's properties allow. */
public final class Logs extends AppenderBase<ILoggingEvent> {

  private static final Set<Logs> OPEN = ConcurrentHashMap.newKeySet();

  private final List<ILoggingEvent> events = new CopyOnWriteArrayList<>();

  Logs() {}

  public List<ILoggingEvent> events() {
    return List.copyOf(events);
  }

  /** Returns level, message and stack trace of each event whose logger's name begins so. */
  public List<String> of(String logger) {
    return lines(event -> event.getLoggerName().startsWith(logger));
  }

  /** Returns level, message and stack trace of each warning and error, whoever logged it. */
  public List<String> warnings() {
    return lines(event -> event.getLevel().isGreaterOrEqual(Level.WARN));
  }

  public void clear() {
    events.clear();
  }

  @Override
  protected void append(ILoggingEvent event) {
    event.prepareForDeferredProcessing();
    events.add(event);
  }

  /** An app that starts may reset Logback, so those that run already are attached again. */
  void open() {
    OPEN.add(this);
    for (Logs logs : OPEN) {
      logs.start();
      root().addAppender(logs);
    }
  }

  void close() {
    OPEN.remove(this);
    root().detachAppender(this);
  }

  private List<String> lines(Predicate<ILoggingEvent> wanted) {
    return events.stream().filter(wanted).map(Logs::line).toList();
  }

  private static String line(ILoggingEvent event) {
    IThrowableProxy error = event.getThrowableProxy();
    return event.getLevel()
        + " "
        + event.getFormattedMessage()
        + (error != null ? "\n" + ThrowableProxyUtil.asString(error) : "");
  }

  private static Logger root() {
    return (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  }
}
