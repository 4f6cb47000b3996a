package com.example.bench.app;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Sends the prepared bytes on Spring MVC. */
@ControllerAdvice
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class FixedAnswerAdvice {

  @ExceptionHandler
  void answer(Exception error, HttpServletResponse response) throws IOException {
    response.setStatus(FixedAnswerRoutes.statusOf(error));
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.setContentLength(Shop.BODY.length);
    response.getOutputStream().write(Shop.BODY);
  }
}
