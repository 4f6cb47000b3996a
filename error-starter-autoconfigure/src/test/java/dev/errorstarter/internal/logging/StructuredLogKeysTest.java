package dev.errorstarter.internal.logging;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import dev.errorstarter.internal.pipeline.report.FailureLog;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.boot.json.JsonWriter;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.boot.logging.structured.StructuredLoggingJsonMembersCustomizer;
import org.springframework.core.env.Environment;
import org.springframework.mock.env.MockEnvironment;

/** A key that the log format uses itself is left out, so that the entry is written. */
class StructuredLogKeysTest {

  static class AddsAPath implements StructuredLoggingJsonMembersCustomizer<Object> {

    @Override
    public void customize(JsonWriter.Members<Object> members) {
      members.add("path", "/var/log");
    }
  }

  @Test
  void namesInThePropertiesAreTaken() {
    MockEnvironment environment =
        new MockEnvironment()
            .withProperty("logging.structured.json.rename.level", "status")
            .withProperty("logging.structured.json.add.info.team", "shop");

    assertThat(StructuredLogKeys.thoseFree(FailureLog.KEYS, environment))
        .containsExactlyInAnyOrder("code", "errorId", "method", "path");
  }

  @Test
  void namesThatOnlyTheEncoderKnowsAreTaken() {
    LoggerContext context = new LoggerContext();
    context.putObject(
        Environment.class.getName(),
        new MockEnvironment()
            .withProperty("logging.structured.json.customizer", AddsAPath.class.getName()));
    StructuredLogEncoder encoder = new StructuredLogEncoder();
    encoder.setContext(context);
    encoder.setFormat("logstash");
    encoder.start();
    OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
    appender.setEncoder(encoder);
    Logger logger = (Logger) LoggerFactory.getLogger(StructuredLogKeysTest.class);
    logger.addAppender(appender);
    try {
      assertThat(StructuredLogKeys.thoseFree(Set.of("code", "path"), new MockEnvironment()))
          .containsExactly("code");
    } finally {
      logger.detachAppender(appender);
    }
  }
}
