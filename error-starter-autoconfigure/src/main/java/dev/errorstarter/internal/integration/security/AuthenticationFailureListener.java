package dev.errorstarter.internal.integration.security;

import org.springframework.context.ApplicationListener;
import org.springframework.security.authentication.event.AbstractAuthenticationFailureEvent;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Notes why a login failed: Spring Security's filters answer it without throwing. */
public final class AuthenticationFailureListener
    implements ApplicationListener<AbstractAuthenticationFailureEvent> {
  /** The request attribute that holds the exception. */
  static final String ATTRIBUTE = AuthenticationFailureListener.class.getName();

  @Override
  public void onApplicationEvent(AbstractAuthenticationFailureEvent event) {
    if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
      current.getRequest().setAttribute(ATTRIBUTE, event.getException());
    }
  }
}
