package com.example.bench.app;

import org.springframework.context.annotation.Import;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/**
 * An app that shows what the platform alone spends on a failure. It words nothing and logs nothing:
 * every answer has the same prepared bytes. On Spring MVC it has an advice, as the starter does.
 */
@RestController
@Import({FixedAnswerAdvice.class, FixedAnswerHandler.class})
class FixedAnswerRoutes implements OrderErrors {

  @GetMapping("/error/{id}")
  byte[] error(@PathVariable long id) {
    throw notFound(id);
  }

  @GetMapping("/stackless/{id}")
  byte[] stackless(@PathVariable long id) {
    throw new NotFound(false);
  }

  @Override
  public RuntimeException notFound(long id) {
    return new NotFound(true);
  }

  static int statusOf(Throwable error) {
    if (error instanceof NotFound) {
      return 404;
    } else if (error instanceof ErrorResponse response) {
      return response.getStatusCode().value();
    }
    return error instanceof HttpMessageNotReadableException ? 400 : 500;
  }

  private static final class NotFound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotFound(boolean capturesStack) {
      super(null, null, true, capturesStack);
    }
  }
}
