package com.example.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.StringValue;
import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.problem.ProblemCustomizer;
import io.grpc.BindableService;
import io.grpc.CallOptions;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.grpc.server.exception.GrpcExceptionHandler;
import org.springframework.grpc.server.lifecycle.GrpcServerStartedEvent;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** A gRPC service with one request for each way to fail, and a controller that calls it. */
@RestController
class Orders {

  private static final MethodDescriptor.Marshaller<StringValue> TEXT =
      ProtoUtils.marshaller(StringValue.getDefaultInstance());
  private static final MethodDescriptor<StringValue, StringValue> GET =
      MethodDescriptor.newBuilder(TEXT, TEXT)
          .setType(MethodDescriptor.MethodType.UNARY)
          .setFullMethodName("shop.Orders/Get")
          .build();

  private static final String INVALID =
      """
      {"code": "VALIDATION_FAILED", "errors": [{"pointer": "#/sku", "code": "TAKEN", "detail": "is taken"}]}
      """;

  private volatile ManagedChannel channel;

  @Bean
  static BindableService service(ErrorRegistry errors) {
    return () ->
        ServerServiceDefinition.builder("shop.Orders")
            .addMethod(
                GET,
                ServerCalls.asyncUnaryCall((what, reply) -> answer(what.getValue(), reply, errors)))
            .build();
  }

  @Bean
  static GrpcExceptionHandler ownHandler() {
    return error ->
        error instanceof ArithmeticException
            ? Status.DATA_LOSS.withDescription("mine").asException()
            : null;
  }

  @Bean
  static ProblemCustomizer tenant() {
    return (problem, request) -> {
      if (request.getHeader("X-Tenant") != null && request.getHeader("no such-bin") == null) {
        problem.setDetail("For " + request.getHeader("X-Tenant"));
      }
    };
  }

  private static void answer(String what, StreamObserver<StringValue> reply, ErrorRegistry errors) {
    ErrorWithStatusCode missing = errors.get("ORDER_NOT_FOUND", Map.of("id", 7, "token", "SECRET"));
    switch (what) {
      case "coded" -> throw missing;
      case "later" -> CompletableFuture.runAsync(() -> reply.onError(missing));
      case "wrapping" ->
          throw new ErrorWithStatusCode(409, "Paid already")
              .withCause(Status.UNAVAILABLE.asRuntimeException());
      case "busy" ->
          throw new ErrorWithStatusCode(503, "Busy").withRetryAfter(Duration.ofSeconds(7));
      case "invalid" ->
          throw RemoteErrors.decode(
                  400, org.springframework.http.HttpHeaders.EMPTY, INVALID.getBytes(UTF_8))
              .passOn();
      case "long" -> throw new ErrorWithStatusCode(409, "語".repeat(900));
      case "huge" ->
          throw new ErrorWithStatusCode(409, "語".repeat(9000)).withInfo("more", "語".repeat(9000));
      case "bug" -> throw new IllegalStateException("SECRET");
      case "own" -> throw new ArithmeticException();
      case "status" ->
          throw new CompletionException(
              Status.ALREADY_EXISTS.withDescription("SECRET").asRuntimeException());
      case "hidden-later" ->
          reply.onError(new CodedException("could not charge").withHiddenCause(backEndsRefusal()));
      case "hidden" ->
          throw new CodedException("could not charge").withHiddenCause(backEndsRefusal());
      case "wrapped" -> throw new IllegalStateException("could not charge", backEndsRefusal());
      case "deadline" ->
          throw RemoteErrors.decode(
              Status.DEADLINE_EXCEEDED
                  .withDescription("SECRET address")
                  .asRuntimeException(new Metadata()));
      case "unavailable" ->
          reply.onError(Status.UNAVAILABLE.withDescription("Closed").asException());
      case "oversized" -> {
        reply.onNext(StringValue.of("x".repeat(20_000)));
        reply.onCompleted();
      }
      case "silent" -> {}
      default -> {
        reply.onNext(StringValue.of(what));
        reply.onCompleted();
      }
    }
  }

  private static RuntimeException backEndsRefusal() {
    return Status.PERMISSION_DENIED.withDescription("SECRET").asRuntimeException(new Metadata());
  }

  @EventListener
  void connect(GrpcServerStartedEvent server) {
    channel =
        ManagedChannelBuilder.forAddress("127.0.0.1", server.getPort())
            .usePlaintext()
            .maxInboundMessageSize(10_000)
            .proxyDetector(address -> null)
            .build();
  }

  @PreDestroy
  void disconnect() {
    channel.shutdownNow();
  }

  @GetMapping("/call/{what}")
  String call(@PathVariable String what) {
    return call(what, new Metadata());
  }

  String call(String what, Metadata headers) {
    return ClientCalls.blockingUnaryCall(
            ClientInterceptors.intercept(
                channel, MetadataUtils.newAttachHeadersInterceptor(headers)),
            GET,
            CallOptions.DEFAULT.withDeadlineAfter(
                what.equals("silent") ? 100 : 30_000, TimeUnit.MILLISECONDS),
            StringValue.of(what))
        .getValue();
  }
}
