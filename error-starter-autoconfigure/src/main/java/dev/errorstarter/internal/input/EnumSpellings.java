package dev.errorstarter.internal.input;

import dev.errorstarter.internal.json.JsonLibrary;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Finds how a client must spell the constants of an enum. A converter or a creator cannot be asked
 * what it accepts, so the usual spellings are tried on it.
 */
final class EnumSpellings {
  private interface Spelling {
    @Nullable Object of(Enum<?> constant);
  }

  private EnumSpellings() {}

  /**
   * Lists the first spelling that is accepted for the most constants. Returns null if none is.
   *
   * @param reader returns the constant for a spelling; it may return null or throw for a wrong one
   */
  static @Nullable Expected describe(
      Class<?> type, JsonLibrary json, Function<Object, @Nullable Object> reader) {
    Object[] constants = type.getEnumConstants();
    List<Object> best = List.of();
    for (Spelling spelling : candidates(type, json)) {
      List<Object> accepted = new ArrayList<>();
      for (Object constant : constants) {
        Object spelled = ifAccepted((Enum<?>) constant, spelling, reader);
        if (spelled != null) {
          accepted.add(spelled);
        }
      }
      best = accepted.size() > best.size() ? accepted : best;
      if (best.size() == constants.length) {
        break;
      }
    }
    return best.isEmpty() ? null : Expected.oneOf(best);
  }

  private static @Nullable Object ifAccepted(
      Enum<?> constant, Spelling spelling, Function<Object, @Nullable Object> reader) {
    try {
      Object value = spelling.of(constant);
      return (value instanceof String || value instanceof Number || value instanceof Boolean)
              && constant.equals(reader.apply(value))
          ? value
          : null;
    } catch (RuntimeException refused) {
      return null;
    }
  }

  private static List<Spelling> candidates(Class<?> type, JsonLibrary json) {
    List<Spelling> candidates = new ArrayList<>();
    candidates.add(json::toPlain);
    candidates.add(Enum::name);
    candidates.add(Enum::toString);
    Arrays.stream(type.getMethods())
        .filter(method -> method.getDeclaringClass() == type && method.getParameterCount() == 0)
        .filter(method -> method.getName().startsWith("get") && method.trySetAccessible())
        .sorted(Comparator.comparing(Method::getName))
        .forEach(
            getter -> candidates.add(constant -> ReflectionUtils.invokeMethod(getter, constant)));
    candidates.add(constant -> constant.name().toLowerCase(Locale.ROOT));
    candidates.add(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    return candidates;
  }
}
