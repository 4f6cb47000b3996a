package dev.errorstarter.problem.internal;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.Statuses;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The response to a failure, ready for an adapter to send.
 *
 * @param members the problem, for the app's own error page
 * @param contentType null if the "failure" is a redirect or the like, which has no body
 */
@SuppressWarnings("ArrayRecordComponent") // only carried, never compared
public record Answer(
    int status,
    HttpHeaders headers,
    @Nullable String contentType,
    byte[] body,
    Map<String, @Nullable Object> members,
    Preference preference) {

  /** Returns the model for an error page: what Boot offers by default, and the problem. */
  @SuppressWarnings("JavaUtilDate") // templates written for Boot expect a Date
  public Map<String, Object> pageModel() {
    Map<String, Object> model = new LinkedHashMap<>();
    model.put("timestamp", new Date());
    model.put("status", status);
    model.put("error", Statuses.title(status));
    model.put("message", requireNonNullElse(members.get(Members.DETAIL), ""));
    model.put("path", requireNonNullElse(members.get(Members.INSTANCE), ""));
    model.put("problem", members);
    return model;
  }
}
