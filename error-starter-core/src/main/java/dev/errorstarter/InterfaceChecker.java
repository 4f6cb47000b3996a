package dev.errorstarter;

import dev.errorstarter.ErrorMethod.Argument;
import dev.errorstarter.InterfaceReader.DeclaredMethod;
import dev.errorstarter.internal.chain.InfoKeys;
import dev.errorstarter.internal.chain.InterfaceReport;
import dev.errorstarter.internal.chain.RequiredInfo;
import dev.errorstarter.internal.text.Codes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks each method of an error interface against the definition of its code. */
final class InterfaceChecker {

  private final InterfaceReport report =
      new InterfaceReport(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final Class<?> type;
  private final ErrorRegistry registry;

  private InterfaceChecker(Class<?> type, ErrorRegistry registry) {
    this.type = type;
    this.registry = registry;
  }

  static InterfaceReport check(Class<?> type, ErrorRegistry registry) {
    InterfaceChecker checker = new InterfaceChecker(type, registry);
    if (!type.isInterface() || type.isSealed()) {
      checker
          .report
          .faults()
          .add(type.getName() + " cannot be implemented. Make it a plain interface.");
    } else {
      InterfaceReader.methodsOf(type).forEach(checker::checkMethod);
    }
    return checker.report;
  }

  private void checkMethod(DeclaredMethod declared) {
    Method method = declared.method();
    declared.faults().forEach(fault -> addFault(method, fault));
    ErrorMethod errorMethod = declared.errorMethod();
    if (errorMethod == null) {
      return;
    }
    String code = errorMethod.code();
    ErrorDefinition definition = registry.find(code).orElse(null);
    if (definition == null) {
      String fix = registry.suggestNearestCode(code, " Add it under errors.definitions.");
      addFault(method, "names the unknown code " + Codes.upperSnake(code) + "." + fix);
    } else if (declared.hasInfoKeys()) {
      checkInfo(method, errorMethod.arguments(), definition);
    }
  }

  private void checkInfo(Method method, List<Argument> arguments, ErrorDefinition definition) {
    String name = definition.getName();
    Set<String> sentKeys = new HashSet<>(definition.getInfo().keySet());
    Set<String> privateKeys = new HashSet<>();
    for (Argument argument : arguments) {
      String key = argument.infoKey();
      if (key != null) {
        (argument.isPrivate() ? privateKeys : sentKeys).add(key);
        checkArgument(method, key, argument, definition);
      }
    }
    for (String key : definition.getRequiredInfo().keySet()) {
      // Adding the key keeps it from being reported again below, as a placeholder.
      if (sentKeys.add(key) && !privateKeys.contains(key)) {
        addFault(
            method,
            "lacks '%s', which %s requires. Add a parameter of that name.".formatted(key, name));
      }
    }
    for (String key : InfoKeys.placeholdersOf(definition)) {
      if (!sentKeys.contains(key) && !InfoKeys.readsInto(key, sentKeys)) {
        report
            .warnings()
            .add(
                "%s has no public parameter for {%s} of %s. Unless a cause or withInfo gives the value, clients do not get that text."
                    .formatted(describe(method), key, name));
      }
    }
  }

  private void checkArgument(
      Method method, String key, Argument argument, ErrorDefinition definition) {
    String name = definition.getName();
    Class<?> required = definition.getRequiredInfo().get(key);
    if (!argument.isPrivate()) {
      report.sent().add(new InterfaceReport.SentInfo(name, key, argument.genericType()));
    }
    if (required != null && argument.isPrivate()) {
      addFault(
          method,
          "keeps '%s' private, but %s promises it to clients as required info."
              .formatted(key, name));
    } else if (required != null
        && !new RequiredInfo(key, required).acceptsA(argument.boxedClass())) {
      addFault(
          method,
          "takes '%s' as %s, but %s requires %s."
              .formatted(key, argument.boxedClass().getTypeName(), name, required.getTypeName()));
    }
  }

  private void addFault(Method method, String text) {
    report.faults().add(describe(method) + " " + text);
  }

  private String describe(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", type.getName() + "." + method.getName() + "(", ")"));
  }
}
