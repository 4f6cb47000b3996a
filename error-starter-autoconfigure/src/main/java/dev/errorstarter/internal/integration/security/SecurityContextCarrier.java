package dev.errorstarter.internal.integration.security;

import dev.errorstarter.internal.web.servlet.ContextCarrier;
import java.util.concurrent.Executor;
import org.springframework.security.concurrent.DelegatingSecurityContextExecutor;
import org.springframework.security.core.context.SecurityContextHolderStrategy;

/** Lets the app's hooks see the user of a failure that has passed Security's filters. */
record SecurityContextCarrier(SecurityContextHolderStrategy holder) implements ContextCarrier {

  @Override
  public Executor capture() {
    DelegatingSecurityContextExecutor executor =
        new DelegatingSecurityContextExecutor(Runnable::run, holder.getContext());
    executor.setSecurityContextHolderStrategy(holder);
    return executor;
  }
}
