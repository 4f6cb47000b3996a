package dev.errorstarter.internal.integration.grpc;

import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.chain.Causes;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.Decision;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.pipeline.decide.PlainRequest;
import dev.errorstarter.internal.pipeline.fill.BodyLimit;
import dev.errorstarter.internal.pipeline.fill.Problem;
import dev.errorstarter.internal.text.SafeText;
import dev.errorstarter.internal.text.Statuses;
import dev.errorstarter.internal.wire.Members;
import io.grpc.ForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.StatusException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.grpc.server.exception.GrpcExceptionHandler;

/**
 * Answers the failures that no exception handler of the app took. Those leave Spring's interceptor
 * as a bare UNKNOWN with a cause, so this one sits just outside it, where the call is known too.
 */
public record GrpcProblemInterceptor(ProblemPipeline pipeline)
    implements ServerInterceptor, Ordered {

  // Clients refuse more than 8 KB of trailers, which hold the description twice, escaped.
  private static final int MAX_BYTES = 3 * 1024;
  private static final int MAX_DESCRIPTION_LENGTH = 250;

  /** Boot's observation has the same order and is registered first, so it sees the final status. */
  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    return next.startCall(
        new ForwardingServerCall.SimpleForwardingServerCall<>(call) {
          @Override
          public void close(Status status, Metadata trailers) {
            Throwable error = status.getCause();
            if (error != null
                && status.getCode() == Status.Code.UNKNOWN
                && status.getDescription() == null) {
              status = answer(error, call.getMethodDescriptor(), headers, trailers);
            }
            super.close(status, trailers);
          }
        },
        headers);
  }

  private Status answer(
      Throwable error, MethodDescriptor<?, ?> method, Metadata headers, Metadata trailers) {
    FailureContext call =
        new PlainRequest("POST", "/" + method.getFullMethodName(), name -> header(headers, name));
    Problem problem = pipeline.report(pipeline.decide(error, call));
    if (!Statuses.isError(problem.status())) {
      return Status.UNKNOWN.withCause(error);
    }
    Map<String, @Nullable Object> members = Members.of(BodyLimit.apply(problem.body(), MAX_BYTES));
    boolean unknown =
        problem.status() == 500 && problem.decision().basis() == Decision.Basis.UNKNOWN;
    Status status =
        (unknown ? Status.UNKNOWN : GrpcCodes.of(problem.status()).toStatus())
            .withDescription(SafeText.clip(Members.summaryOf(members), MAX_DESCRIPTION_LENGTH))
            .withCause(problem.decision().isExpected() ? null : error);
    if (GrpcCallReader.HAS_PROTOBUF_DETAILS) {
      String service = requireNonNullElse(method.getServiceName(), "");
      trailers.merge(GrpcDetails.write(status, service, members, problem.headers()));
    }
    return status;
  }

  private static @Nullable Iterable<String> header(Metadata headers, String name) {
    return name.matches("(?i)[\\w.-]+(?<!-bin)")
        ? headers.getAll(Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER))
        : null;
  }

  /**
   * Spring would send the first status that it finds among the causes of an exception. This handler
   * leaves such an exception to the interceptor.
   */
  public record WrappedStatusHandler(ProblemPipeline pipeline) implements GrpcExceptionHandler {

    @Override
    public @Nullable StatusException handleException(Throwable error) {
      if (!Causes.anyVisible(error, GrpcCallReader::isStatusException)) {
        return null;
      }
      Throwable deciding = pipeline.decide(error, FailureContext.NONE).deciding();
      boolean isSentAsItIs =
          GrpcCallReader.isStatusException(Causes.unwrap(error))
              && deciding != null
              && GrpcCallReader.isStatusException(deciding);
      return isSentAsItIs ? null : Status.UNKNOWN.withCause(error).asException();
    }
  }
}
