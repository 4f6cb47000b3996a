package dev.errorstarter.internal.client;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.classes.ClassPath;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.wire.GrpcCodes;
import dev.errorstarter.internal.wire.GrpcDetails;
import dev.errorstarter.internal.wire.Members;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Reads the exceptions of gRPC's clients. Loaded only with gRPC. */
public final class GrpcFailures {

  /** Whether {@link GrpcDetails} can be loaded. */
  public static final boolean DETAILS =
      ClassPath.has("io.grpc.protobuf.StatusProto") && ClassPath.has("com.google.rpc.ErrorInfo");

  private GrpcFailures() {}

  public static boolean isOne(Throwable link) {
    return link instanceof StatusRuntimeException || link instanceof StatusException;
  }

  static boolean isTimeout(Throwable link) {
    return isOne(link) && Status.fromThrowable(link).getCode() == Status.Code.DEADLINE_EXCEEDED;
  }

  /** Returns the other service's answer as a problem, or null if the call ended without one. */
  static @Nullable ErrorReply replyIn(Throwable link) {
    // A cause is never sent, so a status that has one was made on this side.
    if (!isOne(link) || link.getCause() != null) {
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
        : new ErrorReply(
            ErrorReply.UNKNOWN_REQUEST,
            GrpcCodes.statusOf(status.getCode()),
            headers,
            JsonEncoder.encode(members));
  }
}
