package dev.errorstarter.internal.input;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.json.JsonLibraries;
import dev.errorstarter.internal.wire.Place;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.http.HttpEntity;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.multipart.MultipartFile;

/** Finds the place of a value from the handler's parameter that received it. */
final class Places {

  private static final ParameterNameDiscoverer NAMES = new DefaultParameterNameDiscoverer();

  private final JsonLibraries libraries;
  private final @Nullable String contentType;

  Places(JsonLibraries libraries, @Nullable String contentType) {
    this.libraries = libraries;
    this.contentType = contentType;
  }

  /** Returns the place of what lies these steps inside an argument. */
  Place of(MethodParameter parameter, @Nullable Object argument, List<PropertyStep> steps) {
    Place place = of(parameter);
    if (place == null) {
      boolean simple =
          BeanUtils.isSimpleProperty(parameter.nestedIfOptional().getNestedParameterType());
      return simple
          ? Place.of(Place.PARAMETER, name("", parameter))
          : ofModel(parameter.getParameterType(), steps);
    }
    boolean json = place.member().equals(Place.POINTER) || place.member().equals(Place.PART);
    return json
        ? inside(
            place,
            JsonPointers.of(
                argument,
                steps,
                libraries.readerOf(
                    argument != null ? argument.getClass() : Object.class, contentType)))
        : place;
  }

  /** Returns the place of a pointer inside the body, or inside the part that a parameter reads. */
  static Place ofPointer(@Nullable MethodParameter parameter, String pointer) {
    Place place = parameter != null ? of(parameter) : null;
    return place != null && place.member().equals(Place.PART)
        ? inside(place, pointer)
        : Place.of(Place.POINTER, pointer);
  }

  /** Returns the place of a single value whose name Spring has worked out. */
  static Place named(MethodParameter parameter, String name) {
    Place place = of(parameter);
    return Place.of(place != null ? place.member() : Place.PARAMETER, name);
  }

  /** Returns the place of a parameter, or null if no annotation or type gives it one. */
  static @Nullable Place of(MethodParameter parameter) {
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      Annotation merged = AnnotationUtils.synthesizeAnnotation(annotation, null);
      if (merged instanceof RequestBody) {
        return Place.of(Place.POINTER, JsonPointers.ROOT);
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
      return Place.of(Place.POINTER, JsonPointers.ROOT);
    }
    return isFile(parameter) ? Place.of(Place.PART, name("", parameter)) : null;
  }

  /** Spells a path as form fields do: {@code lines[0].sku}, with the names of {@link BindParam}. */
  static Place ofModel(Class<?> model, List<PropertyStep> steps) {
    StringBuilder name = new StringBuilder();
    ResolvableType type = ResolvableType.forClass(model);
    for (PropertyStep step : steps) {
      if (step.property() == null) {
        name.append(step.key() != null ? "[" + step.key() + "]" : "");
        type =
            type.isArray()
                ? type.getComponentType()
                : type.getGeneric(Math.max(0, type.getGenerics().length - 1));
        continue;
      }
      Field field = ReflectionUtils.findField(type.toClass(), step.property());
      BindParam bound = field != null ? field.getAnnotation(BindParam.class) : null;
      name.append(name.isEmpty() ? "" : ".")
          .append(bound != null && !bound.value().isEmpty() ? bound.value() : step.property());
      type = field != null ? ResolvableType.forField(field) : ResolvableType.NONE;
    }
    return name.isEmpty() ? Place.SEVERAL : Place.of(Place.PARAMETER, name.toString());
  }

  private static Place inside(Place place, String pointer) {
    if (place.member().equals(Place.POINTER)) {
      return Place.of(Place.POINTER, pointer);
    }
    return new Place(
        place.member(), place.name(), pointer.equals(JsonPointers.ROOT) ? "" : pointer);
  }

  private static boolean isFile(MethodParameter parameter) {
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
