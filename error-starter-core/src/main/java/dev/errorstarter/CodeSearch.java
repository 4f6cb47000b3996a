package dev.errorstarter;

import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.text.Codes;
import org.jspecify.annotations.Nullable;

/** Looks for a code in the chain of one error, for {@link ErrorRegistry#matches}. */
record CodeSearch(ErrorRegistry registry, Throwable error, String code) {

  boolean isFound() {
    return new Chain(error)
        .links().stream()
            .anyMatch(
                link ->
                    hasCode(link)
                        || registry.meanings.apply(link.error()).stream()
                            .map(Link::new)
                            .anyMatch(this::hasCode));
  }

  private boolean hasCode(Link link) {
    String own = link.facts().effectiveCode();
    ErrorDefinition kind =
        link.definition() != null
            ? registry.resolve(link.definition())
            : own != null ? registry.find(own).orElse(null) : findMapping(link.error());
    return (own != null && Codes.key(own).equals(Codes.key(code)))
        || (kind != null && kind.isA(code));
  }

  private @Nullable ErrorDefinition findMapping(Throwable link) {
    ErrorDefinition named = registry.findByConstraint(link, error);
    return named != null ? named : registry.find(link.getClass()).orElse(null);
  }
}
