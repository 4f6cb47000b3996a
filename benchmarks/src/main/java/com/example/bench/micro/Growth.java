package com.example.bench.micro;

import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.Errors;
import dev.errorstarter.autoconfigure.internal.DefinitionLoader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/**
 * How the time grows with the depth of a chain, the number of info keys and the number of
 * definitions.
 */
@SuppressWarnings("NullAway.Init") // JMH calls build()
public class Growth extends Defaults {
  @Param({"100", "1000", "10000"})
  public int size;

  private final StandardEnvironment environment = new StandardEnvironment();
  private Throwable deep;
  private Throwable wide;
  private ErrorRegistry errors;

  @Setup
  public void build() {
    Map<String, Object> info = new LinkedHashMap<>();
    Map<String, Object> properties = new LinkedHashMap<>();
    deep = new IllegalStateException("root");
    for (int i = 0; i < size; i++) {
      deep = new CodedException("link", deep).withInfo("key" + i, i);
      info.put("key" + i, i);
      properties.put("errors.definitions.CODE_" + i + ".status", "404");
      properties.put("errors.definitions.CODE_" + i + ".detail", "No {id}");
    }
    wide = new CodedException("outer", new CodedException("inner").withInfo(info)).withInfo(info);
    environment.getPropertySources().addFirst(new MapPropertySource("definitions", properties));
    errors = loadDefinitions();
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
  public ErrorRegistry loadDefinitions() {
    ErrorRegistry registry = ErrorRegistry.standard();
    new DefinitionLoader(environment, Growth.class.getClassLoader()).load(registry, Map.of());
    return registry;
  }

  @Benchmark
  public ErrorDefinition lookUp() {
    return errors.find("CODE_42").orElseThrow();
  }
}
