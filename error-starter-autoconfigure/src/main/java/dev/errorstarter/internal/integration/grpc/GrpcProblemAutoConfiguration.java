package dev.errorstarter.internal.integration.grpc;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.grpc.server.GlobalServerInterceptor;

/** Adds the starter to the gRPC server. */
@AutoConfiguration(
    afterName = {
      "dev.errorstarter.autoconfigure.ProblemAutoConfiguration",
      "org.springframework.boot.grpc.server.autoconfigure.GrpcServerAutoConfiguration",
      "org.springframework.boot.grpc.server.autoconfigure.GrpcServerObservationAutoConfiguration",
      "org.springframework.boot.grpc.server.autoconfigure.security.GrpcServerSecurityAutoConfiguration"
    })
@ConditionalOnClass(GlobalServerInterceptor.class)
@ConditionalOnBean(
    value = ProblemPipeline.class,
    type = "org.springframework.grpc.server.exception.GrpcExceptionHandlerInterceptor")
public final class GrpcProblemAutoConfiguration {

  GrpcProblemAutoConfiguration() {}

  @Bean
  @GlobalServerInterceptor
  GrpcProblemInterceptor problemGrpcInterceptor(ProblemPipeline pipeline) {
    return new GrpcProblemInterceptor(pipeline);
  }

  @Bean
  GrpcProblemInterceptor.WrappedStatusHandler problemGrpcWrappedStatusHandler(
      ProblemPipeline pipeline) {
    return new GrpcProblemInterceptor.WrappedStatusHandler(pipeline);
  }
}
