package com.example.sentry;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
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
      try {
        chain.doFilter(request, response);
      } catch (ServletException failure) {
        if (request.getParameter("sendError") == null) {
          throw failure;
        }
        ((HttpServletResponse) response).sendError(500);
      }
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
