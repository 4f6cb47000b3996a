package dev.errorstarter.internal.pipeline.write;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.wire.Members;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The response to a failure, ready for an adapter to send.
 *
 * @param members the problem, for the app's own error page
 * @param contentType null if the "failure" is a redirect or the like, which has no body
 */
@SuppressWarnings("ArrayRecordComponent") // only carried, never compared
public record ProblemResponse(
    int status,
    HttpHeaders headers,
    @Nullable String contentType,
    byte[] body,
    Map<String, @Nullable Object> members,
    ResponseFormat format) {

  public void forEachHeader(BiConsumer<String, String> action) {
    headers.forEach((name, values) -> values.forEach(value -> action.accept(name, value)));
  }

  /** Adds the problem to the model of the app's error page. */
  public void addTo(Map<String, ? super Object> model) {
    model.putIfAbsent("problem", members);
    model.putIfAbsent("message", requireNonNullElse(members.get(Members.DETAIL), ""));
  }
}
