package dev.errorstarter.rig;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.errorstarter.ErrorWithStatusCode;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.util.Assert;
import org.springframework.validation.BindException;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/** Handlers whose values Spring converts, constructs or looks up. */
@RestController
@RequestMapping("/v")
public class ValueRoutes {
  enum Shelf {
    TOP,
    BOTTOM
  }

  record Stock(
      int[] slots,
      Long serial,
      Map<Shelf, Integer> byShelf,
      Map<Integer, String> byNumber,
      @JsonFormat(pattern = "dd.MM.yyyy") List<LocalDate> days) {}

  record Labels(@NotBlank String title, Map<String, @NotBlank String> labels) {}

  record Window(Integer from, Integer to) {
    Window {
      if (from > to) {
        throw new IllegalArgumentException("SECRET");
      } else if (to > 99) {
        throw new ErrorWithStatusCode(422, "Too far").withCode("TOO_FAR");
      }
    }
  }

  record Depth(@BindParam("max-depth") int depth) {
    Depth {
      Assert.isTrue(depth > 0, "SECRET");
    }
  }

  record Report(
      Window window,
      Map<Shelf, String> notes,
      @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day) {}

  static class Renamed {
    @NotBlank private final String sortBy;

    Renamed(@BindParam("sort-by") String sortBy) {
      this.sortBy = sortBy;
    }
  }

  static class Notes {
    private final Map<Shelf, String> notes = new HashMap<>();

    public Map<Shelf, String> getNotes() {
      return notes;
    }
  }

  static class Unbuildable {
    Unbuildable() {
      throw new IllegalArgumentException("SECRET");
    }
  }

  /** Spring finds the factory, and uses it as a converter. */
  public record Account(long id) {
    public static Account of(String id) {
      return Long.parseLong(id) == 1 ? new Account(1) : null;
    }
  }

  @PostMapping("/stock")
  void stock(@RequestBody Stock stock) {}

  @PostMapping("/labels")
  void labels(@Valid @RequestBody Labels labels) {}

  @PostMapping("/labels-list")
  void labelsList(@RequestBody List<@Valid Labels> labels) {}

  @GetMapping("/window")
  void window(Window window) {}

  @GetMapping("/depth")
  void depth(Depth depth) {}

  @GetMapping("/report")
  void report(Report report) {}

  @GetMapping("/renamed")
  void renamed(@Valid Renamed renamed) {}

  @RequestMapping("/notes")
  void notes(Notes notes) {}

  @GetMapping("/unbuildable")
  void unbuildable(Unbuildable model) {}

  @GetMapping("/single")
  void single(
      @RequestParam(required = false) Short count,
      @RequestParam(required = false) @DateTimeFormat(pattern = "dd.MM.yyyy")
          List<LocalDate> days) {}

  @GetMapping("/things/{id}")
  void thing(@PathVariable UUID id) {}

  @GetMapping("/accounts/{account}")
  void account(@PathVariable Account account) {}

  @GetMapping("/models/{account}")
  void model(@ModelAttribute("account") Account account) {}

  @GetMapping("/misnamed/{id}")
  void misnamed(@PathVariable String other) {}

  @PostMapping("/parts")
  void parts(@RequestPart(required = false) Labels labels, @RequestPart Stock stock) {}

  @PostMapping("/file")
  void file(@RequestPart FilePart file) {}

  @PostMapping("/files")
  Flux<String> files(@RequestPart Flux<FilePart> files) {
    return files.map(FilePart::filename);
  }

  @PostMapping("/taken")
  void taken(@RequestBody InputRoutes.Line line) throws BindException {
    BindException errors = new BindException(line, "line");
    errors.rejectValue("unitCount", "soldOut", "is sold out");
    throw errors;
  }

  @GetMapping("/own-target")
  void ownTarget() throws BindException {
    BindException errors = new BindException(new Depth(1), "depth");
    errors.rejectValue("depth", "tooDeep", "is too deep");
    throw errors;
  }
}
