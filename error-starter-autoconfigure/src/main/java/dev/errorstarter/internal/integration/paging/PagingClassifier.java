package dev.errorstarter.internal.integration.paging;

import static java.util.Objects.requireNonNull;

import dev.errorstarter.Errors;
import dev.errorstarter.internal.chain.ThrowSites;
import dev.errorstarter.internal.classes.ByClassName;
import dev.errorstarter.internal.classes.Packages;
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
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/**
 * Knows Spring Data's refusals of a sort key or a page. They are the client's fault only if the
 * request has the refused value, in a parameter that the handler reads.
 */
public final class PagingClassifier implements ExceptionClassifier {
  private static final ByClassName<Boolean> REFUSALS =
      new ByClassName<>(
          Map.of(
              "org.springframework.data.core.PropertyReferenceException", true,
              "org.springframework.dao.InvalidDataAccessApiUsageException", true,
              "java.lang.IllegalArgumentException", true));
  private static final Set<String> RESOLVED =
      Set.of("org.springframework.data.domain.Pageable", "org.springframework.data.domain.Sort");
  private static final String WEB = "spring.data.web.";
  private static final Pattern UNKNOWN =
      Pattern.compile("(?:No property|Could not (?:resolve|interpret) attribute) '([^']+)'");
  private static final Pattern SEGMENT = Pattern.compile("_*+\\p{L}[\\p{L}\\p{N}_$]*+");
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
    if (REFUSALS.find(link) == null) {
      return null;
    }
    boolean resolved =
        !Places.parameters(
                context, parameter -> RESOLVED.contains(parameter.getParameterType().getName()))
            .isEmpty();
    List<String> declared =
        link instanceof IllegalArgumentException
            ? List.of()
            : Places.parameters(context, parameter -> true).stream()
                .map(parameter -> requireNonNull(Places.ofSingle(parameter).name()))
                .toList();
    if (!resolved && declared.isEmpty()) {
      return null;
    }
    Map<String, List<String>> sent = context.parameters();
    for (Map.Entry<String, List<String>> parameter : sent.entrySet()) {
      String name = parameter.getKey();
      // A qualifier or a prefix comes before the name. A handler may also make a Sort by hand.
      boolean sorts =
          declared.contains(name)
              ? name.startsWith("sort") || name.startsWith("order")
              : resolved && name.endsWith(sort);
      if (sorts && keysIn(parameter.getValue()).anyMatch(key -> refuses(link, key))) {
        return violation(name, "a property to sort by");
      } else if (name.endsWith(page)
          && (resolved || declared.contains(name))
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

  @Override
  public boolean classifiesOnlyBadInput() {
    return true;
  }

  private static Classification violation(String name, String expected) {
    return Classification.of(
        List.of(Violations.mismatch(Place.of(Place.PARAMETER, name), expected)));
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
    if (!Arrays.stream(key.split("\\.", -1)).allMatch(SEGMENT.asMatchPredicate())) {
      // No property has such a name, and each parser on its way has other words for that.
      return isOfData(Errors.getRoot(link));
    }
    String message = String.valueOf(Errors.getRoot(link).getMessage());
    Matcher unknown = UNKNOWN.matcher(message);
    if (!unknown.lookingAt()) {
      return false;
    }
    String property = unknown.group(1);
    // Spring Data reads authorName as author.name too.
    return Stream.concat(Arrays.stream(key.split("\\.")), DELIMITER.splitAsStream(key))
            .anyMatch(property::equalsIgnoreCase)
        || (key.startsWith("_") && key.startsWith(property))
        || (message.contains("Traversed path") && key.contains(StringUtils.capitalize(property)));
  }

  private static boolean isOfData(Throwable root) {
    String thrower =
        ThrowSites.throwingClass(
            root, "java.", "org.springframework.util.", "org.springframework.web.util.");
    return Packages.contain(thrower, "org.springframework.data.", "org.hibernate.query.");
  }
}
