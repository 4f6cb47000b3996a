package com.example.bench.micro;

import com.example.bench.app.Shop;
import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.Errors;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.write.ProblemResponse;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** One error with three info keys, and the pipeline of a real app with default settings. */
@SuppressWarnings("NullAway.Init") // JMH calls start()
public class OneError extends Defaults {
  interface ShopErrors {
    ErrorWithStatusCode orderNotFound(long orderId, String shop, int attempt);
  }

  private final FailureContext request = new Request("GET", "/orders/42");
  private ConfigurableApplicationContext app;
  private ErrorRegistry errors;
  private ShopErrors typed;
  private ProblemPipeline pipeline;
  private Throwable error;
  private Throwable chain;

  @Setup
  public void start() {
    app = SpringApplication.run(Shop.class, "--server.port=0", "--logging.level.root=warn");
    errors = app.getBean(ErrorRegistry.class);
    typed = errors.implement(ShopErrors.class);
    pipeline = app.getBean(ProblemPipeline.class);
    error = create();
    chain =
        new CodedException("outer", new CodedException("middle", error).withInfo("cart", 7))
            .withInfo("orderId", 43);
  }

  @TearDown
  public void stop() {
    app.close();
  }

  @Benchmark
  public Throwable create() {
    return errors.get("ORDER_NOT_FOUND", Map.of("orderId", 42L, "shop", "berlin", "attempt", 2));
  }

  @Benchmark
  public Throwable createByInterface() {
    return typed.orderNotFound(42, "berlin", 2);
  }

  @Benchmark
  public Object merge() {
    return Errors.getFullInfo(chain);
  }

  /** From the throwable to the bytes and headers of the response, with every reporter. */
  @Benchmark
  public ProblemResponse render() {
    return pipeline.respond(error, request);
  }
}
