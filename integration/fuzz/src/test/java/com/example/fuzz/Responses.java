package com.example.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.language.Translations;
import dev.errorstarter.internal.pipeline.decide.Decider;
import dev.errorstarter.internal.pipeline.decide.FailedCallClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.pipeline.decide.SpringClassifier;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.pipeline.fill.ProblemFiller;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.TraceIds;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.pipeline.write.ProblemWriter;
import dev.errorstarter.internal.text.Secrets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.io.DefaultResourceLoader;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Takes an error through the steps, in an app with translations. */
final class Responses {
  private static final JsonMapper STRICT =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  private static final ProblemSettings SETTINGS =
      new ProblemSettings(
          ProblemSettings.DEFAULT.types(), false, false, 100, 100, 16 * 1024, Secrets.DEFAULT);
  private static final ErrorRegistry REGISTRY = ErrorRegistry.standard();
  private static final Translations FRENCH = french();
  private static final Decider DECIDER =
      new Decider(
          REGISTRY, List.of(), List.of(new FailedCallClassifier(), new SpringClassifier()), 100);
  private static final ProblemFiller FILLER =
      new ProblemFiller(
          REGISTRY,
          SETTINGS,
          new ValueMapper(JsonLibraries::onClassPath, Secrets.DEFAULT),
          new InputQuotingExceptions(List.of()),
          FRENCH,
          TraceIds.NONE,
          List.of());

  private record Request(String path, Map<String, String> headers) implements FailureContext {
    @Override
    public String header(String name) {
      return headers.get(name);
    }
  }

  private Responses() {}

  /** Returns the body, which must be valid JSON within the limit, made without a fault. */
  static JsonNode valid(Throwable error, String path, Map<String, String> headers) {
    Request request = new Request(path, headers);
    Problem problem = FILLER.fill(DECIDER.decide(error, request));
    if (!problem.secondaryFailures().isEmpty()) {
      throw new AssertionError(
          problem.secondaryFailures().get(0).message(), problem.secondaryFailures().get(0).error());
    }
    byte[] body = new ProblemWriter(SETTINGS).write(problem).body();
    assertThat(body.length).isLessThanOrEqualTo(SETTINGS.maxBodyBytes());
    return STRICT.readTree(body);
  }

  private static Translations french() {
    StaticMessageSource messages = new StaticMessageSource();
    messages.addMessage("errors.PLAIN.title", Locale.FRENCH, "Conflit");
    return new Translations(messages, null, Locale.ENGLISH, new DefaultResourceLoader());
  }
}
