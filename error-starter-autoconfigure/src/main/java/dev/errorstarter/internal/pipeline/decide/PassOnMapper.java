package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.problem.ErrorMapper;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Passes on the remote errors whose codes the app has listed. */
public final class PassOnMapper implements ErrorMapper {
  private final Set<String> codes;

  public PassOnMapper(List<String> codes) {
    this.codes = codes.stream().map(Codes::key).collect(Collectors.toSet());
  }

  @Override
  public @Nullable ErrorWithStatusCode map(Throwable link) {
    RemoteError remote = codes.isEmpty() ? null : FailedCallClassifier.remoteErrorOf(link);
    return remote != null && codes.contains(Codes.key(String.valueOf(remote.getCode())))
        ? remote.passOn()
        : null;
  }
}
