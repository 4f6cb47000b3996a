package com.example.rendered;

import dev.errorstarter.problem.FailedRequest;
import dev.errorstarter.problem.ProblemRenderer;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** A renderer that a test slice has to find by scanning. */
@Component
class OldBodyRenderer implements ProblemRenderer {

  @Override
  public ResponseEntity<?> render(ProblemDetail problem, FailedRequest request) {
    return request.getPath().startsWith("/v1/")
        ? ResponseEntity.ok("old " + problem.getStatus())
        : null;
  }
}
