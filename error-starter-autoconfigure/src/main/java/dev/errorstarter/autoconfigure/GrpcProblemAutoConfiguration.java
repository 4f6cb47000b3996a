package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.integration.grpc.GrpcConfiguration;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Import;
import org.springframework.grpc.server.GlobalServerInterceptor;

/**
 * Catches the failures of Spring gRPC's services, after every other exception handler.
 *
 * @since 1.1.0
 */
@AutoConfiguration(
    after = ProblemAutoConfiguration.class,
    afterName = {
      "org.springframework.boot.grpc.server.autoconfigure.GrpcServerAutoConfiguration",
      "org.springframework.boot.grpc.server.autoconfigure.GrpcServerObservationAutoConfiguration",
      "org.springframework.boot.grpc.server.autoconfigure.security.GrpcServerSecurityAutoConfiguration"
    })
@ConditionalOnClass(GlobalServerInterceptor.class)
@ConditionalOnBean(
    value = ProblemPipeline.class,
    type = "org.springframework.grpc.server.exception.GrpcExceptionHandlerInterceptor")
@Import(GrpcConfiguration.class)
public final class GrpcProblemAutoConfiguration {

  GrpcProblemAutoConfiguration() {}
}
