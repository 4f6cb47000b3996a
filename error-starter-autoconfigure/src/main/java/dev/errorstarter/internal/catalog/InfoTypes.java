package dev.errorstarter.internal.catalog;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.definitions.InfoTypeSource;
import dev.errorstarter.internal.text.Secrets;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.core.ResolvableType;

/** Joins what a definition and the error interfaces say of a code's info. */
public final class InfoTypes {
  private final Iterable<InfoTypeSource> sources;
  private final Secrets secrets;

  public InfoTypes(Iterable<InfoTypeSource> sources, Secrets secrets) {
    this.sources = sources;
    this.secrets = secrets;
  }

  /** Returns the definition's own keys, and then the others by name. */
  public List<InfoKey> of(ErrorDefinition definition) {
    Map<String, Type> declared = new TreeMap<>();
    sources.forEach(source -> source.infoTypesOf(definition).forEach(declared::putIfAbsent));
    Set<String> names = InfoKeys.of(definition);
    names.addAll(declared.keySet());
    return names.stream()
        .map(
            name ->
                new InfoKey(
                    name,
                    typeOf(name, definition, declared.getOrDefault(name, Object.class)),
                    definition.getRequiredInfo().containsKey(name)
                        || definition.getInfo().get(name) != null))
        .toList();
  }

  private Type typeOf(String name, ErrorDefinition definition, Type declared) {
    if (secrets.hides(name)) {
      return String.class;
    }
    // The definition binds every way to make the error; a parameter can only add type arguments.
    Class<?> required = definition.getRequiredInfo().getOrDefault(name, Object.class);
    return required == Object.class || required == ResolvableType.forType(declared).toClass()
        ? declared
        : required;
  }
}
