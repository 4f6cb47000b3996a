package dev.errorstarter.autoconfigure;

import dev.errorstarter.internal.web.servlet.ResolverInstaller;
import dev.errorstarter.web.ProblemAdvice;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Provides the {@link ProblemAdvice}. Spring asks advices of the same order as they were
 * registered, so this comes after every other auto-configuration, any of which may have an advice.
 *
 * @since 1.2.0
 */
@AutoConfiguration(after = ServletProblemAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnBean(ResolverInstaller.class)
@Import(ProblemAdvice.class)
public final class ProblemAdviceAutoConfiguration {

  ProblemAdviceAutoConfiguration() {}
}
