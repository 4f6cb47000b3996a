package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.internal.Link;
import dev.errorstarter.internal.Safe;
import dev.errorstarter.problem.FailedRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** One failed request on its way through the pipeline. */
public final class Failure implements FailedRequest {

  private static final int MOST_FAULTS = 5;

  /** Something that went wrong while the failure itself was being handled. */
  public record Fault(String message, Throwable error) {}

  private final Throwable error;
  private final Exchange exchange;
  private List<Fault> faults = List.of();
  private @Nullable HttpHeaders headers;
  private @Nullable String path;
  private @Nullable Languages languages;
  private @Nullable Object remote;

  @Nullable Decision decision;
  @Nullable String errorId;
  @Nullable String traceId;

  /** The language of the translated texts, if there are any. */
  @Nullable Locale language;

  int membersDecided;

  Failure(Throwable error, Exchange exchange) {
    this.error = error;
    this.exchange = exchange;
  }

  @Override
  public Throwable getError() {
    return error;
  }

  /** A response that had to be cut off is never normal operation. */
  @Override
  public boolean isExpected() {
    return decision().isExpected() && !exchange.isCommitted();
  }

  @Override
  public String getMethod() {
    return Safe.clip(requireNonNullElse(exchange.method(), ""), 32);
  }

  @Override
  public String getPath() {
    if (path == null) {
      path = UriReferences.ofPath(requireNonNullElse(exchange.path(), ""));
    }
    return path;
  }

  @Override
  public Locale getLocale() {
    return languages().first();
  }

  Languages languages() {
    if (languages == null) {
      languages = Languages.NONE;
      try {
        languages = exchange.languages();
      } catch (Throwable fault) {
        addFault("The locale resolver failed", fault);
      }
    }
    return languages;
  }

  /** Tells whether the exception is one that Spring alone would have left to the server. */
  public boolean isForeign() {
    return decision().basis() != Decision.Basis.VERDICT
        && decision().basis() != Decision.Basis.LINK;
  }

  @Override
  public @Nullable String getHeader(String name) {
    return exchange.header(name);
  }

  @Override
  public HttpHeaders getResponseHeaders() {
    if (headers == null) {
      headers = new HttpHeaders();
    }
    return headers;
  }

  public Exchange exchange() {
    return exchange;
  }

  public Verdict.Role role() {
    return decision().role();
  }

  public ErrorDefinition definition() {
    return decision().definition();
  }

  public @Nullable String errorId() {
    return errorId;
  }

  public @Nullable String traceId() {
    return traceId;
  }

  public void setTraceId(String traceId) {
    this.traceId = traceId;
  }

  /** Returns the links that were looked at, outermost first. */
  public List<Link> links() {
    return decision().chain().links();
  }

  /** Notes what another service answered, for the log. */
  public void setRemote(Object remote) {
    this.remote = remote;
  }

  /** Returns all info of the chain and of its members, private and hidden too, unmasked. */
  public Map<String, @Nullable Object> fullInfo(int maxMembers) {
    Map<String, @Nullable Object> info = new LinkedHashMap<>();
    // First, so that it is not what a limit cuts.
    if (remote != null) {
      info.put("remoteError", remote);
    }
    info.putAll(decision().chain().fullInfo());
    List<Map<String, @Nullable Object>> members =
        decision().members().stream()
            .limit(maxMembers)
            .map(member -> member.chain().fullInfo())
            .toList();
    if (members.stream().anyMatch(member -> !member.isEmpty())) {
      info.putIfAbsent(Members.ERRORS, members);
    }
    return info;
  }

  public List<Fault> faults() {
    return faults;
  }

  public void addFault(String message, Throwable fault) {
    if (faults.isEmpty()) {
      faults = new ArrayList<>();
    }
    if (faults.size() < MOST_FAULTS) {
      faults.add(new Fault(message, fault));
    }
  }

  Decision decision() {
    return requireNonNull(decision);
  }

  HttpHeaders headersIfAny() {
    return headers != null ? headers : HttpHeaders.EMPTY;
  }
}
