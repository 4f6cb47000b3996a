package dev.errorstarter.internal.servlet;

import org.springframework.context.ApplicationListener;
import org.springframework.security.authentication.event.AbstractAuthenticationFailureEvent;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Notes why a login failed: Spring Security's filters answer it without throwing. */
public final class FailedLogins implements ApplicationListener<AbstractAuthenticationFailureEvent> {
  @Override
  public void onApplicationEvent(AbstractAuthenticationFailureEvent event) {
    if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
      RequestNotes.of(current.getRequest()).failedLogin = event.getException();
    }
  }
}
