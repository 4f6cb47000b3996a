package dev.errorstarter.internal.pipeline.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.wire.Members;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The response to a failure, ready for a web stack to send.
 *
 * @param problemStatus the status of the failure; the app's renderer may send another
 * @param members the problem, for the app's own error page
 * @param contentType null for a response without a body, such as a thrown redirect
 */
@SuppressWarnings("ArrayRecordComponent") // only carried, never compared
public record ProblemResponse(
    int status,
    int problemStatus,
    HttpHeaders headers,
    @Nullable String contentType,
    byte[] body,
    Map<String, @Nullable Object> members,
    ResponseFormat format) {

  /** Returns this response with these values for a header, unless it has that header already. */
  public ProblemResponse withDefaultHeader(String name, List<String> values) {
    if (values.isEmpty() || headers.containsHeader(name)) {
      return this;
    }
    HttpHeaders all = HttpHeaders.copyOf(headers);
    all.put(name, values);
    return with(all);
  }

  ProblemResponse with(HttpHeaders others) {
    return new ProblemResponse(status, problemStatus, others, contentType, body, members, format);
  }

  /** Returns the problem as a server-sent event. Its JSON has no line break. */
  public String asEvent() {
    return "event:error\ndata:" + new String(JsonEncoder.encode(members), UTF_8) + "\n\n";
  }

  public void forEachHeader(BiConsumer<String, String> action) {
    headers.forEach((name, values) -> values.forEach(value -> action.accept(name, value)));
  }

  /** Adds the problem to the model of the app's error page. */
  public void addTo(Map<String, ? super Object> model) {
    model.putIfAbsent("problem", members);
    model.putIfAbsent("message", requireNonNullElse(members.get(Members.DETAIL), ""));
  }
}
