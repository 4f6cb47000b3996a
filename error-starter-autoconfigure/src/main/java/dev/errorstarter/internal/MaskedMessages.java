package dev.errorstarter.internal;

import dev.errorstarter.MultiError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives the messages of chains as the app's list of secret keys masks them. An error's own {@code
 * getMessage()} knows the default list only, and other exceptions quote it.
 */
public final class MaskedMessages {
  private final Secrets secrets;

  /** Messages as other exceptions may have quoted them, and as they should be. */
  private final Map<String, String> corrections = new HashMap<>();

  private boolean differs;

  public MaskedMessages(Secrets secrets) {
    this.secrets = secrets;
  }

  /**
   * Tells whether an error of the chains seen so far would show more than its message here does.
   */
  public boolean differs() {
    return differs || !corrections.isEmpty();
  }

  /** Returns each link's message without its cause's. */
  public List<String> of(Chain chain) {
    List<String> masked = chain.ownMessages(ValueText.masking(secrets));
    if (!secrets.isDefault()) {
      List<String> quoted = chain.ownMessages(ValueText.DEFAULT);
      for (int i = 0; i < masked.size(); i++) {
        if (!masked.get(i).equals(quoted.get(i))) {
          corrections.put(quoted.get(i), masked.get(i));
        }
      }
    }
    for (int i = 0; i < masked.size(); i++) {
      if (chain.links().get(i).error instanceof MultiError several) {
        // Its own message quotes a member.
        masked.set(i, several.getErrors().size() + " errors");
        differs |= !secrets.isDefault();
      }
    }
    corrections.forEach((from, to) -> masked.replaceAll(message -> message.replace(from, to)));
    return masked;
  }
}
