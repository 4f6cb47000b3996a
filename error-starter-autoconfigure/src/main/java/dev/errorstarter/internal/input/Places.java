package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.json.JsonLibrary;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.wire.Place;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartFile;

/** Finds the place of a value from the handler's parameter that received it. */
public final class Places {

  private static final ParameterNameDiscoverer NAMES = new DefaultParameterNameDiscoverer();

  private static final Map<MethodParameter, Optional<Place>> DECLARED =
      new ConcurrentReferenceHashMap<>();

  public static final Place BODY = Place.of(Place.POINTER, JsonPointers.ROOT);

  private final JsonLibraries libraries;
  private final FailureContext context;

  /** The violations of one request mostly share their argument, and so its reader. */
  private final Map<Class<?>, JsonLibrary> readers = new HashMap<>(2);

  Places(JsonLibraries libraries, FailureContext context) {
    this.libraries = libraries;
    this.context = context;
  }

  /** Returns the place of the value that these steps lead to, starting from an argument. */
  Place of(MethodParameter parameter, @Nullable Object argument, List<PropertyStep> steps) {
    Place place = of(parameter);
    if (place == null) {
      boolean simple =
          BeanUtils.isSimpleProperty(parameter.nestedIfOptional().getNestedParameterType());
      return simple ? ofSingle(parameter) : FormNames.of(valueType(parameter), steps);
    } else if (!place.member().equals(Place.POINTER) && !place.member().equals(Place.PART)) {
      return place;
    }
    return inside(place, pointer(argument, steps));
  }

  /**
   * Returns a pointer into an object as if it were the body. With no steps, returns {@code whole}.
   */
  Place ofObject(@Nullable Object root, List<PropertyStep> steps, Place whole) {
    return root == null || steps.isEmpty() ? whole : Place.of(Place.POINTER, pointer(root, steps));
  }

  private String pointer(@Nullable Object root, List<PropertyStep> steps) {
    JsonLibrary reader =
        readers.computeIfAbsent(
            root != null ? root.getClass() : Object.class,
            type -> libraries.readerOf(type, () -> context.header(HttpHeaders.CONTENT_TYPE)));
    return JsonPointers.of(root, steps, reader);
  }

  /** Returns a parameter's type, or the one inside its Optional, Mono or HttpEntity. */
  public static Class<?> valueType(MethodParameter parameter) {
    Class<?> type = parameter.getParameterType();
    return type == Optional.class
            || HttpEntity.class.isAssignableFrom(type)
            || ReactiveAdapterRegistry.getSharedInstance().getAdapter(type) != null
        ? parameter.nested().getNestedParameterType()
        : type;
  }

  /** Returns the handler's parameters that pass a test; none for a functional route. */
  public static List<MethodParameter> parameters(
      FailureContext context, Predicate<MethodParameter> test) {
    return context.handler() instanceof HandlerMethod handler
        ? Arrays.stream(handler.getMethodParameters()).filter(test).toList()
        : List.of();
  }

  /** Tells whether an annotation or its type gives a parameter a place of this kind. */
  public static boolean isIn(String member, MethodParameter parameter) {
    Place place = of(parameter);
    return place != null && place.member().equals(member);
  }

  /** Returns the place of a single value whose name Spring has worked out. */
  static Place named(MethodParameter parameter, String name) {
    Place place = of(parameter);
    return Place.of(place != null ? place.member() : Place.PARAMETER, name);
  }

  /** Returns the place of a parameter, or null if no annotation or type gives it one. */
  static @Nullable Place of(MethodParameter parameter) {
    // This map's computeIfAbsent takes a lock even when the key is there.
    Optional<Place> place = DECLARED.get(parameter);
    if (place == null) {
      place = Optional.ofNullable(declared(parameter));
      DECLARED.put(parameter, place);
    }
    return place.orElse(null);
  }

  /** Returns the place of a parameter that takes one value, with or without an annotation. */
  public static Place ofSingle(MethodParameter parameter) {
    Place place = of(parameter);
    return place != null ? place : Place.of(Place.PARAMETER, name("", parameter));
  }

  private static @Nullable Place declared(MethodParameter parameter) {
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      Annotation merged = AnnotationUtils.synthesizeAnnotation(annotation, null);
      if (merged instanceof RequestBody) {
        return BODY;
      } else if (merged instanceof RequestParam named) {
        return Place.of(
            isFile(parameter) ? Place.PART : Place.PARAMETER, name(named.name(), parameter));
      } else if (merged instanceof PathVariable named) {
        return Place.of(Place.PARAMETER, name(named.name(), parameter));
      } else if (merged instanceof MatrixVariable named) {
        return Place.of(Place.PARAMETER, name(named.name(), parameter));
      } else if (merged instanceof RequestHeader named) {
        return Place.of(Place.HEADER, name(named.name(), parameter));
      } else if (merged instanceof CookieValue named) {
        return Place.of(Place.COOKIE, name(named.name(), parameter));
      } else if (merged instanceof RequestPart named) {
        return Place.of(Place.PART, name(named.name(), parameter));
      }
    }
    if (HttpEntity.class.isAssignableFrom(parameter.getParameterType())) {
      return BODY;
    }
    return isFile(parameter) ? Place.of(Place.PART, name("", parameter)) : null;
  }

  /** Returns the place of a pointer inside the body or a part. */
  static Place inside(Place place, String pointer) {
    if (place.member().equals(Place.POINTER)) {
      return Place.of(Place.POINTER, pointer);
    }
    return new Place(
        place.member(),
        place.name(),
        pointer.equals(JsonPointers.ROOT) ? "" : pointer,
        place.field());
  }

  static boolean isFile(MethodParameter parameter) {
    return parameter
        .getGenericParameterType()
        .getTypeName()
        .contains(MultipartFile.class.getName());
  }

  private static String name(String annotated, MethodParameter parameter) {
    if (!annotated.isEmpty()) {
      return annotated;
    }
    MethodParameter copy = parameter.clone();
    copy.initParameterNameDiscovery(NAMES);
    return requireNonNullElse(copy.getParameterName(), "");
  }
}
