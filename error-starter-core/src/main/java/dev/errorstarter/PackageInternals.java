package dev.errorstarter;

import dev.errorstarter.internal.chain.AttachedViolation;
import dev.errorstarter.internal.chain.Facts;
import dev.errorstarter.internal.chain.InterfaceReport;
import dev.errorstarter.internal.chain.Internals;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands the package-private parts of the public types to the rest of the library. */
final class PackageInternals extends Internals {

  @Override
  public @Nullable Facts factsOf(CodedException error) {
    return error.facts;
  }

  @Override
  public @Nullable Throwable causeOf(CodedException error) {
    return error.causeEvenIfHidden();
  }

  @Override
  public @Nullable Function<Map<String, @Nullable Object>, String> detailFunctionOf(
      ErrorDefinition definition) {
    return definition.all.detailFunction;
  }

  @Override
  public Violation violationOf(AttachedViolation values, @Nullable String field) {
    return new Violation(values, field);
  }

  @Override
  public ErrorDefinition resolve(ErrorDefinition definition, ErrorRegistry registry) {
    return registry.resolve(definition);
  }

  @Override
  public Optional<String> findBugsUrl(Throwable error, ErrorRegistry registry) {
    return registry.findBugsUrl(error);
  }

  @Override
  public @Nullable ErrorDefinition findByConstraint(
      Throwable link, Throwable whole, ErrorRegistry registry) {
    return registry.findByConstraint(link, whole);
  }

  @Override
  public InterfaceReport check(Class<?> errorInterface, ErrorRegistry registry) {
    return registry.check(errorInterface);
  }

  @Override
  public void configure(ErrorRegistry registry, Consumer<ErrorRegistry> loader) {
    registry.configure(loader);
  }

  @Override
  public void skipStacksOfExpectedErrors(ErrorRegistry registry) {
    registry.skipsExpectedStacks = true;
  }

  @Override
  public void setMeanings(ErrorRegistry registry, Function<Throwable, List<Throwable>> meanings) {
    registry.meanings = meanings;
  }
}
