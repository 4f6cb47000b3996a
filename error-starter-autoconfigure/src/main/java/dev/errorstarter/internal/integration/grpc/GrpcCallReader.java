package dev.errorstarter.internal.integration.grpc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.client.FailedCallReader;
import dev.errorstarter.internal.client.RemoteResponse;
import dev.errorstarter.internal.wire.Members;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Reads the exceptions of gRPC clients. */
public final class GrpcCallReader implements FailedCallReader {

  /** Tells whether {@link GrpcDetails} can be loaded. */
  public static final boolean HAS_PROTOBUF_DETAILS =
      ClassPath.has("io.grpc.protobuf.StatusProto") && ClassPath.has("com.google.rpc.ErrorInfo");

  /** The codes that gRPC's client never uses for a failure of its own. */
  private static final Set<Status.Code> SERVER_ONLY_CODES =
      EnumSet.of(
          Status.Code.INVALID_ARGUMENT,
          Status.Code.NOT_FOUND,
          Status.Code.ALREADY_EXISTS,
          Status.Code.FAILED_PRECONDITION,
          Status.Code.ABORTED,
          Status.Code.OUT_OF_RANGE,
          Status.Code.DATA_LOSS);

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
    Metadata trailers = Status.trailersFromThrowable(link);
    String description = requireNonNullElse(status.getDescription(), "");
    if (SERVER_ONLY_CODES.contains(status.getCode()) || areFromAServer(trailers)) {
      members.put(Members.DETAIL, description);
    } else {
      // The client may have made this status, after the server began to work on the call. Its
      // text may then name addresses, so it goes into a member that is never passed on.
      members.put(Members.TRANSIENT, false);
      members.put("description", description);
    }
    if (HAS_PROTOBUF_DETAILS) {
      GrpcDetails.read(status, trailers, members, headers);
    }
    return isTimeout(link) && !members.containsKey(Members.CODE)
        ? null
        : new RemoteResponse(
            RemoteResponse.UNKNOWN_REQUEST,
            GrpcCodes.statusOf(status.getCode()),
            headers,
            new byte[0],
            members);
  }

  /**
   * A status that the client makes has empty trailers. If it makes one from a response that is not
   * gRPC, such as a proxy's error page, they still hold the HTTP status.
   */
  private static boolean areFromAServer(@Nullable Metadata trailers) {
    return trailers != null && !trailers.keys().isEmpty() && !trailers.keys().contains(":status");
  }
}
