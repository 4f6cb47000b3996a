package dev.errorstarter.internal.integration.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.rpc.BadRequest;
import com.google.rpc.ErrorInfo;
import com.google.rpc.RetryInfo;
import dev.errorstarter.internal.json.JsonEncoder;
import dev.errorstarter.internal.wire.Members;
import dev.errorstarter.internal.wire.Place;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.protobuf.StatusProto;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Writes a problem as the details of {@code google.rpc.Status}, and reads one from them. It needs
 * gRPC's Protobuf module.
 */
public final class GrpcDetails {

  /** The members that travel beside the info, since no detail has a field for them. */
  private static final List<String> IDS = List.of(Members.ERROR_ID, Members.TRACE_ID);

  private GrpcDetails() {}

  /** Returns the trailers that carry the members and the retry advice. */
  public static Metadata write(
      Status status, String domain, Map<String, @Nullable Object> members, HttpHeaders headers) {
    ErrorInfo.Builder error =
        ErrorInfo.newBuilder().setReason(text(members.get(Members.CODE))).setDomain(domain);
    if (members.get(Members.INFO) instanceof Map<?, ?> info) {
      info.forEach((key, value) -> error.putMetadata(text(key), text(value)));
    }
    IDS.stream()
        .filter(members::containsKey)
        .forEach(id -> error.putMetadata(id, text(members.get(id))));
    com.google.rpc.Status.Builder rich =
        com.google.rpc.Status.newBuilder()
            .setCode(status.getCode().value())
            .setMessage(text(status.getDescription()))
            .addDetails(Any.pack(error.build()));
    if (members.get(Members.ERRORS) instanceof List<?> entries && Members.statusOf(members) < 500) {
      rich.addDetails(Any.pack(badRequest(entries)));
    }
    String delay = headers.getFirst(HttpHeaders.RETRY_AFTER);
    if (delay != null && delay.matches("\\d{1,11}")) {
      RetryInfo.Builder retry = RetryInfo.newBuilder();
      retry.getRetryDelayBuilder().setSeconds(Long.parseLong(delay));
      rich.addDetails(Any.pack(retry.build()));
    }
    return requireNonNull(StatusProto.toStatusException(rich.build()).getTrailers());
  }

  /** Adds what a failed call's trailers say, as far as they can be read. */
  public static void read(
      Status status,
      @Nullable Metadata trailers,
      Map<String, Object> members,
      HttpHeaders headers) {
    try {
      for (Any detail : StatusProto.fromStatusAndTrailers(status, trailers).getDetailsList()) {
        if (detail.is(ErrorInfo.class)) {
          ErrorInfo error = detail.unpack(ErrorInfo.class);
          members.put(Members.CODE, error.getReason());
          Map<String, Object> info = new LinkedHashMap<>();
          error
              .getMetadataMap()
              .forEach((key, value) -> (IDS.contains(key) ? members : info).put(key, value));
          members.put(Members.INFO, info);
        } else if (detail.is(BadRequest.class)) {
          members.put(
              Members.ERRORS,
              detail.unpack(BadRequest.class).getFieldViolationsList().stream()
                  .map(GrpcDetails::entry)
                  .toList());
        } else if (detail.is(RetryInfo.class)) {
          com.google.protobuf.Duration delay = detail.unpack(RetryInfo.class).getRetryDelay();
          headers.set(
              HttpHeaders.RETRY_AFTER,
              Long.toString(delay.getSeconds() + Integer.signum(delay.getNanos())));
        }
      }
    } catch (InvalidProtocolBufferException | IllegalArgumentException malformed) {
      members.put(Members.TRUNCATED, true);
    }
  }

  private static BadRequest badRequest(List<?> entries) {
    BadRequest.Builder request = BadRequest.newBuilder();
    for (Object item : entries) {
      if (item instanceof Map<?, ?> entry) {
        request
            .addFieldViolationsBuilder()
            .setField(
                text(
                    Place.MEMBERS.stream()
                        .filter(entry::containsKey)
                        .findFirst()
                        .map(entry::get)
                        .orElse(null)))
            .setReason(text(entry.get(Members.CODE)))
            .setDescription(text(entry.get(Members.DETAIL)));
      }
    }
    return request.build();
  }

  private static Map<String, String> entry(BadRequest.FieldViolation violation) {
    return Map.of(
        violation.getField().startsWith("#") ? Place.POINTER : "field",
        violation.getField(),
        Members.CODE,
        violation.getReason(),
        Members.DETAIL,
        violation.getDescription());
  }

  private static String text(@Nullable Object value) {
    return value == null
        ? ""
        : value instanceof String text ? text : new String(JsonEncoder.encode(value), UTF_8);
  }
}
