package com.example.bench.micro;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.text.Secrets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/**
 * How the time grows with the depth of a chain, the number of info keys and the number of
 * definitions.
 */
@SuppressWarnings("NullAway.Init") // JMH calls build()
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class Growth extends Defaults {
  @Param({"100", "1000", "10000"})
  public int size;

  private final StandardEnvironment environment = new StandardEnvironment();
  private Throwable deep;
  private Throwable wide;
  private ErrorRegistry errors;
  private ProblemPipeline pipeline;

  @Setup
  public void build() {
    Map<String, Object> info = new LinkedHashMap<>();
    Map<String, Object> properties = new LinkedHashMap<>();
    deep = new ErrorWithStatusCode(409, "root");
    for (int i = 0; i < size; i++) {
      deep = new CodedException("link", deep).withInfo("key" + i, i);
      info.put("key" + i, i);
      properties.put("errors.definitions.CODE_" + i + ".status", "404");
      properties.put("errors.definitions.CODE_" + i + ".detail", "No {id}");
    }
    wide =
        new ErrorWithStatusCode(409, "outer")
            .withCause(new CodedException("inner").withInfo(info))
            .withInfo(info);
    environment.getPropertySources().addFirst(new MapPropertySource("definitions", properties));
    errors = loadDefinitions();
    // The default limits would cut the larger sizes short, and hide how the time grows.
    ProblemSettings unlimited =
        new ProblemSettings(
            ProblemSettings.DEFAULT.types(),
            false,
            false,
            size + 1,
            size,
            1 << 20,
            Secrets.DEFAULT);

    ValueMapper values = new ValueMapper(JsonLibraries::onClassPath, Secrets.DEFAULT);
    pipeline = ProblemPipeline.bare(errors, unlimited, values);
  }

  @Benchmark
  public Object mergeDeepChain() {
    return Errors.getFullInfo(deep);
  }

  @Benchmark
  public Object mergeManyKeys() {
    return Errors.getFullInfo(wide);
  }

  @Benchmark
  public Object renderDeepChain() {
    return render(deep);
  }

  @Benchmark
  public Object renderManyKeys() {
    return render(wide);
  }

  @Benchmark
  public ErrorRegistry loadDefinitions() {
    ErrorRegistry registry = ErrorRegistry.standard();
    new DefinitionLoader(environment, Growth.class.getClassLoader())
        .load(registry, Map.of(), Set.of());
    return registry;
  }

  @Benchmark
  public ErrorDefinition lookUp() {
    return errors.find("CODE_42").orElseThrow();
  }

  private Object render(Throwable error) {
    return pipeline.respond(error, new Request("GET", "/"));
  }
}
