package com.example.sentry;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ConcurrentModificationException;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** A filter that fails, and a resolver of the app's that comes after Sentry's. */
class ServletParts {
  @Bean
  Filter gate(Shop shop) {
    return (request, response, chain) -> {
      shop.check(((HttpServletRequest) request).getRequestURI());
      chain.doFilter(request, response);
    };
  }

  @Bean
  HandlerExceptionResolver ownResolver() {
    return (request, response, handler, error) -> {
      if (!(error instanceof ConcurrentModificationException)) {
        return null;
      }
      response.setStatus(202);
      return new ModelAndView();
    };
  }
}
