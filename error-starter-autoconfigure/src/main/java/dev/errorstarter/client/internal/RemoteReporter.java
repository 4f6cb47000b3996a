package dev.errorstarter.client.internal;

import dev.errorstarter.client.RemoteError;
import dev.errorstarter.internal.Link;
import dev.errorstarter.problem.internal.Failure;
import dev.errorstarter.problem.internal.Members;
import dev.errorstarter.problem.internal.Reporter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.ProblemDetail;

/** Gives the log entry what leads to the other service's own entry. */
public final class RemoteReporter implements Reporter, Ordered {
  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public void report(ProblemDetail problem, Failure failure) {
    for (Link link : failure.links()) {
      RemoteError remote = UpstreamRecognizer.remoteErrorOf(link.error);
      if (remote != null) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put(Members.STATUS, remote.getStatusCode());
        fields.put(Members.CODE, remote.getCode());
        if (remote.getErrorId() != null) {
          fields.put(Members.ERROR_ID, remote.getErrorId());
        }
        failure.setRemote(fields);
        return;
      }
    }
  }
}
