package com.example.library;

import com.example.library.OldApp.ApiError;
import com.example.library.OldApp.BusinessException;
import com.example.library.OldApp.Code;
import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistryCustomizer;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.problem.ErrorMapper;
import dev.errorstarter.problem.ProblemRenderer;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** What each step of {@code docs/migration.md} adds to the app. */
final class Steps {

  private Steps() {}

  @RestControllerAdvice
  static class HandlersThatLetCodedErrorsGo extends OldApp.OldHandlers {
    @ExceptionHandler
    void coded(CodedException e) {
      throw e;
    }
  }

  static class OldBody {
    @Bean
    ProblemRenderer oldBody() {
      return (problem, request) -> {
        if (String.valueOf(request.getHeader("Accept")).contains("application/problem+json")) {
          return null; // A new client gets the problem.
        }
        Map<String, String> fields = new TreeMap<>();
        request.getViolations().forEach(bad -> fields.put(bad.getField(), bad.getDetail()));
        String code = (String) problem.getProperties().get("code");
        return ResponseEntity.status(problem.getStatus())
            .body(new ApiError(code, problem.getDetail(), fields));
      };
    }
  }

  static class Codes {
    @Bean
    ErrorRegistryCustomizer enumCodes() {
      return errors -> {
        for (Code code : Code.values()) {
          errors.override(
              ErrorDefinition.builder(code.name())
                  .status(code.status)
                  .logLevel(code.level)
                  .build());
        }
      };
    }

    @Bean
    ErrorMapper businessErrors() {
      return link ->
          link instanceof BusinessException e
              ? new ErrorWithStatusCode(e.code.status, e.getMessage())
                  .withCode(e.code.name())
                  .withInfo(e.payload)
              : null;
    }
  }

  static class AsItWas {
    @Bean
    @Order(0)
    ProblemRenderer asItWas() {
      return (problem, request) -> {
        int status = problem.getStatus();
        if (request.isDeclared()) {
          return null; // Your own errors go on to the next renderer.
        } else if (status == 405 || status == 502) {
          return ResponseEntity.status(500)
              .body(new ApiError("INTERNAL", "Something went wrong", Map.of()));
        }
        boolean refused = status == 401 || status == 403;
        return refused && !(request.getDecidingError() instanceof ErrorResponse)
            ? ResponseEntity.status(status).build()
            : null;
      };
    }
  }

  static class OwnErrorsOnly {

    @Bean
    ProblemRenderer ownErrorsOnly() {
      return (problem, request) -> {
        String code = (String) problem.getProperties().get("code");
        return request.isDeclared()
            ? ResponseEntity.status(problem.getStatus())
                .body(new ApiError(code, problem.getDetail(), Map.of()))
            : null;
      };
    }
  }
}
