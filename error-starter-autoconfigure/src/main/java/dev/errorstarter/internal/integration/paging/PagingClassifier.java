package dev.errorstarter.internal.integration.paging;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.Packages;
import dev.errorstarter.internal.classes.ThrowSites;
import dev.errorstarter.internal.input.Expected;
import dev.errorstarter.internal.input.Places;
import dev.errorstarter.internal.input.Violations;
import dev.errorstarter.internal.pipeline.decide.Classification;
import dev.errorstarter.internal.pipeline.decide.ExceptionClassifier;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/**
 * Knows Spring Data's refusals of a sort key or a page. They are the client's fault only if the
 * request has the refused value, in a parameter that the handler reads.
 */
public final class PagingClassifier implements ExceptionClassifier {
  static final String UNKNOWN_PROPERTY = "org.springframework.data.core.PropertyReferenceException";
  static final String UNKNOWN_PERSISTENT_PROPERTY =
      "org.springframework.data.mapping.context.InvalidPersistentPropertyPath";

  private static final ByClassName<Boolean> REFUSALS =
      new ByClassName<>(
          Map.of(
              UNKNOWN_PROPERTY,
              true,
              "org.springframework.data.mapping.MappingException",
              true,
              "org.springframework.dao.InvalidDataAccessApiUsageException",
              true,
              "java.lang.IllegalArgumentException",
              true));
  private static final Set<String> PAGING_TYPES =
      Set.of("org.springframework.data.domain.Pageable", "org.springframework.data.domain.Sort");
  private static final String WEB = "spring.data.web.";

  /** Hibernate, and Spring Data JDBC for a nested key, name the property only in their messages. */
  private static final Pattern PROPERTY_IN_MESSAGE =
      Pattern.compile(
          "Could not (?:resolve|interpret) attribute '([^']+)'"
              + "|Specified sorting property '([^']+)'"
              + "|Required property (.+) not found for ");

  /** Spring Data says this of a path that goes on past a plain value, such as title.length. */
  private static final Pattern PLAIN_PROPERTY_IN_MESSAGE =
      Pattern.compile("Couldn't find PersistentEntity for property .*\\.([^.]+)");

  private static final Pattern SEGMENT = Pattern.compile("_*+\\p{L}[\\p{L}\\p{N}_$]*+");
  private static final Pattern SORT_PARAMETER = Pattern.compile("(?i)sort.*|order([_-]?by)?");
  private static final Pattern DELIMITER = Pattern.compile("[._]");
  private static final Pattern NUMBER = Pattern.compile("\\+?\\d{1,10}");

  private final String sort;
  private final String page;
  private final String size;
  private final int largestSize;

  public PagingClassifier(Environment environment) {
    Binder binder = Binder.get(environment);
    sort = binder.bind(WEB + "sort.sort-parameter", String.class).orElseGet(() -> "sort");
    page = binder.bind(WEB + "pageable.page-parameter", String.class).orElseGet(() -> "page");
    size = binder.bind(WEB + "pageable.size-parameter", String.class).orElseGet(() -> "size");
    largestSize = binder.bind(WEB + "pageable.max-page-size", Integer.class).orElseGet(() -> 2000);
  }

  @Override
  public @Nullable Classification classify(Throwable link, FailureContext context) {
    if (REFUSALS.find(link) == null
        && !(link instanceof IllegalStateException && refusedProperty(link) != null)) {
      return null;
    }
    boolean takesPaging =
        !Places.parameters(
                context, parameter -> PAGING_TYPES.contains(parameter.getParameterType().getName()))
            .isEmpty();
    List<String> declared =
        link instanceof IllegalArgumentException
            ? List.of()
            : Places.parameters(context, parameter -> true).stream()
                .map(parameter -> requireNonNull(Places.ofSingle(parameter).name()))
                .toList();
    if (!takesPaging && declared.isEmpty()) {
      return null;
    }
    Map<String, List<String>> sent = context.parameters();
    for (Map.Entry<String, List<String>> parameter : sent.entrySet()) {
      String name = parameter.getKey();
      // A qualifier or a prefix comes before the name. A handler may also make a Sort by hand.
      boolean sorts =
          declared.contains(name)
              ? SORT_PARAMETER.matcher(name).matches()
              : takesPaging && name.endsWith(sort);
      if (sorts && keysIn(parameter.getValue()).anyMatch(key -> refuses(link, key))) {
        // A query of the app's own may have failed on the same name.
        return violation(name, "a property to sort by").as(Classification.Role.DOUBTFUL_INPUT);
      } else if (name.endsWith(page)
          && (takesPaging || declared.contains(name))
          && String.valueOf(link.getMessage()).startsWith("Page offset exceeds")) {
        double rows =
            Math.max(
                largestSize,
                numberIn(sent.get(name.substring(0, name.length() - page.length()) + size)));
        if (numberIn(parameter.getValue()) * rows > Integer.MAX_VALUE) {
          return violation(name, "a smaller number");
        }
      }
    }
    return null;
  }

  private static Classification violation(String name, String expected) {
    return Classification.of(
        List.of(Violations.mismatch(Place.of(Place.PARAMETER, name), Expected.of(expected))));
  }

  private static Stream<String> keysIn(List<String> values) {
    return values.stream()
        .filter(Objects::nonNull)
        .flatMap(value -> Arrays.stream(value.split(",")))
        .filter(key -> !key.isBlank());
  }

  private static double numberIn(@Nullable List<String> values) {
    return values != null
            && !values.isEmpty()
            && NUMBER.matcher(String.valueOf(values.get(0))).matches()
        ? Long.parseLong(values.get(0))
        : 0;
  }

  private static boolean refuses(Throwable link, String key) {
    Throwable root = Errors.getRoot(link);
    String property = refusedProperty(root);
    if (property != null && isPartOfKey(property, key, root)) {
      return true;
    }
    Matcher plain = PLAIN_PROPERTY_IN_MESSAGE.matcher(String.valueOf(root.getMessage()));
    if (plain.matches()) {
      return ("." + key).contains("." + plain.group(1) + ".");
    }
    // No property can have a malformed name, and each parser on its way has other words for that.
    return !Arrays.stream(key.split("\\.", -1)).allMatch(SEGMENT.asMatchPredicate())
        && isThrownByQueryCode(root);
  }

  /** Returns the name that an exception says is no property, or null if it says no such thing. */
  private static @Nullable String refusedProperty(Throwable error) {
    if (error.getClass().getName().equals(UNKNOWN_PROPERTY)) {
      return (String) read(error, "propertyName");
    } else if (error.getClass().getName().equals(UNKNOWN_PERSISTENT_PROPERTY)) {
      return (String) read(error, "unresolvableSegment");
    }
    Matcher named = PROPERTY_IN_MESSAGE.matcher(String.valueOf(error.getMessage()));
    if (!named.lookingAt()) {
      return null;
    }
    return Stream.of(named.group(1), named.group(2), named.group(3))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  private static boolean isPartOfKey(String property, String key, Throwable refusal) {
    // Spring Data reads authorName as author.name too, and then has a base property.
    return key.equals(property)
        || Stream.concat(Arrays.stream(key.split("\\.")), DELIMITER.splitAsStream(key))
            .anyMatch(property::equalsIgnoreCase)
        || (key.startsWith("_") && key.startsWith(property))
        || (refusal.getClass().getName().equals(UNKNOWN_PROPERTY)
            && read(refusal, "baseProperty") != null
            && key.contains(StringUtils.capitalize(property)));
  }

  /** Reads a property of an exception whose class the library is not compiled against. */
  private static @Nullable Object read(Throwable error, String property) {
    return new BeanWrapperImpl(error).getPropertyValue(property);
  }

  /** Without stack frames this is false, and the failure is left as a server error. */
  private static boolean isThrownByQueryCode(Throwable root) {
    String thrower =
        ThrowSites.throwingClass(
            root, "java.", "org.springframework.util.", "org.springframework.web.util.");
    return Packages.contain(thrower, "org.springframework.data.", "org.hibernate.query.");
  }
}
