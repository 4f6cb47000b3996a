package dev.errorstarter.internal.pipeline.decide;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.internal.text.Codes;
import dev.errorstarter.problem.ErrorMapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the remote errors whose codes the app has listed, or whose codes inherit from those.
 */
public record PassOnMapper(List<String> codes, ErrorRegistry registry) implements ErrorMapper {

  @Override
  public @Nullable ErrorWithStatusCode map(Throwable link) {
    RemoteError remote = codes.isEmpty() ? null : FailedCallClassifier.remoteErrorOf(link);
    return remote != null && isPassedOn(remote) ? remote.passOn() : null;
  }

  private boolean isPassedOn(RemoteError remote) {
    if (codes.stream().anyMatch(code -> isA(remote, code))) {
      return true;
    }
    List<RemoteError> members = isA(remote, Codes.MULTIPLE_ERRORS) ? remote.getErrors() : List.of();
    return !members.isEmpty() && members.stream().allMatch(this::isPassedOn);
  }

  /** Only the other service's code counts, and not a mapping of the exception that carried it. */
  private boolean isA(RemoteError remote, String code) {
    String own = String.valueOf(remote.getCode());
    return Codes.key(own).equals(Codes.key(code))
        || registry.find(own).filter(kind -> kind.isA(code)).isPresent();
  }
}
