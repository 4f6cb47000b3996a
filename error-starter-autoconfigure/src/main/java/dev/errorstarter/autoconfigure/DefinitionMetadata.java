package dev.errorstarter.autoconfigure;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.boot.logging.LogLevel;

/**
 * The keys of {@code errors.definitions.<CODE>}, for the completion in IDEs. Nothing is bound to
 * it: the definitions are read key by key, so that all faults can be reported at once.
 */
record DefinitionMetadata(
    String status,
    Integer errno,
    String title,
    String detail,
    String description,
    URI type,
    String parent,
    String code,
    Map<String, Object> info,
    List<String> requiredInfo,
    List<Class<? extends Throwable>> exceptions,
    List<String> constraints,
    Boolean expected,
    Duration retryAfter,
    LogLevel logLevel) {

  /** Declares the key {@code transient}, which is a Java keyword and cannot name a component. */
  public void setTransient(Boolean value) {}
}
