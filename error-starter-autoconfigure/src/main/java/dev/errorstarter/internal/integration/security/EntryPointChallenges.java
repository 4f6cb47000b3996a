package dev.errorstarter.internal.integration.security;

import dev.errorstarter.internal.web.servlet.ChallengeSource;
import jakarta.servlet.Filter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.ExceptionTranslationFilter;

/**
 * Asks the authentication entry point for its challenge, where the app has mapped one of Security's
 * exceptions to a 401. The entry point writes to a stand-in, so its redirect or body is not sent.
 */
record EntryPointChallenges(ObjectProvider<SecurityFilterChain> chains) implements ChallengeSource {

  private static final Logger LOG = LoggerFactory.getLogger(EntryPointChallenges.class);

  @Override
  public List<String> challengesFor(
      Throwable failure, HttpServletRequest request, HttpServletResponse response) {
    if (!SecurityClassifier.isRefusal(failure)) {
      return List.of();
    }
    AuthenticationException reason =
        failure instanceof AuthenticationException own
            ? own
            : new InsufficientAuthenticationException("Access Denied", failure);
    List<String> challenges = new ArrayList<>();
    try {
      SecurityFilterChain chain =
          chains.orderedStream().filter(one -> one.matches(request)).findFirst().orElse(null);
      for (Filter filter : chain != null ? chain.getFilters() : List.<Filter>of()) {
        if (filter instanceof ExceptionTranslationFilter translation) {
          translation
              .getAuthenticationEntryPoint()
              .commence(new AsInclude(request), recording(challenges), reason);
        }
      }
    } catch (IOException | ServletException | RuntimeException unsupported) {
      // An entry point that writes a body may fail on the stand-in. Its headers are set by then.
      LOG.debug("The entry point did not finish: {}", unsupported.getClass().getName());
    }
    return challenges;
  }

  /** Returns a response that notes its challenges, and ignores all else that is done to it. */
  private static HttpServletResponse recording(List<String> challenges) {
    return (HttpServletResponse)
        Proxy.newProxyInstance(
            HttpServletResponse.class.getClassLoader(),
            new Class<?>[] {HttpServletResponse.class},
            (proxy, method, arguments) -> {
              if (method.getName().matches("(set|add)Header")
                  && HttpHeaders.WWW_AUTHENTICATE.equalsIgnoreCase((String) arguments[0])) {
                challenges.add((String) arguments[1]);
              }
              return switch (method.getName()) {
                case "getWriter" -> new PrintWriter(Writer.nullWriter());
                case "isCommitted", "containsHeader" -> false;
                default -> null;
              };
            });
  }

  /**
   * An entry point may hand the failure to the exception resolvers. The starter's ignores an
   * include.
   */
  private static final class AsInclude extends HttpServletRequestWrapper {

    AsInclude(HttpServletRequest request) {
      super(request);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
      return name.equals(RequestDispatcher.INCLUDE_REQUEST_URI)
          ? getRequestURI()
          : super.getAttribute(name);
    }

    /** An entry point that forwards to a login page has no challenge, so it may fail here. */
    @Override
    public @Nullable RequestDispatcher getRequestDispatcher(String path) {
      return null;
    }
  }

  /** Tells a native image of the stand-in. */
  static final class Hints implements RuntimeHintsRegistrar {

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classes) {
      hints.proxies().registerJdkProxy(HttpServletResponse.class);
    }
  }
}
