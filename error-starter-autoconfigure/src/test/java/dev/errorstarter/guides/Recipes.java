package dev.errorstarter.guides;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.service.annotation.PostExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** The app that has the code of {@code docs/recipes.md}. */
@EnableScheduling
class Recipes {

  interface Warehouse {
    @PostExchange("/reservations/{sku}")
    void reserve(@PathVariable String sku);
  }

  @Bean
  Warehouse warehouse(@Value("${warehouse.url}") String url) {
    RestClient client =
        RestClient.builder().baseUrl(url).apply(RemoteErrors.forRestClient()).build();
    return HttpServiceProxyFactory.builderFor(RestClientAdapter.create(client))
        .build()
        .createClient(Warehouse.class);
  }

  @Bean
  CorsFilter corsFilter() {
    CorsConfiguration allowed = new CorsConfiguration().applyPermitDefaultValues();
    allowed.setAllowedOrigins(List.of("https://app.example.com"));
    return new CorsFilter(request -> allowed);
  }

  enum Shelf {
    TOP,
    LOW
  }

  @RestController
  static class Routes {
    private final ErrorRegistry errors;
    private final Warehouse warehouse;

    Routes(ErrorRegistry errors, Warehouse warehouse) {
      this.errors = errors;
      this.warehouse = warehouse;
    }

    @PostMapping("/wishes/{sku}")
    String wish(@PathVariable String sku) {
      try {
        warehouse.reserve(sku);
        return "Reserved";
      } catch (RemoteError e) {
        if (errors.matches(e, "OUT_OF_STOCK")) {
          return "Only " + e.getInfo("left", Integer.class) + " left";
        }
        throw e;
      }
    }

    @Scheduled(fixedDelayString = "1h")
    void settle() {
      throw errors.get("SETTLEMENT_FAILED").withInfo("batch", 41);
    }

    @GetMapping("/progress")
    SseEmitter progress() throws IOException {
      SseEmitter events = new SseEmitter();
      events.send("STARTED");
      events.completeWithError(errors.get("OUT_OF_STOCK").withInfo("left", 2));
      return events;
    }

    @GetMapping("/codes/{code}")
    void fail(@PathVariable String code) {
      throw errors.get(code).withInfo("left", 2);
    }

    @GetMapping("/search")
    void search(@RequestParam @Size(min = 2, max = 5) String word, @RequestParam Shelf shelf) {}

    @PostMapping("/uploads")
    void upload(@RequestParam MultipartFile file) {}
  }

  @RestController
  static class OtherService {

    @PostMapping("/reservations/{code}")
    void refuse(@PathVariable String code) {
      throw new ErrorWithStatusCode(409, null).withCode(code).withInfo("left", 2);
    }
  }

  static class NoSecurity {

    @Bean
    SecurityFilterChain open(HttpSecurity http) {
      return http.csrf(csrf -> csrf.disable()).cors(cors -> cors.disable()).build();
    }
  }
}
