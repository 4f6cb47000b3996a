package dev.errorstarter.internal.pipeline.fill;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.CodedException;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.SecretsInText;
import dev.errorstarter.internal.text.ValueText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives the messages of chains without secrets: masked by the app's list of keys, and without the
 * input that a request was rejected for. Where another link quotes such a message, so is the quote.
 */
public final class MaskedMessages {
  private final Secrets secrets;
  private final InputQuotingExceptions inputQuoting;

  /** Messages as other exceptions may have quoted them, and as they should be. */
  private final Map<String, String> corrections = new LinkedHashMap<>();

  private boolean differs;

  public MaskedMessages(Secrets secrets, InputQuotingExceptions inputQuoting) {
    this.secrets = secrets;
    this.inputQuoting = inputQuoting;
  }

  /**
   * Tells whether an error of the chains seen so far would show more than its message here does.
   */
  public boolean differs() {
    return differs;
  }

  public List<PrintedLink> of(Chain chain) {
    List<String> masked = chain.ownMessages(new ValueText(secrets));
    // An error's own getMessage() knows the default list only.
    List<String> quoted =
        secrets.isDefault() ? List.copyOf(masked) : chain.ownMessages(ValueText.DEFAULT);
    boolean beneathInput = false;
    for (int i = 0; i < masked.size(); i++) {
      Throwable link = chain.links().get(i).error();
      String substitute = inputQuoting.describe(link);
      if (link instanceof MultiError several) {
        // Its own message quotes a member.
        masked.set(i, several.getErrors().size() + " errors");
        differs |= !secrets.isDefault();
        continue;
      } else if (substitute != null
          || (beneathInput && !(link instanceof CodedException) && !masked.get(i).isEmpty())) {
        masked.set(i, requireNonNullElse(substitute, InputQuotingExceptions.WITHHELD));
      }
      beneathInput |= inputQuoting.wrapsParser(link);
      if (!masked.get(i).equals(quoted.get(i)) && !quoted.get(i).isEmpty()) {
        corrections.put(quoted.get(i), masked.get(i));
        differs = true;
      }
    }
    for (int i = 0; i < masked.size(); i++) {
      for (Map.Entry<String, String> correction : corrections.entrySet()) {
        if (!corrections.containsValue(masked.get(i))) {
          masked.set(i, masked.get(i).replace(correction.getKey(), correction.getValue()));
        }
      }
      String scanned = SecretsInText.mask(masked.get(i), secrets);
      differs |= !scanned.equals(masked.set(i, scanned));
    }
    return PrintedLink.of(chain, masked);
  }
}
