package dev.errorstarter.internal.logging;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.spi.AppenderAttachable;
import dev.errorstarter.internal.classes.ClassPath;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;
import org.slf4j.event.KeyValuePair;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;

/**
 * Boot's structured formats drop a whole entry if one of its pairs has the name of another member.
 */
public final class StructuredLogKeys {

  private static final boolean LOGBACK = ClassPath.has("ch.qos.logback.classic.LoggerContext");

  private StructuredLogKeys() {}

  /** Returns the keys that the app's log format does not use itself. */
  public static Set<String> thoseFree(Set<String> keys, Environment environment) {
    Map<String, String> renamed = mapOf("logging.structured.json.rename", environment);
    Set<String> taken = new HashSet<>(renamed.values());
    mapOf("logging.structured.json.add", environment)
        .keySet()
        .forEach(name -> taken.add(name.split("\\.", -1)[0]));
    return keys.stream()
        .filter(key -> !taken.contains(key) || renamed.containsKey(key))
        .filter(key -> !LOGBACK || Logback.canEncode(key))
        .collect(Collectors.toSet());
  }

  private static Map<String, String> mapOf(String property, Environment environment) {
    return Binder.get(environment)
        .bind(property, Bindable.mapOf(String.class, String.class))
        .orElseGet(Map::of);
  }

  /** Only the encoder knows what a customizer or a format of the app's adds. Nothing is logged. */
  private static final class Logback {

    static boolean canEncode(String key) {
      if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
        return true;
      }
      LoggingEvent event =
          new LoggingEvent(
              null, context.getLogger(StructuredLogKeys.class), Level.ERROR, "", null, null);
      event.addKeyValuePair(new KeyValuePair(key, "value"));
      return context.getLoggerList().stream().allMatch(logger -> canEncode(event, logger));
    }

    private static boolean canEncode(
        ILoggingEvent event, AppenderAttachable<ILoggingEvent> holder) {
      for (Iterator<Appender<ILoggingEvent>> all = holder.iteratorForAppenders(); all.hasNext(); ) {
        Appender<ILoggingEvent> appender = all.next();
        if (appender instanceof AsyncAppender queue && !canEncode(event, queue)) {
          return false;
        } else if (appender instanceof OutputStreamAppender<ILoggingEvent> stream
            && stream.getEncoder() instanceof StructuredLogEncoder encoder) {
          try {
            encoder.encode(event);
          } catch (RuntimeException refused) {
            return false;
          }
        }
      }
      return true;
    }
  }
}
