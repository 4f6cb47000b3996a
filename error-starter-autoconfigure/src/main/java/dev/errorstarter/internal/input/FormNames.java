package dev.errorstarter.internal.input;

import dev.errorstarter.internal.classes.PerClass;
import dev.errorstarter.internal.wire.Place;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.BindParam;

/** Spells the places inside a model attribute as query and form fields do: {@code lines[0].sku}. */
public final class FormNames {
  private static final int MAX_DEPTH = 4;

  /** A field of a model, under the name that the client sends. */
  private record FormField(String name, ResolvableType type) {}

  private static final ClassValue<Map<String, FormField>> FIELDS =
      new PerClass<>(FormNames::fieldsOf);

  private FormNames() {}

  private static Map<String, FormField> fieldsOf(Class<?> model) {
    Map<String, BindParam> renamed = new HashMap<>();
    for (Constructor<?> constructor : model.getDeclaredConstructors()) {
      var names = new DefaultParameterNameDiscoverer().getParameterNames(constructor);
      Parameter[] parameters = constructor.getParameters();
      for (int i = 0; names != null && i < Math.min(names.length, parameters.length); i++) {
        renamed.putIfAbsent(names[i], parameters[i].getAnnotation(BindParam.class));
      }
    }
    Map<String, FormField> fields = new HashMap<>();
    ReflectionUtils.doWithFields(
        model,
        field -> {
          BindParam own = renamed.get(field.getName());
          BindParam bound = own != null ? own : field.getAnnotation(BindParam.class);
          fields.putIfAbsent(
              field.getName(),
              new FormField(
                  bound != null && !bound.value().isBlank() ? bound.value() : field.getName(),
                  ResolvableType.forField(field)));
        },
        field -> !Modifier.isStatic(field.getModifiers()));
    return fields;
  }

  static Place of(Class<?> model, List<PropertyStep> steps) {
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
      FormField field = FIELDS.get(type.toClass()).get(step.property());
      name.append(name.isEmpty() ? "" : ".").append(field != null ? field.name() : step.property());
      type = field != null ? field.type() : ResolvableType.NONE;
    }
    return name.isEmpty() ? Place.UNNAMED_PARAMETERS : Place.of(Place.PARAMETER, name.toString());
  }

  /**
   * Returns the place of an object that Spring could not construct, of which it tells only the
   * class. It has none if the models hold that class more than once.
   *
   * @param property the one of its properties that was refused, if that is known
   */
  public static Place ofObject(
      List<MethodParameter> models, Class<?> type, @Nullable String property) {
    List<Place> found = new ArrayList<>();
    for (MethodParameter parameter : models) {
      Class<?> model = Places.valueType(parameter);
      pathsTo(type, model, List.of())
          .map(steps -> of(model, property != null ? append(steps, property) : steps))
          .forEach(found::add);
    }
    return found.size() == 1 ? found.get(0) : Place.UNNAMED_PARAMETERS;
  }

  private static Stream<List<PropertyStep>> pathsTo(
      Class<?> wanted, Class<?> from, List<PropertyStep> steps) {
    if (from == wanted) {
      return Stream.of(steps);
    } else if (steps.size() == MAX_DEPTH || from.getName().startsWith("java.")) {
      return Stream.empty();
    }
    return FIELDS.get(from).entrySet().stream()
        .flatMap(
            field ->
                pathsTo(wanted, field.getValue().type().toClass(), append(steps, field.getKey())));
  }

  private static List<PropertyStep> append(List<PropertyStep> steps, String property) {
    return Stream.concat(steps.stream(), Stream.of(new PropertyStep(property, null))).toList();
  }
}
