package com.example.library;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/**
 * The app of {@code docs/migration.md}, as it was before the starter. No step changes this file.
 */
final class OldApp {

  private OldApp() {}

  record ApiError(String code, String message, Map<String, String> fields) {}

  enum Code {
    EMAIL_TAKEN(409, "This address is taken", System.Logger.Level.DEBUG),
    UNAUTHORIZED(403, "Your role does not allow this", System.Logger.Level.WARNING);

    final int status;
    final String text;
    final System.Logger.Level level;

    Code(int status, String text, System.Logger.Level level) {
      this.status = status;
      this.text = text;
      this.level = level;
    }
  }

  static class BusinessException extends RuntimeException {
    final Code code;
    final Map<String, Object> payload = Map.of("desk", 4);

    BusinessException(Code code) {
      super(code.text);
      this.code = code;
    }
  }

  static class NoSuchBook extends RuntimeException {
    private final long id;

    NoSuchBook(long id) {
      super("No book has the id " + id);
      this.id = id;
    }

    public long getId() {
      return id;
    }
  }

  record NewBook(@NotBlank String bookTitle) {}

  @RestController
  static class Books {
    @GetMapping("/books/{id}")
    void find(@PathVariable long id) {
      throw new NoSuchBook(id);
    }

    @PostMapping("/books")
    void add(@Valid @RequestBody NewBook book) {}

    @GetMapping("/refusals/{code}")
    void refuse(@PathVariable Code code) {
      throw new BusinessException(code);
    }

    @GetMapping("/wrapped")
    void wrapped() {
      throw new IllegalStateException("SECRET", new NoSuchBook(1));
    }

    @GetMapping("/bug")
    void bug() {
      throw new IllegalStateException("SECRET");
    }
  }

  @RestControllerAdvice
  static class OldHandlers {
    @ExceptionHandler
    ResponseEntity<ApiError> business(BusinessException e) {
      return reply(e.code.status, e.code.name(), e.getMessage(), Map.of());
    }

    @ExceptionHandler
    ResponseEntity<ApiError> noSuchBook(NoSuchBook e) {
      return reply(404, "NO_SUCH_BOOK", e.getMessage(), Map.of());
    }

    @ExceptionHandler
    ResponseEntity<ApiError> invalid(MethodArgumentNotValidException e) {
      Map<String, String> fields = new TreeMap<>();
      e.getFieldErrors().forEach(bad -> fields.put(bad.getField(), bad.getDefaultMessage()));
      return reply(400, "INVALID", "Check your input", fields);
    }

    @ExceptionHandler
    ResponseEntity<ApiError> any(Exception e) {
      return reply(500, "INTERNAL", "Something went wrong", Map.of());
    }

    private static ResponseEntity<ApiError> reply(
        int status, String code, String message, Map<String, String> fields) {
      return ResponseEntity.status(status).body(new ApiError(code, message, fields));
    }
  }
}
