package dev.errorstarter.internal.integration.grpc;

import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.fill.ProblemSettings;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.grpc.server.GlobalServerInterceptor;

/** Adds the starter to the gRPC server. */
@Configuration(proxyBeanMethods = false)
public final class GrpcConfiguration {

  @Bean
  @GlobalServerInterceptor
  GrpcProblemInterceptor problemGrpcInterceptor(
      ProblemPipeline pipeline, ProblemSettings settings) {
    return new GrpcProblemInterceptor(pipeline, settings);
  }

  @Bean
  GrpcProblemInterceptor.WrappedStatusHandler problemGrpcWrappedStatusHandler(
      ProblemPipeline pipeline) {
    return new GrpcProblemInterceptor.WrappedStatusHandler(pipeline);
  }
}
