package dev.errorstarter;

import dev.errorstarter.internal.Access;
import dev.errorstarter.internal.Facts;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The core's side of {@link Access}. */
final class CoreAccess extends Access {

  @Override
  public Facts factsOf(CodedException error) {
    return error.facts;
  }

  @Override
  public @Nullable Function<Map<String, @Nullable Object>, String> detailFunctionOf(
      ErrorDefinition definition) {
    return definition.detailFunction();
  }

  @Override
  public Set<String> placeholdersOf(ErrorDefinition definition) {
    return definition.placeholders();
  }

  @Override
  public ErrorDefinition resolve(ErrorRegistry registry, ErrorDefinition definition) {
    return registry.resolve(definition);
  }

  @Override
  public Optional<String> bugsUrlOf(ErrorRegistry registry, Throwable error) {
    return registry.findBugsUrl(error);
  }
}
