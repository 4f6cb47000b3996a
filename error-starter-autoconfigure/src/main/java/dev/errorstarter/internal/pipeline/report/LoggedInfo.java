package dev.errorstarter.internal.pipeline.report;

import dev.errorstarter.client.RemoteError;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.masking.SecretsInText;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.FailedCallClassifier;
import dev.errorstarter.internal.pipeline.fill.BoundedValues;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import dev.errorstarter.internal.pipeline.fill.ValueMapper;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.ValueText;
import dev.errorstarter.internal.wire.Members;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the info of a log entry: all of it, private info too, masked and within a limit. */
record LoggedInfo(ProblemSettings settings, ValueMapper values) {

  private static final int INFO_BYTES = 8 * 1024;

  Map<String, @Nullable Object> of(Decision decision) {
    BoundedValues bounded = new BoundedValues(values, INFO_BYTES, null);
    Map<String, @Nullable Object> info = bounded.convert(fullInfo(decision, bounded));
    info.replaceAll((key, value) -> withoutSecrets(value));
    if (bounded.isTruncated()) {
      info.put("…", "truncated");
    }
    return new OneLineMap(info);
  }

  /**
   * Returns all info of the chain and of the errors of a MultiError, private and hidden too,
   * unmasked.
   */
  private Map<String, @Nullable Object> fullInfo(Decision decision, ValueText text) {
    Map<String, @Nullable Object> info = new LinkedHashMap<>();
    // The remote error goes first, so that the limit does not cut it.
    for (Link link : decision.chain().links()) {
      RemoteError remote = FailedCallClassifier.remoteErrorOf(link.error());
      if (remote != null) {
        info.put("remoteError", referenceTo(remote));
        if (!(link.error() instanceof RemoteError) && !quotesBody(link.error(), remote.getBody())) {
          info.put("remoteResponse", remote.getOwnMessage());
        }
        break;
      }
    }
    info.putAll(decision.chain().withDefaultInfo(text).fullInfo());
    List<? extends Map<String, ?>> nestedInfo =
        decision.nested().stream()
            .limit(settings.maxErrors())
            .map(nested -> nested.chain().withDefaultInfo(text).fullInfo())
            .toList();
    if (nestedInfo.stream().anyMatch(one -> !one.isEmpty())) {
      info.putIfAbsent(Members.ERRORS, nestedInfo);
    }
    return info;
  }

  /** The exception of RestClient has the body in its message, but that of WebClient has not. */
  private static boolean quotesBody(Throwable exception, String body) {
    String start = body.strip().lines().findFirst().orElse("");
    return String.valueOf(SafeText.message(exception))
        .contains(start.substring(0, Math.min(start.length(), 20)));
  }

  private @Nullable Object withoutSecrets(@Nullable Object value) {
    return Members.copy(value, text -> SecretsInText.mask(text, settings.secrets()));
  }

  /** Returns the values by which the other service's own log entry can be found. */
  private static Map<String, @Nullable Object> referenceTo(RemoteError remote) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put(Members.STATUS, remote.getStatusCode());
    fields.put(Members.CODE, remote.getCode());
    if (remote.getErrorId() != null) {
      fields.put(Members.ERROR_ID, remote.getErrorId());
    }
    return fields;
  }

  /** A map for structured formats, and one line for a pattern that prints key-value pairs. */
  private static final class OneLineMap extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    OneLineMap(Map<String, @Nullable Object> info) {
      super(info);
    }

    @Override
    public String toString() {
      return SafeText.oneLine(super.toString());
    }
  }
}
