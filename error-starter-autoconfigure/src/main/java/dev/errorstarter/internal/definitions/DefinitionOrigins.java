package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import java.util.List;

/** Tells where definitions came from. */
@FunctionalInterface
public interface DefinitionOrigins {

  /** Returns the places that define this code, lowest precedence first. */
  List<String> of(ErrorDefinition definition);
}
