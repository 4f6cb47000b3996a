package dev.errorstarter.internal.web;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Asks each {@link BareStatusPolicy}, and falls back to {@code errors.response.fill-empty}. */
public final class BareStatusPolicies {

  private final Supplier<List<BareStatusPolicy>> policies;
  private final boolean fillEmpty;

  public BareStatusPolicies(Supplier<List<BareStatusPolicy>> policies, boolean fillEmpty) {
    this.policies = SingletonSupplier.of(policies)::obtain;
    this.fillEmpty = fillEmpty;
  }

  public BareStatusPolicy.Action actionFor(BareStatus response) {
    for (BareStatusPolicy policy : policies.get()) {
      BareStatusPolicy.Action action = policy.actionFor(response);
      if (action != null) {
        return action;
      }
    }
    return fillEmpty ? BareStatusPolicy.Action.SEND_PROBLEM : BareStatusPolicy.Action.LEAVE_EMPTY;
  }

  public @Nullable Throwable causeOf(BareStatus response) {
    for (BareStatusPolicy policy : policies.get()) {
      Throwable cause = policy.causeOf(response);
      if (cause != null) {
        return cause;
      }
    }
    return null;
  }
}
