package dev.errorstarter.internal.chain;

import dev.errorstarter.internal.text.SafeText;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Warns that an error was changed after it was sent, which means that requests may share it. */
final class SharedErrorWarning {
  /** A listener that changes each new error would otherwise warn for each request. */
  private static final Set<String> PLACES_NAMED = ConcurrentHashMap.newKeySet();

  private SharedErrorWarning() {}

  static void log(@Nullable String code) {
    String place =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(frames -> frames.filter(SharedErrorWarning::isInApp).findFirst())
            .map(frame -> frame.toStackTraceElement().toString())
            .orElse("an unknown place");
    if (PLACES_NAMED.add(place)) {
      System.getLogger("dev.errorstarter.CodedException")
          .log(
              System.Logger.Level.WARNING,
              "An error%s that was already sent is changed at %s. If requests share it, each client sees the values of those before. Create a new error for each failure, and keep an ErrorDefinition in the constant."
                  .formatted(code != null ? " (" + SafeText.oneLine(code) + ")" : "", place));
    }
  }

  private static boolean isInApp(StackWalker.StackFrame frame) {
    Class<?> type = frame.getDeclaringClass();
    boolean inLibrary =
        type.getName().startsWith("dev.errorstarter.")
            && Objects.equals(type.getProtectionDomain(), Facts.class.getProtectionDomain());
    boolean inJdk = type.getName().startsWith("java.") || Proxy.isProxyClass(type);
    boolean inOverride =
        Throwable.class.isAssignableFrom(type) && frame.getMethodName().startsWith("with");
    return !inLibrary && !inJdk && !inOverride;
  }
}
