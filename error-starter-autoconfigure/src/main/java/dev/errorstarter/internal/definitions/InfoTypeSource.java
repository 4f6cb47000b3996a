package dev.errorstarter.internal.definitions;

import dev.errorstarter.ErrorDefinition;
import java.lang.reflect.Type;
import java.util.Map;

/** Tells the Java types of info keys that are declared outside the definitions. */
@FunctionalInterface
public interface InfoTypeSource {
  /** Returns the keys that are sent with this code, and their types. */
  Map<String, Type> infoTypesOf(ErrorDefinition definition);
}
