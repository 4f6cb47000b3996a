package dev.errorstarter.internal.pipeline.fill;

import dev.errorstarter.CodedException;
import dev.errorstarter.MultiError;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.PrintedLink;
import dev.errorstarter.internal.masking.SecretsInText;
import dev.errorstarter.internal.pipeline.decide.InputQuotingExceptions;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.ValueText;
import java.util.List;

/**
 * Gives the messages of an error's links without secrets, and without the input that a request was
 * rejected for. Use one instance for one error: a message that is replaced in one of its chains is
 * also replaced wherever a later one quotes it.
 */
public final class MaskedMessages {
  private final Secrets secrets;
  private final InputQuotingExceptions inputQuoting;

  private final Quotes quotes = new Quotes();

  private boolean maskedAny;

  public MaskedMessages(Secrets secrets, InputQuotingExceptions inputQuoting) {
    this.secrets = secrets;
    this.inputQuoting = inputQuoting;
  }

  /** Tells whether an exception seen so far would show more than its message here does. */
  public boolean hasMaskedAny() {
    return maskedAny;
  }

  public List<PrintedLink> of(Chain chain) {
    List<String> messages = chain.ownMessages(new ValueText(secrets));
    // An error's own getMessage() knows the default secret words only.
    List<String> originals =
        secrets.isDefault() ? List.copyOf(messages) : chain.ownMessages(ValueText.DEFAULT);
    withholdInput(chain, messages);
    for (int i = 0; i < messages.size(); i++) {
      if (chain.links().get(i).error() instanceof MultiError several) {
        // Its own message quotes the first of its errors, which is masked as a chain of its own.
        messages.set(i, several.getErrors().size() + " errors");
        quotes.add(originals.get(i), messages.get(i));
        maskedAny |= !secrets.isDefault();
      } else if (!messages.get(i).equals(originals.get(i)) && !originals.get(i).isEmpty()) {
        quotes.add(originals.get(i), messages.get(i));
        maskedAny = true;
      }
    }
    messages.replaceAll(message -> maskSecrets(quotes.replaceIn(message)));
    return PrintedLink.of(chain, messages);
  }

  private void withholdInput(Chain chain, List<String> messages) {
    boolean beneathParser = false;
    for (int i = 0; i < messages.size(); i++) {
      Throwable link = chain.links().get(i).error();
      String description = inputQuoting.describe(link);
      if (description != null) {
        messages.set(i, description);
      } else if (beneathParser && !(link instanceof CodedException) && !messages.get(i).isEmpty()) {
        messages.set(i, InputQuotingExceptions.WITHHELD);
      }
      beneathParser |= inputQuoting.wrapsParser(link);
    }
  }

  private String maskSecrets(String message) {
    String masked = SecretsInText.mask(message, secrets);
    maskedAny |= !masked.equals(message);
    return masked;
  }
}
