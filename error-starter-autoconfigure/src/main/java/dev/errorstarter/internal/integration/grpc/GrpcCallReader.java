package dev.errorstarter.internal.integration.grpc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.client.FailedCallReader;
import dev.errorstarter.internal.client.RemoteResponse;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.wire.Members;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Reads the exceptions of gRPC clients. */
public final class GrpcCallReader implements FailedCallReader {

  /** Whether {@link GrpcDetails} can be loaded. */
  public static final boolean DETAILS =
      ClassPath.has("io.grpc.protobuf.StatusProto") && ClassPath.has("com.google.rpc.ErrorInfo");

  GrpcCallReader() {
    // This fails without gRPC, so that the reader is left out.
    requireNonNull(Status.class);
  }

  public static boolean isStatusException(Throwable link) {
    return link instanceof StatusRuntimeException || link instanceof StatusException;
  }

  @Override
  public boolean isFailedCall(Throwable link) {
    return isStatusException(link);
  }

  @Override
  public boolean isTimeout(Throwable link) {
    return isStatusException(link)
        && Status.fromThrowable(link).getCode() == Status.Code.DEADLINE_EXCEEDED;
  }

  /** Returns the other service's answer as a problem, or null if the call ended without one. */
  @Override
  public @Nullable RemoteResponse responseIn(Throwable link) {
    // A cause is never sent, so a status that has one was made on this side.
    if (!isStatusException(link) || link.getCause() != null) {
      return null;
    }
    Status status = Status.fromThrowable(link);
    Map<String, Object> members = new LinkedHashMap<>();
    HttpHeaders headers = new HttpHeaders();
    members.put(Members.DETAIL, requireNonNullElse(status.getDescription(), ""));
    if (DETAILS) {
      GrpcDetails.read(status, Status.trailersFromThrowable(link), members, headers);
    }
    return isTimeout(link) && !members.containsKey(Members.CODE)
        ? null
        : new RemoteResponse(
            RemoteResponse.UNKNOWN_REQUEST,
            GrpcCodes.statusOf(status.getCode()),
            headers,
            JsonEncoder.encode(members));
  }
}
