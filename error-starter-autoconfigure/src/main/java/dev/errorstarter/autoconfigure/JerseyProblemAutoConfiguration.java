package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.integration.jersey.JerseyConfiguration;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import jakarta.validation.ConstraintViolationException;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Import;

/**
 * Catches the failures of Jersey's resources.
 *
 * @since 1.1.0
 */
@AutoConfiguration(after = ProblemAutoConfiguration.class)
@ConditionalOnClass({ResourceConfig.class, ConstraintViolationException.class})
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBean({ProblemPipeline.class, ResourceConfig.class})
@Import(JerseyConfiguration.class)
public final class JerseyProblemAutoConfiguration {

  JerseyProblemAutoConfiguration() {}
}
