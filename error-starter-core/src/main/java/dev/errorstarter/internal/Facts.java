package dev.errorstarter.internal;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.chain.CauseRole;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Deserializes the 1.0.0 form of {@link dev.errorstarter.internal.chain.Facts}. Its other fields
 * follow from the error.
 */
@SuppressWarnings({"serial", "NullAway.Init", "UnusedVariable"}) // only a stream sets the fields
final class Facts implements Serializable {
  private static final long serialVersionUID = 1L;

  private @Nullable String message;
  private @Nullable List<@Nullable Object> arguments;
  private @Nullable String code;
  private @Nullable String name;
  private @Nullable ErrorDefinition definition;
  private int status;
  private @Nullable Boolean expected;
  private @Nullable Boolean transientError;
  private @Nullable Duration retryAfter;
  private boolean causeHidden;
  private boolean standIn;
  private boolean strict;
  private Map<String, @Nullable Object> info;
  private Map<String, @Nullable Object> privateInfo;
  private List<Map.Entry<String, String>> headers;

  private Object readResolve() {
    var facts = new dev.errorstarter.internal.chain.Facts();
    facts.setMessage(message);
    facts.setArguments(arguments);
    facts.setCode(code);
    facts.setName(name);
    facts.setDefinition(definition);
    facts.setStatus(status);
    facts.setExpected(expected);
    facts.setTransient(transientError);
    facts.setRetryAfter(retryAfter);
    facts.setCauseRole(
        causeHidden ? CauseRole.HIDDEN : standIn ? CauseRole.DECIDES : CauseRole.SHOWN);
    facts.setStrict(strict);
    facts.putInfo(info);
    privateInfo.forEach(facts::putPrivateInfo);
    headers.forEach(header -> facts.addHeader(header.getKey(), header.getValue()));
    return facts;
  }
}
