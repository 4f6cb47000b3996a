package dev.errorstarter.test;

import dev.errorstarter.internal.web.reactive.ProblemWebExceptionHandler;
import org.springframework.boot.web.context.reactive.GenericReactiveWebApplicationContext;
import org.springframework.test.web.reactive.server.MockServerConfigurer;
import org.springframework.web.server.adapter.HttpWebHandlerAdapter;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;

/** Adds the starter's exception handler to a WebTestClient that has no server. */
final class StandaloneReactive implements MockServerConfigurer {

  private final TestErrors errors;

  StandaloneReactive(TestErrors errors) {
    this.errors = errors;
  }

  @Override
  public void beforeServerCreated(WebHttpHandlerBuilder builder) {
    GenericReactiveWebApplicationContext starter = new GenericReactiveWebApplicationContext();
    // The builder's context has the test's codecs, and only a built handler has a getter for it.
    errors.start(
        starter,
        builder.build() instanceof HttpWebHandlerAdapter built
            ? built.getApplicationContext()
            : null);
    builder.exceptionHandlers(
        handlers -> handlers.add(0, starter.getBean(ProblemWebExceptionHandler.class)));
  }
}
