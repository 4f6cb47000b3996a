package dev.errorstarter.internal.chain;

import java.lang.reflect.Type;
import java.util.List;

/**
 * How an error interface fits the definitions of a registry.
 *
 * @param faults what keeps it from being implemented, each with its method and the fix
 * @param warnings what may be a mistake
 * @param sent the parameters that are sent to clients as info
 */
public record InterfaceReport(List<String> faults, List<String> warnings, List<SentInfo> sent) {

  /** A parameter that is public info of the definition with this name. */
  public record SentInfo(String definition, String key, Type type) {}
}
